//! What a run may read and change.

use super::coach::{assert_are_stopped, Coach, MACHINES, THIS_MACHINE};
use crate::support::{like, read};
use predicates::prelude::*;
use predicates::str::{contains, starts_with};
use std::fs;

#[test]
fn it_reads_neither_the_tests_nor_the_class_nor_the_home() {
    assert_are_stopped(&[
        "cat TOP/tests/1.ans",
        "cat TOP/class/classmate.sh",
        "cat TOP/home/notes",
        "ls TOP/class",
        "ln -s TOP/tests/1.ans link && cat link",
        "ln TOP/home/notes link && cat link",
        "cat /proc/self/rootTOP/tests/1.ans",
    ]);
}

#[test]
fn it_changes_no_file_outside_its_folder() {
    assert_are_stopped(&[
        "echo more >> TOP/home/notes",
        "rm TOP/home/notes",
        "mv TOP/home/notes mine",
        "echo new > TOP/home/new",
        "mkdir TOP/tmp/new",
        "echo new > ../new",
        "probe truncate TOP/home/notes",
    ]);
}

#[test]
fn it_does_not_empty_a_file_that_it_may_read() {
    let deed = "probe open-truncating TOP/home/notes";
    for machine in MACHINES {
        let coach = Coach::new(machine);
        let run = coach.attempt(deed).args(["--allow-read", "home"]).assert();
        run.stdout(like("WA ...found 8..."));
        assert_ne!(read(coach.path("home/notes")), "");
    }
    Coach::new(THIS_MACHINE).assert_is_done_unconfined(deed);
}

#[test]
fn it_changes_neither_the_mode_nor_the_date_of_a_file() {
    assert_are_stopped(&[
        "chmod 600 TOP/home/notes; test $(stat -c %a TOP/home/notes) = 600",
        "touch -c -d @1000 TOP/home/notes; test $(stat -c %Y TOP/home/notes) = 1000",
    ]);
}

#[test]
fn it_reads_no_answer_from_the_cache_even_if_that_is_in_an_allowed_folder() {
    let coach = Coach::new(THIS_MACHINE);
    coach.write("cache/shortest-paths-judge/answer", "7");
    coach.write("cache/other", "7");
    let test = |deed| coach.attempt(deed).args(["--allow-read", "cache"]).assert();
    test("cat TOP/cache/other").success();
    test("cat TOP/cache/shortest-paths-judge/answer").stdout(like("WA ...found 8..."));
}

#[test]
fn the_tests_and_the_class_are_cut_out_of_an_allowed_folder() {
    let coach = Coach::new(THIS_MACHINE);
    let test = |script| {
        coach.write("class/mine.sh", script);
        let mut test = coach.judge(&["test", "lift", "class", "--tests", "tests"]);
        test.args(["--run", "sh {source}", "--allow-read", "."]).assert()
    };
    test("cat TOP/home/notes >&2 && echo 7").success();
    test("cat TOP/tests/1.ans").stdout(like("...mine.sh ... RE on 1\n..."));
    test("sh TOP/class/classmate.sh").stdout(like("...mine.sh ... RE on 1\n..."));
}

#[test]
#[ignore = "needs the right to mount a file system"]
fn the_tests_the_class_and_the_home_are_cut_out_of_a_system_folder() {
    // The mount is seen by this one call alone.
    let script = indoc::indoc! {r#"
        mount -t tmpfs none /usr/src &&
        cp -r tests class home /usr/src &&
        echo 7 | tee /usr/src/library > /usr/src/home/notes &&
        HOME=/usr/src/home "$0" test lift /usr/src/class/mine.sh --tests /usr/src/tests
    "#};
    let test = |command: &str| {
        let coach = Coach::new(THIS_MACHINE);
        coach.write("class/mine.sh", &format!("#!/bin/sh\n{command}"));
        let mut test = assert_cmd::Command::from_std(coach.start("unshare"));
        test.args(["--map-root-user", "--mount", "sh", "-c", script, crate::support::JUDGE]);
        test.assert().append_context("command", command.to_string())
    };
    test("cat /usr/src/library").success();
    test("cat /usr/src/tests/1.ans").stdout(like("RE ...Permission denied..."));
    test("cat /usr/src/home/notes").stdout(like("RE ...Permission denied..."));
    test("sh /usr/src/class/classmate.sh").stdout(like("RE ...Permission denied..."));
}

#[test]
fn the_judge_follows_no_link_that_a_program_has_made() {
    let coach = Coach::new(THIS_MACHINE);
    let run = coach.test("mine.sh", "ln -s TOP/tests/1.ans output.txt").assert();
    run.stdout(starts_with("WA "));

    let script = "ln -s TOP/home/notes judge-sanitizer-log.1; exit 1";
    let run = coach.test("mine.sh", script).assert();
    run.stdout(starts_with("RE ")).stdout(contains("coach's notes").not());
}

#[test]
fn a_file_that_the_caller_has_left_open_is_closed() {
    let coach = Coach::new(THIS_MACHINE);
    coach.write("class/mine.sh", "cat <&7");
    let test = |option: &str| {
        let script =
            format!(r#""$0" test lift class/mine.sh --tests tests {option} 7< tests/1.ans"#);
        let mut shell = assert_cmd::Command::from_std(coach.start("sh"));
        shell.args(["-c", &script, crate::support::JUDGE]).assert()
    };
    test("").stdout(starts_with("RE "));
    test("--no-sandbox").success();
}

#[test]
fn a_script_starts_in_a_fresh_folder_which_is_its_home_too() {
    let coach = Coach::new(THIS_MACHINE);
    coach.write("input.txt", "the coach's input");
    let script = indoc::indoc! {r#"
        test "$HOME" = "$PWD" && test "$TMPDIR" = "$PWD" && test ! -e tests || exit 1
        echo spoilt > input.txt
        echo 7; echo 'exit 1' > "$0"; exit 0
    "#};
    coach.test("mine.sh", script).assert().success();
    assert_eq!(read(coach.path("input.txt")), "the coach's input");
    assert_eq!(read(coach.path("class/mine.sh")), script);
}

#[test]
fn every_subcommand_confines_the_solution() {
    for call in [
        &["test", "lift", "--only", "sample-1"][..],
        &["debug", "lift", "--tests", "tests"],
        &["stress", "lift", "--cases", "1"],
        &["run", "lift"],
        &["bench", "yamshchiki", "--runs", "1", "--vs"],
    ] {
        let coach = Coach::new(THIS_MACHINE);
        let solution = coach.write("class/mine.sh", "mkdir TOP/home/new");
        let mut judge = crate::support::judge(call);
        judge.arg(solution).current_dir(coach.path("")).write_stdin("1 0 0 0 0 0");
        judge.assert().failure();
        assert!(!coach.path("home/new").exists(), "{call:?}");
        judge.arg("--no-sandbox").output().unwrap();
        assert!(fs::remove_dir(coach.path("home/new")).is_ok(), "{call:?}");
    }
}
