//! `check`, and its twin in C++.

use crate::{judge, write};
use assert_cmd::Command;
use jury::model::maker::{Maker, Regime};
use std::fs;

const SAMPLE: &str = include_str!("../../samples/yamshchiki/1.in");

/// Outputs for the first sample of `yamshchiki`, the jury's answers, and the exit codes.
const SLEIGH_RIDES: &[(&str, &str, i32)] = &[
    ("31.00009 4 2 1", "31", 0),
    ("\u{feff}+.31E2\r\n4 +2 01", "3100e-2", 0),
    ("31.0000999999 4 2 1", "31", 0),
    ("31.0001 4 2 1", "31", 1),
    ("30.9999 4 2 1", "31", 1),
    ("-31 4 2 1", "31", 1),
    ("1e300 4 2 1", "31", 1),
    ("31 4 1", "31", 1),
    ("41 4 1", "31", 1),
    ("31 4 2", "31", 1),
    ("31 5 1", "31", 1),
    ("31 -4 1", "31", 1),
    ("", "31", 2),
    ("31", "31", 2),
    ("31,0 4 2 1", "31", 2),
    ("0x1f 4 2 1", "31", 2),
    ("31e 4 2 1", "31", 2),
    ("nan 4 2 1", "31", 2),
    ("1e999 4 2 1", "31", 2),
    ("31 4 2.0 1", "31", 2),
    ("31 4 2\0 1", "31", 2),
    ("31 4\x0b2 1", "31", 2),
    ("31 99999999999999999999 1", "31", 2),
    ("31 4 2 1", "nan", 3),
    ("31 4 2 1", "", 3),
    ("31 4 2 1", "41", 3),
    // Each is near the printed time, but the path's time is too far from the jury's.
    ("31.00008 4 2 1", "31.00016", 3),
];

fn exit_code(mut checker: Command, texts: [&str; 3]) -> i32 {
    let folder = tempfile::tempdir().unwrap();
    let names = ["input", "output", "answer"].into_iter().zip(texts);
    checker.args(names.map(|(name, text)| write(&folder, name, text)));
    checker.output().unwrap().status.code().unwrap()
}

fn gives_the_codes_for_yamshchiki(checker: impl Fn() -> Command) {
    for &(output, answer, code) in SLEIGH_RIDES {
        assert_eq!(exit_code(checker(), [SAMPLE, output, answer]), code, "{output:?} {answer:?}");
    }
    assert_eq!(exit_code(checker(), ["3 1 1", "0 1", "0"]), 3);

    // One road at 1 km/h, of ever greater length: an error of exactly 0.0001 is always too much.
    for cities in [2, 3, 10, 100, 700, 2000] {
        let roads: String = (1..cities).map(|city| format!("{city} {} 9999\n", city + 1)).collect();
        let input = format!("{cities}\n{}{roads}", "0 1\n".repeat(cities));
        let hours = 9999 * (cities - 1);
        for (whole, fraction, code) in
            [(hours, "0001", 1), (hours - 1, "9999", 1), (hours, "0000999999", 0)]
        {
            let output = format!("{whole}.{fraction} {cities} 1");
            assert_eq!(
                exit_code(checker(), [&input, &output, &hours.to_string()]),
                code,
                "{output}"
            );
        }
    }
}

#[test]
fn the_checker_has_the_exit_codes_of_testlib() {
    gives_the_codes_for_yamshchiki(|| judge(&["check", "yamshchiki"]));
    for (problem, output, answer, code) in [
        ("lift", "7 \r\n\r\n", "7", 0),
        ("lift", "6", "7", 1),
        ("lift", "", "7", 2),
        ("lift", "7 7", "7", 2),
        ("lift", "seven", "7", 2),
        ("lift", "7", "8", 3),
        ("lift", "7", "", 3),
        ("metropolis", "3\n9", "3 9", 0),
        ("metropolis", "3 8", "3 9", 1),
    ] {
        let input = jury::problems::named(problem).unwrap().samples[0].input;
        assert_eq!(
            exit_code(judge(&["check", problem]), [input, output, answer]),
            code,
            "{output}"
        );
    }
    let [input, answer] = ["tests/samples/lift/1.in", "tests/samples/lift/1.out"];
    judge(&["check", "lift", input, "missing", answer]).assert().code(2);
    judge(&["check", "lift", answer, answer, answer]).assert().code(3);
    judge(&["check", "lift", input]).assert().code(3);
}

#[test]
fn the_report_file_gets_the_message() {
    let folder = tempfile::tempdir().unwrap();
    let [input, answer] = ["tests/samples/lift/1.in", "tests/samples/lift/1.out"];
    let check = || judge(&["check", "lift", input, "tests/samples/lift/2.out", answer]);
    let report = folder.path().join("report");
    check().arg(&report).assert().code(1);
    assert_eq!(fs::read_to_string(report).unwrap(), "wrong answer: expected 7, found 9\n");
    check().arg(folder.path()).assert().code(3);
}

#[test]
#[ignore = "needs g++"]
fn the_exported_checker_agrees() {
    let folder = tempfile::tempdir().unwrap();
    judge(&["export", "yamshchiki", "--layout", "ejudge"]).arg(folder.path()).assert().success();
    let kattis = folder.path().join("kattis");
    judge(&["export", "yamshchiki", "--layout", "kattis"]).arg(&kattis).assert().success();
    let sources = [folder.path(), &kattis.join("output_validators/check")]
        .map(|it| fs::read(it.join("check.cpp")).unwrap());
    assert!(sources[0] == sources[1]);
    let flags = ["-std=gnu++11", "-O2", "-Wall", "-Wextra", "-Werror", "check.cpp", "-o", "check"];
    Command::new("g++").args(flags).current_dir(&folder).assert().success();
    let exported = || Command::new(folder.path().join("check"));
    gives_the_codes_for_yamshchiki(exported);

    for &(output, answer, code) in SLEIGH_RIDES {
        let mut as_kattis = exported();
        as_kattis.args([write(&folder, "input", SAMPLE), write(&folder, "answer", answer)]);
        as_kattis
            .arg(folder.path())
            .write_stdin(output)
            .assert()
            .code([42, 43, 43, 3][code as usize]);
        let message = fs::read_to_string(folder.path().join("judgemessage.txt")).unwrap();
        assert_eq!(message.starts_with("ok"), code == 0);
    }

    let (problem, mut maker) = (jury::problems::named("yamshchiki").unwrap(), Maker::new(1));
    let mut seen = [false; 4];
    for _ in 0..600 {
        let input = (problem.small)(&mut maker, Regime::Medium);
        let right = problem.validate(input.as_bytes()).unwrap().brute_force();
        let mut mutated = |chance| {
            let mut text = right.clone();
            if maker.int(1..=4) <= chance {
                let at = maker.int(0..=text.len() as u32 - 1) as usize;
                text.replace_range(at..=at, maker.pick(&["", "1", "2", "9", " ", ".", "e", "-"]));
            }
            text
        };
        let (output, answer) = (mutated(3), mutated(1));
        let texts = [&input[..], &output, &answer];
        let code = exit_code(judge(&["check", "yamshchiki"]), texts);
        assert_eq!(exit_code(exported(), texts), code, "{texts:?}");
        seen[code as usize] = true;
    }
    assert_eq!(seen, [true; 4]);
}
