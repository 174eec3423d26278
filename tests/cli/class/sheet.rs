//! `--csv`.

use super::{on_one_sample, stand_with_a_class, BROKEN, SEVEN};
use crate::support::stand::{Stand, INPUT};
use crate::support::{like, matches, read};
use predicates::str::contains;
use std::fs;

const HEADER: &str =
    r#""file","passed","tests","score","slowest_ms","first_failure","narrow_pass""#;

/// The sheet has a byte order mark, CRLF, the header, and then just these rows.
fn assert_rows(stand: &Stand, rows: &[&str]) {
    let expected = format!("\u{feff}{HEADER}\r\n{}\r\n", rows.join("\r\n"));
    let sheet = read(stand.path("marks.csv"));
    assert!(matches(&expected, &sheet), "{sheet}");
    assert_eq!(sheet.lines().count(), 1 + rows.len());
}

#[test]
fn a_class_gets_its_rows_under_a_header() {
    let stand = stand_with_a_class();
    stand.judge(&["test", "lift", "class", "--csv", "marks.csv"]).assert().code(1);
    let rows = [
        r#""broken.rs",0,45,0,"","compile error","""#,
        r#""low.rs",24,45,60,...,"RE on long_walk","""#,
        r#""Анна.rs",45,45,100,...,"","""#,
    ];
    assert_rows(&stand, &rows);
}

#[test]
fn one_file_gets_a_row_and_its_usual_report() {
    let stand = Stand::empty();
    stand.write("a.rs", SEVEN);
    stand.write("marks.csv", "an older sheet, which is longer than the new one\n".repeat(9));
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
    assert_rows(&stand, &[r#""a.rs",0,45,0,"","compile error","""#]);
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
    test.assert().success().stderr("judge: left out class/marks.csv: it is no source\n");
}

#[test]
fn a_path_that_cannot_take_the_sheet_is_refused_before_anything_runs() {
    struct Case {
        path: &'static str,
        why: &'static str,
    }
    let stand = Stand::new();
    let solution = ": > has-run; echo 7";
    stand.executable("a.sh", solution);
    stand.executable("b.sh", solution);
    stand.write("other.rs", SEVEN);
    fs::hard_link(stand.path("b.sh"), stand.path("link")).unwrap();
    for Case { path, why } in [
        Case { path: "missing/marks.csv", why: "No such file" },
        Case { path: ".", why: "Is a directory" },
        Case { path: "./b.sh", why: "one of the solutions" },
        Case { path: "link", why: "one of the solutions" },
        Case { path: "other.rs", why: "it is a source" },
        Case { path: "1.in", why: "one of the tests" },
    ] {
        for solutions in [&["b.sh"][..], &["a.sh", "b.sh"]] {
            let mut test = stand.judge(&["test", "lift", "--tests", ".", "--csv", path]);
            let run = test.args(solutions).assert().code(1).stdout("");
            run.stderr(like(&format!("judge: cannot write the CSV to {path}: ...{why}...")));
        }
    }
    assert!(!stand.path("has-run").exists());
    assert_eq!(read(stand.path("b.sh")), solution);
    assert_eq!(read(stand.path("other.rs")), SEVEN);
    assert_eq!(read(stand.path("1.in")), INPUT);
}
