//! Who is in the class, and what the rows are called.

use super::on_one_sample;
use crate::support::{like, read, stand::Stand};
use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::contains;
use std::fs;
use std::os::unix::fs::symlink;

pub const RIGHT: &str = "#!/bin/sh\necho 7";
pub const WRONG: &str = "#!/bin/sh\necho 8";

/// Here `gcc` and `g++` only copy a script, so that many files cost little.
pub fn mark(stand: &Stand, arguments: &[&str]) -> Assert {
    stand.fake_tool("g++", "cp solution.cpp built");
    let path = stand.fake_tool("gcc", "cp solution.c built");
    on_one_sample(stand, arguments).env("PATH", path).assert()
}

/// Each row as `NAME: RESULT`.
pub fn rows(run: &Assert) -> Vec<String> {
    let stdout = String::from_utf8_lossy(&run.get_output().stdout);
    let mut rows = Vec::new();
    for line in stdout.lines().filter(|line| line.contains(" of 1 tests")) {
        let (name, _) = line.split_once("  ").unwrap();
        let (_, result) = line.rsplit_once("  ").unwrap();
        rows.push(format!("{name}: {result}"));
    }
    rows
}

fn moodle_download() -> Stand {
    let stand = Stand::empty();
    stand.write("class/first_101_file/main.c", RIGHT);
    stand.write("class/second_102_file/answer.docx", "PK");
    stand.write("class/third_103_file/Project/Project/main.c", WRONG);
    stand.write("class/__MACOSX/first_101_file/main.c", WRONG);
    stand
}

#[test]
fn each_students_folder_gives_its_sources_or_is_not_judged() {
    let run = mark(&moodle_download(), &["class"]).code(1);
    let expected = [
        "first_101_file/main.c: OK",
        "second_102_file: not judged",
        "third_103_file/Project/Project/main.c: WA on sample-1",
    ];
    assert_eq!(rows(&run), expected);
    run.stderr(contains("judge: left out class/second_102_file/answer.docx: it is no source\n"));
}

#[test]
fn the_same_holds_when_the_shell_lists_the_folders() {
    let folders =
        ["class/__MACOSX", "class/first_101_file", "class/second_102_file", "class/third_103_file"];
    let expected = [
        "class/first_101_file/main.c: OK",
        "class/second_102_file: not judged",
        "class/third_103_file/Project/Project/main.c: WA on sample-1",
    ];
    assert_eq!(rows(&mark(&moodle_download(), &folders)), expected);
}

#[test]
fn a_loose_file_hides_no_folder() {
    let stand = Stand::empty();
    stand.write("class/by mail.c", RIGHT);
    stand.write("class/first/main.c", WRONG);
    let run = mark(&stand, &["class"]).code(1);
    assert_eq!(rows(&run), ["by mail.c: OK", "first/main.c: WA on sample-1"]);
}

#[test]
fn whatever_lies_in_the_class_gets_a_row_unless_it_is_hidden_or_a_sheet() {
    let stand = Stand::empty();
    stand.write("class/a.c", RIGHT);
    for nobodys in [".hidden.c", "desktop.ini", "marks.csv", "marks.xlsx", "a.c:Zone.Identifier"] {
        stand.write(&format!("class/{nobodys}"), WRONG);
    }
    mark(&stand, &["class"]).success().stderr(contains("passed over").count(5));

    stand.write("class/b.docx", "PK");
    stand.write("class/c.txt", RIGHT);
    stand.executable("class/d.sh", RIGHT);
    fs::create_dir(stand.path("class/e")).unwrap();
    let expected =
        ["a.c: OK", "b.docx: not judged", "c.txt: not judged", "d.sh: not judged", "e: not judged"];
    assert_eq!(rows(&mark(&stand, &["class"]).code(1)), expected);
}

#[test]
fn own_commands_take_any_file_and_a_readme_hides_nobody() {
    let stand = Stand::empty();
    stand.write("class/README.txt", "echo Homework 3");
    stand.write("class/first/a.pl", RIGHT);
    stand.write("class/second/a.pl", WRONG);
    let expected = ["README.txt: WA on sample-1", "first/a.pl: OK", "second/a.pl: WA on sample-1"];
    assert_eq!(rows(&mark(&stand, &["class", "--run=sh {source}"])), expected);
}

#[test]
fn a_link_is_judged_only_if_it_stays_in_its_students_folder() {
    let stand = Stand::empty();
    stand.write("class/a/main.c", RIGHT);
    symlink("main.c", stand.path("class/a/own.c")).unwrap();
    fs::create_dir(stand.path("class/b")).unwrap();
    symlink("../a", stand.path("class/b/folder")).unwrap();
    symlink("../a/main.c", stand.path("class/b/main.c")).unwrap();
    let expected = ["a/main.c: OK", "a/own.c: OK", "b/folder: not judged", "b/main.c: not judged"];
    assert_eq!(rows(&mark(&stand, &["class"]).code(1)), expected);
}

#[test]
fn hidden_folders_those_of_tools_and_loops_give_no_row() {
    let stand = Stand::empty();
    stand.write("class/a/src/main.c", RIGHT);
    for folder in [".git", "target", "node_modules", "any name/lib"] {
        stand.write(&format!("class/a/{folder}/tool.c"), WRONG);
    }
    stand.write("class/a/any name/pyvenv.cfg", "");
    symlink("../src", stand.path("class/a/src/loop")).unwrap();
    let run = mark(&stand, &["class"]).success();
    assert_eq!(rows(&run), ["a/src/main.c: OK"]);
    run.stderr(contains("passed over").count(4)).stderr(contains("left out").not());
}

#[test]
fn a_source_beside_the_files_of_an_environment_is_a_students() {
    let stand = Stand::empty();
    stand.write("class/a/main.c", RIGHT);
    stand.write("class/a/pyvenv.cfg", "");
    assert_eq!(rows(&mark(&stand, &["class"])), ["a/main.c: OK"]);
}

#[test]
fn notepads_ending_hides_no_source_and_makes_none() {
    let stand = Stand::empty();
    stand.write("class/a.c.txt", RIGHT);
    stand.write("class/b.CPP.TXT", WRONG);
    stand.write("class/c.txt", RIGHT);
    let expected = ["a.c.txt: OK", "b.CPP.TXT: WA on sample-1", "c.txt: not judged"];
    assert_eq!(rows(&mark(&stand, &["class"])), expected);
    mark(&stand, &["class/a.c.txt"]).success();
}

#[test]
fn a_note_of_windows_is_never_a_solution() {
    let stand = Stand::empty();
    stand.write("class/a.c", RIGHT);
    stand.executable("class/a.c:Zone.Identifier", RIGHT);
    for arguments in [
        &["class", "--language=c"][..],
        &["class", "--run=sh {source}"],
        &["class/a.c", "class/a.c:Zone.Identifier"],
    ] {
        assert_eq!(rows(&mark(&stand, arguments)), ["a.c: OK"]);
    }
}

#[test]
fn an_archive_is_to_be_unpacked() {
    let stand = Stand::empty();
    stand.write("class/a.c", RIGHT);
    mark(&stand, &["class"]).stderr("");
    stand.write("class/b.zip", "PK");
    let run = mark(&stand, &["class"]).code(1).stderr(like("judge: b.zip: ...unpack it..."));
    assert_eq!(rows(&run), ["a.c: OK", "b.zip: not judged"]);
    mark(&stand, &["class/b.zip"]).code(1).stdout("").stderr(contains("unpack it"));
}

#[test]
fn language_applies_only_to_related_and_unknown_endings() {
    let stand = Stand::empty();
    stand.write("class/a.c", RIGHT);
    stand.write("class/b.rs", super::SEVEN);
    stand.write("class/c.txt", RIGHT);
    let path = stand.fake_tool("g++", "printf '#!/bin/sh\necho 8' > built; chmod +x built");
    let run = on_one_sample(&stand, &["class", "--language=cpp"]).env("PATH", path).assert();
    assert_eq!(rows(&run), ["a.c: WA on sample-1", "b.rs: OK", "c.txt: WA on sample-1"]);
}

#[test]
fn language_lets_no_readme_hide_a_student() {
    let stand = Stand::empty();
    stand.write("class/a/README.md", WRONG);
    stand.write("class/a/src/main.c", RIGHT);
    stand.write("class/b/main.txt", RIGHT);
    let run = mark(&stand, &["class/a", "class/b", "--language=c"]);
    assert_eq!(rows(&run), ["class/a/src/main.c: OK", "class/b/main.txt: OK"]);

    stand.write("class/c.txt", RIGHT);
    let run = mark(&stand, &["class", "--language=c"]);
    assert_eq!(rows(&run), ["a/src/main.c: OK", "b/main.txt: OK", "c.txt: OK"]);
}

#[test]
fn long_names_are_whole() {
    let stand = Stand::empty();
    let course = ["a long name of a course and of its task"; 5].join("/");
    let files = [format!("{course}/a/main.c"), format!("{course}/b/main.c")];
    stand.write(&files[0], RIGHT);
    stand.write(&files[1], RIGHT);
    let run = mark(&stand, &[&files[0], &files[1], "--csv", "marks.csv"]);
    assert_eq!(rows(&run), [format!("{}: OK", files[0]), format!("{}: OK", files[1])]);
    assert!(read(stand.path("marks.csv")).contains(&files[1]));
}

#[test]
#[cfg(target_os = "linux")]
fn names_that_are_not_utf_8_stay_distinct_and_can_be_pasted() {
    use std::{ffi::OsStr, os::unix::ffi::OsStrExt};
    let stand = Stand::empty();
    let class = stand.path("class");
    fs::create_dir(&class).unwrap();
    fs::write(class.join(OsStr::from_bytes(b"\xe0")), "echo 7").unwrap();
    fs::write(class.join(OsStr::from_bytes(b"\xe1")), "echo 8").unwrap();
    stand.write(r"class/\xe0", "echo 7");
    let run = mark(&stand, &["class", "--run=sh {source}"]);
    assert_eq!(rows(&run), [r"\\xe0: OK", r"\xe0: OK", r"\xe1: WA on sample-1"]);
    stand.paste(&run, "details: ").stdout(contains("got:       8"));
}
