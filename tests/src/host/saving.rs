//! The one rule for every file that the judge writes for the user: it destroys nothing of theirs.

use super::write_with_folders;
use anyhow::{bail, ensure, Context, Result};
use std::collections::BTreeSet;
use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Read};
use std::path::{self, Path, PathBuf};

/// So much of a file's start tells whether the judge has written it.
const TELLING_BYTES: u64 = 4096;

pub struct Planned {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
}

/// A kind of file that the judge writes anew on each call.
pub struct Renewable {
    /// What a message calls an earlier one.
    pub title: &'static str,
    /// Whether a file that begins so is of this kind.
    pub is_own: fn(start: &str) -> bool,
}

impl Renewable {
    pub fn is_kind_of(&self, path: &Path) -> bool {
        path.is_file() && start_of(path).is_ok_and(|start| (self.is_own)(&start))
    }

    /// An error unless the path can be written, and is free, empty or of this kind. It changes
    /// nothing.
    pub fn check_place(&self, path: &Path) -> Result<()> {
        if !path.exists() {
            tempfile::tempfile_in(path::absolute(path)?.with_file_name(""))?;
            return Ok(());
        }
        // A pipe or a terminal has nothing to lose.
        if !path.is_file() && !path.is_dir() {
            return Ok(());
        }
        let is_empty = OpenOptions::new().write(true).open(path)?.metadata()?.len() == 0;
        ensure!(
            is_empty || self.is_kind_of(path),
            "it is no {} of the judge's, and may be somebody's work: name another file",
            self.title
        );
        Ok(())
    }
}

fn start_of(path: &Path) -> io::Result<String> {
    let mut start = Vec::new();
    File::open(path)?.take(TELLING_BYTES).read_to_end(&mut start)?;
    Ok(String::from_utf8_lossy(&start).into())
}

/// Copies `marks.csv` to `marks.old-1.csv`, or to the next such name that is not taken.
pub fn keep_a_copy(path: &Path, ending: &str) -> io::Result<PathBuf> {
    let mut number = 1;
    loop {
        let name = path.with_extension(format!("old-{number}.{ending}"));
        match File::create_new(&name) {
            Ok(mut copy) => {
                copy.set_permissions(path.metadata()?.permissions()).ok();
                io::copy(&mut File::open(path)?, &mut copy)?;
                copy.sync_all()?;
                return Ok(name);
            }
            Err(error) if error.kind() == ErrorKind::AlreadyExists => number += 1,
            Err(error) => return Err(error),
        }
    }
}

/// Writes all the files, or none if one of them would replace anything.
pub fn write_new(mut planned: Vec<Planned>) -> Result<()> {
    // A file that is already there, byte for byte, is in nobody's way.
    planned.retain(|Planned { path, bytes }| !fs::read(path).is_ok_and(|old| old == *bytes));

    let mut complaints = BTreeSet::new();
    for Planned { path, .. } in &planned {
        if let Some(obstacle) = obstacle(path) {
            complaints.insert(format!("{} exists and differs", obstacle.display()));
        }
    }
    if !complaints.is_empty() {
        bail!("{}, so nothing was written", Vec::from_iter(complaints).join(",\n"));
    }

    for Planned { path, bytes } in &planned {
        write_with_folders(path, bytes)
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

/// Whatever has this path, or a file that stands where one of its folders must be.
fn obstacle(path: &Path) -> Option<&Path> {
    let nearest = path.ancestors().find(|ancestor| ancestor.symlink_metadata().is_ok())?;
    if nearest != path && nearest.is_dir() {
        return None;
    }
    Some(nearest)
}
