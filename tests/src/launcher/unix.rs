//! The launcher's side: fork, watch, clean up, report.

use super::files::Files;
use super::processes::{Descendants, Process};
use super::{End, Job, Run, MOST_OUTPUT};
use anyhow::{Context, Result};
use std::ffi::OsString;
use std::io::{self, Read, Seek};
use std::os::unix::process::{parent_id, CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{fs, mem, thread};

const POLL: Duration = Duration::from_millis(5);
/// Enough for the longest stack trace, whose first line names the cause.
const KEPT_STDERR: usize = 256 << 10;

pub fn launch(arguments: &[OsString]) -> Result<()> {
    let (job, judge) = Job::parse(arguments).context("the launcher is for the judge's own use")?;
    let run = supervise(&job, judge);
    if parent_id() != judge {
        fs::remove_dir_all(&job.scratch)?;
    }
    Ok(run?.print()?)
}

fn supervise(job: &Job, judge: u32) -> Result<Run> {
    let (program, arguments) = job.command.split_first().context("there is nothing to run")?;
    let files = Files::new(&job.scratch, &job.problem, io::stdin())?;
    let mut stdout = tempfile::tempfile()?;
    let mut command = Command::new(program);
    command.args(arguments).process_group(0);
    command.stdin(files.stdin()?).stdout(stdout.try_clone()?).stderr(Stdio::piped());
    if !job.is_script {
        command.current_dir(&files.folder);
    }
    let stack = job.stack_mebibytes << 20;
    // SAFETY: the hook makes only system calls that are safe between fork and exec.
    unsafe { command.pre_exec(move || set_limits(stack)) };
    // SAFETY: the call takes no pointers. Orphans now come to us, to be counted and ended.
    #[cfg(target_os = "linux")]
    let _ = unsafe { libc::prctl(libc::PR_SET_CHILD_SUBREAPER, 1 as libc::c_ulong) };
    let hint = if job.is_script { " (is its #! line right, and free of CR?)" } else { "" };
    let mut child = command.spawn().with_context(|| format!("cannot run {program:?}{hint}"))?;
    let (id, stderr) = (child.id() as libc::pid_t, child.stderr.take().expect("it is piped"));

    let ((send_tail, tail), (finished, wait_for_end)) = (mpsc::channel(), mpsc::channel());
    thread::spawn(move || send_tail.send(drain(stderr)));
    let (status, (stopped_for, seen_mib)) = thread::scope(|scope| {
        let watcher = scope.spawn(move || watch(job, judge, id, wait_for_end));
        let status = std::iter::from_fn(|| reap(0)).find(|&(ended, _)| ended == id);
        drop(finished);
        (status, watcher.join().expect("it does not panic"))
    });
    let (_, status) = status.context("the program was lost")?;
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
        (None, Some(libc::SIGXFSZ)) => End::TooMuchOutput,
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
fn watch(job: &Job, judge: u32, group: libc::pid_t, ended: Receiver<()>) -> (Option<End>, f64) {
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
            .or((slept.as_secs_f64() > job.sleep_seconds()).then_some(End::Asleep));
    }
    kill(-group);
    (broken, peak_mib)
}

/// Ends the children that have left the program's process group, and reaps all.
fn end_survivors() {
    while reap(libc::WNOHANG).is_some() {
        Descendants::default().list().iter().for_each(|process| kill(process.id as libc::pid_t));
        reap(0);
    }
}

/// The CPU limit of the kernel is not used, since on a busy machine it fires early.
fn set_limits(stack: u64) -> io::Result<()> {
    for (resource, value) in [
        (libc::RLIMIT_STACK, stack),
        (libc::RLIMIT_FSIZE, MOST_OUTPUT as u64),
        (libc::RLIMIT_CORE, 0),
    ] {
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        // SAFETY: both calls get a pointer to a live `rlimit`.
        let failed = unsafe {
            libc::getrlimit(resource, &mut limit);
            limit.rlim_cur = limit.rlim_max.min(value as libc::rlim_t);
            libc::setrlimit(resource, &limit) != 0
        };
        if failed {
            return Err(io::Error::last_os_error());
        }
    }
    Ok(())
}

/// Waits for any child. `None` means that there are no more.
fn reap(options: libc::c_int) -> Option<(libc::pid_t, ExitStatus)> {
    let mut status = 0;
    // SAFETY: the call gets a pointer to a live number.
    let id = unsafe { libc::waitpid(-1, &mut status, options) };
    (id != -1).then(|| (id, ExitStatus::from_raw(status)))
}

/// The CPU milliseconds of all of them, and the MiB of the largest.
fn usage_of_the_reaped() -> (f64, f64) {
    // SAFETY: all zeros make a valid `rusage`, and the call gets a pointer to a live one.
    let usage = unsafe {
        let mut usage = mem::zeroed();
        libc::getrusage(libc::RUSAGE_CHILDREN, &mut usage);
        usage
    };
    let ms = |time: libc::timeval| time.tv_sec as f64 * 1e3 + time.tv_usec as f64 / 1e3;
    let units_in_mib = if cfg!(target_os = "macos") { 1_048_576.0 } else { 1024.0 };
    (ms(usage.ru_utime) + ms(usage.ru_stime), usage.ru_maxrss as f64 / units_in_mib)
}

/// A process, or with a minus a process group.
fn kill(id: libc::pid_t) {
    // SAFETY: the call takes no pointers, and gets only the ids of our own descendants.
    unsafe { libc::kill(id, libc::SIGKILL) };
}

/// Reads a stream to its end, and keeps only the last of it.
fn drain(mut stream: impl Read) -> Vec<u8> {
    let mut tail = Vec::new();
    while stream.by_ref().take(KEPT_STDERR as u64).read_to_end(&mut tail).is_ok_and(|n| n > 0) {
        tail.drain(..tail.len().saturating_sub(KEPT_STDERR));
    }
    tail
}
