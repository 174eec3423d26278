//! A student's folder with one test of `lift` in it, whose answer is 7.

use crate::{judge, write, CACHE};
use assert_cmd::assert::Assert;
use assert_cmd::Command;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use tempfile::TempDir;

pub const INPUT: &str = "10 1 1 1 1 1\n2 3 7\n";

pub struct Stand(TempDir);

impl AsRef<Path> for Stand {
    fn as_ref(&self) -> &Path {
        self.0.path()
    }
}

impl Stand {
    pub fn new() -> Stand {
        let stand = Stand::empty();
        write(&stand, "1.in", INPUT);
        write(&stand, "1.ans", "7\n");
        stand
    }

    pub fn empty() -> Stand {
        Stand(tempfile::Builder::new().prefix("мои тесты $").tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn executable(&self, name: &str, text: impl AsRef<[u8]>) -> PathBuf {
        let path = write(self, name, text);
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
        path
    }

    pub fn script(&self, body: &str) -> PathBuf {
        self.executable("моё решение", format!("#!/bin/sh\n{body}\n"))
    }

    /// A Rust program with this `main`.
    pub fn rust(&self, body: &str) -> PathBuf {
        write(self, "my solution.rs", format!("use std::*;\nfn main() {{ {body} }}"))
    }

    /// The same, already built.
    pub fn ready_program(&self, body: &str) -> PathBuf {
        let mut rustc = Command::new("rustc");
        rustc.arg(self.rust(body)).args(["--crate-name=ready", "-o"]).arg(self.path("ready"));
        rustc.assert().success();
        self.path("ready")
    }

    /// `test`, called from this folder.
    pub fn command(&self, solution: &Path) -> Command {
        let mut command = judge(&["test", "lift"]);
        command.arg(solution).arg("--tests").arg(self.0.path()).current_dir(self);
        command
    }

    pub fn test(&self, solution: &Path) -> Assert {
        self.command(solution).assert()
    }

    /// `debug` on the tests of this folder, which saves to another.
    pub fn debug(&self, problem: &str, solution: &Path) -> Command {
        let mut command = judge(&["debug", problem, "--tests", ".", "--out", ".saved"]);
        command.arg(solution).current_dir(self);
        command
    }

    /// Pastes the first `reproduce:` line of a report into a shell.
    pub fn reproduce(&self, report: &Assert) -> Assert {
        let report = String::from_utf8_lossy(&report.get_output().stdout);
        let line = report.split("reproduce: ").nth(1).unwrap().lines().next().unwrap();
        Command::new("sh").args(["-c", line]).current_dir(self).envs(CACHE).assert()
    }
}

pub fn test_script(body: &str) -> Assert {
    let stand = Stand::new();
    stand.test(&stand.script(body))
}

pub fn test_rust(body: &str) -> Assert {
    let stand = Stand::new();
    stand.test(&stand.rust(body))
}
