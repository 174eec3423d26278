//! Runs a program once, under limits, and says why the run ended.
//!
//! A child's peak memory starts from that of the process that forked it, and the judge holds large
//! inputs. So the judge starts a fresh copy of itself, the launcher, and that forks the program.
//! The launcher also outlives the judge, just long enough to end the program and its children.

#[cfg(unix)]
mod run_folder;
#[cfg(unix)]
mod processes;
#[cfg(unix)]
mod program;
#[cfg(unix)]
mod unix;
#[cfg(unix)]
mod watcher;

#[cfg(unix)]
pub use unix::launch;

use anyhow::{ensure, Context, Result};
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::Write;
use std::process;

/// The first argument of a launcher.
pub const MARK: &str = "--launch";
/// For stdout, for stderr and for any file.
pub const MOST_OUTPUT: usize = 16 << 20;
/// Enough for the longest stack trace, whose first line names the cause.
pub const LONGEST_TRACE: usize = 256 << 10;

pub const SIGSEGV: i32 = 11;

/// The sanitizers write to a file whose name starts so, since the program may have closed stderr.
pub const SANITIZER_LOG: &str = "judge-sanitizer-log";

/// What the launcher is told, apart from the input.
#[derive(Serialize, Deserialize)]
struct Order {
    job: Job,
    /// Once the launcher has another parent, it knows that the judge is gone.
    judge_id: u32,
}

/// A program, with its limits.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Job {
    pub seconds: f64,
    /// For how long a program may neither compute nor wait for a free processor.
    pub sleep_seconds: f64,
    pub mebibytes: u64,
    pub stack_mebibytes: u64,
    /// A cap on what it may reserve, touched or not.
    pub address_mebibytes: Option<u64>,
    /// It names the input and output files.
    pub problem: String,
    /// Holds the build's folder and the run's. The launcher removes it if the judge is gone.
    pub scratch: OsString,
    pub role: Role,
    pub command: Vec<OsString>,
    /// The program gets the caller's variables without these, and then with `variables`.
    #[serde(skip)]
    pub hidden_variables: Vec<String>,
    pub variables: BTreeMap<String, OsString>,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub enum Role {
    /// It starts in a fresh folder, which gets the input and all that the build has left.
    #[default]
    Program,
    /// It starts in the caller's folder, where its relative paths lead.
    Script,
    /// It starts in the build's folder, and may write files of any size.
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
}

impl Job {
    pub fn set_variable(&mut self, name: &str, value: impl Into<OsString>) {
        self.variables.insert(name.into(), value.into());
    }

    pub fn run(&self, input: &[u8]) -> Result<Run> {
        let mut file = tempfile::NamedTempFile::new_in(&self.scratch)?;
        file.write_all(input).context("cannot write the input in the temporary folder")?;
        let order = Order { job: self.clone(), judge_id: process::id() };
        let mut launcher = crate::host::detached_copy(MARK)?;
        // They are hidden from the launcher already, since some would make it print into its report.
        for name in &self.hidden_variables {
            launcher.env_remove(name);
        }
        launcher.arg(serde_json::to_string(&order)?).arg(file.path());
        let process::Output { status, stdout, stderr } = launcher.output()?;
        ensure!(status.success(), "{}", String::from_utf8_lossy(&stderr).trim());
        let line_end = stdout.iter().position(|&byte| byte == b'\n').context("no report")?;
        let run: Run = serde_json::from_slice(&stdout[..line_end])?;
        Ok(Run { output: stdout[line_end + 1..].to_vec(), stderr, ..run })
    }
}
