//! How much of the disk a program's files take.

use std::collections::HashSet;
use std::fs::Metadata;
use std::io::ErrorKind;
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use walkdir::WalkDir;

/// What each name counts for, so that one limit holds the number of files too.
const BYTES_OF_A_NAME: u64 = 4096;
const BYTES_OF_A_BLOCK: u64 = 512;
const MOST_DEPTH: usize = 64;

/// `None` if some folder is too deep, or can be filled but not listed.
pub fn bytes_taken(folder: &Path, nameless_files: Vec<Metadata>) -> Option<u64> {
    let mut files = nameless_files;
    for entry in WalkDir::new(folder) {
        let entry = match entry {
            Ok(entry) => entry,
            Err(error) => match error.io_error()?.kind() {
                // It has just been removed, or it is a folder whose mode is checked below.
                ErrorKind::NotFound | ErrorKind::NotADirectory | ErrorKind::PermissionDenied => {
                    continue
                }
                _ => return None,
            },
        };
        let Ok(file) = entry.metadata() else { continue };
        let is_write_only = file.is_dir() && file.mode() & 0o700 == 0o300;
        if is_write_only || entry.depth() > MOST_DEPTH {
            return None;
        }
        files.push(file);
    }

    let mut bytes = 0;
    let mut counted = HashSet::new();
    for file in files {
        bytes += BYTES_OF_A_NAME;
        if counted.insert((file.dev(), file.ino())) {
            bytes += BYTES_OF_A_BLOCK * file.blocks();
        }
    }
    Some(bytes)
}
