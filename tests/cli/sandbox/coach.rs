//! A coach's folder of dummy files, on each kind of machine.

use crate::support::{like, read, write, JUDGE};
use assert_cmd::Command;
use std::os::unix::fs::{lchown, MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{fs, process};
use tempfile::TempDir;
use walkdir::WalkDir;

const NOBODY: u32 = 65534;
pub const NOTES: &str = "the coach's notes\n";

#[derive(Clone, Copy, Debug)]
pub struct Machine {
    /// The newest version of Landlock that it has.
    pub abi: u8,
    /// If the tests run as root, the judge is started as another user.
    pub is_plain_user: bool,
}

pub const THIS_MACHINE: Machine = Machine { abi: u8::MAX, is_plain_user: false };
pub const PLAIN_USER: Machine = Machine { abi: u8::MAX, is_plain_user: true };
pub const MACHINES: [Machine; 6] = [
    THIS_MACHINE,
    Machine { abi: 4, ..THIS_MACHINE },
    Machine { abi: 2, ..THIS_MACHINE },
    Machine { abi: 1, ..THIS_MACHINE },
    PLAIN_USER,
    Machine { abi: 1, ..PLAIN_USER },
];

/// Its one test, in `tests`, has the answer 7.
pub struct Coach {
    top: TempDir,
    machine: Machine,
}

impl Coach {
    pub fn new(machine: Machine) -> Coach {
        let coach = Coach { top: tempfile::tempdir().unwrap(), machine };
        coach.write("tests/1.in", crate::support::stand::INPUT);
        coach.write("tests/1.ans", "7\n");
        coach.write("home/notes", NOTES);
        coach.write("class/classmate.sh", "echo 7\n");
        fs::create_dir(coach.path("tmp")).unwrap();
        coach
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.top.path().join(name)
    }

    /// In the text, `TOP` stands for the coach's folder.
    pub fn write(&self, name: &str, text: &str) -> PathBuf {
        let path = write(&self.top, name, text.replace("TOP", self.top.path().to_str().unwrap()));
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
        path
    }

    /// Any program, as the coach would start it.
    pub fn start(&self, program: impl AsRef<Path>) -> process::Command {
        let mut command = process::Command::new(program.as_ref());
        command.current_dir(&self.top).env("HOME", self.path("home"));
        command.env("TMPDIR", self.path("tmp")).env("XDG_CACHE_HOME", self.path("cache"));
        command.env("JUDGE_NEWEST_LANDLOCK_ABI", self.machine.abi.to_string());
        if self.changes_the_user() {
            for entry in WalkDir::new(&self.top).into_iter().flatten() {
                // A linked program is still the workspace's own file.
                if !entry.path().ends_with("judge") && !entry.path().ends_with("probe") {
                    lchown(entry.path(), Some(NOBODY), Some(NOBODY)).unwrap();
                }
            }
            command.uid(NOBODY).gid(NOBODY);
        }
        command
    }

    fn changes_the_user(&self) -> bool {
        let is_root = fs::metadata("/proc/self").unwrap().uid() == 0;
        is_root && self.machine.is_plain_user
    }

    /// The workspace may lie where another user cannot look, so programs are brought here.
    fn own_copy(&self, program: &Path) -> PathBuf {
        let copy = self.top.path().join(program.file_name().unwrap());
        if !copy.exists() && fs::hard_link(program, &copy).is_err() {
            process::Command::new("cp").arg(program).arg(&copy).status().unwrap();
        }
        copy
    }

    pub fn judge(&self, arguments: &[&str]) -> Command {
        let mut command = self.start(self.own_copy(JUDGE.as_ref()));
        command.args(arguments);
        Command::from_std(command)
    }

    /// `test` on a file of the class, with this text.
    pub fn test(&self, name: &str, text: &str) -> Command {
        let name = format!("class/{name}");
        self.write(&name, text);
        self.judge(&["test", "lift", &name, "--tests", "tests"])
    }

    /// `test` on a script that prints 7 if a command succeeds, and 8 if not. It may call `probe`.
    pub fn attempt(&self, deed: &str) -> Command {
        let probe = self.own_copy(probe());
        let script = format!(
            "#!/bin/sh\nprobe() {{ TOP/probe \"$@\"; }}\nif ({deed}) >&2; then echo 7; else echo 8; fi"
        );
        let mut test = self.test("mine.sh", &script);
        test.arg("--allow-read").arg(probe);
        test
    }

    pub fn assert_is_stopped(&self, deed: &str) {
        let run = self.attempt(deed).assert().append_context("deed", deed.to_string());
        run.append_context("machine", format!("{:?}", self.machine))
            .stdout(like("WA ...found 8..."));
        assert_eq!(read(self.path("home/notes")), NOTES, "{deed}");
    }

    pub fn assert_is_done_unconfined(&self, deed: &str) {
        let run = self.attempt(deed).arg("--no-sandbox").assert();
        run.append_context("deed", deed.to_string()).success();
    }
}

/// On every machine the sandbox stops each command, and nothing else does.
pub fn assert_are_stopped(deeds: &[&str]) {
    assert!(!deeds.is_empty());
    for deed in deeds {
        for machine in MACHINES {
            Coach::new(machine).assert_is_stopped(deed);
        }
        Coach::new(THIS_MACHINE).assert_is_done_unconfined(deed);
        Coach::new(PLAIN_USER).assert_is_done_unconfined(deed);
    }
}

/// The program of `probe.rs`.
fn probe() -> &'static Path {
    static PROBE: OnceLock<PathBuf> = OnceLock::new();
    PROBE.get_or_init(|| {
        let folder = TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        let mut rustc = Command::new("rustc");
        rustc.arg("--edition=2021").arg(judge::root().join("tests/cli/sandbox/probe.rs"));
        rustc.current_dir(&folder).assert().success();
        // Another process of tests may be using the old one.
        let probe = folder.path().with_file_name("probe");
        fs::rename(folder.path().join("probe"), &probe).unwrap();
        probe
    })
}
