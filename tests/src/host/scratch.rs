//! A temporary folder that goes away however the judge ends.
//!
//! A fresh copy of the judge, the sweeper, waits for the judge's end of a pipe to close, and then
//! removes the folder. That serves for Ctrl-C and for SIGKILL alike.

use super::{detached_copy, give_all_rights};
use anyhow::{Context, Result};
#[cfg(unix)]
use nix::fcntl::{Flock, FlockArg};
use std::path::{self, Path, PathBuf};
use std::process::{Child, Stdio};
use std::{env, fs, io};
use tempfile::TempDir;

/// The first argument of a sweeper.
pub const MARK: &str = "--sweep";
const PREFIX: &str = "judge-scratch-";

pub struct Scratch {
    real_path: PathBuf,
    sweeper: Child,
}

impl Scratch {
    pub fn new() -> Result<Scratch> {
        let parent = path::absolute(env::temp_dir())?;
        let folder = TempDir::with_prefix_in(PREFIX, &parent).with_context(|| {
            format!(
                "cannot write in the temporary folder {}; TMPDIR names another",
                parent.display()
            )
        })?;
        // Runtimes name a file by its real path, and messages must know that path to rename it.
        let real_path = folder.path().canonicalize()?;
        fs::create_dir(build_folder(&real_path))?;
        let mut sweeper = detached_copy(MARK)?;
        let sweeper =
            sweeper.arg(&real_path).stdin(Stdio::piped()).stdout(Stdio::null()).spawn()?;
        let _ = folder.keep();
        Ok(Scratch { real_path, sweeper })
    }

    pub fn path(&self) -> &Path {
        &self.real_path
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        // This closes the pipe first.
        let _ = self.sweeper.wait();
        // The sweeper may have been killed.
        remove(&self.real_path);
    }
}

/// Where a source is built. Each run gets a folder beside it.
pub fn build_folder(scratch: &Path) -> PathBuf {
    scratch.join("build")
}

/// The sweeper's side. It removes nothing but a folder that `Scratch` has named.
pub fn sweep(folder: &Path) {
    let _ = io::copy(&mut io::stdin(), &mut io::sink());
    if folder.file_name().is_some_and(|name| name.to_string_lossy().starts_with(PREFIX)) {
        #[cfg(unix)]
        let _no_launcher_is_left = lock(folder, FlockArg::LockExclusive);
        remove(folder);
    }
}

/// Keeps the sweeper waiting while a program may be at work in the scratch folder.
#[cfg(unix)]
pub fn hold(scratch: &Path) -> io::Result<Option<Flock<fs::File>>> {
    lock(scratch, FlockArg::LockShared)
}

/// `None` on a file system that has no locks.
#[cfg(unix)]
fn lock(folder: &Path, kind: FlockArg) -> io::Result<Option<Flock<fs::File>>> {
    Ok(Flock::lock(fs::File::open(folder)?, kind).ok())
}

/// Removes a folder, however a program has left it. No program may still be at work there.
pub fn remove(top: &Path) {
    if fs::remove_dir_all(top).is_ok() {
        return;
    }
    // Some folder is locked, or lies too deep. So each is unlocked, and moved to the top.
    let mut folders = vec![top.to_path_buf()];
    while let Some(folder) = folders.pop() {
        let entries = Vec::from_iter(fs::read_dir(folder).into_iter().flatten().flatten());
        for entry in entries.iter().filter(|it| it.file_type().is_ok_and(|kind| kind.is_dir())) {
            let Ok(place) = TempDir::new_in(top).map(TempDir::keep) else { continue };
            let _ = give_all_rights(&entry.path());
            let _ = fs::rename(entry.path(), &place);
            folders.push(place);
        }
    }
    let _ = fs::remove_dir_all(top);
}
