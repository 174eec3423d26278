//! `--only`.

use crate::support::stand::{Stand, INPUT};
use crate::support::{judge, like};
use predicates::prelude::*;
use predicates::str::contains;

#[test]
fn it_picks_tests_by_their_printed_names_and_shows_no_score() {
    let mut test =
        judge(&["test", "lift", "--only", "low-2", "--only", "sample-3", "--only", "low-2"]);
    let run = test.assert().success();
    let run = run.stdout(like("OK  sample-3 ...\nOK  low-2 ...\nlift: 2 of 2 tests passed..."));
    run.stdout(contains("score").not()).stdout(contains("group").not());
}

#[test]
fn it_picks_from_a_folder_too() {
    let stand = Stand::new();
    stand.add_test("2", "9 1 1 1 1 0", "8");
    let run = stand.command(&stand.script("echo 8")).args(["--only", "2"]).assert();
    run.success().stdout(like("OK  2 ...1 of 1 tests passed..."));
}

#[test]
fn debug_looks_at_those_tests_alone() {
    let stand = Stand::empty();
    let solution = stand.script("echo 7");
    let debug = |name| stand.judge(&["debug", "lift", "--only", name]).arg(&solution).assert();
    debug("sample-1").success().stdout(like("...lift: no fault found in 1 tests\n"));
    debug("zigzag").code(1).stdout(contains("WA  on zigzag"));
}

#[test]
fn the_line_that_leads_to_debug_keeps_it() {
    let stand = Stand::new();
    stand.add_test("-my test", INPUT, "7");
    let report = stand.command(&stand.script("echo 8")).arg("--only=-my test").assert();
    stand.paste(&report, "to find out why: ").code(1).stdout(contains("WA  on -my test"));
}

#[test]
fn an_unknown_name_is_an_error_that_says_how_to_list_the_names() {
    for command in ["test", "debug"] {
        let run = judge(&[command, "lift", "--only", "low", "--only", "lo"]).assert().code(1);
        run.stdout("")
            .stderr("judge: no test is named \"lo\"; `cargo judge test lift` lists the names\n");
    }
}

#[test]
fn the_names_of_a_folder_are_listed_with_that_folder() {
    let run = judge(&["test", "lift", "--tests", "tests/samples/lift", "--only", "low"]).assert();
    run.code(1).stderr(contains("`cargo judge test lift --tests tests/samples/lift` lists"));
}
