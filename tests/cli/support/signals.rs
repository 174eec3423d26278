//! For tests that interrupt the judge.

use super::{CACHE, JUDGE};
use nix::sys::signal::{killpg, signal, SigHandler, Signal};
use nix::unistd::Pid;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command};
use std::time::Duration;
use std::{fs, thread};
use walkdir::WalkDir;

/// Whether it holds within half a minute.
pub fn eventually(mut holds: impl FnMut() -> bool) -> bool {
    for _ in 0..3000 {
        thread::sleep(Duration::from_millis(10));
        if holds() {
            return true;
        }
    }
    false
}

/// Waits until a build or a run has written a file of this name, somewhere in `temporary_folder`.
pub fn text_of_a_runs_file(temporary_folder: impl AsRef<Path>, name: &str) -> String {
    let mut text = String::new();
    assert!(eventually(|| {
        let mut files = WalkDir::new(&temporary_folder).into_iter().flatten();
        if let Some(file) = files.find(|file| file.file_name() == name) {
            text = fs::read_to_string(file.path()).unwrap_or_default();
        }
        !text.is_empty()
    }));
    text
}

/// The judge as a terminal starts it. A shell's background job would pass on that Ctrl-C is ignored.
pub fn judge_in_the_foreground(arguments: &[&str]) -> Command {
    let mut command = Command::new(JUDGE);
    command.args(arguments).envs(CACHE).process_group(0);
    // SAFETY: `signal` may be called between fork and exec, and installs no code.
    unsafe { command.pre_exec(|| Ok(signal(Signal::SIGINT, SigHandler::SigDfl).map(drop)?)) };
    command
}

/// Sends the signal as a terminal would, and sees that the judge dies of it.
pub fn interrupt(judge: &mut Child, signal: Signal) {
    killpg(Pid::from_raw(judge.id() as i32), signal).unwrap();
    assert_eq!(judge.wait().unwrap().signal(), Some(signal as i32));
}
