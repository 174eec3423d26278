//! The file in `dist/` and the textbook solution, as a judge takes them.

use super::{in_workspace, NAME};
use assert_cmd::Command;
use std::fs;
use std::path::PathBuf;
use std::sync::Mutex;

fn source() -> PathBuf {
    in_workspace(&format!("dist/{NAME}.rs"))
}

fn textbook() -> PathBuf {
    in_workspace(&format!("tests/solutions/{NAME}/textbook.rs"))
}

/// The program that a bare `rustc -O` makes of it.
pub fn built() -> &'static str {
    const PROGRAM: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/", env!("CARGO_PKG_NAME"), ".exe");
    static IS_BUILT: Mutex<bool> = Mutex::new(false);
    let mut is_built = IS_BUILT.lock().unwrap();
    if !*is_built {
        // A test runner may give each test a process, so the program must appear all at once.
        let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        let draft = folder.path().join("draft.exe");
        Command::new("rustc").arg("-O").arg(source()).arg("-o").arg(&draft).assert().success();
        fs::rename(draft, PROGRAM).unwrap();
        *is_built = true;
    }
    PROGRAM
}

fn read(path: PathBuf) -> String {
    fs::read_to_string(path).unwrap()
}

#[test]
fn it_takes_at_most_48_kib() {
    let bytes = read(source()).len();
    assert!(bytes <= 48 << 10, "{bytes} bytes");
}

#[test]
fn it_is_free_of_tests() {
    let text = read(source());
    assert!(!text.contains("cfg(test)"));
    assert!(!text.contains("#[test]"));
}

#[test]
fn it_holds_nothing_for_a_persons_file() {
    let text = read(source());
    for part in ["cfg(submission)", "utf16", "title", "--help", "thread"] {
        assert!(!text.contains(part), "{part}");
    }
}

#[test]
fn it_says_where_it_comes_from() {
    assert!(read(source()).starts_with(&format!("// Generated from {NAME}/src")));
}

#[test]
fn it_reads_from_the_essay_down_to_the_reader() {
    let text = read(source());
    let marks = ["**Task.**", "\nfn main", "\nmod ", "The solution ends here", "mod common_io"];
    let places = marks.map(|mark| text.find(mark).unwrap());
    assert!(places.windows(2).all(|pair| pair[0] < pair[1]), "{places:?}");
}

#[test]
fn the_textbook_is_short_and_safe() {
    let text = read(textbook());
    assert!(text.lines().count() <= 105, "{} lines", text.lines().count());
    assert!(!text.contains("unsafe"));
}

#[test]
fn both_are_ascii_with_no_tabs() {
    for text in [read(source()), read(textbook())] {
        assert!(text.is_ascii());
        assert!(!text.contains('\t'));
    }
}

#[test]
fn both_compile_without_warnings_in_every_edition() {
    let folder = tempfile::tempdir().unwrap();
    for edition in ["2015", "2018", "2021", "2024"] {
        for source in [source(), textbook()] {
            let mut rustc = Command::new("rustc");
            rustc.args(["-Dwarnings", "--emit=metadata", "--edition", edition]).arg(source);
            rustc.arg("--out-dir").arg(folder.path()).assert().success();
        }
    }
}
