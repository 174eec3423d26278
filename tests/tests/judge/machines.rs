//! The judge on an untidy machine.

use crate::processes::{eventually, in_the_foreground};
use crate::stand::Stand;
use crate::{like, write, CACHE, JUDGE};
use nix::sys::signal::{killpg, Signal};
use nix::unistd::Pid;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};
use std::{env, fs};

/// A search path on which `gcc` is this script.
fn with_gcc(stand: &Stand, body: &str) -> String {
    stand.executable("bin/gcc", format!("#!/bin/sh\n{body}\n"));
    format!("{}:{}", stand.path("bin").display(), env::var("PATH").unwrap())
}

#[test]
fn an_interrupted_build_or_wait_for_input_leaves_no_file() {
    for (body, signal) in
        [("mktemp; sleep 99", Signal::SIGINT), ("", Signal::SIGINT), ("", Signal::SIGKILL)]
    {
        let (stand, temporary) = (Stand::new(), tempfile::tempdir().unwrap());
        let mut command = Command::new(JUDGE);
        command
            .args(["run", "lift"])
            .arg(write(&stand, "a.c", ""))
            .stdin(Stdio::piped())
            .envs(CACHE);
        command.env("PATH", with_gcc(&stand, &format!(": > built; : > \"$STARTED\"; {body}")));
        command.env("STARTED", stand.path("started")).env("TMPDIR", temporary.path());
        let mut judge = in_the_foreground(&mut command);
        let files = || fs::read_dir(&temporary).unwrap().count();
        assert!(eventually(|| stand.path("started").exists()) && files() > 0);
        killpg(Pid::from_raw(judge.id() as i32), signal).unwrap();
        assert_eq!(judge.wait().unwrap().signal(), Some(signal as i32));
        assert!(eventually(|| files() == 0));
    }
}

#[test]
fn a_broken_compiler_or_temporary_folder_is_not_the_solutions_fault() {
    let stand = Stand::new();
    let command = || stand.command(&write(&stand, "a.c", ""));
    let run = command().env("PATH", with_gcc(&stand, "echo no licence; exit 1")).assert();
    run.code(1).stdout("").stderr(like("judge: gcc failed...on this machine:\nno licence\n"));
    let run = command().env("TMPDIR", stand.path("1.in")).assert();
    run.code(1).stdout("").stderr(like("judge: cannot write in the temporary folder ...1.in..."));
}

#[test]
#[ignore = "waits for a minute"]
fn a_compiler_that_never_ends_is_stopped() {
    let stand = Stand::new();
    let run = stand
        .command(&write(&stand, "a.c", ""))
        .env("PATH", with_gcc(&stand, "sleep 999"))
        .assert();
    run.code(1)
        .stdout("")
        .stderr("judge: the compiler, gcc, did not end within its limit of 60 s\n");
}
