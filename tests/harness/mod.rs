//! What every solver is tested for. Each solver's `tests/solver.rs` includes this, and adds the
//! cases of its own problem.

mod submission;
mod usage;
mod two_forms;

use assert_cmd::{assert::OutputAssertExt, Command};
use jury::model::maker::{Maker, Regime};
use jury::model::problem::{Case, Problem};
use predicates::prelude::*;
use predicates::str::{contains, starts_with};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{self, Output, Stdio};
use std::{fs, sync::mpsc, thread, time::Duration};

const NAME: &str = env!("CARGO_PKG_NAME");
const BINARY: &str = env!(concat!("CARGO_BIN_EXE_", env!("CARGO_PKG_NAME")));

/// A path from the top of the workspace.
fn in_workspace(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

fn problem() -> &'static Problem {
    jury::problems::named(NAME).unwrap()
}

struct Sample {
    path: PathBuf,
    input: String,
    output: String,
}

/// They are numbered from 1.
fn sample(number: usize) -> Sample {
    let path = in_workspace(&format!("tests/samples/{NAME}/{number}.in"));
    let read = |path: &Path| fs::read_to_string(path).unwrap().replace('\r', "");
    Sample { input: read(&path), output: read(&path.with_extension("out")), path }
}

fn samples() -> Vec<Sample> {
    let count = problem().samples.len();
    assert!(count >= 2);
    (1..=count).map(sample).collect()
}

/// On Linux its address space is capped at the memory limit, as ejudge does it.
fn capped(program: &str) -> Command {
    if !cfg!(target_os = "linux") {
        return Command::new(program);
    }
    let kibibytes = problem().limits.mebibytes << 10;
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!(r#"ulimit -v {kibibytes}; exec "$0""#), program]);
    shell
}

/// Both the crate's binary and the submission, which has no overflow checks, print just this.
pub fn answers(input: impl AsRef<[u8]>, output: &str) {
    for program in [BINARY, submission::built()] {
        let run = capped(program).write_stdin(input.as_ref()).assert();
        run.success().stdout(format!("{}\n", output.trim_end())).stderr("");
    }
}

/// Both refuse it, in one line that has this cause in it.
pub fn refuses(input: impl AsRef<[u8]>, cause: &str) {
    for program in [BINARY, submission::built()] {
        assert_refusal(capped(program).write_stdin(input.as_ref()), cause);
    }
}

/// The crate's binary refuses it as an input that may be misread, with this cause.
pub fn doubts(input: impl AsRef<[u8]>, cause: &str) {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(input.as_ref()).unwrap();
    assert_refusal(Command::new(BINARY).arg(file.path()), cause);
    assert_refusal(capped(BINARY).write_stdin(input.as_ref()), cause);

    let mut redirected = process::Command::new(BINARY);
    redirected.stdin(file.reopen().unwrap());
    redirected.output().unwrap().assert().code(1).stdout("").stderr(contains(cause));
}

fn assert_refusal(command: &mut Command, cause: &str) {
    let is_one_line = predicate::function(|text: &str| text.lines().count() == 1);
    let run = command.assert().code(1).stdout("");
    run.stderr(starts_with(NAME)).stderr(is_one_line).stderr(contains(cause));
}

/// As in a terminal, the input has no end.
fn run_with_the_pipe_open(program: &str, input: &str) -> Output {
    let mut command = process::Command::new(program);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    pipe.write_all(input.as_bytes()).unwrap();
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(child.wait_with_output().unwrap()));
    receiver.recv_timeout(Duration::from_secs(60)).expect("it waits for more input")
}

/// Runs the crate's binary on a file, which is quicker than a pipe when there are thousands.
fn agrees(inputs: Vec<String>, answer: fn(&dyn Case) -> String) {
    assert!(!inputs.is_empty());
    let file = tempfile::NamedTempFile::new().unwrap();
    for input in inputs {
        let case = problem().validate(input.as_bytes()).unwrap();
        file.as_file().set_len(input.len() as u64).unwrap();
        file.reopen().unwrap().write_all(input.as_bytes()).unwrap();
        let run = process::Command::new(BINARY).arg(file.path()).output().unwrap();
        let stderr = String::from_utf8_lossy(&run.stderr);
        assert!(run.status.success(), "{}\n{stderr}\n{input:.3000}", run.status);
        assert_eq!(stderr, "", "{input:.3000}");
        let answer = answer(&*case);
        if let Err(mismatch) = problem().check(input.as_bytes(), &run.stdout, answer.as_bytes()) {
            panic!("{mismatch}\n{input:.3000}");
        }
    }
}

fn agrees_with_the_brute_force(regime: Regime, cases: u32) {
    let mut maker = Maker::new(2026);
    let inputs = (0..cases).map(|_| (problem().small)(&mut maker, regime));
    agrees(inputs.collect(), |case| case.brute_force());
}

#[test]
fn samples_are_answered() {
    for Sample { input, output, .. } in samples() {
        answers(input, &output);
    }
}

#[test]
fn tiny_cases_full_of_ties_agree_with_the_brute_force() {
    agrees_with_the_brute_force(Regime::Ties, 1000);
}

#[test]
fn small_cases_with_extreme_values_agree_with_the_brute_force() {
    agrees_with_the_brute_force(Regime::Extremes, 1000);
}

#[test]
fn medium_cases_agree_with_the_brute_force() {
    agrees_with_the_brute_force(Regime::Medium, 300);
}

#[test]
fn intricate_cases_agree_with_the_brute_force() {
    let mut maker = Maker::new(2026);
    let inputs = (0..200).map(|_| (problem().intricate)(&mut maker));
    agrees(inputs.collect(), |case| case.brute_force());
}

#[test]
fn every_family_at_a_tenth_of_its_size_agrees_with_the_reference() {
    let inputs = problem().families().map(|family| (family.make)(&mut Maker::scaled(2, 10)));
    agrees(inputs.collect(), |case| case.reference().answer);
}
