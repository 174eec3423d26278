//! A `--run` that is given nothing of the build may start an old build of the caller's.

use super::shell;
use crate::languages::Language;
use anyhow::{bail, Result};
use std::fs;
use std::path::Path;

/// To be called after the build. Such a program would give its marks to every solution.
pub fn check(language: &Language, build: &Path) -> Result<()> {
    let Some(program) = find(language.runtime.command, build) else { return Ok(()) };
    bail!(
        "the build made no {program}, so --run would start an old program: \
         give it {{program}}, {{source}} or a file that the build makes"
    )
}

fn find(run: &str, build: &Path) -> Option<String> {
    if run.contains("{source}") || run.contains("{program}") {
        return None;
    }
    if let Some(program) = shell::program_of_the_caller(run, Some(build)) {
        return Some(program.into());
    }
    if names_a_built_file(run, build) {
        return None;
    }
    let mut words = words_of(run);
    // A lone name is looked for on `PATH`. With more words it may be a tool, as in `make run`.
    if words.len() > 1 {
        words.retain(|word| Path::new(word).is_absolute() && Path::new(word).is_file());
    }
    // In `/usr/bin/mono /home/my.exe`, the first only starts the second.
    words.pop()
}

/// With those of a shell's script.
fn words_of(command: &str) -> Vec<String> {
    let outer = shlex::split(command).unwrap_or_default();
    let mut words = Vec::new();
    for (at, word) in outer.iter().enumerate() {
        if shell::takes_a_script_next(&outer[..at]) {
            words.extend(words_of(&word.replace(['|', '&', ';', '<', '>'], " ")));
        } else {
            words.push(word.clone());
        }
    }
    words
}

/// Endings do not count, since `java Main` starts `Main.class`.
fn names_a_built_file(run: &str, build: &Path) -> bool {
    let mut built = Vec::new();
    for entry in fs::read_dir(build).into_iter().flatten().flatten() {
        built.push(stem(&entry.file_name().to_string_lossy()).to_string());
    }
    let mut relative = words_of(run).into_iter().filter(|word| !Path::new(word).is_absolute());
    relative.any(|word| built.iter().any(|name| name == stem(&word)))
}

/// `./bin/main` and `bin.Main` both give `bin`.
fn stem(path: &str) -> &str {
    path.split(['.', '/']).find(|part| !part.is_empty()).unwrap_or_default()
}
