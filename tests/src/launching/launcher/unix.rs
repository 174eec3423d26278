//! The launcher's side: start, wait, clean up, report.

use super::processes::Descendants;
use super::program::relocated;
use super::run_folder::RunFolder;
use super::start::{start, Started, Streams};
use super::watcher::{usage_of_the_reaped, Watcher};
use super::{End, Order, Role, Run, LONGEST_TRACE, MOST_OUTPUT};
use crate::host::{has_room, scratch};
use anyhow::{Context, Result};
use nix::errno::Errno;
use nix::sys::signal::{kill, Signal};
use nix::sys::wait::{wait, waitpid, WaitPidFlag};
use nix::unistd::Pid;
use std::io::{self, Read, Seek, Write};
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::{Child, ExitStatus};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

pub fn launch() -> Result<()> {
    let order = io::read_to_string(io::stdin())?;
    let order: Order =
        serde_json::from_str(&order).context("the launcher is for the judge's own use")?;
    let run = supervise(&order)?;
    let mut stdout = io::stdout();
    writeln!(stdout, "{}", serde_json::to_string(&run)?)?;
    stdout.write_all(&run.output)?;
    stdout.flush()?;
    Ok(io::stderr().write_all(&run.stderr)?)
}

fn supervise(Order { job, input_file, judge_id }: &Order) -> Result<Run> {
    let scratch = Path::new(&job.scratch);
    let _in_use = scratch::hold(scratch)?;
    let build = scratch::build_folder(scratch);
    let mut run_folder = RunFolder::new(scratch, &job.problem, input_file.as_ref())?;
    let mut words = job.command.clone();
    if job.role == Role::Program {
        run_folder.add_build(&build).context("cannot copy the program in the temporary folder")?;
        for word in &mut words {
            *word = relocated(word, &build, run_folder.path());
        }
    }
    let own_folder = if job.role == Role::Program { run_folder.path() } else { &build };
    // It lies in the program's own folder, or `/dev/stdout` could not be opened.
    let mut stdout = tempfile::tempfile_in(own_folder)?;
    let streams = Streams { stdin: run_folder.stdin()?, stdout: stdout.try_clone()? };

    #[cfg(target_os = "linux")]
    let _held = job.walls.as_ref().map(crate::launching::sandbox::kernel::hold_files_of_windows);

    let mut watcher = Watcher::new(job, own_folder, *judge_id);
    let Started { mut child, setup_ms } = start(job, &words, own_folder, streams)?;
    let pipe = child.stderr.take().expect("it is piped");
    let (send_stderr, receive_stderr) = mpsc::channel();
    thread::spawn(move || send_stderr.send(drain(pipe)));
    let status = wait_and_watch(child, &mut watcher);
    end_survivors();
    let status = status?;

    let usage = usage_of_the_reaped();
    let peak_mib = usage.largest_mib.max(watcher.peak_mib);
    let cpu_ms = usage.cpu_ms.max(watcher.cpu_ms) - setup_ms;
    stdout.rewind()?;
    let output = run_folder.output(stdout)?;
    let end = if peak_mib > job.mebibytes as f64 {
        End::OutOfMemory
    } else if output.len() == MOST_OUTPUT {
        End::TooMuchOutput
    } else if cpu_ms > 1e3 * job.seconds {
        End::OutOfTime
    } else if watcher.is_out_of_disk(Vec::new()) {
        End::OutOfDisk
    } else {
        watcher.broken_limit.unwrap_or(end_of(status))
    };
    // On macOS a process that left the group lives on, and may hold the pipe open for ever.
    let mut stderr = receive_stderr.recv_timeout(Duration::from_secs(2)).unwrap_or_default();
    stderr.extend(run_folder.sanitizer_logs());
    Ok(Run {
        end,
        cpu_ms,
        peak_mib,
        strays: if output.is_empty() { run_folder.strays() } else { String::new() },
        output,
        has_read_input: run_folder.has_input_been_read(),
        // Programs seldom notice a write that fails, so this tries one.
        is_folder_full: !has_room(own_folder, 4096),
        full_file: run_folder.full_file(),
        stderr,
    })
}

fn wait_and_watch(mut child: Child, watcher: &mut Watcher) -> Result<ExitStatus> {
    let group = Pid::from_raw(child.id() as i32);
    // Nothing is sent. Closing the channel tells the watcher that the program has ended.
    let (running, ended) = mpsc::channel();
    thread::scope(|scope| {
        scope.spawn(move || watcher.watch(group, ended));
        let status = child.wait();
        drop(running);
        status.context("the program was lost")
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
        for id in Descendants::default().look().ids {
            let _ = kill(Pid::from_raw(id), Signal::SIGKILL);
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
