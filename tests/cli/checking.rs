//! `check`, and its twin in C++.

use crate::support::{judge, problem, read, write};
use assert_cmd::Command;
use jury::model::maker::{Maker, Regime};
use tempfile::TempDir;

const SAMPLE: &str = include_str!("../samples/yamshchiki/1.in");

/// The exit codes of testlib.
const ACCEPTED: i32 = 0;
const WRONG: i32 = 1;
const UNREADABLE: i32 = 2;
const JURY_FAULT: i32 = 3;

#[derive(Clone, Copy, Debug)]
struct Case<'a> {
    output: &'a str,
    answer: &'a str,
    code: i32,
}

/// For the first sample of `yamshchiki`.
const SLEIGH_RIDES: &[Case] = &[
    Case { output: "31.00009 4 2 1", answer: "31", code: ACCEPTED },
    Case { output: "\u{feff}+.31E2\r\n4 +2 01", answer: "3100e-2", code: ACCEPTED },
    Case { output: "31.0000999999 4 2 1", answer: "31", code: ACCEPTED },
    Case { output: "31.0001 4 2 1", answer: "31", code: WRONG },
    Case { output: "30.9999 4 2 1", answer: "31", code: WRONG },
    Case { output: "-31 4 2 1", answer: "31", code: WRONG },
    Case { output: "1e300 4 2 1", answer: "31", code: WRONG },
    Case { output: "31 4 1", answer: "31", code: WRONG },
    Case { output: "41 4 1", answer: "31", code: WRONG },
    Case { output: "31 4 2", answer: "31", code: WRONG },
    Case { output: "31 5 1", answer: "31", code: WRONG },
    Case { output: "31 -4 1", answer: "31", code: WRONG },
    Case { output: "", answer: "31", code: UNREADABLE },
    Case { output: "31", answer: "31", code: UNREADABLE },
    Case { output: "31,0 4 2 1", answer: "31", code: UNREADABLE },
    Case { output: "0x1f 4 2 1", answer: "31", code: UNREADABLE },
    Case { output: "31e 4 2 1", answer: "31", code: UNREADABLE },
    Case { output: "nan 4 2 1", answer: "31", code: UNREADABLE },
    Case { output: "1e999 4 2 1", answer: "31", code: UNREADABLE },
    Case { output: "31 4 2.0 1", answer: "31", code: UNREADABLE },
    Case { output: "31 4 2\0 1", answer: "31", code: UNREADABLE },
    Case { output: "31 4\x0b2 1", answer: "31", code: UNREADABLE },
    Case { output: "31 99999999999999999999 1", answer: "31", code: UNREADABLE },
    Case { output: "31 4 2 1", answer: "nan", code: JURY_FAULT },
    Case { output: "31 4 2 1", answer: "", code: JURY_FAULT },
    Case { output: "31 4 2 1", answer: "41", code: JURY_FAULT },
    // Each is near the printed time, but the path's time is too far from the jury's.
    Case { output: "31.00008 4 2 1", answer: "31.00016", code: JURY_FAULT },
];

fn exit_code(mut checker: Command, input: &str, output: &str, answer: &str) -> i32 {
    let folder = tempfile::tempdir().unwrap();
    checker.arg(write(&folder, "input", input));
    checker.arg(write(&folder, "output", output));
    checker.arg(write(&folder, "answer", answer));
    checker.output().unwrap().status.code().unwrap()
}

fn assert_code(checker: Command, input: &str, case: Case) {
    assert_eq!(exit_code(checker, input, case.output, case.answer), case.code, "{case:?}");
}

fn our_checker() -> Command {
    judge(&["check", "yamshchiki"])
}

fn gives_the_codes_for_sleigh_rides(checker: impl Fn() -> Command) {
    for &case in SLEIGH_RIDES {
        assert_code(checker(), SAMPLE, case);
    }
    assert_code(checker(), "3 1 1", Case { output: "0 1", answer: "0", code: JURY_FAULT });
}

/// One road at 1 km/h, of ever greater length: an error of exactly 0.0001 is always too much.
fn keeps_the_tolerance_at_any_magnitude(checker: impl Fn() -> Command) {
    for cities in [2, 3, 10, 100, 700, 2000] {
        let coachmen = "0 1\n".repeat(cities);
        let roads: String = (1..cities).map(|city| format!("{city} {} 9999\n", city + 1)).collect();
        let input = format!("{cities}\n{coachmen}{roads}");
        let hours = 9999 * (cities - 1);
        let check = |time: String, code| {
            let output = format!("{time} {cities} 1");
            assert_code(
                checker(),
                &input,
                Case { output: &output, answer: &hours.to_string(), code },
            );
        };
        check(format!("{hours}.0001"), WRONG);
        check(format!("{}.9999", hours - 1), WRONG);
        check(format!("{hours}.0000999999"), ACCEPTED);
    }
    // The output is a hair nearer to a third than to the answer, which is rounded, and not wrong.
    let a_third_of_an_hour = "2\n0 1\n0 3\n1 2 1\n";
    let case = Case { output: "0.3334333333 2 1", answer: "0.3333333333", code: WRONG };
    assert_code(checker(), a_third_of_an_hour, case);
}

#[test]
fn a_time_and_a_path_get_the_exit_codes_of_testlib() {
    gives_the_codes_for_sleigh_rides(our_checker);
}

#[test]
fn the_tolerance_is_exact_at_any_magnitude() {
    keeps_the_tolerance_at_any_magnitude(our_checker);
}

#[test]
fn one_whole_number_gets_the_exit_codes_of_testlib() {
    for case in [
        Case { output: "7 \r\n\r\n", answer: "7", code: ACCEPTED },
        Case { output: "6", answer: "7", code: WRONG },
        Case { output: "", answer: "7", code: UNREADABLE },
        Case { output: "7 7", answer: "7", code: UNREADABLE },
        Case { output: "seven", answer: "7", code: UNREADABLE },
        Case { output: "7", answer: "8", code: JURY_FAULT },
        Case { output: "7", answer: "", code: JURY_FAULT },
    ] {
        assert_code(judge(&["check", "lift"]), problem("lift").samples[0].input, case);
    }
}

#[test]
fn both_numbers_of_metropolis_are_checked() {
    for case in [
        Case { output: "3\n9", answer: "3 9", code: ACCEPTED },
        Case { output: "3 8", answer: "3 9", code: WRONG },
    ] {
        assert_code(judge(&["check", "metropolis"]), problem("metropolis").samples[0].input, case);
    }
}

const LIFT_INPUT: &str = "tests/samples/lift/1.in";
const LIFT_ANSWER: &str = "tests/samples/lift/1.out";

#[test]
fn a_missing_output_is_unreadable() {
    judge(&["check", "lift", LIFT_INPUT, "missing", LIFT_ANSWER]).assert().code(UNREADABLE);
}

#[test]
fn a_bad_input_or_command_line_is_the_jurys_fault() {
    judge(&["check", "lift", LIFT_ANSWER, LIFT_ANSWER, LIFT_ANSWER]).assert().code(JURY_FAULT);
    judge(&["check", "lift", LIFT_INPUT]).assert().code(JURY_FAULT);
}

fn check_a_wrong_output() -> Command {
    judge(&["check", "lift", LIFT_INPUT, "tests/samples/lift/2.out", LIFT_ANSWER])
}

#[test]
fn the_report_file_gets_the_message() {
    let folder = tempfile::tempdir().unwrap();
    let report = folder.path().join("report");
    check_a_wrong_output().arg(&report).assert().code(WRONG);
    assert_eq!(read(report), "wrong answer: expected 7, found 9\n");
}

#[test]
fn the_report_replaces_only_an_empty_file_or_an_earlier_report() {
    let folder = tempfile::tempdir().unwrap();
    for old in ["", "ok\n", "wrong answer: expected 1, found 2\n"] {
        let report = write(&folder, "report", old);
        check_a_wrong_output().arg(&report).assert().code(WRONG);
        assert_eq!(read(report), "wrong answer: expected 7, found 9\n");
    }
    for old in ["7\n", "ok, these are my notes\n", "ok\nand more\n"] {
        let report = write(&folder, "report", old);
        check_a_wrong_output().arg(&report).assert().code(JURY_FAULT);
        assert_eq!(read(report), old);
    }
}

#[test]
fn a_report_that_cannot_be_written_is_the_jurys_fault() {
    let folder = tempfile::tempdir().unwrap();
    check_a_wrong_output().arg(folder.path()).assert().code(JURY_FAULT);
}

fn export(layout: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    judge(&["export", "yamshchiki", "--layout", layout]).arg(folder.path()).assert().success();
    folder
}

#[test]
fn ejudge_and_kattis_get_the_same_checker() {
    let for_ejudge = read(export("ejudge").path().join("check.cpp"));
    let for_kattis = read(export("kattis").path().join("output_validators/check/check.cpp"));
    assert!(for_ejudge == for_kattis);
}

/// The checker of an export, built.
struct Exported(TempDir);

impl Exported {
    fn new() -> Exported {
        let folder = export("ejudge");
        let mut compiler = Command::new("g++");
        compiler.args(["-std=gnu++11", "-O2", "-Wall", "-Wextra", "-Werror"]);
        compiler.args(["check.cpp", "-o", "check"]).current_dir(&folder).assert().success();
        Exported(folder)
    }

    fn command(&self) -> Command {
        Command::new(self.0.path().join("check"))
    }
}

#[test]
#[ignore = "needs g++"]
fn the_exported_checker_has_the_same_exit_codes() {
    let exported = Exported::new();
    gives_the_codes_for_sleigh_rides(|| exported.command());
    keeps_the_tolerance_at_any_magnitude(|| exported.command());
}

#[test]
#[ignore = "needs g++"]
fn the_exported_checker_answers_kattis_in_its_own_codes() {
    let exported = Exported::new();
    let folder = tempfile::tempdir().unwrap();
    for &Case { output, answer, code } in SLEIGH_RIDES {
        let code_of_kattis = match code {
            ACCEPTED => 42,
            WRONG | UNREADABLE => 43,
            _ => JURY_FAULT,
        };
        let mut checker = exported.command();
        checker.arg(write(&folder, "input", SAMPLE));
        checker.arg(write(&folder, "answer", answer));
        checker.arg(folder.path()).write_stdin(output).assert().code(code_of_kattis);
        let message = read(folder.path().join("judgemessage.txt"));
        assert_eq!(message.starts_with("ok"), code == ACCEPTED);
    }
}

/// In so many cases of four, one character is changed.
fn mutated(text: &str, chances_in_four: u32, maker: &mut Maker) -> String {
    let mut text = text.to_string();
    if maker.int(1..=4) <= chances_in_four {
        let at = maker.int(0..=text.len() as u32 - 1) as usize;
        text.replace_range(at..=at, maker.pick(&["", "1", "2", "9", " ", ".", "e", "-"]));
    }
    text
}

#[test]
#[ignore = "needs g++"]
fn the_exported_checker_agrees_with_ours_on_mutated_outputs() {
    let exported = Exported::new();
    let problem = problem("yamshchiki");
    let mut maker = Maker::new(1);
    let mut is_code_seen = [false; 4];
    for _ in 0..600 {
        let input = (problem.small)(&mut maker, Regime::Medium);
        let right = problem.validate(input.as_bytes()).unwrap().brute_force();
        let output = &mutated(&right, 3, &mut maker);
        let answer = &mutated(&right, 1, &mut maker);
        let code = exit_code(our_checker(), &input, output, answer);
        assert_code(exported.command(), &input, Case { output, answer, code });
        is_code_seen[code as usize] = true;
    }
    assert_eq!(is_code_seen, [true; 4]);
}
