//! `test` and `bench`, with solutions that misbehave in every way.

use crate::{judge, like, write, JUDGE};
use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::{contains, starts_with};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, thread};
use tempfile::TempDir;

/// A folder with one test of `lift`, whose answer is 7.
fn one_test() -> TempDir {
    let folder = tempfile::Builder::new().prefix("мои тесты $").tempdir().unwrap();
    write(&folder, "1.in", "10 1 1 1 1 1\n2 3 7\n");
    write(&folder, "1.ans", "7\n");
    folder
}

fn script(folder: &TempDir, body: &str) -> PathBuf {
    let path = write(folder, "моё решение", format!("#!/bin/sh\n{body}\n"));
    fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
    path
}

fn test(folder: &TempDir, solution: &Path) -> Assert {
    judge(&["test", "lift", "--solution"]).arg(solution).arg("--tests").arg(folder.path()).assert()
}

fn test_script(body: &str) -> Assert {
    let folder = one_test();
    test(&folder, &script(&folder, body))
}

fn eventually(mut holds: impl FnMut() -> bool) -> bool {
    (0..3000).any(|_| {
        thread::sleep(Duration::from_millis(10));
        holds()
    })
}

/// A script that leaves a child behind, which keeps a file in existence for as long as it lives.
fn parent_of_a_beacon(folder: &TempDir) -> (PathBuf, PathBuf) {
    let body = "(while :; do : > \"$0.beacon\"; sleep 0.05; done) & wait";
    (script(folder, body), folder.path().join("моё решение.beacon"))
}

fn goes_dark(beacon: &Path) -> bool {
    eventually(|| {
        fs::remove_file(beacon).ok();
        thread::sleep(Duration::from_millis(400));
        !beacon.exists()
    })
}

#[test]
fn right_answers_pass_whatever_else_the_solution_does() {
    for body in ["printf '7  \\r\\n\\r\\n'", "head -c 50000000 /dev/zero >&2; echo 7"] {
        test_script(body)
            .success()
            .stdout(like("OK  1 ... ms ... MiB\nlift: 1 of 1 tests passed..."));
    }
}

#[test]
fn failures_show_what_was_expected_what_came_and_how_to_repeat_it() {
    let shown =
        contains("expected:  7").and(contains("got:       8")).and(contains("решение' < '"));
    test_script("echo 8").code(1).stdout(starts_with("WA ").and(shown));
    test_script("printf '\\377\\033\\0'")
        .code(1)
        .stdout(starts_with("WA ").and(contains("\x1b").not()));
    test_script("exec yes").code(1).stdout(starts_with("WA ").and(contains("cut off")));
    test_script("echo 7; echo oops >&2; exit 3")
        .code(1)
        .stdout(starts_with("RE ").and(contains("oops")));
    let both_ends = contains("stderr:    1\n").and(contains(" 99\n")).and(contains(" 50\n").not());
    test_script("seq 99 >&2; exit 1").code(1).stdout(both_ends);
    test_script("kill -SEGV $$").code(1).stdout(starts_with("RE ").and(contains("signal 11")));
    test_script("while :; do :; done").code(1).stdout(starts_with("TLE "));
}

#[test]
fn a_sleeper_times_out_with_its_whole_process_group() {
    let folder = one_test();
    let (solution, beacon) = parent_of_a_beacon(&folder);
    test(&folder, &solution).code(1).stdout(starts_with("TLE "));
    assert!(beacon.exists() && goes_dark(&beacon));
}

#[test]
fn ctrl_c_ends_the_whole_process_group() {
    let folder = one_test();
    let (solution, beacon) = parent_of_a_beacon(&folder);
    let mut command = Command::new(JUDGE);
    command.args(["test", "metropolis", "--solution"]).arg(solution).stdout(Stdio::null());
    let mut judge = command.process_group(0).spawn().unwrap();
    assert!(eventually(|| beacon.exists()));
    // SAFETY: the call takes no pointers, and the group is the one made just above.
    unsafe { libc::killpg(judge.id() as i32, libc::SIGINT) };
    assert!(!judge.wait().unwrap().success());
    assert!(goes_dark(&beacon));
}

#[test]
fn memory_is_the_solutions_own() {
    let folder = one_test();
    // The judge holds this input, and the solution never reads it.
    write(&folder, "1.in", format!("8 1 1 1 1 0{}", " ".repeat(70 << 20)));
    test(&folder, &script(&folder, "echo 7")).success();
    let hog = "fn main() { std::hint::black_box(vec![1_u8; 80 << 20]); println!(\"7\") }";
    test(&folder, &write(&folder, "обжора 1.rs", hog)).code(1).stdout(starts_with("MLE "));
}

#[test]
fn a_solution_that_cannot_be_run_is_an_error() {
    let folder = one_test();
    let broken = write(&folder, "broken.rs", "fn main() { x }");
    test(&folder, &broken)
        .code(1)
        .stdout("")
        .stderr(contains("compile error").and(contains("broken.rs:1")));
    test(&folder, &write(&folder, "a.pas", "")).code(1).stderr(contains("not executable"));
    test(&folder, Path::new("missing.rs")).code(1).stderr(contains("cannot read missing.rs"));
    for (name, compiler) in [("a.cpp", "needs g++"), ("a.py", "needs python3")] {
        let mut command = judge(&["test", "lift", "--solution"]);
        command
            .arg(write(&folder, name, ""))
            .env("PATH", folder.path())
            .assert()
            .code(1)
            .stderr(contains(compiler));
    }
}

#[test]
fn folders_may_use_ejudges_names_and_must_have_answers() {
    let folder = tempfile::tempdir().unwrap();
    let solution = script(&folder, "echo 7");
    test(&folder, &solution).code(1).stderr(contains("no tests in"));
    for (input, answer) in [("010.dat", "010.ans"), ("02", "02.a"), ("a.b.in", "a.b.out")] {
        write(&folder, input, "8 1 1 1 1 0");
        test(&folder, &solution).code(1).stderr(contains(format!("{input} has no answer")));
        write(&folder, answer, "7");
    }
    test(&folder, &solution).success().stdout(like("OK  02 ...OK  010 ...OK  a.b ..."));
}

#[test]
fn a_group_of_lift_is_all_or_nothing() {
    let ours = fs::read_to_string(judge::root().join("dist/lift.rs")).unwrap();
    let (folder, limited) =
        (one_test(), ours.replace("MAX_LIFTS: u32 = 5_000", "MAX_LIFTS: u32 = 100"));
    let run = judge(&["test", "lift", "--solution"])
        .arg(write(&folder, "few_lifts.rs", limited))
        .assert();
    run.code(1).stdout(like(
        "...reproduce: cargo judge gen lift zigzag --seed 1 | ...\
         group 4: 1 of ... tests, 0 of 20 points\nscore: 60 of 100\n...",
    ));
}

#[test]
fn bench_times_both_sides_and_checks_their_answers() {
    let bench = |opponent: &Path| {
        judge(&["bench", "yamshchiki", "--runs", "1", "--vs"]).arg(opponent).assert()
    };
    bench(Path::new("dist/yamshchiki.rs"))
        .success()
        .stdout(like("...ramp ... ms ... MiB ... ms ... MiB ...x\n...geometric mean..."));
    let folder = one_test();
    bench(&script(&folder, "echo 0 1")).code(1).stderr(contains("WA on random"));
}
