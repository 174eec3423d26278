//! Which files are solutions.

use crate::commands::entry::Naming;
use crate::host::{has_ending, read};
use crate::languages::Language;
use crate::running::ready_program;
use crate::text::spelt_out;
use anyhow::{bail, Result};
use std::path::Path;

const ARCHIVES: &[&str] = &["zip", "rar", "7z", "tar", "tgz", "gz", "bz2", "xz", "zst"];

/// Which endings make a file a source.
#[derive(Clone, Copy, PartialEq)]
pub enum Endings {
    Known,
    /// `.txt`, or none at all.
    OfPlainText,
    Any,
}

impl Endings {
    /// For the files that the user names, and those directly in a folder that the user names.
    pub fn at_the_top(naming: Naming) -> Endings {
        match naming {
            Naming::ByEnding => Endings::Known,
            Naming::Language | Naming::OwnCommands => Endings::Any,
        }
    }

    /// Why a file is no source, if it is none.
    pub fn objection(self, file: &Path) -> Option<&'static str> {
        if let Some(why) = never_a_source(file) {
            return Some(why);
        }
        let has_a_fit_ending = match self {
            Endings::Known => Language::of(file).is_some(),
            Endings::OfPlainText => file.extension().is_none() || has_ending(file, "txt"),
            // The marks of an earlier call may lie beside the solutions.
            Endings::Any => !has_ending(file, "csv"),
        };
        // Reading a pipe might never end. A broken link stays, and gets a row.
        let is_special = file.exists() && !file.is_file();
        if is_special || !has_a_fit_ending {
            return Some("it is no source");
        }
        None
    }
}

fn never_a_source(file: &Path) -> Option<&'static str> {
    if is_a_note_of_windows(file) {
        return Some("it is Windows's note on a download");
    }
    if ARCHIVES.iter().any(|ending| has_ending(file, ending)) {
        return Some("it is an archive, so unpack it first");
    }
    None
}

fn is_a_note_of_windows(file: &Path) -> bool {
    file.to_string_lossy().ends_with("Zone.Identifier")
}

/// Why a file in a list on the command line is no solution, if it is none. Unlike a file in a
/// folder, where a program is most often an old build, it may be a program.
pub fn objection_in_a_list(file: &Path, naming: Naming) -> Option<&'static str> {
    if let Some(why) = never_a_source(file) {
        return Some(why);
    }
    if Endings::at_the_top(naming).objection(file).is_none() || is_a_ready_program(file) {
        return None;
    }
    Some("it is no source and no program")
}

fn is_a_ready_program(file: &Path) -> bool {
    if !file.is_file() {
        return false;
    }
    let Ok(bytes) = read(file) else { return false };
    match ready_program::is_script(file, &bytes) {
        // On WSL every file has the run bit, so notes with no ending would pass for a script.
        Ok(true) => file.extension().is_some() || bytes.starts_with(b"#!"),
        Ok(false) => true,
        Err(_) => false,
    }
}

/// A file that is named alone is meant, so it is refused only if it cannot be a solution.
pub fn check_alone(file: &Path, naming: Naming) -> Result<()> {
    // The user's own command may run an archive, as `python3 {source}` does.
    if naming == Naming::OwnCommands && !is_a_note_of_windows(file) {
        return Ok(());
    }
    if let Some(why) = never_a_source(file) {
        bail!("{} is no solution: {why}", spelt_out(file));
    }
    if naming == Naming::ByEnding && Language::of(file).is_none() {
        ready_program::is_script(file, &read(file)?)?;
    }
    Ok(())
}
