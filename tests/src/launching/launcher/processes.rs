//! The living descendants of this process, as `/proc` shows them. Without it, there seem to be none.

use nix::unistd::{sysconf, SysconfVar};
use std::collections::HashSet;
use std::fs;
use std::path::Path;

/// The kernel's flag of a process that has been forked, and has not started a program of its own.
const ONLY_FORKED: u64 = 0x40;

#[derive(Default)]
pub struct Descendants {
    /// Processes older than this one. Each is read just once.
    elders: HashSet<u64>,
}

#[derive(Clone, Copy)]
pub struct Process {
    pub id: u64,
    parent: u64,
    birth: u64,
    is_runnable: bool,
    is_only_forked: bool,
    /// With those of the children that it has waited for.
    pub cpu_ms: f64,
    pub mebibytes: f64,
}

impl Descendants {
    pub fn list(&mut self) -> Vec<Process> {
        let Some(own) = Process::read(Path::new("/proc/self")) else { return Vec::new() };
        let younger = self.younger_than(own);
        let mut family = Vec::new();
        let mut parents = vec![own];
        while let Some(parent) = parents.pop() {
            for &child in younger.iter().filter(|child| child.parent == parent.id) {
                // A fork shows its parent's pages too, as in `system("pause")`.
                let shared = if child.is_only_forked { parent.mebibytes } else { 0.0 };
                family.push(Process { mebibytes: (child.mebibytes - shared).max(0.0), ..child });
                parents.push(child);
            }
        }
        family
    }

    fn younger_than(&mut self, own: Process) -> Vec<Process> {
        // The set is made anew, since a process that has ended frees its id.
        let known_elders = std::mem::take(&mut self.elders);
        let mut younger = Vec::new();
        for entry in fs::read_dir("/proc").into_iter().flatten().flatten() {
            let Ok(id) = entry.file_name().to_string_lossy().parse() else { continue };
            if !known_elders.contains(&id) {
                if let Some(process) = Process::read(&entry.path()) {
                    if process.birth >= own.birth {
                        younger.push(process);
                        continue;
                    }
                }
            }
            self.elders.insert(id);
        }
        younger
    }
}

impl Process {
    fn read(folder: &Path) -> Option<Process> {
        let bytes = fs::read(folder.join("stat")).ok()?;
        let text = String::from_utf8_lossy(&bytes);
        let (id, _) = text.split_once(' ')?;
        let (_, after_name) = text.rsplit_once(") ")?;
        let after_name: Vec<_> = after_name.split(' ').collect();
        // Fields are numbered as in the manual page proc(5), where the name is the second.
        let field = |number: usize| after_name.get(number - 3)?.parse::<u64>().ok();
        let unit = |name| Some(sysconf(name).ok()?? as f64);
        // User and system time: its own, and its children's.
        let ticks = field(14)? + field(15)? + field(16)? + field(17)?;
        Some(Process {
            id: id.parse().ok()?,
            parent: field(4)?,
            birth: field(22)?,
            is_runnable: after_name[0] == "R",
            is_only_forked: field(9)? & ONLY_FORKED != 0,
            cpu_ms: ticks as f64 * 1e3 / unit(SysconfVar::CLK_TCK)?,
            mebibytes: field(24)? as f64 * unit(SysconfVar::PAGE_SIZE)? / f64::from(1 << 20),
        })
    }

    /// Whether one of its threads computes, or only waits for a free processor.
    pub fn is_awake(&self) -> bool {
        if self.is_runnable {
            return true;
        }
        let Ok(threads) = fs::read_dir(format!("/proc/{}/task", self.id)) else { return false };
        let mut threads = threads.flatten().filter_map(|entry| Process::read(&entry.path()));
        threads.any(|thread| thread.is_runnable)
    }
}
