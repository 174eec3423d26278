//! Why there is no program, and whose fault that is.

use super::compile_error::{CompileError, Detail};

pub enum BuildFailure {
    /// The source's own fault, and the only one that earns a mark of 0.
    Source(Box<CompileError>),
    /// The source may be right, for a compiler that this machine lacks.
    OtherCompiler {
        error: Box<CompileError>,
        advice: &'static str,
    },
    /// A program that is known to be right fails too, with these errors.
    Toolchain(Box<CompileError>),
    NoCompiler {
        program: String,
        cause: String,
        install: &'static str,
    },
    /// Such as a full disk, or a compiler that never ends.
    Surroundings(anyhow::Error),
}

impl From<anyhow::Error> for BuildFailure {
    fn from(error: anyhow::Error) -> BuildFailure {
        BuildFailure::Surroundings(error)
    }
}

impl BuildFailure {
    /// What has happened. Advice on the user's own call is added where it is shown.
    pub fn tell(&self, detail: Detail) -> String {
        let refusal = |error: &CompileError| {
            error.tell(&format!("compile error from {}", error.compiler), detail)
        };
        match self {
            BuildFailure::Source(error) => refusal(error),
            BuildFailure::OtherCompiler { advice, .. } if detail == Detail::OneLine => {
                advice.replace('\n', " ")
            }
            BuildFailure::OtherCompiler { error, advice } => {
                format!("{}\n{advice}", refusal(error))
            }
            BuildFailure::Toolchain(error) => {
                let place = if error.is_users_own { "in your command" } else { "on this machine" };
                let title = format!(
                    "{} failed on a right program too, so look for the cause {place}",
                    error.compiler
                );
                error.tell(&title, detail)
            }
            BuildFailure::NoCompiler { program, cause, install } => {
                format!("this solution needs {program}: {cause}\ntry: {install}")
            }
            BuildFailure::Surroundings(error) => format!("{error:#}"),
        }
    }

    /// For a command that is itself mistyped, so that no source and no installing could help.
    pub fn tell_without_blame(&self, detail: Detail) -> String {
        match self {
            BuildFailure::Source(error)
            | BuildFailure::Toolchain(error)
            | BuildFailure::OtherCompiler { error, .. } => {
                error.tell(&format!("{} failed", error.compiler), detail)
            }
            BuildFailure::NoCompiler { cause, .. } => cause.clone(),
            BuildFailure::Surroundings(error) => format!("{error:#}"),
        }
    }
}
