//! Folders of tests, as people and other tools leave them.

use crate::stand::{Stand, INPUT};
use crate::{judge, like, write};
use predicates::str::contains;
use std::fs;

/// The same text in each form that the solvers accept.
fn forms(text: &str) -> Vec<Vec<u8>> {
    let windows = format!("\u{feff}Тест\r\n\r\n{}", text.replace('\n', "\r\n"));
    vec![
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        windows.into(),
        format!("\u{feff}{text}").into(),
        text.replace(' ', "\u{a0}\t").replace('\n', "\u{202f}\r").into(),
        format!("00{}\x1a 5", text.trim_end()).into(),
        // Windows-1251
        [b"\xd2\xe5\xf1\xf2\n\xa0", text.as_bytes()].concat(),
    ]
}

#[test]
fn inputs_reach_the_solution_as_plain_text_and_answers_are_read_alike() {
    let stand = Stand::new();
    write(&stand, "plain", INPUT);
    let solution = stand.script("cmp plain - && echo 7");
    for (input, answer) in forms(INPUT).into_iter().zip(forms("7\n")) {
        write(&stand, "1.in", input);
        write(&stand, "1.ans", answer);
        stand.test(&solution).success();
    }
    write(&stand, "1.in", format!("{INPUT}Выходные данные\n7\n"));
    stand.test(&solution).success();
}

#[test]
fn folders_may_use_ejudges_names_and_must_have_answers() {
    let stand = Stand::empty();
    let solution = stand.script("echo 7");
    stand.test(&solution).code(1).stderr(contains("no tests in"));
    for (input, answer) in
        [("010.dat", "010.ans"), ("02", "02.a"), ("a.b.in", "a.b.out"), ("C.IN", "C.Out")]
    {
        write(&stand, input, "8 1 1 1 1 0");
        stand.test(&solution).code(1).stderr(contains(format!("{input} has no answer")));
        write(&stand, answer, "7");
    }
    stand.test(&solution).success().stdout(like("OK  02 ...OK  010 ...OK  C ...OK  a.b ..."));
}

#[test]
fn dot_files_and_an_old_output_are_passed_over() {
    let stand = Stand::new();
    for name in ["._1.in", ".in", "1.out"] {
        write(&stand, name, "10");
    }
    stand.test(&stand.script("echo 7")).success().stdout(contains("1 of 1 tests"));
}

#[test]
fn a_wrong_answer_file_is_blamed() {
    let stand = Stand::new();
    for answer in ["8", "7 7", "", "seven"] {
        write(&stand, "1.ans", answer);
        let run = stand.test(&stand.script("echo 7"));
        run.code(1).stdout("").stderr(like("judge: 1: cannot judge: ...jury's answer...1.ans)\n"));
    }
}

#[test]
fn what_is_shown_as_expected_would_pass() {
    let stand = Stand::empty();
    write(&stand, "01", "2\n0 1\n1 2\n1 2 5\n");
    for (answer, shown) in [("3.5\n0.0 3.5\n", "3.5000000000"), ("3.50\n2 1\n", "3.50")] {
        write(&stand, "01.a", answer);
        let mut test = judge(&["test", "yamshchiki", "--tests", "."]);
        let run = test.arg(stand.script("echo 4 2 1")).current_dir(&stand).assert();
        run.stdout(contains(format!("expected:  {shown}\n               2 1\n")));
    }
}

/// Version 1 of what `stress` and `export` write.
#[test]
fn stored_folders_open() {
    for [input, answer] in [["5f0c2a1e.in", "5f0c2a1e.out"], ["tests/001.dat", "tests/001.ans"]] {
        let stand = Stand::empty();
        fs::create_dir(stand.path("tests")).unwrap();
        for name in ["problem.cfg", "valuer.cfg", "check.cpp", "check"] {
            write(&stand, name, "beside the tests of a whole ejudge problem");
        }
        write(&stand, input, "3\n1 1\n0 10\n0 55\n1 2 100\n2 3 10\n");
        write(&stand, answer, "3.0000000000\n2 3 1\n");
        let run = judge(&["test", "yamshchiki", "--tests", "."]).current_dir(&stand).assert();
        let name = input.trim_start_matches("tests/").split('.').next().unwrap();
        run.success().stderr("").stdout(like(&format!("OK  {name} ...1 of 1 tests...")));
    }
}
