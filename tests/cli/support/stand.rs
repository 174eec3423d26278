//! A student's folder. A new one holds one test of `lift`, whose answer is 7.

use super::{judge, write, CACHE};
use assert_cmd::assert::Assert;
use assert_cmd::Command;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::{env, fs};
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
        stand.add_test("1", INPUT, "7\n");
        stand
    }

    /// Its name is awkward on purpose.
    pub fn empty() -> Stand {
        Stand(tempfile::Builder::new().prefix("мои тесты $").tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// The same, for a script.
    pub fn quoted_path(&self, name: &str) -> String {
        shlex::try_quote(self.path(name).to_str().unwrap()).unwrap().into()
    }

    pub fn write(&self, name: &str, text: impl AsRef<[u8]>) -> PathBuf {
        write(self, name, text)
    }

    pub fn add_test(&self, name: &str, input: impl AsRef<[u8]>, answer: impl AsRef<[u8]>) {
        self.write(&format!("{name}.in"), input);
        self.write(&format!("{name}.ans"), answer);
    }

    pub fn executable(&self, name: &str, text: impl AsRef<[u8]>) -> PathBuf {
        let path = self.write(name, text);
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
        path
    }

    pub fn script(&self, body: &str) -> PathBuf {
        self.executable("моё решение", format!("#!/bin/sh\n{body}\n"))
    }

    /// Makes a script that stands in for a tool. Returns a `PATH` on which it comes first.
    pub fn fake_tool(&self, name: &str, body: &str) -> String {
        self.executable(&format!("bin/{name}"), format!("#!/bin/sh\n{body}\n"));
        format!("{}:{}", self.path("bin").display(), env::var("PATH").unwrap())
    }

    /// `test` on a source, with the arguments of each call of `g++` written to the file `calls`.
    pub fn test_logging_gxx(&self, source: &Path) -> Assert {
        let calls = self.quoted_path("calls");
        let logger = format!("echo \"$@\" >> {calls}\nPATH=${{PATH#*:}} exec g++ \"$@\"");
        self.command(source)
            .env("PATH", self.fake_tool("g++", &logger))
            .arg("--no-sandbox")
            .assert()
    }

    /// A Rust program with this `main`, which starts on line 2.
    pub fn rust(&self, body: &str) -> PathBuf {
        self.write("my solution.rs", format!("use std::*;\nfn main() {{ {body} }}"))
    }

    /// The same, already built, as `ready`.
    pub fn ready_program(&self, body: &str) -> PathBuf {
        let mut rustc = Command::new("rustc");
        rustc.arg(self.rust(body)).args(["--crate-name=ready", "-o"]).arg(self.path("ready"));
        rustc.assert().success();
        self.path("ready")
    }

    /// The judge, called from this folder.
    pub fn judge(&self, arguments: &[&str]) -> Command {
        let mut command = judge(arguments);
        command.current_dir(self);
        command
    }

    /// `test` on the tests of this folder.
    pub fn command(&self, solution: &Path) -> Command {
        let mut command = self.judge(&["test", "lift"]);
        command.arg(solution).arg("--tests").arg(self.0.path());
        command
    }

    pub fn test(&self, solution: &Path) -> Assert {
        self.command(solution).assert().append_context("solution", solution.display().to_string())
    }

    /// Writes a source, and tests it.
    pub fn test_source(&self, name: &str, text: &str) -> Assert {
        self.test(&self.write(name, text)).append_context("source", text.to_string())
    }

    /// `debug` on the tests of this folder, which saves to another.
    pub fn debug(&self, problem: &str, solution: &Path) -> Command {
        let mut command = self.judge(&["debug", problem, "--tests", ".", "--out", ".saved"]);
        command.arg(solution);
        command
    }

    /// Pastes into a shell the first command of a report that follows `title`.
    pub fn paste(&self, report: &Assert, title: &str) -> Assert {
        let report = String::from_utf8_lossy(&report.get_output().stdout);
        let (_, after_title) = report.split_once(title).unwrap();
        let line = after_title.lines().next().unwrap();
        Command::new("sh").args(["-c", line]).current_dir(self).envs(CACHE).assert()
    }

    pub fn reproduce(&self, report: &Assert) -> Assert {
        self.paste(report, "reproduce: ")
    }
}

pub fn test_script(body: &str) -> Assert {
    let stand = Stand::new();
    stand.test(&stand.script(body)).append_context("script", body.to_string())
}

pub fn test_rust(body: &str) -> Assert {
    let stand = Stand::new();
    stand.test(&stand.rust(body)).append_context("main", body.to_string())
}
