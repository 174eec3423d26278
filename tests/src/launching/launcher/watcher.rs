//! Watches a running program and its children, and ends them at a limit.

use super::processes::{Descendants, Process};
use super::{End, Job, Role};
use nix::sys::resource::{getrusage, UsageWho};
use nix::sys::signal::{killpg, Signal};
use nix::sys::time::TimeValLike;
use nix::unistd::Pid;
use std::os::unix::process::parent_id;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

const POLL: Duration = Duration::from_millis(5);
/// Looking so often may take a tenth of a core, and a compiler's limits need not be so exact.
const POLL_OF_A_COMPILER: Duration = Duration::from_millis(50);

pub struct Watched {
    pub broken_limit: Option<End>,
    /// The most that all its processes held at once.
    pub peak_mib: f64,
}

/// Lasts until `ended` is closed, a limit is broken or the judge is gone. Then it kills the group.
pub fn watch(job: &Job, judge_id: u32, group: Pid, ended: Receiver<()>) -> Watched {
    let mut watched = Watched { broken_limit: None, peak_mib: 0.0 };
    let mut descendants = Descendants::default();
    let mut last_look = Instant::now();
    let mut slept = Duration::ZERO;
    let poll = if job.role == Role::Compiler { POLL_OF_A_COMPILER } else { POLL };
    while watched.broken_limit.is_none() {
        let has_ended = ended.recv_timeout(poll) != Err(RecvTimeoutError::Timeout);
        if has_ended || parent_id() != judge_id {
            break;
        }
        // The dead are counted first, so that one who dies meanwhile is not counted twice.
        let dead = usage_of_the_reaped();
        let living = descendants.list();
        let cpu_ms = dead.cpu_ms + living.iter().map(|process| process.cpu_ms).sum::<f64>();
        let mebibytes = living.iter().map(|process| process.mebibytes).sum();
        watched.peak_mib = watched.peak_mib.max(mebibytes);

        let now = Instant::now();
        if !living.iter().any(Process::is_awake) {
            slept += now - last_look;
        }
        last_look = now;

        if watched.peak_mib > job.mebibytes as f64 {
            watched.broken_limit = Some(End::OutOfMemory);
        } else if cpu_ms > 1e3 * job.seconds {
            watched.broken_limit = Some(End::OutOfTime);
        } else if slept.as_secs_f64() > job.sleep_seconds {
            watched.broken_limit = Some(End::Asleep);
        }
    }
    let _ = killpg(group, Signal::SIGKILL);
    watched
}

pub struct Usage {
    /// Of all the processes together.
    pub cpu_ms: f64,
    /// Of the one that took the most.
    pub largest_mib: f64,
}

pub fn usage_of_the_reaped() -> Usage {
    let usage = getrusage(UsageWho::RUSAGE_CHILDREN).expect("any process may ask");
    let microseconds = (usage.user_time() + usage.system_time()).num_microseconds();
    let units_in_mib = if cfg!(target_os = "macos") { 1_048_576.0 } else { 1024.0 };
    Usage { cpu_ms: microseconds as f64 / 1e3, largest_mib: usage.max_rss() as f64 / units_in_mib }
}
