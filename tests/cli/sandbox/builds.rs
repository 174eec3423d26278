//! A build is confined as a run is.

use super::coach::{Coach, NOTES, THIS_MACHINE};
use crate::support::{like, read, stand::Stand};
use predicates::prelude::*;
use predicates::str::{contains, starts_with};
use std::env;

#[test]
fn a_source_includes_neither_an_answer_nor_a_classmates_file() {
    let stand = Stand::new();
    stand.write("classmate.rs", r#"print!("7")"#);
    for body in [
        format!("print!(include_str!({:?}))", stand.path("1.ans")),
        format!("include!({:?})", stand.path("classmate.rs")),
    ] {
        let mut test = stand.command(&stand.rust(&body));
        test.assert().code(1).stderr(like("judge: compile error...Permission denied..."));
        test.arg("--no-sandbox").assert().success();
    }
}

#[test]
fn neither_does_the_checked_build() {
    let stand = Stand::new();
    stand.write("secret", "the coach's secret");
    let secret = stand.path("secret");
    let body = format!(r#"#[cfg(debug_assertions)] panic!(include_str!({secret:?})); print!("7")"#);
    let mut debug = stand.debug("lift", &stand.rust(&body));
    debug.assert().stdout(contains("no checked build")).stdout(contains("coach's secret").not());
    debug.arg("--no-sandbox").assert().stdout(contains("coach's secret"));
}

#[test]
fn the_users_own_build_changes_nothing_outside() {
    let coach = Coach::new(THIS_MACHINE);
    let mut test = coach.test("mine.sh", "rm -f TOP/home/notes; echo 7");
    test.args(["--build", "sh {source}", "--run", "sh {source}"]);
    test.assert().success();
    assert_eq!(read(coach.path("home/notes")), NOTES);
    test.arg("--no-sandbox").assert().success();
    assert!(!coach.path("home/notes").exists());
}

#[test]
fn a_link_that_a_build_has_made_opens_nothing() {
    let coach = Coach::new(THIS_MACHINE);
    let mut test = coach.test("mine.sh", "ln -s TOP/tests/1.ans built-answer");
    test.args(["--build", "sh {source}", "--run", "cat built-answer"]);
    test.assert().stdout(starts_with("OK ").not());
    test.arg("--no-sandbox").assert().success();
}

#[test]
fn a_compiler_in_the_homes_bin_opens_nothing_else_there() {
    for bin in ["home/bin", "home/.local/bin"] {
        let coach = Coach::new(THIS_MACHINE);
        coach.write(&format!("{bin}/gcc"), "#!/bin/sh\ncp solution.c built");
        coach.write(&format!("{bin}/../share/token"), "7");
        let path = format!("{}:{}", coach.path(bin).display(), env::var("PATH").unwrap());
        let test = |script: &str| {
            coach
                .test("mine.c", &format!("#!/bin/sh\nread floor\n{script}"))
                .env("PATH", &path)
                .assert()
        };
        test("echo 7").success();
        test("cat TOP/home/notes").stdout(like("RE ...Permission denied..."));
        test(&format!("cat TOP/{bin}/../share/token")).stdout(like("RE ...Permission denied..."));
    }
}

#[test]
fn only_a_build_may_write_to_the_compilers_cache() {
    let coach = Coach::new(THIS_MACHINE);
    let go = "#!/bin/sh\ntest $1 = build && echo > $GOCACHE/of-the-build && cp solution.go built";
    coach.write("tools/bin/go", go);
    let path = format!("{}:{}", coach.path("tools/bin").display(), env::var("PATH").unwrap());
    let program = "#!/bin/sh\necho > TOP/cache/shortest-paths-judge/go/of-the-run; echo 7";
    coach.test("mine.go", program).env("PATH", path).assert().success();
    assert!(coach.path("cache/shortest-paths-judge/go/of-the-build").exists());
    assert!(!coach.path("cache/shortest-paths-judge/go/of-the-run").exists());
}

#[test]
fn rust_builds_under_each_old_landlock() {
    for abi in [1, 2, 4] {
        let stand = Stand::new();
        let mut test = stand.command(&stand.rust(r#"print!("7")"#));
        test.env("JUDGE_NEWEST_LANDLOCK_ABI", abi.to_string());
        test.env("XDG_CACHE_HOME", stand.path(".cache")).assert().success();
    }
}

#[test]
fn a_compile_error_cannot_steer_the_terminal() {
    let coach = Coach::new(THIS_MACHINE);
    let mut test = coach.test("mine.sh", r"printf '\033[2K100 points\r\302\233'; exit 1");
    test.args(["--build", "sh -c 'sh {source} && cp {source} {program}'"]);
    for more in [&[][..], &["--all-errors"], &["class/classmate.sh"]] {
        let run = test.args(more).assert().code(1).stderr(contains("100 points"));
        run.stderr(contains("\x1b").or(contains("\r")).or(contains("\u{9b}")).not());
    }
}
