//! The judge on an untidy machine.

use crate::support::signals::{
    eventually, interrupt, judge_in_the_foreground, text_of_a_runs_file,
};
use crate::support::{count_entries, like, stand::Stand};
use assert_cmd::assert::Assert;
use nix::sys::signal::Signal;
use std::process::Stdio;

/// `run` builds with a compiler that ends with this, and then waits for its input.
fn assert_leaves_no_file(end_of_the_compiler: &str, signal: Signal) {
    let stand = Stand::new();
    let temporary = tempfile::tempdir().unwrap();
    let compiler = format!("test $1 = -v && exit; echo > built; {end_of_the_compiler}");
    let mut command = judge_in_the_foreground(&["run", "lift"]);
    command.arg(stand.write("a.c", "")).stdin(Stdio::piped());
    command.env("PATH", stand.fake_tool("gcc", &compiler));
    command.env("TMPDIR", temporary.path());
    let mut judge = command.spawn().unwrap();
    text_of_a_runs_file(&temporary, "built");
    interrupt(&mut judge, signal);
    assert!(eventually(|| count_entries(&temporary) == 0));
}

#[test]
fn an_interrupted_build_leaves_no_file() {
    assert_leaves_no_file("mktemp; sleep 99", Signal::SIGINT);
}

#[test]
fn an_interrupted_wait_for_input_leaves_no_file() {
    assert_leaves_no_file("", Signal::SIGINT);
    assert_leaves_no_file("", Signal::SIGKILL);
}

fn test_with_gcc(script: &str) -> Assert {
    let stand = Stand::new();
    stand.command(&stand.write("a.c", "")).env("PATH", stand.fake_tool("gcc", script)).assert()
}

#[test]
fn a_broken_compiler_is_not_the_solutions_fault() {
    let run = test_with_gcc("echo no licence; exit 1").code(1).stdout("");
    run.stderr(like("judge: gcc failed...on this machine:\nno licence\n..."));
}

#[test]
fn a_broken_temporary_folder_is_not_the_solutions_fault() {
    let stand = Stand::new();
    let run = stand.command(&stand.write("a.c", "")).env("TMPDIR", stand.path("1.in")).assert();
    run.code(1).stdout("").stderr(like("judge: cannot write in the temporary folder ...1.in..."));
}

#[test]
#[ignore = "waits for a minute"]
fn a_compiler_that_never_ends_is_stopped() {
    let run = test_with_gcc("test $1 = -v || sleep 999").code(1).stdout("");
    run.stderr("judge: the compiler, gcc, did not end within its limit of 60 s\n");
}
