//! The validators in C++ that `export` writes.

use crate::support::near_limits::{self, boundaries, Boundary};
use crate::support::{all_problems, judge};
use assert_cmd::Command;
use jury::model::maker::{Maker, Regime};
use jury::model::problem::Problem;
use tempfile::TempDir;

/// The exit codes of Kattis.
const LEGAL: i32 = 42;
const ILLEGAL: i32 = 43;

struct Validator(TempDir);

impl Validator {
    fn of(problem: &Problem) -> Validator {
        let folder = tempfile::tempdir().unwrap();
        judge(&["export", problem.name, "--layout=kattis"]).arg(folder.path()).assert().success();
        let mut compiler = Command::new("g++");
        compiler.args(["-std=gnu++11", "-O2", "-Wall", "-Wextra", "-Werror"]);
        compiler.arg("input_validators/validate/validate.cpp").current_dir(&folder);
        compiler.assert().success();
        Validator(folder)
    }

    fn code(&self, input: &str, flags: &[&str]) -> i32 {
        let mut validator = Command::new(self.0.path().join("a.out"));
        validator.args(flags).write_stdin(input).output().unwrap().status.code().unwrap()
    }
}

/// A sample with other blanks than the statement's.
fn untidy_inputs(problem: &Problem) -> Vec<String> {
    let sample = problem.samples[1].input;
    vec![
        sample.replace('\n', "\r\n"),
        sample.replace(' ', " \t"),
        sample.replace('\n', " \n"),
        sample.replace('\n', "\n\n"),
        sample.replace('\n', " "),
        sample.replace('\n', "\r"),
        sample.trim_end().into(),
        format!("{sample}\n"),
        format!("{sample}1"),
        String::new(),
    ]
}

#[test]
#[ignore = "needs g++"]
fn in_exact_mode_they_hold_every_limit_and_every_blank() {
    for problem in all_problems() {
        let validator = Validator::of(problem);
        for Boundary { inside, outside } in boundaries(problem) {
            assert_eq!(validator.code(&inside, &["exact"]), LEGAL, "{inside:.300}");
            assert_eq!(validator.code(&outside, &["exact"]), ILLEGAL, "{outside:.300}");
        }
        for input in untidy_inputs(problem) {
            assert_eq!(validator.code(&input, &["exact"]), ILLEGAL, "{input:?}");
        }
    }
}

#[test]
#[ignore = "needs g++"]
fn otherwise_they_agree_with_ours() {
    for problem in all_problems() {
        let validator = Validator::of(problem);
        let mut inputs = near_limits::inputs(problem);
        inputs.extend(untidy_inputs(problem));
        let mut maker = Maker::new(1);
        for _ in 0..100 {
            inputs.push((problem.small)(&mut maker, Regime::Extremes));
        }
        for input in inputs {
            let ours = if problem.validate(input.as_bytes()).is_ok() { LEGAL } else { ILLEGAL };
            assert_eq!(validator.code(&input, &[]), ours, "{input:.300}");
        }
    }
}
