//! What the tests share.

pub mod large_inputs;
pub mod near_limits;
#[cfg(unix)]
pub mod programs;
#[cfg(unix)]
pub mod signals;
#[cfg(unix)]
pub mod stand;
pub mod suite;

use assert_cmd::Command;
use jury::model::problem::Problem;
use std::fs;
use std::path::{Path, PathBuf};

pub const JUDGE: &str = env!("CARGO_BIN_EXE_judge");
/// The tests leave the user's own cache alone.
pub const CACHE: [(&str, &str); 1] = [("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"))];
/// For a test that looks at how far `debug` gets.
pub const NO_CLOCK: [(&str, &str); 1] = [("JUDGE_IGNORES_THE_CLOCK", "1")];

/// The judge, called from the top of the workspace.
pub fn judge(arguments: &[&str]) -> Command {
    let mut command = Command::new(JUDGE);
    command.args(arguments).current_dir(judge::root());
    command.envs(CACHE).env_remove("RUST_BACKTRACE");
    command
}

pub fn problem(name: &str) -> &'static Problem {
    jury::problems::named(name).unwrap()
}

pub fn all_problems() -> &'static [&'static Problem] {
    assert!(jury::problems::ALL.len() >= 4);
    jury::problems::ALL
}

pub fn stdout(command: &mut Command) -> String {
    String::from_utf8(command.output().unwrap().stdout).unwrap()
}

pub fn stderr(command: &mut Command) -> String {
    String::from_utf8(command.output().unwrap().stderr).unwrap()
}

pub fn both_streams(command: &mut Command) -> String {
    let output = command.output().unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

/// The text of each line of a report that gives a hint.
pub fn hints_in(report: &str) -> Vec<String> {
    let hints = report.lines().filter_map(|line| line.trim().strip_prefix("hint: "));
    hints.map(String::from).collect()
}

/// There are as many hints as parts, and each has its part in it.
pub fn assert_hints(hints: &[String], parts: &[&str]) {
    assert_eq!(hints.len(), parts.len(), "{hints:?} against {parts:?}");
    for (hint, part) in hints.iter().zip(parts) {
        assert!(hint.contains(part), "{hints:?} against {parts:?}");
    }
}

/// All of stderr when the judge is given no solution outside the workspace.
pub fn line_on_own_copy(problem: &str) -> String {
    format!("judge: testing the judge's own copy of dist/{problem}.rs, and no file of yours\n")
}

/// A relative path leads from the top of the workspace.
pub fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(judge::root().join(path)).unwrap()
}

/// A file of the workspace with one change, which must have just one place.
pub fn edited(path: &str, old: &str, new: &str) -> String {
    let text = read(path);
    assert_eq!(text.matches(old).count(), 1, "{old} in {path}");
    text.replace(old, new)
}

pub fn write(folder: impl AsRef<Path>, name: &str, text: impl AsRef<[u8]>) -> PathBuf {
    let path = folder.as_ref().join(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(&path, text).unwrap();
    path
}

/// All that lies directly in a folder, by name. There must be something, so a loop over it checks.
pub fn entries(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let folder = judge::root().join(folder);
    let mut paths: Vec<_> = fs::read_dir(&folder).unwrap().map(|it| it.unwrap().path()).collect();
    paths.sort();
    assert!(!paths.is_empty(), "{folder:?} is empty");
    paths
}

/// The same for the files with one ending.
pub fn files(folder: impl AsRef<Path>, ending: &str) -> Vec<PathBuf> {
    let mut paths = entries(&folder);
    paths.retain(|path| path.extension().is_some_and(|it| it == ending));
    assert!(!paths.is_empty(), "no .{ending} in {:?}", folder.as_ref());
    paths
}

pub fn count_entries(folder: impl AsRef<Path>) -> usize {
    fs::read_dir(folder).unwrap().count()
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap().to_str().unwrap().into()
}

pub fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// In the pattern, `...` stands for any text.
#[cfg(unix)]
pub fn matches(pattern: &str, text: &str) -> bool {
    let Some((start, rest_of_pattern)) = pattern.split_once("...") else { return pattern == text };
    let Some(rest) = text.strip_prefix(start) else { return false };
    let mut tails = (0..=rest.len()).filter_map(|at| rest.get(at..));
    tails.any(|tail| matches(rest_of_pattern, tail))
}

/// `matches` as a predicate.
#[cfg(unix)]
pub fn like(pattern: &str) -> impl predicates::Predicate<str> {
    let pattern: &'static str = pattern.to_string().leak();
    predicates::function::function(move |text| matches(pattern, text)).fn_name(pattern)
}
