//! What `test`, `debug`, `stress` and `run` are told about a solution, and how to tell it again.

use super::{limits::OwnLimits, report, tell};
use crate::building::attempt::Attempt;
use crate::building::compile_error::CompileError;
use crate::building::compiler::NoCompiler;
use crate::building::warnings::{self, Certainty};
use crate::host;
use crate::host::embedded::Files;
use crate::languages::own_commands;
use crate::languages::Language;
use crate::launching::shell;
use crate::running::solution::Solution;
use anyhow::{anyhow, Result};
use jury::model::problem::{Limits, Problem};
use std::path::{Path, PathBuf};

#[derive(Clone, clap::Args)]
pub struct Entry {
    /// The solution: a source, or any executable [default: ours, in dist/]
    #[arg(group = "given")]
    file: Option<PathBuf>,
    /// The same as FILE
    #[arg(long, value_name = "FILE", group = "given", requires = "problem")]
    solution: Option<PathBuf>,
    #[arg(long, value_name = "NAME", value_parser = Language::named, requires = "given")]
    #[arg(help = format!("Overrides the file's ending: {}", Language::list()))]
    language: Option<&'static Language>,
    /// For any other language: how to run it, as in 'ruby {source}' [default: '{program}']
    #[arg(long, value_name = "COMMAND", value_parser = own_commands::parse)]
    #[arg(requires = "given", conflicts_with = "language")]
    run: Option<String>,
    /// For any other compiler: how to build it, as in 'clang++ -O2 {source} -o {program}'
    #[arg(long, value_name = "COMMAND", value_parser = own_commands::parse)]
    #[arg(requires = "given", conflicts_with = "language")]
    build: Option<String>,
    #[command(flatten)]
    limits: OwnLimits,
    /// Show every line of a compile error
    #[arg(long)]
    pub all_errors: bool,
}

/// What tells a file's language.
#[derive(Clone, Copy, PartialEq)]
pub enum Naming {
    ByEnding,
    Language,
    OwnCommands,
}

impl Entry {
    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref().or(self.solution.as_deref())
    }

    /// The same options for a file of a class, which may be in another language than they name.
    pub fn in_a_class(&self, file: &Path) -> Entry {
        let mut entry = Entry { file: Some(file.into()), solution: None, ..self.clone() };
        if let (Some(named), Some(by_ending)) = (self.language, Language::of(file)) {
            if named.family != by_ending.family {
                entry.language = None;
            }
        }
        entry
    }

    pub fn naming(&self) -> Naming {
        if self.build.is_some() || self.run.is_some() {
            return Naming::OwnCommands;
        }
        match self.language {
            Some(_) => Naming::Language,
            None => Naming::ByEnding,
        }
    }

    pub fn limits(&self, problem: &Problem) -> Limits {
        self.limits.of(problem)
    }

    /// Builds it, and shows the progress and the warnings that are sure.
    pub fn prepare(&self, problem: &'static Problem) -> Result<Solution> {
        let attempt = self.attempt(problem)?;
        let bar = report::spinner("compiling");
        let solution = self.build_attempt(problem, &attempt)?;
        bar.finish_and_clear();
        tell(&warnings::tell(&solution.warnings, Certainty::Sure));
        if let Some(remark) = &solution.remark_on_program {
            tell(&format!("judge: {remark}\n"));
        }
        Ok(solution)
    }

    /// Builds it, and shows nothing.
    pub fn build(&self, problem: &'static Problem) -> Result<Solution> {
        self.build_attempt(problem, &self.attempt(problem)?)
    }

    fn build_attempt(&self, problem: &'static Problem, attempt: &Attempt) -> Result<Solution> {
        let prepared = Solution::prepare(problem, attempt, self.limits(problem));
        prepared.map_err(|error| self.as_it_is_shown(error, attempt))
    }

    fn as_it_is_shown(&self, error: anyhow::Error, attempt: &Attempt) -> anyhow::Error {
        let advice_on_shell = attempt.language.and_then(shell::advice_on_build);
        let error = match error.downcast::<CompileError>() {
            Ok(mut error) => {
                error.advice_on_command = advice_on_shell;
                if self.all_errors {
                    error = error.in_full();
                }
                return error.into();
            }
            Err(other) => other,
        };
        let Some(advice) = advice_on_shell else { return error };
        match error.downcast_ref::<NoCompiler>() {
            // Installing would not help.
            Some(missing) => anyhow!("{}\n{advice}", missing.cause),
            None => anyhow!("{error:#}\n    {advice}"),
        }
    }

    fn attempt(&self, problem: &Problem) -> Result<Attempt> {
        let Some(file) = self.file() else { return ours(problem) };
        if self.naming() != Naming::OwnCommands {
            return Attempt::read(file, self.language);
        }
        let language = own_commands::language(file, self.build.as_deref(), self.run.as_deref())?;
        Attempt::read(file, Some(language))
    }

    /// The one that gives the solution to a subcommand in just the same way.
    pub fn command_line(&self, subcommand: &str, problem: &Problem) -> String {
        let mut line = format!("{} {subcommand} {}", report::own_command(), problem.name);
        if let Some(file) = self.file() {
            line += &format!(" {}", report::quote(file));
        }
        if let Some(language) = self.language {
            line += &format!(" --language {}", language.name);
        }
        if let Some(command) = &self.build {
            line += &format!(" --build {}", report::quote(command));
        }
        if let Some(command) = &self.run {
            line += &format!(" --run {}", report::quote(command));
        }
        if let Some(seconds) = self.limits.time_limit {
            line += &format!(" --time-limit {seconds}");
        }
        if let Some(mebibytes) = self.limits.memory_limit {
            line += &format!(" --memory-limit {mebibytes}");
        }
        line
    }
}

/// Our submission. An installed judge has its own copy, so a line on stderr says which this is.
pub fn ours(problem: &Problem) -> Result<Attempt> {
    let attempt = Attempt::ours(Files::of(problem).submission)?;
    let path = attempt.path.display();
    match host::checkout() {
        Some(_) => tell(&format!("judge: testing {path}\n")),
        None => {
            tell(&format!("judge: testing the judge's own copy of {path}, and no file of yours\n"))
        }
    }
    Ok(attempt)
}
