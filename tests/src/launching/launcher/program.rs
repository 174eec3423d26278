//! Lays the program beside its input, as ejudge does, so that a solution can find `input.txt` by
//! way of its own path.

use std::ffi::{OsStr, OsString};
use std::fs::{self, Permissions};
use std::io;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::os::unix::fs::{symlink, PermissionsExt};
use std::path::Path;

/// Gives a run its own copy of a file or a folder of the build. A link is copied, and not followed.
pub fn duplicate(from: &Path, to: &Path) -> io::Result<()> {
    let kind = from.symlink_metadata()?.file_type();
    if kind.is_dir() {
        fs::create_dir(to)?;
        for entry in fs::read_dir(from)? {
            let name = entry?.file_name();
            duplicate(&from.join(&name), &to.join(&name))?;
        }
    } else if kind.is_symlink() {
        symlink(fs::read_link(from)?, to)?;
    } else if kind.is_file() {
        fs::copy(from, to)?;
        // In the sandbox, a linker's own `chmod` does nothing.
        fs::set_permissions(to, Permissions::from_mode(0o700))?;
    }
    Ok(())
}

/// A word of the command, with each path in it moved from one folder of the scratch to the other.
pub fn relocated(word: &OsStr, from: &Path, to: &Path) -> OsString {
    // Only the judge's own part of a path is looked for, since a script may have the rest in quotes.
    let temporary_folder = from.ancestors().nth(2).expect("the scratch lies in a folder");
    let own_part = |path: &Path| path.strip_prefix(temporary_folder).unwrap_or(path).to_owned();
    let from = own_part(from).into_os_string().into_vec();
    let to = own_part(to).into_os_string().into_vec();
    let mut rest = word.as_bytes();
    let mut result = Vec::new();
    while let Some(start) = rest.windows(from.len()).position(|bytes| bytes == from) {
        result.extend(&rest[..start]);
        result.extend(&to);
        rest = &rest[start + from.len()..];
    }
    result.extend(rest);
    OsString::from_vec(result)
}
