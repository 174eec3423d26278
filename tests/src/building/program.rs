//! A solution that is ready to run.

use super::attempt::Attempt;
use super::placeholders::Placeholders;
use super::toolchain::Toolchain;
use super::warnings::Warning;
use crate::host::scratch::{build_folder, Scratch};
use crate::launching::launcher::Job;
use crate::launching::sandbox::Sandbox;
use anyhow::Result;
use jury::model::problem::{Limits, Problem};
use std::path::{self, PathBuf};
use std::sync::Arc;

/// The stack is a little larger than the memory limit, so that endless recursion meets that first.
const SPARE_STACK_MEBIBYTES: u64 = 4;
/// Java takes no more.
const MOST_STACK_MEBIBYTES: u64 = 1024;
/// For all the files of a run: room for an output, a log and a copy of the largest input.
const DISK_MEBIBYTES: u64 = 64;
const PROCESSES: usize = 200;

#[derive(Clone)]
pub struct Program {
    /// Its language is the dialect that took the source.
    pub attempt: Attempt,
    pub warnings: Vec<Warning>,
    pub sandbox: Sandbox,
    /// Holds the build.
    pub scratch: Arc<Scratch>,
    pub(super) toolchain: Arc<Toolchain>,
}

impl Program {
    pub fn folder(&self) -> PathBuf {
        build_folder(self.scratch.path())
    }

    /// Machine code stays where it is, since it may look for its libraries there.
    pub(super) fn ready_file(&self) -> Result<PathBuf> {
        if self.attempt.is_a_script() {
            return Ok(self.folder().join(self.attempt.path.file_name().unwrap_or_default()));
        }
        Ok(path::absolute(&self.attempt.path)?)
    }

    /// How to start it under these limits.
    pub fn job(&self, problem: &Problem, limits: Limits) -> Result<Job> {
        let mut job = Job {
            seconds: limits.seconds,
            sleep_seconds: limits.sleep_seconds(),
            mebibytes: limits.mebibytes,
            stack_mebibytes: MOST_STACK_MEBIBYTES.min(limits.mebibytes + SPARE_STACK_MEBIBYTES),
            disk_mebibytes: DISK_MEBIBYTES,
            processes: PROCESSES,
            problem: problem.name.into(),
            scratch: self.scratch.path().into(),
            ..Job::default()
        };
        if let Some(language) = self.attempt.language {
            let mut placeholders = Placeholders::of(language, &self.folder());
            placeholders.set("{heap}", limits.mebibytes.to_string());
            placeholders.set("{heap:x}", format!("{:x}", limits.mebibytes));
            placeholders.set("{stack}", job.stack_mebibytes.to_string());
            job.command = placeholders.words(language.runtime.command, &self.folder())?;
            job.mebibytes += language.runtime.own_mebibytes;
            for variable in language.runtime.variables {
                job.set_variable(variable.name, placeholders.fill(variable.value));
            }
        } else {
            job.command = vec![self.ready_file()?.into()];
        }
        self.toolchain.set_up(&mut job);
        Ok(job)
    }
}
