//! Calls a compiler, under limits of its own.

use super::linker;
use crate::host::{cache, scratch::build_folder, write_executable, write_with_folders};
use crate::languages::{Language, Profile};
use crate::launching::environment;
use crate::launching::launcher::{End, Job, Role};
use crate::launching::placeholders::Placeholders;
use crate::launching::surroundings;
use crate::text::pattern;
use anyhow::{bail, Context, Result};
use std::fmt;
use std::path::{Path, PathBuf};

/// For each call: of CPU time, and of waiting.
const MOST_SECONDS: f64 = 60.0;
const MOST_MEBIBYTES: u64 = 4096;

pub struct Compiler<'a> {
    pub scratch: &'a Path,
    pub profile: Profile,
}

pub enum Reply {
    Success { messages: String },
    Failure { errors: String },
}

#[derive(Debug)]
pub struct NoCompiler {
    program: String,
    pub cause: String,
    install: &'static str,
}

impl std::error::Error for NoCompiler {}

impl fmt::Display for NoCompiler {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let NoCompiler { program, cause, install } = self;
        write!(out, "this solution needs {program}: {cause}\ntry: {install}")
    }
}

impl Compiler<'_> {
    /// It holds the copy of the source, and gets the program.
    pub fn folder(&self) -> PathBuf {
        build_folder(self.scratch)
    }

    /// Writes the copy of a source, and the language's helpers.
    pub fn lay_out(&self, language: &Language, source: &[u8]) -> Result<()> {
        let context = "cannot write the source in the temporary folder";
        write_executable(&self.folder().join(language.copy), source).context(context)?;
        for helper in language.build.helpers {
            let path = self.folder().join(helper.name);
            write_with_folders(&path, helper.text.as_bytes()).context(context)?;
        }
        Ok(())
    }

    /// Tries the variants in turn. If all fail, the errors are those of the first that is meant
    /// for this compiler.
    pub fn compile(&self, language: &Language) -> Result<Reply> {
        let command = language.build.command;
        if command.is_empty() {
            return Ok(Reply::Success { messages: String::new() });
        }
        let unknown_flag = pattern(r"(?m)^\S+: error: (unknown|unsupported) argument");
        let mut failures = Vec::new();
        for variant in language.variants(self.profile) {
            let errors = match self.call(language, &format!("{command} {variant}"))? {
                Reply::Success { messages } => return Ok(Reply::Success { messages }),
                Reply::Failure { errors } => errors,
            };
            // GCC's variants only link in other ways, which mends no error in a line. One of them
            // may find room for huge arrays, but a judge's linker would not.
            let is_in_a_line = pattern(r":\d+:\d+: (fatal )?error: ").is_match(&errors);
            let is_final = is_in_a_line || linker::is_out_of_reach(&errors);
            failures.push(errors);
            if is_final {
                break;
            }
        }
        let telling = failures.iter().find(|errors| !unknown_flag.is_match(errors));
        Ok(Reply::Failure { errors: telling.or(failures.first()).cloned().unwrap_or_default() })
    }

    /// An error means that the command could not start, or did not end by itself.
    pub fn call(&self, language: &Language, command: &str) -> Result<Reply> {
        // A compiler starts beside its files, so their bare names will do.
        let words = Placeholders::of(language, Path::new("")).words(command, &self.folder())?;
        let program = program_of(command);
        let mut job = Job {
            seconds: MOST_SECONDS,
            sleep_seconds: MOST_SECONDS,
            mebibytes: MOST_MEBIBYTES,
            stack_mebibytes: 64,
            problem: "build".into(),
            scratch: self.scratch.into(),
            role: Role::Compiler,
            command: words,
            ..Job::default()
        };
        environment::set_up(&mut job, language);
        job.set_variable("TMPDIR", self.scratch);
        for variable in language.build.variables {
            job.set_variable(variable.name, variable.value);
        }
        if let Some(name) = language.build.cache_variable {
            let folder = cache::folder(language.name).unwrap_or(self.scratch.join("cache"));
            job.set_variable(name, folder);
        }

        let run = job.run(b"").map_err(|cause| {
            let program = program.clone();
            NoCompiler { program, cause: cause.to_string(), install: language.install }
        })?;
        if run.has_died() {
            surroundings::check_failed(&run, &job, Some(language))?;
        }
        let text = String::from_utf8_lossy(&[run.output, run.stderr].concat()).replace('\0', "");
        match run.end {
            End::Exited(0) => Ok(Reply::Success { messages: text }),
            End::Exited(_) | End::TooMuchOutput | End::TooLargeFile => {
                Ok(Reply::Failure { errors: text })
            }
            End::Signalled(signal) => {
                bail!("the compiler, {program}, was ended by signal {signal}")
            }
            End::OutOfMemory => {
                bail!("the compiler, {program}, passed its limit of {MOST_MEBIBYTES} MiB")
            }
            End::OutOfTime | End::Asleep => {
                bail!("the compiler, {program}, did not end within its limit of {MOST_SECONDS} s")
            }
        }
    }
}

/// What messages call the compiler. Where a script does the build, the probe names it.
pub fn name(language: &Language) -> String {
    match &language.dialects.if_missing {
        Some(if_missing) => program_of(if_missing.probe),
        None => program_of(language.build.command),
    }
}

fn program_of(command: &str) -> String {
    shlex::Shlex::new(command).next().unwrap_or_default()
}
