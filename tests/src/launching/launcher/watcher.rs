//! Watches a running program and its children, and ends them at a limit.

use super::disk;
use super::processes::Descendants;
use super::{End, Job, Role, MOST_THREADS};
use nix::sys::resource::{getrusage, UsageWho};
use nix::sys::signal::{killpg, Signal};
use nix::sys::time::TimeValLike;
use nix::unistd::Pid;
use std::fs::Metadata;
use std::os::unix::process::parent_id;
use std::path::Path;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

const POLL: Duration = Duration::from_millis(5);
/// Looking so often may take a tenth of a core, and a compiler's limits need not be so exact.
const POLL_OF_A_COMPILER: Duration = Duration::from_millis(50);

pub struct Watcher<'a> {
    job: &'a Job,
    folder: &'a Path,
    judge_id: u32,
    /// What the folder took before the program started.
    bytes_given: u64,
    pub broken_limit: Option<End>,
    /// The most that all its processes held at once.
    pub peak_mib: f64,
    pub cpu_ms: f64,
}

impl<'a> Watcher<'a> {
    pub fn new(job: &'a Job, folder: &'a Path, judge_id: u32) -> Watcher<'a> {
        let bytes_given = disk::bytes_taken(folder, Vec::new()).unwrap_or(0);
        Watcher {
            job,
            folder,
            judge_id,
            bytes_given,
            broken_limit: None,
            peak_mib: 0.0,
            cpu_ms: 0.0,
        }
    }

    /// Lasts until `ended` is closed, a limit is broken or the judge is gone. Then it kills the group.
    pub fn watch(&mut self, group: Pid, ended: Receiver<()>) {
        let job = self.job;
        let mut descendants = Descendants::default();
        let mut last_look = Instant::now();
        let mut slept = Duration::ZERO;
        let poll = if job.role == Role::Compiler { POLL_OF_A_COMPILER } else { POLL };
        while self.broken_limit.is_none() {
            let has_ended = ended.recv_timeout(poll) != Err(RecvTimeoutError::Timeout);
            if has_ended || parent_id() != self.judge_id {
                break;
            }
            let look = descendants.look();
            self.peak_mib = self.peak_mib.max(look.mebibytes);
            self.cpu_ms = self.cpu_ms.max(look.cpu_ms);
            let now = Instant::now();
            if !look.is_awake {
                slept += now - last_look;
            }
            last_look = now;

            if self.peak_mib > job.mebibytes as f64 {
                self.broken_limit = Some(End::OutOfMemory);
            } else if self.cpu_ms > 1e3 * job.seconds {
                self.broken_limit = Some(End::OutOfTime);
            } else if slept.as_secs_f64() > job.sleep_seconds {
                self.broken_limit = Some(End::Asleep);
            } else if look.processes_so_far > job.processes || look.threads > MOST_THREADS {
                self.broken_limit = Some(End::TooManyProcesses);
            } else if self.is_out_of_disk(look.nameless_files) {
                self.broken_limit = Some(End::OutOfDisk);
            }
        }
        let _ = killpg(group, Signal::SIGKILL);
    }

    /// Files that cannot be measured count as too large.
    pub fn is_out_of_disk(&self, nameless_files: Vec<Metadata>) -> bool {
        let most = self.bytes_given + (self.job.disk_mebibytes << 20);
        disk::bytes_taken(self.folder, nameless_files).is_none_or(|bytes| bytes > most)
    }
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
