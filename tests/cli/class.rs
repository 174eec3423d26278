//! `test` on many solutions at once.

mod blame;
mod roster;
mod set_aside;
mod sheet;

use crate::support::signals::{interrupt, judge_in_the_foreground, text_of_a_runs_file};
use crate::support::{edited, like, read, stand::Stand};
use assert_cmd::Command;
use nix::sys::signal::Signal;
use predicates::prelude::*;
use predicates::str::contains;
use std::fs::{self, File};

/// It passes the test of a stand.
const SEVEN: &str = r#"fn main() { print!("7") }"#;
const BROKEN: &str = "fn main() { typo }";

/// A stand whose folder `class` holds a right solution of `lift`, a broken one and a partial one.
fn stand_with_a_class() -> Stand {
    let stand = Stand::empty();
    stand.write("class/Анна.rs", read("dist/lift.rs"));
    stand.write("class/broken.rs", BROKEN);
    // It refuses a floor above 1000, so it earns the first two groups.
    let low = edited("dist/lift.rs", "MAX_FLOOR: u32 = 10_000_000", "MAX_FLOOR: u32 = 1000");
    stand.write("class/low.rs", low);
    stand
}

/// `test` on the first sample of `lift`, whose answer is 7.
fn on_one_sample(stand: &Stand, arguments: &[&str]) -> Command {
    let mut test = stand.judge(&["test", "lift", "--only", "sample-1"]);
    test.args(arguments);
    test
}

#[test]
fn each_file_of_a_folder_gets_a_row_on_the_screen_and_in_the_sheet() {
    let stand = stand_with_a_class();
    let run = stand.judge(&["test", "lift", "class", "--csv", "marks.csv"]).assert().code(1);
    let run = run.stdout(like(indoc::indoc! {"
        broken.rs ... 0 of ... tests    0 points            compile error
        low.rs     ... of ... tests   60 points ... ms  RE on ...
        Анна.rs    ... of ... tests  100 points ... ms  OK
        to see a file's details: ... test lift class/broken.rs
    "}));
    run.stderr(like("judge: broken.rs: compile error from rustc: error...`typo` in this scope\n"));
    let rows = [
        r#""broken.rs",0,...,0,"","compile error","""#,
        r#""low.rs",...,...,60,...,"RE on ...","""#,
        r#""Анна.rs",...,...,100,...,"","""#,
    ];
    sheet::assert_rows(&stand, &rows);
}

#[test]
fn several_files_get_a_row_each() {
    let stand = Stand::empty();
    stand.executable("class/a.sh", "echo 7");
    stand.executable("class/b.sh", "read floor; echo 8");
    let run = on_one_sample(&stand, &["class/a.sh", "class/b.sh"]).assert().code(1);
    run.stdout(like("a.sh  1 of 1 ... OK\nb.sh  0 of 1 ... WA on sample-1\n...")).stderr("");
}

#[test]
fn the_exit_code_is_0_if_all_pass() {
    let stand = Stand::empty();
    stand.write("class/a.rs", SEVEN);
    stand.write("class/b.rs", SEVEN);
    on_one_sample(&stand, &["class"]).assert().success().stdout(contains(" OK\n").count(2));
}

#[test]
fn the_last_line_gives_the_details_of_the_first_failure_with_the_same_options() {
    let stand = Stand::empty();
    stand.write("my class/a.txt", "echo 7");
    stand.write("my class/b.txt", "echo 8");
    let report = on_one_sample(&stand, &["my class", "--run", "sh {source}"]).assert();
    let details = stand.paste(&report, "to see a file's details: ");
    details.code(1).stdout(like("WA  sample-1 ...got:       8\n...0 of 1 tests passed..."));
}

#[test]
fn fail_fast_ends_each_file_and_leaves_out_its_score() {
    let stand = stand_with_a_class();
    let run = stand.judge(&["test", "lift", "class", "--fail-fast"]).assert().code(1);
    let run = run.stdout(like("...\nlow.rs ... ms  RE on ...\nАнна.rs ... 100 points ..."));
    run.stdout(contains(" points").count(2));
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn a_problem_with_no_groups_has_no_score() {
    let stand = Stand::empty();
    stand.write("class/a.rs", read("dist/yamshchiki.rs"));
    stand.write("class/b.rs", BROKEN);
    let run = stand.judge(&["test", "yamshchiki", "class"]).assert().code(1);
    run.stdout(like("a.rs ... OK\nb.rs ...")).stdout(contains("points").not());
}

#[test]
fn the_limits_apply_to_every_file() {
    let stand = Stand::empty();
    let hog = r#"fn main() { std::hint::black_box(vec![1_u8; 40 << 20]); print!("7") }"#;
    stand.write("class/a.rs", hog);
    stand.write("class/b.rs", hog);
    on_one_sample(&stand, &["class"]).assert().success();
    let run = on_one_sample(&stand, &["class", "--memory-limit=20"]).assert();
    run.code(1).stdout(contains("MLE on sample-1").count(2));
}

#[test]
fn all_errors_shows_each_compile_error() {
    let stand = Stand::empty();
    stand.write("class/a.rs", BROKEN);
    stand.write("class/b.rs", BROKEN);
    let run = on_one_sample(&stand, &["class", "--all-errors"]).assert();
    run.stderr(like("judge: a.rs: compile error...typo...judge: b.rs: compile error...typo..."));
}

/// As `class/*` gives them. On WSL, every file has the run bit.
#[test]
fn of_the_files_that_are_named_programs_run_and_notes_do_not() {
    let stand = Stand::empty();
    stand.write("a.rs", SEVEN);
    stand.executable("b.sh", "echo 7");
    stand.executable("notes", "echo 7");
    fs::create_dir(stand.path("empty")).unwrap();
    let run = on_one_sample(&stand, &["a.rs", "b.sh", "empty", "notes"]).assert().code(1);
    run.stdout(like("a.rs ... OK\nb.sh ... OK\nempty ... not judged\nnotes ... not judged\n..."));
}

#[test]
fn files_of_different_folders_keep_their_paths() {
    let stand = Stand::empty();
    stand.write("7a/my.rs", SEVEN);
    stand.write("7b/my.rs", SEVEN);
    on_one_sample(&stand, &["7a", "7b"]).assert().stdout(like("7a/my.rs ...\n7b/my.rs ..."));
}

#[test]
fn a_folder_with_no_solutions_is_an_error() {
    let stand = Stand::empty();
    fs::create_dir(stand.path("class")).unwrap();
    let run = on_one_sample(&stand, &["class"]).assert();
    run.code(1).stdout("").stderr("judge: no solutions in class\n");
}

#[test]
fn a_missing_file_is_an_error_before_anything_runs() {
    let stand = Stand::empty();
    stand.write("a.rs", SEVEN);
    let run = on_one_sample(&stand, &["a.rs", "missing.rs"]).assert();
    run.code(1).stdout("").stderr(contains("cannot read missing.rs"));
}

#[test]
fn an_old_program_gives_nobody_a_mark() {
    let stand = Stand::empty();
    stand.write("class/a", "#!/bin/sh\necho 8");
    stand.write("class/b", "#!/bin/sh\necho 8");
    stand.executable("old", "#!/bin/sh\necho 7");
    let test =
        |build| on_one_sample(&stand, &["class", "--build", build, "--run", "./old"]).assert();
    let run = test("cp {source} new").code(1).stdout(contains("not judged").count(2));
    run.stderr(contains("the build made no ./old").count(2));
    test("cp {source} old").code(1).stdout(contains("WA on sample-1").count(2));
}

#[test]
fn solutions_never_overlap() {
    let stand = Stand::empty();
    let busy = stand.quoted_path("busy");
    for name in ["a.sh", "b.sh", "c.sh"] {
        stand.executable(name, format!("mkdir {busy} && sleep 0.2 && rmdir {busy} && echo 7"));
    }
    on_one_sample(&stand, &["a.sh", "b.sh", "c.sh", "--no-sandbox"]).assert().success();
}

#[test]
fn the_tests_are_not_read_again_for_each_student() {
    let stand = Stand::new();
    stand.executable("a.sh", format!("cd {}; rm 1.in 1.ans; echo 7", stand.quoted_path("")));
    stand.executable("b.sh", "read floor rest; echo $((floor - 3))");
    let mut test = stand.judge(&["test", "lift", "a.sh", "b.sh", "--tests", ".", "--no-sandbox"]);
    test.assert().success();
    assert!(!stand.path("1.in").exists());
}

#[test]
fn a_wrong_answer_file_ends_the_call_before_any_mark() {
    let stand = Stand::new();
    stand.write("1.ans", "8");
    stand.executable("right.sh", "echo 7");
    stand.executable("wrong.sh", "echo 8");
    for solutions in [&["wrong.sh", "right.sh"][..], &["wrong.sh"]] {
        let mut test = stand.judge(&["test", "lift", "--tests", ".", "--csv", "marks.csv"]);
        test.args(solutions).assert().code(1).stdout("").stderr(contains("1.ans"));
        assert!(!stand.path("marks.csv").exists());
    }
}

#[test]
fn ctrl_c_leaves_the_rows_that_were_done() {
    let stand = Stand::empty();
    stand.executable("a.sh", "echo 7");
    stand.executable("b.sh", "echo > started; sleep 99");
    let mut command = judge_in_the_foreground(&["test", "lift", "a.sh", "b.sh"]);
    command.args(["--only", "sample-1", "--time-limit", "60", "--csv", "marks.csv"]);
    command.current_dir(&stand).stdout(File::create(stand.path("rows")).unwrap());
    let mut judge = command.env("TMPDIR", stand.path("")).spawn().unwrap();
    text_of_a_runs_file(&stand, "started");
    interrupt(&mut judge, Signal::SIGINT);
    assert!(like("a.sh  1 of 1 tests ... OK\n").eval(&read(stand.path("rows"))));
    assert!(read(stand.path("marks.csv")).contains("\r\n\"a.sh\",1,1,"));
}
