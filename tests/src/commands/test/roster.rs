//! Which of the files and folders that a coach names are solutions.

use crate::running::language::Language;
use crate::running::ready_program;
use crate::text::clipped;
use anyhow::{ensure, Context, Result};
use std::fs;
use std::path::{Path, PathBuf};

/// Each file that is left out is named on stderr. If an option names the language, any ending will do.
pub fn solutions(given: &[PathBuf], has_one_language: bool) -> Result<Vec<PathBuf>> {
    let are_all_folders = given.iter().all(|path| path.is_dir());
    let mut solutions = Vec::new();
    for path in given {
        fs::metadata(path).with_context(|| format!("cannot read {}", path.display()))?;
        if path.is_dir() {
            let inside = sources_in(path, has_one_language)?;
            if inside.is_empty() {
                // `class/*` may bring a folder of other things along.
                ensure!(!are_all_folders, "no solutions in {}", path.display());
                leave_out(path, "it holds no solutions");
            }
            solutions.extend(inside);
        } else if is_a_source(path, has_one_language) || is_a_ready_program(path) {
            solutions.push(path.clone());
        } else {
            leave_out(path, "it is no source and no program");
        }
    }
    ensure!(!solutions.is_empty(), "none of the files is a solution");
    Ok(solutions)
}

/// Those directly in it, by name. A program there is most often an old build, and is left out.
fn sources_in(folder: &Path, has_one_language: bool) -> Result<Vec<PathBuf>> {
    let context = || format!("cannot read {}", folder.display());
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder).with_context(context)? {
        paths.push(entry.with_context(context)?.path());
    }
    paths.sort();

    let mut sources = Vec::new();
    for path in paths {
        let is_hidden =
            path.file_name().is_some_and(|name| name.to_string_lossy().starts_with('.'));
        if path.is_dir() {
            leave_out(&path, "it is a folder");
        } else if is_hidden {
            leave_out(&path, "it is hidden");
        } else if is_a_source(&path, has_one_language) {
            sources.push(path);
        } else {
            leave_out(&path, "it is no source");
        }
    }
    Ok(sources)
}

fn is_a_source(path: &Path, has_one_language: bool) -> bool {
    // A broken link stays, and gets a row. Reading a pipe might never end.
    if path.exists() && !path.is_file() {
        return false;
    }
    if has_one_language {
        // The marks of an earlier call may lie beside the solutions.
        return path.extension().is_none_or(|ending| !ending.eq_ignore_ascii_case("csv"));
    }
    Language::of(path).is_some()
}

fn is_a_ready_program(path: &Path) -> bool {
    if !path.is_file() {
        return false;
    }
    let Ok(bytes) = fs::read(path) else { return false };
    match ready_program::is_script(path, &bytes) {
        // On WSL every file has the run bit, so notes with no ending would pass for a script.
        Ok(true) => path.extension().is_some() || bytes.starts_with(b"#!"),
        Ok(false) => true,
        Err(_) => false,
    }
}

fn leave_out(path: &Path, why: &str) {
    eprintln!("judge: left out {}: {why}", clipped(&path.to_string_lossy()));
}
