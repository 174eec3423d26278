//! What the cache holds never changes a verdict.

use crate::support::{entries, judge, like, stand::Stand};
use indoc::indoc;
use predicates::str::{contains, starts_with};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

#[test]
fn a_changed_included_file_is_built_again() {
    let stand = Stand::new();
    let solution = stand.rust(&format!("print!(include_str!({:?}))", stand.path("#answer")));
    for option in ["--allow-read=#answer", "--no-sandbox"] {
        stand.write("#answer", "7");
        stand.command(&solution).arg(option).assert().stdout(starts_with("OK "));
        stand.write("#answer", "8");
        stand.command(&solution).arg(option).assert().stdout(starts_with("WA "));
    }
    // Neither build has left a program for a call that may not read the file.
    stand.test(&solution).code(1).stderr(contains("compile error"));
}

/// The source prints `ANSWER`, from the header `mine`.
fn follows_its_header(text: &str) {
    let stand = Stand::new();
    let mut test = stand.command(&stand.write("a.cpp", text));
    test.env("CPLUS_INCLUDE_PATH", stand.path("include"));
    stand.write("include/mine", r#"#define ANSWER "7""#);
    test.assert().stdout(starts_with("OK "));
    stand.write("include/mine", r#"#define ANSWER "8""#);
    test.assert().stdout(starts_with("WA "));
}

#[test]
#[ignore = "needs g++"]
fn a_changed_header_of_cpp_is_built_again() {
    follows_its_header(indoc! {"
        #include <cstdio>
        #include <mine>
        int main() { puts(ANSWER); }
    "});
}

#[test]
#[ignore = "needs g++"]
fn a_header_that_only_another_standard_of_cpp_includes_is_never_stale() {
    follows_its_header(indoc! {"
        #include <cstdio>
        #if __cplusplus < 202002
        #include <mine>
        #endif
        int main() { puts(ANSWER); }
    "});
}

#[test]
#[ignore = "needs .NET"]
fn a_cached_build_of_csharp_names_the_users_file_in_its_trace() {
    let stand = Stand::new();
    let temporary = stand.path(".a,b=c");
    fs::create_dir(&temporary).unwrap();
    let mut test = stand.command(&stand.write("my.cs", "throw new Exception();"));
    test.env("TMPDIR", temporary).env("XDG_CACHE_HOME", stand.path(".cache"));
    test.assert().stdout(like("RE ... in my.cs:line 1\n..."));
    test.assert().stdout(contains(" in my.cs:line 1\n"));
}

fn suite_passes(cache: &Stand) {
    judge(&["test", "yamshchiki"]).env("XDG_CACHE_HOME", cache.path("")).assert().success();
}

fn cached(cache: &Stand, folder: &str) -> Vec<PathBuf> {
    entries(cache.path("shortest-paths-judge").join(folder))
}

fn date(path: &Path) -> SystemTime {
    path.metadata().unwrap().modified().unwrap()
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn files_are_reused_even_after_two_runs_at_once() {
    let cache = Stand::empty();
    std::thread::scope(|scope| {
        scope.spawn(|| suite_passes(&cache));
        suite_passes(&cache);
    });
    // Two runs at once may spoil a file between them, which the next one mends.
    suite_passes(&cache);

    let paths = [cached(&cache, "builds"), cached(&cache, "tests/yamshchiki")].concat();
    let dates = || Vec::from_iter(paths.iter().map(|path| date(path)));
    let before = dates();
    suite_passes(&cache);
    assert_eq!(dates(), before);
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn damaged_files_are_made_again() {
    let cache = Stand::empty();
    suite_passes(&cache);
    let tests = cached(&cache, "tests/yamshchiki");
    assert!(tests.len() >= 4);
    let contents = || Vec::from_iter(tests.iter().map(|path| fs::read(path).unwrap()));
    let sound = contents();

    for (at, path) in tests.iter().enumerate() {
        let mut bytes = sound[at].clone();
        match at % 4 {
            0 => bytes[0] ^= 1,
            1 => bytes.truncate(bytes.len() / 2),
            2 => bytes.clear(),
            _ => bytes.clone_from(&sound[at - 1]),
        }
        fs::write(path, bytes).unwrap();
    }
    for path in cached(&cache, "builds") {
        let mut bytes = fs::read(&path).unwrap();
        bytes[0] ^= 1;
        fs::write(path, bytes).unwrap();
    }
    suite_passes(&cache);
    assert!(contents() == sound);
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn a_cache_that_cannot_be_written_is_done_without() {
    let stand = Stand::new();
    judge(&["test", "yamshchiki"]).env("XDG_CACHE_HOME", stand.path("1.in")).assert().success();
}
