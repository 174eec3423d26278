//! The machine that the judge runs on: its files, and the judge's own place there.

pub mod cache;
pub mod clock;
pub mod cores;
pub mod embedded;
pub mod saving;
pub mod scratch;

use anyhow::{Context, Result};
use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

/// The workspace that this judge was built in. An installed judge may outlive it.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the judge lives in a workspace")
}

/// The workspace, if the judge is called from inside it, as `cargo judge` always is.
pub fn checkout() -> Option<&'static Path> {
    let is_inside = std::env::current_dir().is_ok_and(|here| here.starts_with(root()));
    if is_inside && root().join("dist").is_dir() {
        return Some(root());
    }
    None
}

pub fn home() -> Option<PathBuf> {
    std::env::var_os("HOME").map(PathBuf::from).filter(|path| path.is_absolute())
}

/// A helper process: the judge again, out of reach of Ctrl-C, so that it can clean up afterwards.
pub fn detached_copy(mark: &str) -> Result<Command> {
    // `/proc/self/exe` stays this very program, even when Cargo builds another in its place.
    let judge =
        if cfg!(target_os = "linux") { "/proc/self/exe".into() } else { std::env::current_exe()? };
    let mut copy = Command::new(judge);
    copy.arg(mark);
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut copy, 0);
    Ok(copy)
}

pub fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// The ending may be in any case of letters.
pub fn has_ending(path: &Path, ending: &str) -> bool {
    path.extension().is_some_and(|it| it.eq_ignore_ascii_case(ending))
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

/// For a file that a program has made. A link might lead anywhere, and a pipe might never end.
pub fn open_plain_file(path: &Path) -> Option<File> {
    if !path.symlink_metadata().ok()?.is_file() {
        return None;
    }
    File::open(path).ok()
}

/// Whether the disk of a folder can take so many more bytes.
pub fn has_room(folder: &Path, bytes: usize) -> bool {
    let file = tempfile::tempfile_in(folder);
    let Err(error) = file.and_then(|mut file| file.write_all(&vec![0; bytes])) else { return true };
    !matches!(error.kind(), ErrorKind::StorageFull | ErrorKind::QuotaExceeded)
}

pub fn write_with_folders(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    if let Some(folder) = path.parent() {
        std::fs::create_dir_all(folder)?;
    }
    std::fs::write(path, bytes)
}

pub fn write_executable(path: &Path, bytes: &[u8]) -> Result<()> {
    std::fs::write(path, bytes)?;
    Ok(give_all_rights(path)?)
}

/// To its owner.
#[cfg_attr(not(unix), allow(unused_variables))]
fn give_all_rights(path: &Path) -> std::io::Result<()> {
    #[cfg(unix)]
    std::fs::set_permissions(path, std::os::unix::fs::PermissionsExt::from_mode(0o700))?;
    Ok(())
}
