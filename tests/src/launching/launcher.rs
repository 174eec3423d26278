//! Runs a program once, confined and under limits, and says why the run ended.
//!
//! A child's peak memory starts from that of the process that forked it, and the judge holds large
//! inputs. So the judge starts a fresh copy of itself, the launcher, and that forks the program.
//! The launcher also outlives the judge, just long enough to end the program and its children.

#[cfg(unix)]
mod disk;
#[cfg(unix)]
mod look;
#[cfg(target_os = "linux")]
mod own_pages;
#[cfg(unix)]
#[cfg_attr(not(target_os = "linux"), path = "launcher/no_processes.rs")]
mod processes;
#[cfg(unix)]
mod program;
#[cfg(unix)]
mod run_folder;
#[cfg(unix)]
mod start;
#[cfg(unix)]
mod unix;
#[cfg(unix)]
mod watcher;

#[cfg(unix)]
pub use unix::launch;

use super::sandbox::Walls;
use anyhow::{ensure, Context, Result};
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::Write;
use std::path::Path;
use std::process::{self, Stdio};

/// The first argument of a launcher.
pub const MARK: &str = "--launch";
/// For stdout, for stderr and for any file of a run.
pub const MOST_OUTPUT: usize = 16 << 20;
/// Enough for the longest stack trace, whose first line names the cause.
pub const LONGEST_TRACE: usize = 256 << 10;
/// At once. A runtime may start a few for each core.
pub const MOST_THREADS: usize = 1000;

pub const SIGSEGV: i32 = 11;

/// The sanitizers write to a file whose name starts so, since the program may have closed stderr.
pub const SANITIZER_LOG: &str = "judge-sanitizer-log";

/// What the launcher is told. It comes on stdin, since any process can see another's arguments.
#[derive(Serialize, Deserialize)]
struct Order {
    job: Job,
    input_file: OsString,
    /// Once the launcher has another parent, it knows that the judge is gone.
    judge_id: u32,
}

/// A program, with its limits. Each holds for all of its processes together.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Job {
    pub seconds: f64,
    /// For how long a program may neither compute nor wait for a free processor.
    pub sleep_seconds: f64,
    pub mebibytes: u64,
    pub stack_mebibytes: u64,
    /// For all the files that it writes.
    pub disk_mebibytes: u64,
    /// From its start to its end, since the time of one that is very brief may be missed.
    pub processes: usize,
    /// A cap on what it may reserve, touched or not.
    pub address_mebibytes: Option<u64>,
    /// It names the input and output files.
    pub problem: String,
    /// Holds the build's folder and the run's.
    pub scratch: OsString,
    pub role: Role,
    pub command: Vec<OsString>,
    /// All that the program gets. Unless they say otherwise, its own folder is `HOME` and `TMPDIR`.
    pub variables: BTreeMap<String, OsString>,
    /// `None` if it is not confined.
    pub walls: Option<Walls>,
    /// The one place outside its own folder to which it may write.
    pub cache: Option<OsString>,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub enum Role {
    /// Its own folder is a fresh one, which gets the input and all that the build has left.
    #[default]
    Program,
    /// Its own folder is the build's.
    Compiler,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum End {
    Exited(i32),
    Signalled(i32),
    OutOfMemory,
    OutOfTime,
    Asleep,
    TooMuchOutput,
    /// Another file than the output, such as a log.
    TooLargeFile,
    /// All its files together.
    OutOfDisk,
    TooManyProcesses,
}

/// The launcher prints it as a line of JSON, and then the two streams as they are.
#[derive(Serialize, Deserialize)]
pub struct Run {
    pub end: End,
    pub cpu_ms: f64,
    pub peak_mib: f64,
    /// From stdout, or else from an output file.
    #[serde(skip)]
    pub output: Vec<u8>,
    /// If there is no output, the names of the other files that the program wrote.
    pub strays: String,
    /// `None` if the file system does not tell.
    pub has_read_input: Option<bool>,
    /// Whether the temporary folder could take no more when the program ended.
    pub is_folder_full: bool,
    /// One of those other files, if it has reached the limit on size.
    pub full_file: Option<String>,
    /// Past the limit, it loses its middle, and a line there says so. Any sanitizer's log follows it.
    #[serde(skip)]
    pub stderr: Vec<u8>,
}

impl Run {
    /// Whether it ended in failure by itself, and not at a limit.
    pub fn has_died(&self) -> bool {
        matches!(self.end, End::Exited(1..) | End::Signalled(_))
    }

    /// The end of stderr, where any crash is told.
    pub fn last_words(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.stderr[self.stderr.len().saturating_sub(LONGEST_TRACE)..])
    }

    /// Both streams, as text.
    pub fn messages(&self) -> String {
        String::from_utf8_lossy(&[&self.output[..], &self.stderr].concat()).replace('\0', "")
    }
}

impl Job {
    /// With the limits of a build, and as yet no command.
    pub fn of_a_compiler(scratch: &Path) -> Job {
        Job {
            seconds: 60.0,
            sleep_seconds: 60.0,
            mebibytes: 4096,
            stack_mebibytes: 64,
            disk_mebibytes: 1024,
            // With an empty cache, Go starts a few hundred.
            processes: 2000,
            problem: "build".into(),
            scratch: scratch.into(),
            role: Role::Compiler,
            ..Job::default()
        }
    }

    pub fn set_variable(&mut self, name: &str, value: impl Into<OsString>) {
        self.variables.insert(name.into(), value.into());
    }

    pub fn run(&self, input: &[u8]) -> Result<Run> {
        let mut file = tempfile::NamedTempFile::new_in(&self.scratch)?;
        file.write_all(input).context("cannot write the input in the temporary folder")?;
        let input_file = file.path().into();
        let order = Order { job: self.clone(), input_file, judge_id: process::id() };

        let mut command = crate::host::detached_copy(MARK)?;
        command.env_clear().stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut launcher = command.spawn()?;
        launcher.stdin.take().expect("it is piped").write_all(&serde_json::to_vec(&order)?)?;
        let process::Output { status, stdout, stderr } = launcher.wait_with_output()?;

        ensure!(status.success(), "{}", String::from_utf8_lossy(&stderr).trim());
        let line_end = stdout.iter().position(|&byte| byte == b'\n').context("no report")?;
        let run: Run = serde_json::from_slice(&stdout[..line_end])?;
        Ok(Run { output: stdout[line_end + 1..].to_vec(), stderr, ..run })
    }
}
