//! A temporary folder that goes away however the judge ends.
//!
//! A fresh copy of the judge, the sweeper, waits for the judge's end of a pipe to close, and then
//! removes the folder. That serves for Ctrl-C and for SIGKILL alike.

use super::detached_copy;
use anyhow::{Context, Result};
use std::path::{self, Path, PathBuf};
use std::process::{Child, Stdio};
use std::{env, fs, io};
use tempfile::TempDir;

/// The first argument of a sweeper.
pub const MARK: &str = "--sweep";
const PREFIX: &str = "judge-scratch-";

pub struct Scratch {
    /// Dropping it removes the folder, even if the sweeper has been killed.
    _folder: TempDir,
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
            sweeper.arg(folder.path()).stdin(Stdio::piped()).stdout(Stdio::null()).spawn()?;
        Ok(Scratch { _folder: folder, real_path, sweeper })
    }

    pub fn path(&self) -> &Path {
        &self.real_path
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = self.sweeper.wait(); // which closes the pipe first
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
        let _ = fs::remove_dir_all(folder);
    }
}
