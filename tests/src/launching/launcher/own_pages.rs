//! The kernel counts all that a process has held before its `exec` into the program's peak memory.
//! Setting up the sandbox touches megabytes of the judge's code, so those are given back first.

use nix::libc;
use procfs::process::{MMPermissions, Process};
use std::fs::File;
use std::io::Write;
use std::ops::Range;

/// What `clear_refs` takes for an order to start the peak anew.
const RESET_THE_PEAK: &[u8] = b"5";

pub struct OwnPages {
    unchanged: Vec<Range<usize>>,
    clear_refs: File,
}

impl OwnPages {
    /// To be called before the process is confined. `None` if the kernel cannot reset a peak.
    pub fn open() -> Option<OwnPages> {
        let clear_refs = File::options().write(true).open("/proc/self/clear_refs").ok()?;
        let mut unchanged = Vec::new();
        for map in Process::myself().ok()?.maps().ok()? {
            // The linker puts the constants at the start of a file.
            let is_constant =
                map.offset == 0 && map.inode != 0 && !map.perms.contains(MMPermissions::WRITE);
            let is_code = map.perms.contains(MMPermissions::EXECUTE);
            if is_code || is_constant {
                let (start, end) = map.address;
                unchanged.push(start as usize..end as usize);
            }
        }
        Some(OwnPages { unchanged, clear_refs })
    }

    /// Any code that runs after this is counted again.
    pub fn give_back(mut self) {
        for pages in &self.unchanged {
            // SAFETY: they are just as in their file, from which the kernel maps them again.
            unsafe { libc::madvise(pages.start as _, pages.len(), libc::MADV_DONTNEED) };
        }
        let _ = self.clear_refs.write_all(RESET_THE_PEAK);
    }
}
