//! `--no-sandbox`, `--allow-read`, and a kernel that cannot confine.

use super::coach::{Coach, Machine, THIS_MACHINE};
use crate::support::{judge, like};
use predicates::prelude::*;
use predicates::str::contains;
use std::env;

const NO_LANDLOCK: Machine = Machine { abi: 0, ..THIS_MACHINE };
const MARKS_ITS_RUN: &str = "mkdir TOP/has-run; echo 7";

#[test]
fn with_no_landlock_a_solution_is_refused_before_it_runs() {
    let coach = Coach::new(NO_LANDLOCK);
    coach.write("class/mine.sh", MARKS_ITS_RUN);
    for call in [
        &["test", "lift", "class/mine.sh"][..],
        &["test", "lift", "class", "--run", "sh {source}", "--csv", "marks.csv"],
        &["debug", "lift", "class/mine.sh"],
        &["stress", "lift", "class/mine.sh"],
        &["run", "lift", "class/mine.sh"],
        &["bench", "lift", "--vs", "class/mine.sh"],
    ] {
        let run = coach.judge(call).assert().code(1).stdout("");
        run.stderr(like("...cannot confine...--no-sandbox...JUDGE_NO_SANDBOX=1..."));
    }
    assert!(!coach.path("has-run").exists());
    assert!(!coach.path("marks.csv").exists());
}

#[test]
fn with_no_landlock_our_own_solution_runs() {
    let mut test = judge(&["test", "lift", "--only", "sample-1"]);
    test.env("JUDGE_NEWEST_LANDLOCK_ABI", "0").assert().success();
}

#[test]
fn the_option_and_the_variable_do_the_same() {
    let coach = Coach::new(NO_LANDLOCK);
    coach.test("mine.sh", "echo 7").arg("--no-sandbox").assert().success();
    coach.test("mine.sh", "echo 7").env("JUDGE_NO_SANDBOX", "1").assert().success();
    coach.test("mine.sh", "echo 7").env("JUDGE_NO_SANDBOX", "0").assert().code(1);
}

#[test]
fn allow_read_may_be_repeated_and_allows_no_writing() {
    let coach = Coach::new(THIS_MACHINE);
    coach.write("first/file", "");
    coach.write("second", "");
    let test =
        |deed| coach.attempt(deed).args(["--allow-read=first", "--allow-read=second"]).assert();
    test("cat TOP/first/file TOP/second").success();
    test("echo > TOP/second").stdout(like("WA ...--allow-read first --allow-read second..."));
}

#[test]
fn allow_read_refuses_a_path_that_is_not_there() {
    let run = Coach::new(THIS_MACHINE).attempt("true").arg("--allow-read=typo").assert();
    run.code(1).stdout("").stderr(contains("cannot read typo"));
}

#[test]
fn a_file_that_the_command_names_may_be_read() {
    let coach = Coach::new(THIS_MACHINE);
    let library = coach.write("home/library.sh", "echo 7");
    let mut test = coach.test("mine.sh", r#". "$1""#);
    test.arg(format!("--run=sh {{source}} {}", library.display())).assert().success();
}

#[test]
fn a_toolchain_that_the_sandbox_breaks_gives_no_mark_and_names_the_option() {
    struct Case {
        tool: &'static str,
        source: &'static str,
        work: &'static str,
    }
    for Case { tool, source, work } in [
        Case { tool: "gcc", source: "a.c", work: "cp solution.c built" },
        // It checks the source, and then fails to run it.
        Case { tool: "node", source: "a.js", work: "echo 7" },
    ] {
        let coach = Coach::new(THIS_MACHINE);
        coach.write("odd/place", work);
        let body = "#!/bin/sh\ncase $* in *--check*) exit; esac\n. TOP/odd/place";
        coach.write(&format!("tools/bin/{tool}"), body);
        coach.write(&format!("group/{source}"), "#!/bin/sh\necho 7");
        let path = format!("{}:{}", coach.path("tools/bin").display(), env::var("PATH").unwrap());
        let mut test = coach.judge(&["test", "lift", "group", "--tests", "tests"]);
        let run = test.env("PATH", path).assert().code(1);
        run.stdout(contains("not judged")).stderr(contains("--allow-read"));
        test.args(["--allow-read", "odd"]).assert().success();
    }
}

#[test]
fn a_wrapper_is_told_of_the_option_only_if_it_was_denied_a_file() {
    let coach = Coach::new(THIS_MACHINE);
    coach.test("mine.sh", "cat TOP/home/notes").assert().stdout(contains("--allow-read"));
    coach.test("mine.sh", "exit 1").assert().stdout(contains("--allow-read").not());
}
