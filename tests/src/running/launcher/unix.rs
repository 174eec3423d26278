//! The launcher's side: fork, watch, clean up, report.

use super::files::Files;
use super::processes::{Descendants, Process};
use super::{End, Job, Role, Run, LONGEST_TRACE, MOST_OUTPUT};
use anyhow::{bail, Context, Result};
use nix::errno::Errno;
use nix::sys::resource::{getrlimit, getrusage, setrlimit, Resource, UsageWho};
use nix::sys::signal::{kill, killpg, Signal};
use nix::sys::time::TimeValLike;
use nix::sys::wait::{wait, waitpid, WaitPidFlag};
use nix::unistd::Pid;
use std::ffi::OsString;
use std::io::{self, Read, Seek, Write};
use std::os::unix::process::{parent_id, CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{fs, mem, thread};

const POLL: Duration = Duration::from_millis(5);

pub fn launch(arguments: &[OsString]) -> Result<()> {
    let [order, input] = arguments else { bail!("the launcher is for the judge's own use") };
    let (job, judge): (Job, u32) = serde_json::from_slice(order.as_encoded_bytes())?;
    let run = supervise(&job, judge, input.as_ref());
    if parent_id() != judge {
        fs::remove_dir_all(&job.scratch)?;
    }
    let (run, mut stdout) = (run?, io::stdout());
    writeln!(stdout, "{}", serde_json::to_string(&run)?)?;
    stdout.write_all(&run.output)?;
    stdout.flush()?;
    Ok(io::stderr().write_all(&run.stderr)?)
}

fn supervise(job: &Job, judge: u32, input: &Path) -> Result<Run> {
    let (program, arguments) = job.command.split_first().context("there is nothing to run")?;
    let files = Files::new(job.scratch.as_ref(), &job.problem, input)?;
    let mut stdout = tempfile::tempfile_in(&job.scratch)?;
    let mut command = Command::new(program);
    command.args(arguments).envs(job.environment.clone()).process_group(0);
    command.stdin(files.stdin()?).stdout(stdout.try_clone()?).stderr(Stdio::piped());
    match job.role {
        Role::Program => command.current_dir(&files.folder),
        Role::Compiler => command.current_dir(&job.scratch),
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
    let mut child = command.spawn().with_context(|| format!("cannot run {program:?}{hint}"))?;
    let (id, stderr) =
        (Pid::from_raw(child.id() as i32), child.stderr.take().expect("it is piped"));

    let ((send_tail, tail), (finished, wait_for_end)) = (mpsc::channel(), mpsc::channel());
    thread::spawn(move || send_tail.send(drain(stderr)));
    let (status, (stopped_for, seen_mib)) = thread::scope(|scope| {
        let watcher = scope.spawn(move || watch(job, judge, id, wait_for_end));
        let status = child.wait();
        drop(finished);
        (status, watcher.join().expect("it does not panic"))
    });
    let status = status.context("the program was lost")?;
    end_survivors();

    let (cpu_ms, largest_mib) = usage_of_the_reaped();
    let peak_mib = largest_mib.max(seen_mib);
    stdout.rewind()?;
    let output = files.output(stdout)?;
    let end = match (stopped_for, status.signal()) {
        _ if peak_mib > job.mebibytes as f64 => End::OutOfMemory,
        _ if output.len() == MOST_OUTPUT => End::TooMuchOutput,
        _ if cpu_ms > 1e3 * job.seconds => End::OutOfTime,
        (Some(end), _) => end,
        (None, Some(signal)) if signal == Signal::SIGXFSZ as i32 => End::TooMuchOutput,
        (None, Some(signal)) => End::Signalled(signal),
        (None, None) => End::Exited(status.code().unwrap_or(1)),
    };
    let strays = if output.is_empty() { files.strays() } else { String::new() };
    // On macOS a process that left the group lives on, and may hold the pipe open for ever.
    let stderr = tail.recv_timeout(Duration::from_secs(2)).unwrap_or_default();
    Ok(Run { end, cpu_ms, peak_mib, output, strays, stderr })
}

/// Lasts until the program ends, or has to. Returns the limit that it broke, if any, and the most
/// memory that all its processes held at once.
fn watch(job: &Job, judge: u32, group: Pid, ended: Receiver<()>) -> (Option<End>, f64) {
    let (mut descendants, mut last_look) = (Descendants::default(), Instant::now());
    let (mut broken, mut peak_mib, mut slept) = (None, 0.0_f64, Duration::ZERO);
    while broken.is_none()
        && ended.recv_timeout(POLL) == Err(RecvTimeoutError::Timeout)
        && parent_id() == judge
    {
        // The dead are counted first, so that one who dies meanwhile is not counted twice.
        let ((dead_ms, _), living) = (usage_of_the_reaped(), descendants.list());
        let cpu_ms = dead_ms + living.iter().map(|process| process.cpu_ms).sum::<f64>();
        peak_mib = peak_mib.max(living.iter().map(|process| process.mebibytes).sum());
        let elapsed = mem::replace(&mut last_look, Instant::now()).elapsed();
        if !living.iter().any(Process::is_awake) {
            slept += elapsed;
        }
        broken = (peak_mib > job.mebibytes as f64)
            .then_some(End::OutOfMemory)
            .or((cpu_ms > 1e3 * job.seconds).then_some(End::OutOfTime))
            .or((slept.as_secs_f64() > job.sleep_seconds).then_some(End::Asleep));
    }
    let _ = killpg(group, Signal::SIGKILL);
    (broken, peak_mib)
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

/// The CPU limit of the kernel is not used, since on a busy machine it fires early.
fn set_limits(job: &Job) -> io::Result<()> {
    for (resource, value) in [
        (Resource::RLIMIT_STACK, Some(job.stack_mebibytes << 20)),
        (Resource::RLIMIT_AS, job.address_mebibytes.map(|mebibytes| mebibytes << 20)),
        (Resource::RLIMIT_FSIZE, (job.role != Role::Compiler).then_some(MOST_OUTPUT as u64)),
        (Resource::RLIMIT_CORE, Some(0)),
    ] {
        if let Some(value) = value {
            let (_, most) = getrlimit(resource)?;
            setrlimit(resource, most.min(value as _), most)?;
        }
    }
    Ok(())
}

/// The CPU milliseconds of all of them, and the MiB of the largest.
fn usage_of_the_reaped() -> (f64, f64) {
    let usage = getrusage(UsageWho::RUSAGE_CHILDREN).expect("any process may ask");
    let microseconds = (usage.user_time() + usage.system_time()).num_microseconds();
    let units_in_mib = if cfg!(target_os = "macos") { 1_048_576.0 } else { 1024.0 };
    (microseconds as f64 / 1e3, usage.max_rss() as f64 / units_in_mib)
}

/// Reads a stream to its end. Past the limit, it keeps only the last of it, where a crash is told.
fn drain(mut stream: impl Read) -> Vec<u8> {
    let (mut head, mut tail, mut cut) = (Vec::new(), Vec::new(), 0);
    let _ = stream.by_ref().take(MOST_OUTPUT as u64).read_to_end(&mut head);
    while stream.by_ref().take(LONGEST_TRACE as u64).read_to_end(&mut tail).is_ok_and(|n| n > 0) {
        cut += tail.drain(..tail.len().saturating_sub(LONGEST_TRACE)).len();
    }
    if cut > 0 {
        let limit = MOST_OUTPUT >> 20;
        head.extend(
            format!("\njudge: stderr passed {limit} MiB, so {cut} bytes are cut here\n").bytes(),
        );
    }
    [head, tail].concat()
}
