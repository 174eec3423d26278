//! The launcher's side: fork, watch, clean up, report.

use super::MOST_OUTPUT;
use anyhow::{bail, Context, Result};
use std::ffi::OsString;
use std::io::{self, Read, Seek, Write};
use std::os::unix::process::{parent_id, CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{fs, mem, thread};

const POLL: Duration = Duration::from_millis(5);
const KEPT_STDERR: usize = 4096;

/// Prints a line of figures and then the program's output. Passes on the end of its stderr.
pub fn launch(arguments: &[OsString]) -> Result<()> {
    let [judge, seconds, mebibytes, program, arguments @ ..] = arguments else {
        bail!("the launcher is for the judge's own use");
    };
    let number = |text: &OsString| text.to_string_lossy().parse::<u64>();
    let (judge, seconds, bytes) = (number(judge)?, number(seconds)?, number(mebibytes)? << 20);

    let mut output = tempfile::tempfile()?;
    let mut command = Command::new(program);
    command.args(arguments).stdout(output.try_clone()?).stderr(Stdio::piped()).process_group(0);
    // SAFETY: the hook makes only system calls that are safe between fork and exec.
    unsafe { command.pre_exec(move || set_limits(seconds, bytes)) };
    let mut child = command.spawn().with_context(|| format!("cannot run {program:?}"))?;
    let (pid, stderr) = (child.id() as libc::pid_t, child.stderr.take().expect("it is piped"));

    let (finished, wait_for_end) = mpsc::channel::<()>();
    let watchdog = thread::spawn(move || {
        let deadline = Instant::now() + Duration::from_secs(2 * seconds + 2);
        while wait_for_end.recv_timeout(POLL) == Err(RecvTimeoutError::Timeout) {
            let is_late = Instant::now() > deadline;
            if is_late || u64::from(parent_id()) != judge || resident_bytes(pid) > bytes {
                kill_group(pid);
                return is_late;
            }
        }
        false
    });
    let (send_tail, tail) = mpsc::channel();
    thread::spawn(move || send_tail.send(drain(stderr)));

    let (status, usage) = wait(pid)?;
    drop(finished);
    kill_group(pid);
    let timed_out = watchdog.join().unwrap_or(false) || status.signal() == Some(libc::SIGXCPU);
    let ms = |time: libc::timeval| time.tv_sec as f64 * 1e3 + time.tv_usec as f64 / 1e3;
    let cpu_ms = ms(usage.ru_utime) + ms(usage.ru_stime);
    let peak_mib =
        usage.ru_maxrss as f64 / if cfg!(target_os = "macos") { 1_048_576.0 } else { 1024.0 };
    let status = status.code().or(status.signal().map(|signal| -signal)).unwrap_or(1);

    let mut stdout = io::stdout().lock();
    writeln!(stdout, "{status} {cpu_ms} {peak_mib} {}", u8::from(timed_out))?;
    output.rewind()?;
    io::copy(&mut output.take(MOST_OUTPUT as u64), &mut stdout)?;
    // A process that left the group may hold the pipe open for ever.
    io::stderr().write_all(&tail.recv_timeout(Duration::from_millis(500)).unwrap_or_default())?;
    Ok(stdout.flush()?)
}

/// The stack may take the whole memory limit, as on most judges.
fn set_limits(seconds: u64, bytes: u64) -> io::Result<()> {
    for (resource, value) in [
        (libc::RLIMIT_CPU, seconds),
        (libc::RLIMIT_STACK, bytes),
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

fn wait(pid: libc::pid_t) -> io::Result<(ExitStatus, libc::rusage)> {
    // SAFETY: all zeros make a valid `rusage`, and `wait4` gets pointers to live values.
    unsafe {
        let (mut status, mut usage) = (0, mem::zeroed());
        match libc::wait4(pid, &mut status, 0, &mut usage) {
            -1 => Err(io::Error::last_os_error()),
            _ => Ok((ExitStatus::from_raw(status), usage)),
        }
    }
}

fn kill_group(leader: libc::pid_t) {
    // SAFETY: the call takes no pointers. The group was made for the program that we started.
    unsafe { libc::killpg(leader, libc::SIGKILL) };
}

/// 0 where there is no `/proc`: then a program is judged by its peak only once it has ended.
fn resident_bytes(pid: libc::pid_t) -> u64 {
    let status = fs::read_to_string(format!("/proc/{pid}/status")).unwrap_or_default();
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    line.and_then(|line| line.trim_end_matches("kB").trim().parse().ok())
        .map_or(0, |kib: u64| kib << 10)
}

/// Reads a stream to its end, and keeps only the last of it.
fn drain(mut stream: impl Read) -> Vec<u8> {
    let mut tail = Vec::new();
    while stream.by_ref().take(1 << 16).read_to_end(&mut tail).is_ok_and(|count| count > 0) {
        tail.drain(..tail.len().saturating_sub(KEPT_STDERR));
    }
    tail
}
