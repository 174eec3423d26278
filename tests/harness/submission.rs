//! The file in `dist/` and the textbook solution, as a judge takes them.

use super::{in_workspace, NAME};
use assert_cmd::Command;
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
    if !std::mem::replace(&mut *is_built, true) {
        // A test runner may give each test a process, so the program must appear all at once.
        let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        let draft = folder.path().join("draft.exe");
        Command::new("rustc").arg("-O").arg(source()).arg("-o").arg(&draft).assert().success();
        std::fs::rename(draft, PROGRAM).unwrap();
    }
    PROGRAM
}

#[test]
fn it_is_small_plain_and_free_of_tests() {
    let text = std::fs::read_to_string(source()).unwrap();
    assert!(text.len() <= 48 << 10, "{} bytes", text.len());
    assert!(text.is_ascii() && !text.contains('\t'));
    assert!(!text.contains("cfg(test)") && !text.contains("#[test]"));
    assert!(text.starts_with(&format!("// Generated from {NAME}/src")));
}

#[test]
fn the_textbook_is_short_and_plain() {
    let text = std::fs::read_to_string(textbook()).unwrap();
    assert!(text.lines().count() <= 105, "{} lines", text.lines().count());
    assert!(text.is_ascii() && !text.contains('\t') && !text.contains("unsafe"));
}

#[test]
fn it_reads_from_the_essay_down_to_the_reader() {
    let text = std::fs::read_to_string(source()).unwrap();
    let marks = ["**Task.**", "\nfn main", "\nmod ", "The solution ends here", "mod common_io"];
    let places = marks.map(|mark| text.find(mark).unwrap());
    assert!(places.windows(2).all(|pair| pair[0] < pair[1]), "{places:?}");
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
