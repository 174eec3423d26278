//! Keeps what is slow to make: generated tests and built solutions.
//!
//! Each file ends with a checksum of its bytes and of all that they were made from. So one that is
//! stale, damaged or half written, by this run or by another, is simply made again.

use super::{home, write_with_folders};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::{env, fs};

pub fn digest(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// What `slot` holds, if it was made from `origin`.
pub fn find(slot: &str, origin: u64) -> Option<Vec<u8>> {
    let mut bytes = fs::read(path(slot)?).ok()?;
    let checksum = bytes.split_off(bytes.len().checked_sub(size_of::<u64>())?);
    if checksum != digest((slot, origin, &bytes)).to_le_bytes() {
        return None;
    }
    Some(bytes)
}

/// A cache that cannot be written only costs time, so that is no error.
pub fn keep(slot: &str, origin: u64, bytes: &[u8]) {
    let Some(path) = path(slot) else { return };
    let checksum = digest((slot, origin, bytes)).to_le_bytes();
    let _ = write_with_folders(&path, &[bytes, &checksum].concat());
}

/// The folder of the whole cache. It is made now, so that the sandbox can leave it out.
pub fn top() -> Option<PathBuf> {
    let top = path("")?;
    let _ = fs::create_dir_all(&top);
    Some(top)
}

/// A folder for a compiler's own cache, if one can be written.
pub fn folder(slot: &str) -> Option<PathBuf> {
    let folder = path(slot)?;
    fs::create_dir_all(&folder).ok()?;
    tempfile::tempfile_in(&folder).ok()?;
    Some(folder)
}

fn path(slot: &str) -> Option<PathBuf> {
    let caches = match env::var_os("XDG_CACHE_HOME").map(PathBuf::from) {
        Some(path) if path.is_absolute() => path,
        _ => home()?.join(".cache"),
    };
    Some(caches.join("shortest-paths-judge").join(slot))
}
