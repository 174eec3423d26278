//! For tests that interrupt the judge.

use super::{CACHE, JUDGE};
use nix::sys::signal::{killpg, signal, SigHandler, Signal};
use nix::unistd::Pid;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command};
use std::thread;
use std::time::Duration;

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
