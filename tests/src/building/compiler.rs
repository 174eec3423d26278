//! Calls a compiler, under limits of its own.

use super::failure::BuildFailure;
use super::placeholders::Placeholders;
use super::toolchain::Toolchain;
use super::{linker, surroundings};
use crate::host::{cache, has_room, scratch, write_executable, write_with_folders};
use crate::languages::{Language, Profile};
use crate::launching::launcher::{End, Job, Run, MOST_THREADS};
use crate::text::pattern;
use anyhow::{anyhow, bail, ensure, Context, Result};
use std::path::{Path, PathBuf};

/// A compiler removes what it could not finish, so a cache with less room than this counts as full.
const ROOM_FOR_A_BUILD: usize = 16 << 20;

pub struct Compiler<'a> {
    pub scratch: &'a Path,
    pub profile: Profile,
    pub toolchain: &'a Toolchain,
}

pub enum Reply {
    Success { messages: String },
    Failure { errors: String },
}

impl Compiler<'_> {
    /// It holds the copy of the source, and gets the program.
    pub fn folder(&self) -> PathBuf {
        scratch::build_folder(self.scratch)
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

    /// Removes the helpers' folders of headers, which each run would otherwise get a copy of.
    pub fn remove_headers(&self, language: &Language) {
        for helper in language.build.helpers {
            if let Some((folder, _header)) = helper.name.split_once('/') {
                scratch::remove(&self.folder().join(folder));
            }
        }
    }

    /// Tries the variants in turn. If all fail, the errors are those of the first that is meant
    /// for this compiler.
    pub fn compile(&self, language: &Language) -> Result<Reply, BuildFailure> {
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
    pub fn call(&self, language: &Language, command: &str) -> Result<Reply, BuildFailure> {
        let job = self.job(language, command)?;
        let program = program_of(command);
        let run = job.run(b"").map_err(|error| BuildFailure::NoCompiler {
            program: program.clone(),
            cause: error.to_string(),
            install: language.install,
        })?;
        if run.has_died() {
            check_cache(&job)?;
            surroundings::check_failed(&run, &job, Some(language))?;
        }
        let reply = reply_of(&run, &job);
        Ok(reply.map_err(|error| anyhow!("the compiler, {program}, {error}"))?)
    }

    /// What a command prints, if it succeeds.
    pub fn reply_to(&self, language: &Language, command: &str) -> Option<String> {
        match self.call(language, command) {
            Ok(Reply::Success { messages }) => Some(messages),
            _ => None,
        }
    }

    fn job(&self, language: &Language, command: &str) -> Result<Job> {
        let mut job = Job::of_a_compiler(self.scratch);
        // A compiler starts beside its files, so their bare names will do.
        job.command = Placeholders::of(language, Path::new("")).words(command, &self.folder())?;
        self.toolchain.set_up(&mut job);
        if let Some(name) = language.build.cache_variable {
            let folder = cache::folder(language.name).unwrap_or(self.scratch.join("cache"));
            std::fs::create_dir_all(&folder)?;
            job.set_variable(name, &folder);
            job.cache = Some(folder.into());
        }
        Ok(job)
    }
}

/// For a build that has failed.
fn check_cache(job: &Job) -> Result<()> {
    let Some(cache) = job.cache.as_ref().map(Path::new) else { return Ok(()) };
    ensure!(
        has_room(cache, ROOM_FOR_A_BUILD),
        "the disk of the cache {} is full; XDG_CACHE_HOME names another place",
        cache.display()
    );
    Ok(())
}

fn reply_of(run: &Run, job: &Job) -> Result<Reply> {
    match run.end {
        End::Exited(0) => Ok(Reply::Success { messages: run.messages() }),
        End::Exited(_) | End::TooMuchOutput | End::TooLargeFile => {
            Ok(Reply::Failure { errors: run.messages() })
        }
        End::Signalled(signal) => bail!("was ended by signal {signal}"),
        End::OutOfMemory => bail!("passed its limit of {} MiB", job.mebibytes),
        End::OutOfTime | End::Asleep => bail!("did not end within its limit of {} s", job.seconds),
        End::OutOfDisk => bail!("passed its limit of {} MiB of files", job.disk_mebibytes),
        End::TooManyProcesses => {
            bail!("passed its limit of {} processes or {MOST_THREADS} threads", job.processes)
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
