//! What every solver is tested for. Each solver's `tests/solver.rs` includes this, and adds the
//! cases of its own problem.

mod submission;
mod usage;

use assert_cmd::Command;
use jury::model::maker::{Maker, Regime};
use jury::model::problem::{Case, Problem};
use predicates::prelude::*;
use predicates::str::contains;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::{fs, process};

const NAME: &str = env!("CARGO_PKG_NAME");
const BINARY: &str = env!(concat!("CARGO_BIN_EXE_", env!("CARGO_PKG_NAME")));

/// A path from the top of the workspace.
fn in_workspace(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

fn problem() -> &'static Problem {
    jury::problems::named(NAME).unwrap()
}

/// The path, the input and the output of each sample.
fn samples() -> Vec<(PathBuf, String, String)> {
    let path = |number| in_workspace(&format!("tests/samples/{NAME}/{number}.in"));
    let read = |path: &PathBuf| fs::read_to_string(path).unwrap().replace('\r', "");
    let paths = (1..).map(path).take_while(|path| path.exists());
    let samples: Vec<_> =
        paths.map(|path| (path.clone(), read(&path), read(&path.with_extension("out")))).collect();
    assert!(samples.len() >= 2);
    samples
}

/// On Linux its address space is capped at the memory limit, as ejudge does it.
fn capped(program: &str) -> Command {
    if !cfg!(target_os = "linux") {
        return Command::new(program);
    }
    let mut shell = Command::new("sh");
    shell.args([
        "-c",
        &format!("ulimit -v {}; exec \"$0\"", problem().limits.mebibytes << 10),
        program,
    ]);
    shell
}

/// Both the crate's binary and the submission, which has no overflow checks, print just this.
pub fn answers(input: impl AsRef<[u8]>, output: &str) {
    for program in [BINARY, submission::built()] {
        let run = capped(program).write_stdin(input.as_ref()).assert();
        run.success().stdout(format!("{}\n", output.trim_end())).stderr("");
    }
}

pub fn refuses(input: impl AsRef<[u8]>, cause: &str) {
    for program in [BINARY, submission::built()] {
        let one_line =
            predicate::function(|text: &str| text.starts_with(NAME) && text.lines().count() == 1);
        let run = capped(program).write_stdin(input.as_ref()).assert();
        run.code(1).stdout("").stderr(one_line.and(contains(cause)));
    }
}

/// Runs the crate's binary on a file, which is quicker than a pipe when there are thousands.
fn agrees(inputs: impl Iterator<Item = String>, answer: fn(&dyn Case) -> String) {
    let file = tempfile::NamedTempFile::new().unwrap();
    for input in inputs {
        let case = problem().validate(input.as_bytes()).unwrap();
        file.as_file().set_len(input.len() as u64).unwrap();
        file.reopen().unwrap().write_all(input.as_bytes()).unwrap();
        let run = process::Command::new(BINARY).arg(file.path()).output().unwrap();
        if let Err(mismatch) =
            problem().check(input.as_bytes(), &run.stdout, answer(&*case).as_bytes())
        {
            panic!("{mismatch}\n{}\n{input:.3000}", String::from_utf8_lossy(&run.stderr));
        }
    }
}

fn agrees_with_the_brute_force(regime: Regime, cases: u32) {
    let mut maker = Maker::new(2026);
    agrees((0..cases).map(|_| (problem().small)(&mut maker, regime)), |case| case.brute_force());
}

#[test]
fn samples_are_answered() {
    samples().iter().for_each(|(_, input, output)| answers(input, output));
}

#[test]
fn tiny_cases_full_of_ties() {
    agrees_with_the_brute_force(Regime::Ties, 1000);
}

#[test]
fn small_cases_with_extreme_values() {
    agrees_with_the_brute_force(Regime::Extremes, 1000);
}

#[test]
fn medium_cases() {
    agrees_with_the_brute_force(Regime::Medium, 300);
}

#[test]
fn every_family_at_a_tenth_of_its_size() {
    let inputs = problem().families().map(|family| (family.make)(&mut Maker::scaled(2, 10)));
    agrees(inputs, |case| case.reference().answer);
}
