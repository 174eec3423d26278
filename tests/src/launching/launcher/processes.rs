//! The descendants of this process, as `/proc` shows them.

use super::look::Look;
use nix::sys::time::{TimeSpec, TimeValLike};
use nix::time::clock_getcpuclockid;
use nix::unistd::Pid;
use procfs::process::{Process, Stat, StatFlags};
use procfs::ProcError;
use std::collections::{HashMap, HashSet};
use std::fs::{self, Metadata};
use std::os::unix::fs::MetadataExt;
use std::time::{Duration, Instant};

/// On its way to `exec`, as in `system("pause")`, a fork may show all of its parent's memory as its
/// own. So a fork's memory counts once it has started a program, or has lived so long.
const TIME_TO_EXEC: Duration = Duration::from_millis(100);

#[derive(Default)]
pub struct Descendants {
    /// Processes older than this one. Each is read just once.
    elders: HashSet<i32>,
    /// All that were ever seen, by id. The kernel forgets the time of one that nobody waits for.
    seen: HashMap<i32, Seen>,
}

struct Seen {
    first_at: Instant,
    cpu_ms: f64,
}

/// It keeps no file open, since there may be thousands.
struct Descendant {
    stat: Stat,
}

impl Descendants {
    pub fn look(&mut self) -> Look {
        let living = self.list();
        let mut look = Look::default();
        // This sum has the children that were waited for, even those that no look has seen.
        let mut ticks = 0;
        for descendant in &living {
            let stat = &descendant.stat;
            let seen = self.seen.entry(stat.pid);
            let seen = seen.or_insert(Seen { first_at: Instant::now(), cpu_ms: 0.0 });
            seen.cpu_ms = descendant.own_cpu_ms().unwrap_or(seen.cpu_ms);
            ticks += stat.utime + stat.stime + (stat.cutime + stat.cstime) as u64;

            let is_only_forked = stat.flags & StatFlags::PF_FORKNOEXEC.bits() != 0;
            if !is_only_forked || seen.first_at.elapsed() > TIME_TO_EXEC {
                let bytes =
                    if living.len() > 1 { descendant.share() } else { descendant.resident() };
                look.mebibytes += bytes as f64 / f64::from(1 << 20);
            }
            look.ids.push(stat.pid);
            look.threads += stat.num_threads as usize;
            look.is_awake |= descendant.is_awake();
            look.nameless_files.extend(descendant.nameless_files());
        }
        let of_the_living = 1e3 * ticks as f64 / procfs::ticks_per_second() as f64;
        let of_all_seen = self.seen.values().map(|seen| seen.cpu_ms).sum();
        // Either sum may miss some time, and neither counts any twice.
        look.cpu_ms = of_the_living.max(of_all_seen);
        look.processes_so_far = self.seen.len();
        look
    }

    fn list(&mut self) -> Vec<Descendant> {
        let Ok(own) = Process::myself().and_then(|own| own.stat()) else { return Vec::new() };
        let mut others = self.younger_than(&own);
        let mut family = Vec::new();
        let mut parents = vec![own.pid];
        while let Some(parent) = parents.pop() {
            let children: Vec<_>;
            (children, others) = others.into_iter().partition(|other| other.stat.ppid == parent);
            parents.extend(children.iter().map(|child| child.stat.pid));
            family.extend(children);
        }
        family
    }

    fn younger_than(&mut self, own: &Stat) -> Vec<Descendant> {
        // The set is made anew, since a process that has ended frees its id.
        let known_elders = std::mem::take(&mut self.elders);
        let mut younger = Vec::new();
        for entry in fs::read_dir("/proc").into_iter().flatten().flatten() {
            let Ok(id) = entry.file_name().to_string_lossy().parse() else { continue };
            if known_elders.contains(&id) {
                self.elders.insert(id);
                continue;
            }
            let Ok(stat) = Process::new(id).and_then(|process| process.stat()) else { continue };
            if stat.starttime < own.starttime {
                self.elders.insert(id);
            } else {
                younger.push(Descendant { stat });
            }
        }
        younger
    }
}

impl Descendant {
    fn own_cpu_ms(&self) -> Option<f64> {
        let time: TimeSpec = clock_getcpuclockid(Pid::from_raw(self.stat.pid)).ok()?.now().ok()?;
        Some(time.num_microseconds() as f64 / 1e3)
    }

    /// In bytes.
    fn resident(&self) -> u64 {
        self.stat.rss * procfs::page_size()
    }

    /// The same, with each shared page divided among those who have it. It is slower to get.
    fn share(&self) -> u64 {
        let rollup = Process::new(self.stat.pid).and_then(|process| process.smaps_rollup());
        match rollup {
            Ok(rollup) => {
                let maps = rollup.memory_map_rollup.iter();
                maps.filter_map(|map| map.extension.map.get("Pss")).sum()
            }
            Err(ProcError::PermissionDenied(_)) => self.resident(),
            // It has just ended, and its pages now count for the others.
            Err(_) => 0,
        }
    }

    fn is_awake(&self) -> bool {
        if self.stat.state == 'R' {
            return true;
        }
        let Ok(threads) = Process::new(self.stat.pid).and_then(|it| it.tasks()) else {
            return false;
        };
        threads.flatten().any(|thread| thread.stat().is_ok_and(|stat| stat.state == 'R'))
    }

    fn nameless_files(&self) -> Vec<Metadata> {
        let links = fs::read_dir(format!("/proc/{}/fd", self.stat.pid)).into_iter().flatten();
        let files = links.flatten().filter_map(|link| fs::metadata(link.path()).ok());
        files.filter(|file| file.is_file() && file.nlink() == 0).collect()
    }
}
