//! Starts the program: its environment, its hard limits and its sandbox.

use super::{Job, Role, MOST_OUTPUT};
use anyhow::{Context, Result};
use nix::sys::resource::{getrlimit, getrusage, setrlimit, Resource, UsageWho};
use nix::sys::time::TimeValLike;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read, Write};
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};

/// Under a limit of 0, a core dump still goes to a pipe. One byte stops that too.
const NO_CORE_DUMP: u64 = 1;

pub struct Started {
    /// It leads a new process group, and its stderr is piped.
    pub child: Child,
    /// The CPU time that it took before it became the program.
    pub setup_ms: f64,
}

pub struct Streams {
    pub stdin: File,
    pub stdout: File,
}

/// To be called while the launcher has one thread.
pub fn start(job: &Job, words: &[OsString], folder: &Path, streams: Streams) -> Result<Started> {
    let (program, arguments) = words.split_first().context("there is nothing to run")?;
    let mut command = Command::new(program);
    command.args(arguments).current_dir(folder).process_group(0);
    command.env_clear().env("HOME", folder).env("TMPDIR", folder).envs(&job.variables);
    command.stdin(streams.stdin).stdout(streams.stdout).stderr(Stdio::piped());

    // The child tells its time through it, or else why it could not be set up.
    let (mut from_child, mut to_launcher) = UnixStream::pair()?;
    let (own_job, own_folder) = (job.clone(), folder.to_path_buf());
    let before_exec = move || {
        #[cfg(target_os = "linux")]
        let own_pages = super::own_pages::OwnPages::open();
        match set_up(&own_job, &own_folder) {
            Ok(microseconds) => write!(to_launcher, "{microseconds}")?,
            Err(error) => {
                write!(to_launcher, "cannot set up the sandbox: {error:#}")?;
                return Err(io::ErrorKind::Other.into());
            }
        }
        #[cfg(target_os = "linux")]
        if let Some(own_pages) = own_pages {
            own_pages.give_back();
        }
        Ok(())
    };
    // SAFETY: the launcher has no other thread, so the child inherits no lock that is held.
    unsafe { command.pre_exec(before_exec) };
    // Orphans now come to us, to be counted and ended.
    #[cfg(target_os = "linux")]
    nix::sys::prctl::set_child_subreaper(true)?;

    let spawned = command.spawn();
    // That closes our copy of the child's end.
    drop(command);
    let mut told = String::new();
    from_child.read_to_string(&mut told)?;
    let microseconds = told.parse::<f64>();
    if microseconds.is_err() && !told.is_empty() {
        anyhow::bail!(told);
    }
    let child = spawned.with_context(|| format!("cannot run {program:?}"))?;
    Ok(Started { child, setup_ms: microseconds? / 1e3 })
}

/// Between fork and exec. Returns the CPU time that the process has taken, in microseconds.
#[cfg_attr(not(target_os = "linux"), allow(unused_variables))]
fn set_up(job: &Job, folder: &Path) -> Result<i64> {
    let (_soft, hard_stack) = getrlimit(Resource::RLIMIT_STACK)?;
    let stack = hard_stack.min(job.stack_mebibytes << 20);
    // Contestants raise it. Only the sandbox can let that pass without effect.
    let most_stack = if job.walls.is_some() { stack } else { hard_stack };
    setrlimit(Resource::RLIMIT_STACK, stack, most_stack)?;
    lower_limit(Resource::RLIMIT_CORE, NO_CORE_DUMP)?;
    if job.role == Role::Program {
        lower_limit(Resource::RLIMIT_FSIZE, MOST_OUTPUT as u64)?;
    }
    if let Some(mebibytes) = job.address_mebibytes {
        lower_limit(Resource::RLIMIT_AS, mebibytes << 20)?;
    }
    // The kernel's limit on CPU time is not used, since on a busy machine it fires early.

    #[cfg(target_os = "linux")]
    if let Some(walls) = &job.walls {
        use crate::launching::sandbox::kernel;
        let mut writable = vec![folder];
        writable.extend(job.cache.as_ref().map(Path::new));
        kernel::close_inherited_files_at_exec()?;
        kernel::confine(walls, &writable)?;
    }
    let usage = getrusage(UsageWho::RUSAGE_SELF)?;
    Ok((usage.user_time() + usage.system_time()).num_microseconds())
}

/// For good: the hard limit goes down too.
fn lower_limit(resource: Resource, bytes: u64) -> Result<()> {
    let (_soft, hard) = getrlimit(resource)?;
    let limit = hard.min(bytes);
    Ok(setrlimit(resource, limit, limit)?)
}
