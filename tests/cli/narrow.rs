//! A pass that may not repeat says so.

use crate::support::{like, read, stand::Stand};
use indoc::formatdoc;
use predicates::prelude::*;
use predicates::str::contains;
use std::path::PathBuf;

/// It spends so much CPU time by its own clock, on any machine, and then prints the output.
fn spending(stand: &Stand, milliseconds: u32, output: u32) -> PathBuf {
    stand.rust(&formatdoc! {r#"
        extern "C" {{
            fn clock() -> ffi::c_long;
        }}
        while unsafe {{ clock() }} < {milliseconds} * 1000 {{}}
        print!("{output}");
    "#})
}

#[test]
fn over_four_fifths_of_the_time_limit_is_narrow() {
    let stand = Stand::new();
    let run = stand.test(&spending(&stand, 810, 7)).success().stdout(contains("narrow").not());
    let line = "judge: a narrow pass: test 1 took ... ms of the time limit of 1 s, so another run may fail\n";
    run.stderr(like(line)).stderr(contains("\n").count(1));
}

#[test]
fn under_four_fifths_of_the_limit_that_is_set_is_not() {
    let stand = Stand::new();
    let run = stand.command(&spending(&stand, 810, 7)).arg("--time-limit=1.3").assert();
    run.success().stderr("");
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn a_failed_test_is_no_narrow_pass() {
    let stand = Stand::new();
    stand.test(&spending(&stand, 810, 8)).stdout(like("WA ...")).stderr("");
    stand.test(&spending(&stand, 5000, 7)).stdout(like("TLE ...")).stderr("");
}

#[test]
fn a_class_marks_just_the_narrow_row() {
    let stand = Stand::new();
    let mut test = stand.command(&spending(&stand, 810, 7));
    test.arg(stand.script("echo 7")).args(["--csv", "marks.csv"]);
    let run = test
        .assert()
        .success()
        .stdout(like("my solution.rs ... OK (narrow pass: time)\n... OK\n..."));
    run.stderr(like("judge: my solution.rs: a narrow pass: ...")).stderr(contains("\n").count(1));
    assert_eq!(read(stand.path("marks.csv")).matches(",\"time\"\r\n").count(), 1);
}

#[test]
#[ignore = "needs Node"]
fn memory_that_only_the_runtimes_room_allows_is_narrow() {
    let stand = Stand::new();
    let solution = stand.write("a.js", "console.log(new Uint8Array(5e7).fill(7)[0])");
    let line = "judge: a narrow pass: test 1 took ... MiB, over the memory limit of 64 MiB, ...\n";
    stand.test(&solution).success().stderr(like(line));
    stand.command(&solution).arg("--memory-limit=256").assert().success().stderr("");

    let class = stand.command(&solution).arg(stand.script("echo 7")).assert();
    class.success().stdout(contains("OK (narrow pass: memory)\n").count(1));
}

#[test]
fn memory_just_under_the_limit_is_not_narrow() {
    let stand = Stand::new();
    let solution = stand.rust(r#"hint::black_box(vec![1_u8; 58 << 20]); print!("7")"#);
    stand.test(&solution).success().stderr("");
}
