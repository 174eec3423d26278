//! The checked builds find no fault in a right solution.

use crate::support::programs::{Program, C, CPP, PROGRAMS};
use crate::support::{like, stand::Stand};
use indoc::indoc;

/// With no home, in the C locale, and with Cyrillic paths.
fn assert_is_left_in_peace(name: &str, text: &str) {
    let stand = Stand::new();
    let temporary = Stand::empty();
    let no_folder = stand.path("1.in");
    let mut debug = stand.debug("lift", &stand.write(name, text));
    debug.env("LANG", "C").env("LC_ALL", "C").env("TMPDIR", temporary.path(""));
    debug.env("HOME", &no_folder).env("XDG_CACHE_HOME", &no_folder);
    let run = debug.assert().append_context("file", name.to_string());
    run.success().stdout(like("lift: no fault found in 1 tests..."));
}

fn is_c_or_cpp(program: &Program) -> bool {
    [C.language, CPP.language].contains(&program.language)
}

#[test]
#[ignore = "needs every compiler"]
fn right_solutions_in_other_languages_are_left_in_peace() {
    let others: Vec<_> = PROGRAMS.iter().filter(|program| !is_c_or_cpp(program)).collect();
    assert_eq!(others.len(), PROGRAMS.len() - 2);
    for program in others {
        assert_is_left_in_peace(program.name, &program.right());
    }
}

#[test]
#[ignore = "needs g++"]
fn right_solutions_in_c_and_cpp_are_left_in_peace() {
    assert_is_left_in_peace(C.name, &C.right());
    assert_is_left_in_peace(CPP.name, &CPP.right());
}

#[test]
#[ignore = "needs g++"]
fn what_does_no_harm_in_cpp_is_no_fault() {
    let text = indoc! {r#"
        #include <cstdio>
        int dive(int n) {
            volatile char pad[40];
            pad[0] = 0;
            return n ? dive(n - 1) + pad[0] : 7;
        }
        int main() {
            freopen("error.txt", "w", stderr);
            fputs("my.cpp:1:1: runtime error: only a note", stderr);
            int n;
            scanf("%d", &n);
            int none[n - 10];
            new int[n];
            printf("%d", dive(500000));
        }
    "#};
    assert_is_left_in_peace("leaks.cpp", text);
}

#[test]
#[ignore = "needs g++"]
fn the_debug_mode_of_cpp_never_decides_by_its_slowness() {
    let text = indoc! {r#"
        #include <cstdio>
        #include <queue>
        int main() {
            std::priority_queue<int> all;
            for (int n = 0; n < 100000; n++) all.push(n);
            puts("7");
        }
    "#};
    let stand = Stand::new();
    let run = stand.debug("lift", &stand.write("heap.cpp", text)).assert();
    run.success().stdout("lift: no fault found in 1 tests, on the usual build and a checked one\n");
}
