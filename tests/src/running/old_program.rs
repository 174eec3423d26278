//! A `--run` that is given nothing of the build may start an old build of the caller's.

use crate::languages::Language;
use crate::launching::shell;
use std::fs;
use std::path::Path;
use std::time::SystemTime;

/// A file outside the build's folder that the command names.
pub struct Suspect {
    path: String,
    modified_before_the_build: Option<SystemTime>,
}

/// To be called before the build. If there are several, the last is the suspect: in
/// `/usr/bin/mono /home/my.exe`, the first only starts the second.
pub fn suspect(language: &Language) -> Option<Suspect> {
    let mut paths = words_of(language.runtime.command);
    paths.retain(|word| Path::new(word).is_absolute() && Path::new(word).is_file());
    let path = paths.pop()?;
    Some(Suspect { modified_before_the_build: modified(&path), path })
}

/// To be called after the build.
pub fn remark(language: &Language, suspect: Option<Suspect>, build: &Path) -> Option<String> {
    let run = language.runtime.command;
    if run.contains("{source}") || run.contains("{program}") {
        return None;
    }
    let line = |program| format!("the build made no {program}, so it is taken from your folder");
    if let Some(program) = shell::program_of_the_caller(run, Some(build)) {
        return Some(line(program));
    }
    let Suspect { path, modified_before_the_build } = suspect?;
    if modified(&path) != modified_before_the_build || names_a_built_file(run, build) {
        return None;
    }
    Some(line(&path))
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

fn modified(path: &str) -> Option<SystemTime> {
    fs::metadata(path).ok()?.modified().ok()
}
