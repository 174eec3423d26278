//! The judge, run as a user runs it.

#[cfg(unix)]
mod beside;
#[cfg(unix)]
mod caching;
#[cfg(unix)]
mod chance;
mod checking;
#[cfg(unix)]
mod commands;
#[cfg(unix)]
mod crashes;
#[cfg(unix)]
mod dialects;
#[cfg(unix)]
mod debugging;
mod docs;
#[cfg(unix)]
mod environment;
mod exporting;
mod explain;
#[cfg(unix)]
mod folders;
mod hints;
mod inputs;
mod limits;
mod packages;
mod statements;
#[cfg(unix)]
mod layouts;
#[cfg(unix)]
mod machines;
#[cfg(unix)]
mod messages;
#[cfg(unix)]
mod slips;
#[cfg(unix)]
mod sources;
#[cfg(unix)]
mod languages;
#[cfg(unix)]
mod processes;
#[cfg(unix)]
mod running;
#[cfg(unix)]
mod stand;
#[cfg(unix)]
mod stressing;
#[cfg(unix)]
mod mistakes;

use assert_cmd::Command;
use std::fs;
use std::path::{Path, PathBuf};

const JUDGE: &str = env!("CARGO_BIN_EXE_judge");
/// The tests leave the user's own cache alone.
const CACHE: [(&str, &str); 1] = [("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"))];

/// For a test that looks at how far `debug` gets.
const NO_CLOCK: [(&str, &str); 1] = [("JUDGE_IGNORES_THE_CLOCK", "1")];

fn judge(arguments: &[&str]) -> Command {
    let mut command = Command::new(JUDGE);
    command.args(arguments).current_dir(judge::root()).envs(CACHE);
    command
}

fn stdout(command: &mut Command) -> String {
    String::from_utf8(command.output().unwrap().stdout).unwrap()
}

fn write(folder: impl AsRef<Path>, name: &str, text: impl AsRef<[u8]>) -> PathBuf {
    let path = folder.as_ref().join(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(&path, text).unwrap();
    path
}

fn files(folder: impl AsRef<Path>, extension: &str) -> Vec<PathBuf> {
    let paths =
        fs::read_dir(judge::root().join(folder)).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|it| it == extension)).collect()
}

/// In the pattern, `...` stands for any text.
#[cfg(unix)]
fn matches(pattern: &str, text: &str) -> bool {
    let Some((start, rest)) = pattern.split_once("...") else { return pattern == text };
    let Some(tail) = text.strip_prefix(start) else { return false };
    (0..=tail.len()).flat_map(|at| tail.get(at..)).any(|tail| matches(rest, tail))
}

#[cfg(unix)]
fn like(pattern: &str) -> impl predicates::Predicate<str> {
    let pattern: &'static str = pattern.to_string().leak();
    predicates::function::function(move |text| matches(pattern, text)).fn_name(pattern)
}
