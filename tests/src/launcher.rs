//! Runs a program once, under limits, and says why the run ended.
//!
//! A child's peak memory starts from that of the process that forked it, and the judge holds large
//! inputs. So the judge starts a fresh copy of itself, the launcher, and that forks the program.
//! The launcher also outlives the judge, just long enough to end the program and its children.

#[cfg(unix)]
mod files;
#[cfg(unix)]
mod processes;
#[cfg(unix)]
mod unix;

#[cfg(unix)]
pub use unix::launch;

use anyhow::{bail, ensure, Context, Result};
use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;
use std::process::{self, Command, Stdio};

/// The first argument of a launcher.
pub const MARK: &str = "--launch";
pub const MOST_OUTPUT: usize = 16 << 20;

/// What the launcher is told, apart from the input.
pub struct Job {
    pub seconds: f64,
    pub mebibytes: u64,
    pub stack_mebibytes: u64,
    /// It names the input and output files.
    pub problem: String,
    /// Holds the run's folder. The launcher removes it if the judge is gone.
    pub scratch: PathBuf,
    /// A script starts in the caller's folder, where its relative paths lead.
    pub is_script: bool,
    pub command: Vec<OsString>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    Exited(i32),
    Signalled(i32),
    OutOfMemory,
    OutOfTime,
    Asleep,
    TooMuchOutput,
}

pub struct Run {
    pub end: End,
    pub cpu_ms: f64,
    pub peak_mib: f64,
    /// From stdout, or else from an output file.
    pub output: Vec<u8>,
    /// If there is no output, the names of the other files that the program wrote.
    pub strays: String,
    /// The end of it.
    pub stderr: Vec<u8>,
}

impl Job {
    /// For how long a program may neither compute nor wait for a free processor.
    pub fn sleep_seconds(&self) -> f64 {
        2.0 * self.seconds + 2.0
    }

    pub fn run(&self, input: &[u8]) -> Result<Run> {
        let Job { seconds, mebibytes, stack_mebibytes, problem, scratch, is_script, command } =
            self;
        let judge = process::id();
        let settings =
            format!("{judge} {seconds} {mebibytes} {stack_mebibytes} {problem} {is_script}");
        let mut launcher = Command::new(crate::own_program()?);
        launcher.args([MARK, &settings]).arg(scratch).args(command);
        launcher.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        // Out of reach of Ctrl-C, which would end it before it has cleaned up.
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut launcher, 0);
        let mut launcher = launcher.spawn()?;
        let sent = launcher.stdin.take().expect("it is piped").write_all(input);
        let process::Output { status, stdout, stderr } = launcher.wait_with_output()?;
        ensure!(status.success(), "{}", String::from_utf8_lossy(&stderr).trim());
        sent?;
        Run::parse(stdout, stderr)
    }

    /// The job, and the process id of the judge that gave it.
    #[cfg(unix)]
    fn parse(arguments: &[OsString]) -> Option<(Job, u32)> {
        let [settings, scratch, command @ ..] = arguments else { return None };
        let settings: Vec<_> = settings.to_str()?.split(' ').collect();
        let [judge, seconds, mebibytes, stack, problem, is_script] = settings.try_into().ok()?;
        let job = Job {
            seconds: seconds.parse().ok()?,
            mebibytes: mebibytes.parse().ok()?,
            stack_mebibytes: stack.parse().ok()?,
            problem: problem.into(),
            scratch: scratch.into(),
            is_script: is_script.parse().ok()?,
            command: command.into(),
        };
        Some((job, judge.parse().ok()?))
    }
}

impl Run {
    /// A line of facts, and then the output.
    #[cfg(unix)]
    fn print(&self) -> std::io::Result<()> {
        let Run { end, cpu_ms, peak_mib, output, strays, stderr } = self;
        let mut stdout = std::io::stdout();
        writeln!(stdout, "{end:?} {cpu_ms} {peak_mib} {strays}")?;
        stdout.write_all(output)?;
        std::io::stderr().write_all(stderr)?;
        stdout.flush()
    }

    fn parse(mut output: Vec<u8>, stderr: Vec<u8>) -> Result<Run> {
        let length = output.iter().position(|&byte| byte == b'\n').context("no report")?;
        let line = String::from_utf8(output.drain(..=length).collect())?;
        let [end, cpu_ms, peak_mib, strays] =
            line.splitn(4, ' ').collect::<Vec<_>>()[..].try_into()?;
        let end = match end.split(['(', ')']).collect::<Vec<_>>()[..] {
            ["Exited", code, _] => End::Exited(code.parse()?),
            ["Signalled", signal, _] => End::Signalled(signal.parse()?),
            ["OutOfMemory"] => End::OutOfMemory,
            ["OutOfTime"] => End::OutOfTime,
            ["Asleep"] => End::Asleep,
            ["TooMuchOutput"] => End::TooMuchOutput,
            _ => bail!("the launcher reported {end:?}"),
        };
        let (cpu_ms, peak_mib) = (cpu_ms.parse()?, peak_mib.parse()?);
        Ok(Run { end, cpu_ms, peak_mib, output, strays: strays.trim_end().into(), stderr })
    }
}
