//! Writes a package to a folder or an archive, and overwrites nothing.

use super::package::File;
use crate::host::write_with_folders;
use anyhow::{bail, Context, Result};
use std::collections::BTreeSet;
use std::fs;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};
use zip::write::{SimpleFileOptions, ZipWriter};

pub fn write(files: Vec<File>, destination: &Path) -> Result<()> {
    let mut planned: Vec<(PathBuf, Vec<u8>)> = Vec::new();
    let ends_in_zip = destination.to_string_lossy().to_lowercase().ends_with(".zip");
    if ends_in_zip && !destination.is_dir() {
        planned.push((destination.into(), zipped(files)?));
    } else {
        planned.extend(files.into_iter().map(|file| (destination.join(file.path), file.bytes)));
    }
    // A file that is already there, byte for byte, is in nobody's way.
    planned.retain(|(path, bytes)| !fs::read(path).is_ok_and(|old| old == *bytes));

    let mut complaints = BTreeSet::new();
    for (path, _) in &planned {
        if let Some(obstacle) = obstacle(path) {
            complaints.insert(format!("{} exists and differs", obstacle.display()));
        }
    }
    if !complaints.is_empty() {
        bail!("{}, so nothing was written", Vec::from_iter(complaints).join(",\n"));
    }

    for (path, bytes) in &planned {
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

/// Every file gets the same date, so that the bytes never vary.
fn zipped(files: Vec<File>) -> Result<Vec<u8>> {
    let options = SimpleFileOptions::default().last_modified_time(zip::DateTime::default());
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for File { path, bytes } in files {
        zip.start_file(path, options)?;
        zip.write_all(&bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}
