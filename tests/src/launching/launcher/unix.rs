//! The launcher's side: fork, wait, clean up, report.

use super::processes::Descendants;
use super::program::relocated;
use super::run_folder::RunFolder;
use super::watcher::{usage_of_the_reaped, watch, Watched};
use super::{End, Job, Order, Role, Run, LONGEST_TRACE, MOST_OUTPUT};
use crate::host::scratch::build_folder;
use anyhow::{bail, Context, Result};
use nix::errno::Errno;
use nix::sys::resource::{getrlimit, setrlimit, Resource};
use nix::sys::signal::{kill, Signal};
use nix::sys::wait::{wait, waitpid, WaitPidFlag};
use nix::unistd::Pid;
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::os::unix::process::{parent_id, CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

pub fn launch(arguments: &[OsString]) -> Result<()> {
    let [order, input] = arguments else { bail!("the launcher is for the judge's own use") };
    let Order { job, judge_id } = serde_json::from_slice(order.as_encoded_bytes())?;
    let run = supervise(&job, judge_id, input.as_ref());
    if parent_id() != judge_id {
        fs::remove_dir_all(&job.scratch)?;
    }
    let run = run?;
    let mut stdout = io::stdout();
    writeln!(stdout, "{}", serde_json::to_string(&run)?)?;
    stdout.write_all(&run.output)?;
    stdout.flush()?;
    Ok(io::stderr().write_all(&run.stderr)?)
}

fn supervise(job: &Job, judge_id: u32, input: &Path) -> Result<Run> {
    let mut run_folder = RunFolder::new(job.scratch.as_ref(), &job.problem, input)?;
    let mut stdout = tempfile::tempfile_in(&job.scratch)?;
    let mut child = start(job, &mut run_folder, &stdout)?;

    let pipe = child.stderr.take().expect("it is piped");
    let (send_stderr, receive_stderr) = mpsc::channel();
    thread::spawn(move || send_stderr.send(drain(pipe)));
    let (status, watched) = wait_and_watch(job, judge_id, child)?;
    end_survivors();

    let usage = usage_of_the_reaped();
    let peak_mib = usage.largest_mib.max(watched.peak_mib);
    let is_folder_full = run_folder.is_full();
    stdout.rewind()?;
    let output = run_folder.output(stdout)?;
    let end = if peak_mib > job.mebibytes as f64 {
        End::OutOfMemory
    } else if output.len() == MOST_OUTPUT {
        End::TooMuchOutput
    } else if usage.cpu_ms > 1e3 * job.seconds {
        End::OutOfTime
    } else {
        watched.broken_limit.unwrap_or(end_of(status))
    };
    let strays = if output.is_empty() { run_folder.strays() } else { String::new() };
    // On macOS a process that left the group lives on, and may hold the pipe open for ever.
    let mut stderr = receive_stderr.recv_timeout(Duration::from_secs(2)).unwrap_or_default();
    stderr.extend(run_folder.sanitizer_logs());
    let full_file = run_folder.full_file();
    let cpu_ms = usage.cpu_ms;
    Ok(Run { end, cpu_ms, peak_mib, output, strays, is_folder_full, full_file, stderr })
}

/// Starts the program as the leader of a new process group.
fn start(job: &Job, run_folder: &mut RunFolder, stdout: &File) -> Result<Child> {
    let build = build_folder(job.scratch.as_ref());
    let mut words = job.command.clone();
    if job.role == Role::Program {
        run_folder.add_build(&build).context("cannot copy the program in the temporary folder")?;
        for word in &mut words {
            *word = relocated(word, &build, run_folder.directory.path());
        }
    }
    let (program, arguments) = words.split_first().context("there is nothing to run")?;
    let mut command = Command::new(program);
    command.args(arguments).envs(&job.variables).process_group(0);
    command.stdin(run_folder.stdin()?).stdout(stdout.try_clone()?).stderr(Stdio::piped());
    match job.role {
        Role::Program => command.current_dir(&run_folder.directory),
        Role::Compiler => command.current_dir(&build),
        Role::Script => &mut command,
    };
    let own_job = job.clone();
    // SAFETY: the hook makes only system calls that are safe between fork and exec.
    unsafe { command.pre_exec(move || set_limits(&own_job)) };
    // Orphans now come to us, to be counted and ended.
    #[cfg(target_os = "linux")]
    let _ = nix::sys::prctl::set_child_subreaper(true);

    let hint =
        if job.role == Role::Script { " (is its #! line right, and free of CR?)" } else { "" };
    command.spawn().with_context(|| format!("cannot run {program:?}{hint}"))
}

/// The CPU limit of the kernel is not used, since on a busy machine it fires early.
fn set_limits(job: &Job) -> io::Result<()> {
    set_limit(Resource::RLIMIT_STACK, job.stack_mebibytes << 20)?;
    if let Some(mebibytes) = job.address_mebibytes {
        set_limit(Resource::RLIMIT_AS, mebibytes << 20)?;
    }
    if job.role != Role::Compiler {
        set_limit(Resource::RLIMIT_FSIZE, MOST_OUTPUT as u64)?;
    }
    set_limit(Resource::RLIMIT_CORE, 0)
}

fn set_limit(resource: Resource, bytes: u64) -> io::Result<()> {
    let (_soft, hard) = getrlimit(resource)?;
    Ok(setrlimit(resource, hard.min(bytes as _), hard)?)
}

fn wait_and_watch(job: &Job, judge_id: u32, mut child: Child) -> Result<(ExitStatus, Watched)> {
    let group = Pid::from_raw(child.id() as i32);
    // Nothing is sent. Closing the channel tells the watcher that the program has ended.
    let (running, ended) = mpsc::channel();
    thread::scope(|scope| {
        let watcher = scope.spawn(move || watch(job, judge_id, group, ended));
        let status = child.wait();
        drop(running);
        let watched = watcher.join().expect("it does not panic");
        Ok((status.context("the program was lost")?, watched))
    })
}

fn end_of(status: ExitStatus) -> End {
    match status.signal() {
        Some(signal) if signal == Signal::SIGXFSZ as i32 => End::TooLargeFile,
        Some(signal) => End::Signalled(signal),
        None => End::Exited(status.code().unwrap_or(1)),
    }
}

/// Ends the children that have left the program's process group, and reaps all.
fn end_survivors() {
    while waitpid(None, Some(WaitPidFlag::WNOHANG)) != Err(Errno::ECHILD) {
        for process in Descendants::default().list() {
            let _ = kill(Pid::from_raw(process.id as i32), Signal::SIGKILL);
        }
        let _ = wait();
    }
}

/// Reads a stream to its end. Past the limit, it keeps only the last of it, where a crash is told.
fn drain(mut stream: impl Read) -> Vec<u8> {
    let mut head = Vec::new();
    let _ = stream.by_ref().take(MOST_OUTPUT as u64).read_to_end(&mut head);
    let mut tail = Vec::new();
    let mut cut = 0;
    while let Ok(1..) = stream.by_ref().take(LONGEST_TRACE as u64).read_to_end(&mut tail) {
        let excess = tail.len().saturating_sub(LONGEST_TRACE);
        tail.drain(..excess);
        cut += excess;
    }
    if cut > 0 {
        let limit = MOST_OUTPUT >> 20;
        let note = format!("\njudge: stderr passed {limit} MiB, so {cut} bytes are cut here\n");
        head.extend(note.bytes());
    }
    [head, tail].concat()
}
