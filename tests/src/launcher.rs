//! Runs a program once, under limits.
//!
//! A child's peak memory starts from that of the process that forked it, and the judge holds large
//! inputs. So the judge starts a fresh copy of itself, the launcher, and that forks the program.
//! The launcher also outlives the judge, just long enough to end the program's process group.

use anyhow::{ensure, Context, Result};
use std::ffi::OsString;
use std::io::{Seek, Write};
use std::process::{self, Command};

/// The first argument of a launcher.
pub const MARK: &str = "--launch";
pub const MOST_OUTPUT: usize = 16 << 20;

#[cfg(unix)]
mod unix;
#[cfg(unix)]
pub use unix::launch;

#[cfg(not(unix))]
pub fn launch(_: &[OsString]) -> Result<()> {
    anyhow::bail!("running solutions needs Linux or macOS; on Windows, use WSL")
}

pub struct Run {
    /// The exit code, or minus the signal that ended the program.
    pub status: i32,
    pub cpu_ms: f64,
    pub peak_mib: f64,
    /// Whether a clock ended it: the limit on CPU time, or the guard against sleepers.
    pub timed_out: bool,
    pub stdout: Vec<u8>,
    /// The end of it.
    pub stderr: Vec<u8>,
}

pub fn run(command: &[OsString], input: &[u8], seconds: u64, mebibytes: u64) -> Result<Run> {
    let mut stdin = tempfile::tempfile()?;
    stdin.write_all(input)?;
    stdin.rewind()?;
    let numbers = [process::id().into(), seconds, mebibytes].map(|number| number.to_string());
    let mut launcher = Command::new(std::env::current_exe()?);
    launcher.arg(MARK).args(numbers).args(command).stdin(stdin);
    // Out of reach of Ctrl-C, which would end it before it has cleaned up.
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut launcher, 0);
    let process::Output { status, mut stdout, stderr } = launcher.output()?;
    ensure!(status.success(), "{}", String::from_utf8_lossy(&stderr).trim());

    let end = stdout.iter().position(|&byte| byte == b'\n').context("the launcher said nothing")?;
    let header = String::from_utf8(stdout.drain(..=end).collect())?;
    let figures: Vec<f64> = header.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let [status, cpu_ms, peak_mib, timed_out] = figures[..].try_into()?;
    Ok(Run { status: status as i32, cpu_ms, peak_mib, timed_out: timed_out != 0.0, stdout, stderr })
}
