//! A student with several sources.

use super::roster::{mark, rows, RIGHT, WRONG};
use super::{sheet, BROKEN};
use crate::support::{like, read, stand::Stand};
use predicates::prelude::*;
use predicates::str::contains;

const WRAPPED: &str = "taken as one student's";

#[test]
fn beside_a_source_that_passes_those_that_pass_nothing_are_set_aside() {
    let stand = Stand::empty();
    stand.write("class/a/build.rs", BROKEN);
    stand.write("class/a/other problem.c", WRONG);
    stand.write("class/a/project/src/main.c", RIGHT);
    stand.write("class/b.c", RIGHT);
    let run = mark(&stand, &["class"]).success().stderr(contains(WRAPPED).not());
    let expected = [
        "a/build.rs: set aside: compile error",
        "a/other problem.c: set aside: WA on sample-1",
        "a/project/src/main.c: OK",
        "b.c: OK",
    ];
    assert_eq!(rows(&run), expected);
}

#[test]
fn nothing_is_set_aside_for_a_classmates_pass_or_for_no_pass() {
    let stand = Stand::empty();
    stand.write("class/a/main.c", RIGHT);
    stand.write("class/b/first.c", WRONG);
    stand.write("class/b/second.rs", BROKEN);
    let expected = ["a/main.c: OK", "b/first.c: WA on sample-1", "b/second.rs: compile error"];
    assert_eq!(rows(&mark(&stand, &["class"]).code(1)), expected);
}

#[test]
fn a_source_that_passes_some_tests_keeps_its_score_and_one_set_aside_has_none() {
    let stand = Stand::empty();
    stand.write("class/a/broken.rs", BROKEN);
    stand.write("class/a/right.rs", read("dist/lift.rs"));
    stand.write("class/a/seven.rs", super::SEVEN);
    stand.judge(&["test", "lift", "class", "--csv", "marks.csv"]).assert().code(1);
    let rows = [
        r#""a/broken.rs",0,...,"","","set aside: compile error","""#,
        r#""a/right.rs",...,100,...,"","""#,
        r#""a/seven.rs",...,0,...,"WA on sample-2","""#,
    ];
    sheet::assert_rows(&stand, &rows);
}

#[test]
fn only_a_student_who_passes_nothing_gets_one_row_for_what_was_not_tried() {
    let stand = Stand::empty();
    for student in ["a", "b"] {
        stand.write(&format!("class/{student}/A.txt"), RIGHT);
        stand.write(&format!("class/{student}/more.zip"), "PK");
    }
    stand.write("class/a/B.c", RIGHT);
    stand.write("class/b/B.c", WRONG);
    let expected = ["a/B.c: OK", "b/B.c: WA on sample-1", "b/A.txt: not judged"];
    assert_eq!(rows(&mark(&stand, &["class"])), expected);
}

#[test]
fn a_folder_round_the_class_is_pointed_out() {
    let stand = Stand::empty();
    stand.write("unpacked/class/a/main.c", RIGHT);
    stand.write("unpacked/class/b/main.c", WRONG);
    mark(&stand, &["unpacked"]).stderr(like(&format!("...{WRAPPED}...name that folder\n")));
}
