//! Folders of tests, as people and other tools leave them.

use crate::support::stand::{Stand, INPUT};
use crate::support::{like, line_on_own_copy, utf16};
use predicates::{prelude::PredicateBooleanExt, str::contains};

/// The same text in each form that the solvers accept.
fn forms(text: &str) -> [Vec<u8>; 7] {
    let from_windows = format!("\u{feff}Тест\r\n\r\n{}", text.replace('\n', "\r\n"));
    let title_in_windows_1251 = b"\xd2\xe5\xf1\xf2\n\xa0";
    [
        utf16(&from_windows, u16::to_le_bytes),
        utf16(&from_windows, u16::to_be_bytes),
        from_windows.into(),
        format!("\u{feff}{text}").into(),
        text.replace(' ', "\u{a0}\t").replace('\n', "\u{202f}\r").into(),
        format!("00{}\x1a 5", text.trim_end()).into(),
        [title_in_windows_1251, text.as_bytes()].concat(),
    ]
}

/// The solution passes only if it gets just these bytes.
fn assert_solution_gets(text: &str, stand: &Stand) {
    let script = format!("printf %s '{text}' > wanted; cmp wanted - && echo 7");
    stand.test(&stand.script(&script)).success();
}

#[test]
fn inputs_reach_the_solution_as_plain_text_and_answers_are_read_alike() {
    let stand = Stand::empty();
    for (input, answer) in forms(INPUT).into_iter().zip(forms("7\n")) {
        stand.add_test("1", input, answer);
        assert_solution_gets(INPUT, &stand);
    }
}

#[test]
fn what_follows_an_input_does_not_reach_the_solution() {
    let stand = Stand::empty();
    stand.add_test("1", format!("{INPUT}Выходные данные\n7\n"), "7");
    assert_solution_gets(INPUT, &stand);
}

#[test]
fn a_slip_in_an_input_is_passed_over_if_the_answer_agrees() {
    let stand = Stand::empty();
    stand.add_test("1", format!("{INPUT}2 8 17\n"), "7");
    assert_solution_gets(INPUT, &stand);

    stand.add_test("1", "8 1 1 100\u{a0}100 0\n", "7");
    assert_solution_gets("8 1 1 100 100 0\n", &stand);
}

#[test]
fn an_input_that_may_be_misread_is_blamed_if_the_answer_disagrees() {
    struct Case {
        input: &'static str,
        meant: &'static str,
        blame: &'static str,
    }
    for Case { input, meant, blame } in [
        Case {
            input: "20 100 0 1 1 1\n2 5 7\n2 8 17\n",
            meant: "804",
            blame: "...1.in: line 3: a number follows the complete input...",
        },
        Case {
            input: "2\u{a0}500 5 5 1 2 1\n3 2 7 900\n",
            meant: "8008",
            blame: "...1.in: line 1: ...thousands separator...",
        },
    ] {
        let stand = Stand::empty();
        stand.add_test("1", input, meant);
        let solution = stand.script(&format!("echo {meant}"));
        let run = stand.test(&solution).code(1).stdout("").stderr(like(blame));
        run.stderr(contains("jury's answer").not());

        stand.write("class/first.py", "print(0)");
        stand.write("class/second.py", "print(0)");
        stand.write("tests/1.in", input);
        stand.write("tests/1.ans", meant);
        let mut marking = stand.judge(&["test", "lift", "class", "--tests", "tests"]);
        marking.assert().code(1).stdout("").stderr(like(blame));
    }
}

#[test]
fn an_unreadable_answer_is_blamed_even_beside_a_slip_in_the_input() {
    let stand = Stand::empty();
    stand.add_test("1", format!("{INPUT}2 8 17\n"), "seven");
    let run = stand.test(&stand.script("echo 7")).code(1);
    run.stderr(like("...jury's answer...1.ans)\n")).stderr(contains("1.in").not());
}

#[test]
fn an_input_with_only_its_blanks_or_its_zeros_out_of_order_is_rewritten() {
    let stand = Stand::empty();
    for input in [
        INPUT.replacen(' ', "\t", 1),
        INPUT.replacen(' ', "  ", 1),
        INPUT.replace('\n', "\r"),
        format!("0{}", INPUT.trim_end()),
        format!("{} ", INPUT.trim_end()),
    ] {
        stand.add_test("1", input, "7");
        assert_solution_gets(INPUT, &stand);
    }
}

#[test]
fn a_folder_with_no_tests_is_an_error() {
    let stand = Stand::empty();
    stand.test(&stand.script("echo 7")).code(1).stderr(contains("no tests in"));
}

struct Names {
    input: &'static str,
    answer: &'static str,
}

#[test]
fn folders_may_use_ejudges_names_and_must_have_answers() {
    let stand = Stand::empty();
    let solution = stand.script("echo 7");
    for Names { input, answer } in [
        Names { input: "010.dat", answer: "010.ans" },
        Names { input: "02", answer: "02.a" },
        Names { input: "a.b.in", answer: "a.b.out" },
        Names { input: "C.IN", answer: "C.Out" },
    ] {
        stand.write(input, "8 1 1 1 1 0");
        stand.test(&solution).code(1).stderr(contains(format!("{input} has no answer")));
        stand.write(answer, "7");
    }
    stand.test(&solution).success().stdout(like("OK  02 ...OK  010 ...OK  C ...OK  a.b ..."));
}

#[test]
fn dot_files_and_an_old_output_are_passed_over() {
    let stand = Stand::new();
    for name in ["._1.in", ".in", "1.out"] {
        stand.write(name, "10");
    }
    stand.test(&stand.script("echo 7")).success().stdout(contains("1 of 1 tests"));
}

#[test]
fn a_wrong_answer_file_is_blamed() {
    let stand = Stand::new();
    for answer in ["8", "7 7", "", "seven"] {
        stand.write("1.ans", answer);
        let run = stand.test(&stand.script("echo 7")).code(1).stdout("");
        run.stderr(like("judge: 1: cannot judge: ...jury's answer...1.ans)\n"));
    }
}

#[test]
fn what_is_shown_as_expected_would_pass() {
    let stand = Stand::empty();
    stand.write("01", "2\n0 1\n1 2\n1 2 5\n");
    let mut test = stand.judge(&["test", "yamshchiki", "--tests", "."]);
    test.arg(stand.script("echo 4 2 1"));

    // A jury's file has each city's time in place of a path.
    stand.write("01.a", "3.5\n0.0 3.5\n");
    test.assert().stdout(contains("expected:  3.5000000000\n               2 1\n"));
    stand.write("01.a", "3.50\n2 1\n");
    test.assert().stdout(contains("expected:  3.50\n               2 1\n"));
}

/// Version 1 of what `stress` and `export` write.
#[test]
fn stored_folders_open() {
    let assert_opens = |names: Names, test_name: &str| {
        let stand = Stand::empty();
        for name in ["problem.cfg", "valuer.cfg", "check.cpp", "check"] {
            stand.write(name, "beside the tests of a whole ejudge problem");
        }
        stand.write(names.input, "3\n1 1\n0 10\n0 55\n1 2 100\n2 3 10\n");
        stand.write(names.answer, "3.0000000000\n2 3 1\n");
        let run = stand.judge(&["test", "yamshchiki", "--tests", "."]).assert().success();
        let run = run.stderr(line_on_own_copy("yamshchiki"));
        run.stdout(like(&format!("OK  {test_name} ...1 of 1 tests...")));
    };
    assert_opens(Names { input: "5f0c2a1e.in", answer: "5f0c2a1e.out" }, "5f0c2a1e");
    assert_opens(Names { input: "tests/001.dat", answer: "tests/001.ans" }, "001");
}
