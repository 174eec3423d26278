//! What a file or a folder is, as far as its name and its start tell.

use crate::building::ready_program;
use crate::host::saving::Renewable;
use crate::host::{has_ending, is_hidden, read};
use crate::languages::Language;
use crate::text::{pattern, spelt_out};
use anyhow::{ensure, Context, Result};
use std::fs;
use std::path::Path;

pub const COLUMNS: [&str; 7] =
    ["file", "passed", "tests", "score", "slowest_ms", "first_failure", "narrow_pass"];
/// The marks of an earlier call, which may lie in the class.
pub const SHEET: Renewable = Renewable { title: "sheet", is_own: begins_with_our_header };

const SPREADSHEETS: &[&str] = &["csv", "ods", "xls", "xlsx"];
const ARCHIVES: &[&str] = &["zip", "rar", "7z", "tar", "tgz", "gz", "bz2", "xz", "zst"];
const DOCUMENTS: &[&str] =
    &["doc", "docx", "odt", "rtf", "pdf", "md", "html", "png", "jpg", "jpeg"];

const HIDDEN_BY_WINDOWS: &[&str] = &["desktop.ini", "Thumbs.db"];
const NAMES_OF_TOOLS: &[&str] =
    &["__MACOSX", "__pycache__", "CMakeFiles", "node_modules", "obj", "target", "venv"];
/// A virtual environment may have any name, but it holds one of these.
const MARKS_OF_AN_ENVIRONMENT: &[&str] = &["pyvenv.cfg", "conda-meta"];

pub const UNPACK_IT: &str = "it is an archive, so unpack it first";

/// What tells a file's language.
#[derive(Clone, Copy, PartialEq)]
pub enum Naming {
    ByEnding,
    Language,
    OwnCommands,
}

/// Why a file or a folder is nobody's work, if it is of such a kind.
pub fn why_nobodys(path: &Path) -> Option<&'static str> {
    if is_hidden(path) || HIDDEN_BY_WINDOWS.iter().any(|name| path.ends_with(name)) {
        return Some("it is hidden");
    }
    if !path.is_dir() {
        if is_a_note_of_windows(path) {
            return Some("it is Windows's note on a download");
        }
        if has_one_of(SPREADSHEETS, path)
            || (Language::of(path).is_none() && SHEET.is_kind_of(path))
        {
            return Some("it is a sheet");
        }
        return None;
    }
    if NAMES_OF_TOOLS.iter().any(|name| path.ends_with(name)) {
        return Some("it is a tool's folder");
    }
    let has_a_mark = MARKS_OF_AN_ENVIRONMENT.iter().any(|mark| path.join(mark).exists());
    // A student may have made the environment right beside the solution.
    let mut inside = fs::read_dir(path).into_iter().flatten().flatten();
    if has_a_mark && !inside.any(|entry| Language::of(&entry.path()).is_some()) {
        return Some("it is a virtual environment");
    }
    None
}

/// Whether the user's options may make a source of it, whatever its ending.
pub fn may_hold_code(file: &Path) -> bool {
    !is_an_archive(file) && !has_one_of(DOCUMENTS, file)
}

pub fn is_an_archive(file: &Path) -> bool {
    has_one_of(ARCHIVES, file)
}

pub fn is_a_ready_program(file: &Path) -> bool {
    let Ok(bytes) = read(file) else { return false };
    // On WSL every file has the run bit, so notes with no ending would pass for a script.
    let is_marked = file.extension().is_some()
        || bytes.starts_with(b"#!")
        || ready_program::is_machine_code(&bytes);
    is_marked && ready_program::check(file, &bytes).is_ok()
}

/// A file that is named alone is meant, so it is refused only if it cannot be a solution.
pub fn check_alone(file: &Path, naming: Naming) -> Result<()> {
    let name = spelt_out(file);
    file.metadata().with_context(|| format!("cannot read {name}"))?;
    ensure!(
        !is_a_note_of_windows(file),
        "{name} is no solution: it is Windows's note on a download"
    );
    // The user's own command may run an archive, as `python3 {source}` does.
    ensure!(
        naming == Naming::OwnCommands || !is_an_archive(file),
        "{name} is no solution: {UNPACK_IT}"
    );
    if naming == Naming::ByEnding && Language::of(file).is_none() {
        ready_program::check(file, &read(file)?)?;
    }
    Ok(())
}

fn is_a_note_of_windows(file: &Path) -> bool {
    file.to_string_lossy().ends_with("Zone.Identifier")
}

fn has_one_of(endings: &[&str], file: &Path) -> bool {
    endings.iter().any(|ending| has_ending(file, ending))
}

/// A spreadsheet that saves it again may drop the mark and the quotes, and change the separator.
fn begins_with_our_header(start: &str) -> bool {
    let header = COLUMNS.join(r#""?[,;\t]"?"#);
    pattern(&format!("^\u{feff}?\"?{header}")).is_match(start)
}
