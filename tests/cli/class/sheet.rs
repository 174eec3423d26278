//! `--csv`.

use super::{on_one_sample, BROKEN, SEVEN};
use crate::support::signals::{interrupt, judge_in_the_foreground, text_of_a_runs_file};
use crate::support::stand::{Stand, INPUT};
use crate::support::{like, matches, read};
use nix::sys::signal::Signal;
use predicates::str::contains;
use std::fs;
use std::os::unix::fs::symlink;
use std::process::Stdio;

const HEADER: &str =
    r#""file","passed","tests","score","slowest_ms","first_failure","narrow_pass""#;

const GRADEBOOK: &str = "student,term 1\nfirst,5\n";

/// The sheet has a byte order mark, CRLF, the header, and then just these rows.
pub fn assert_rows(stand: &Stand, rows: &[&str]) {
    let expected = format!("\u{feff}{HEADER}\r\n{}\r\n", rows.join("\r\n"));
    let sheet = read(stand.path("marks.csv"));
    assert!(matches(&expected, &sheet), "{sheet}");
    assert_eq!(sheet.lines().count(), 1 + rows.len());
}

#[test]
fn one_file_gets_a_row_and_its_usual_report() {
    let stand = Stand::empty();
    stand.write("a.rs", SEVEN);
    stand.write("marks.csv", HEADER.to_string() + &"\na row of a longer sheet".repeat(9));
    let run = on_one_sample(&stand, &["a.rs", "--csv", "marks.csv"]).assert().success();
    run.stdout(like("OK  sample-1 ...\nlift: 1 of 1 tests passed; ...MiB)\n"));
    assert_rows(&stand, &[r#""a.rs",1,1,"",...,"","""#]);
}

#[test]
fn one_file_that_does_not_compile_gets_a_row_too() {
    let stand = Stand::empty();
    stand.write("a.rs", BROKEN);
    let run = stand.judge(&["test", "lift", "a.rs", "--csv", "marks.csv"]).assert();
    run.code(1).stdout("").stderr(contains("compile error"));
    assert_rows(&stand, &[r#""a.rs",0,...,0,"","compile error","""#]);
}

#[test]
fn a_name_is_never_a_formula_and_never_two_cells() {
    let stand = Stand::empty();
    for name in ["+a", "-a", "=1+1", "@a", r#"a=b;=c,"d""#] {
        stand.write(&format!("class/{name}"), "echo 7");
    }
    on_one_sample(&stand, &["class", "--run", "sh {source}", "--csv", "marks.csv"])
        .assert()
        .success();
    let rows =
        [r#""'+a",..."#, r#""'-a",..."#, r#""'=1+1",..."#, r#""'@a",..."#, r#""a=b;=c,""d""",..."#];
    assert_rows(&stand, &rows);
}

#[test]
fn a_sheet_among_the_solutions_is_not_taken_for_one() {
    let stand = Stand::empty();
    stand.write("class/a", "echo 7");
    let mut test =
        on_one_sample(&stand, &["class", "--run", "sh {source}", "--csv", "class/marks.csv"]);
    test.assert().success().stderr("");
    test.assert().success().stderr(like("judge: passed over class/marks.csv: it is a sheet\n..."));
}

#[test]
fn a_path_that_cannot_take_the_sheet_is_refused_before_anything_runs() {
    struct Case {
        path: &'static str,
        why: &'static str,
    }
    let stand = Stand::new();
    let solution = format!(": > {}; echo 7", stand.quoted_path("has-run"));
    stand.executable("a.sh", &solution);
    stand.executable("b.sh", &solution);
    stand.write("gradebook.csv", GRADEBOOK);
    stand.write("other.rs", SEVEN);
    stand.write("notes", "all are here");
    stand.write("empty.py", "");
    symlink("other.rs", stand.path("soft.csv")).unwrap();
    fs::hard_link(stand.path("other.rs"), stand.path("hard.csv")).unwrap();
    fs::hard_link(stand.path("b.sh"), stand.path("link")).unwrap();
    for Case { path, why } in [
        Case { path: "missing/marks.csv", why: "No such file" },
        Case { path: ".", why: "Is a directory" },
        Case { path: "./b.sh", why: "one of the solutions" },
        Case { path: "link", why: "one of the solutions" },
        Case { path: "other.rs", why: "it is no sheet" },
        Case { path: "gradebook.csv", why: "it is no sheet" },
        Case { path: "notes", why: "it is no sheet" },
        Case { path: "empty.py", why: "it is no sheet" },
        Case { path: "soft.csv", why: "it is no sheet" },
        Case { path: "hard.csv", why: "it is no sheet" },
        Case { path: "1.in", why: "of the tests" },
    ] {
        for solutions in [&["b.sh"][..], &["a.sh", "b.sh"]] {
            let mut test =
                stand.judge(&["test", "lift", "--tests", ".", "--no-sandbox", "--csv", path]);
            let run = test.args(solutions).assert().code(1).stdout("");
            run.stderr(like(&format!("judge: cannot write the CSV to {path}: ...{why}...")));
        }
    }
    assert!(!stand.path("has-run").exists());
    assert_eq!(read(stand.path("b.sh")), solution);
    assert_eq!(read(stand.path("other.rs")), SEVEN);
    assert_eq!(read(stand.path("1.in")), INPUT);
    assert_eq!(read(stand.path("gradebook.csv")), GRADEBOOK);
}

#[test]
fn each_old_sheet_is_kept_under_a_free_name() {
    let stand = Stand::empty();
    stand.executable("a.sh", "echo 7");
    stand.write("marks.old-1.csv", GRADEBOOK);
    let mut test = on_one_sample(&stand, &["a.sh", "--csv", "marks.csv"]);
    test.assert().success().stderr("");

    for kept in ["marks.old-2.csv", "marks.old-3.csv"] {
        let with_a_column = format!("{},mine\r\na.sh,,,,,,,{kept}", HEADER.replace('"', ""));
        stand.write("marks.csv", &with_a_column);
        test.assert().success().stderr(format!("judge: the old sheet is kept as {kept}\n"));
        assert_eq!(read(stand.path(kept)), with_a_column);
    }
    assert_rows(&stand, &[r#""a.sh",1,1,..."#]);
    assert_eq!(read(stand.path("marks.old-1.csv")), GRADEBOOK);
}

#[test]
fn a_file_of_any_name_is_replaced_if_it_is_empty_or_a_sheet() {
    let stand = Stand::empty();
    stand.executable("a.sh", "echo 7");
    symlink("marks", stand.path("marks.csv")).unwrap();
    for old in [String::new(), format!("\u{feff}{HEADER}\r\nold"), HEADER.replace('"', "")] {
        stand.write("marks", old);
        on_one_sample(&stand, &["a.sh", "--csv", "marks.csv"]).assert().success();
        assert_rows(&stand, &[r#""a.sh",1,1,..."#]);
    }
}

#[test]
fn a_mistyped_call_leaves_the_old_sheet() {
    let stand = Stand::empty();
    stand.executable("a.sh", "echo 7");
    stand.write("marks.csv", HEADER);
    fs::create_dir(stand.path("empty")).unwrap();
    for arguments in [&["missing"][..], &["empty"], &["marks.csv"], &["a.sh", "--tests=missing"]] {
        let mut test = stand.judge(&["test", "lift", "--csv", "marks.csv"]);
        test.args(arguments).assert().code(1);
        assert_eq!(read(stand.path("marks.csv")), HEADER, "{arguments:?}");
    }
}

#[test]
fn ctrl_c_before_the_first_row_leaves_the_old_sheet() {
    let stand = Stand::empty();
    stand.executable("a.sh", "echo > started; sleep 99");
    stand.write("marks.csv", HEADER);
    let mut command = judge_in_the_foreground(&["test", "lift", "a.sh", "a.sh"]);
    command.args(["--only", "sample-1", "--time-limit", "60", "--csv", "marks.csv"]);
    let mut judge = command.current_dir(&stand).env("TMPDIR", stand.path("")).spawn().unwrap();
    text_of_a_runs_file(&stand, "started");
    interrupt(&mut judge, Signal::SIGINT);
    assert_eq!(read(stand.path("marks.csv")), HEADER);
}

#[test]
fn a_closed_stdout_leaves_the_sheet_whole() {
    let stand = Stand::empty();
    let closed = stand.quoted_path("closed");
    stand.executable("a.sh", format!("while test ! -e {closed}; do sleep 0.01; done; echo 7"));
    stand.executable("b.sh", "echo 7");
    let mut command = judge_in_the_foreground(&["test", "lift", "a.sh", "b.sh"]);
    command.args(["--only", "sample-1", "--csv", "marks.csv"]).current_dir(&stand);
    let mut judge = command.stdout(Stdio::piped()).spawn().unwrap();
    drop(judge.stdout.take());
    stand.write("closed", "");
    judge.wait().unwrap();
    assert_rows(&stand, &[r#""a.sh",1,1,..."#, r#""b.sh",1,1,..."#]);
}
