//! Time and memory, of a program and of all that it starts.

use crate::stand::{test_rust, test_script, Stand};
use crate::{like, write, CACHE, JUDGE};
use nix::sys::signal::{killpg, signal, SigHandler, Signal};
use nix::unistd::Pid;
use predicates::str::starts_with;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

/// Takes as many MiB as its argument says, and holds them for a second.
const HOG: &str = "let size: usize = env::args().nth(1).map_or(80, |it| it.parse().unwrap());
    let held = hint::black_box(vec![1_u8; size << 20]);
    thread::sleep(time::Duration::from_secs(1));
    drop(held)";

pub fn eventually(mut holds: impl FnMut() -> bool) -> bool {
    (0..3000).any(|_| {
        thread::sleep(Duration::from_millis(10));
        holds()
    })
}

/// Starts it as a terminal would. A shell's background job would pass on that Ctrl-C is ignored.
pub fn in_the_foreground(command: &mut Command) -> Child {
    // SAFETY: `signal` may be called between fork and exec, and installs no code.
    unsafe { command.pre_exec(|| Ok(signal(Signal::SIGINT, SigHandler::SigDfl).map(drop)?)) };
    command.process_group(0).spawn().unwrap()
}

/// A script that leaves a child behind, which keeps a file in existence for as long as it lives.
fn parent_of_a_beacon(stand: &Stand) -> (PathBuf, PathBuf) {
    let escape = if cfg!(target_os = "linux") { "setsid" } else { "" };
    let body = format!("{escape} sh -c 'while :; do : > beacon; sleep 0.1; done' & wait");
    (stand.script(&body), stand.path("beacon"))
}

fn goes_dark(beacon: &Path) -> bool {
    eventually(|| {
        fs::remove_file(beacon).ok();
        thread::sleep(Duration::from_millis(400));
        !beacon.exists()
    })
}

#[test]
fn a_sleeper_times_out_with_all_its_children() {
    let stand = Stand::new();
    let (solution, beacon) = parent_of_a_beacon(&stand);
    stand.test(&solution).code(1).stdout(like("TLE ...it slept or waited for 4 s..."));
    assert!(beacon.exists() && goes_dark(&beacon));
}

#[test]
fn ctrl_c_leaves_no_process_and_no_file() {
    let (stand, temporary) = (Stand::new(), tempfile::tempdir().unwrap());
    let (solution, beacon) = parent_of_a_beacon(&stand);
    let mut command = Command::new(JUDGE);
    command.args(["test", "metropolis"]).arg(solution).current_dir(&stand).stdout(Stdio::null());
    command.envs(CACHE).env("TMPDIR", temporary.path());
    let mut judge = in_the_foreground(&mut command);
    assert!(eventually(|| beacon.exists()));
    killpg(Pid::from_raw(judge.id() as i32), Signal::SIGINT).unwrap();
    assert_eq!(judge.wait().unwrap().signal(), Some(Signal::SIGINT as i32));
    assert!(goes_dark(&beacon));
    assert!(eventually(|| fs::read_dir(&temporary).unwrap().count() == 0));
}

#[test]
fn memory_is_the_solutions_own() {
    let stand = Stand::new();
    // The judge holds this input, and the solution never reads it.
    write(&stand, "1.in", format!("8 1 1 1 1 0{}", " ".repeat(70 << 20)));
    stand.test(&stand.script("echo 7")).success();
}

#[test]
fn every_way_to_run_out_of_memory_is_mle() {
    for body in [
        "let mut all = vec![]; loop { all.push(Box::new(1)); hint::black_box(&all); }",
        "hint::black_box(vec![1_u8; 1 << 60]);",
        "fn dive() { hint::black_box(dive as fn())(); print!(\"7\") } dive()",
    ] {
        test_rust(body).code(1).stdout(like("MLE ...it needs more than 64 MiB..."));
    }
}

#[test]
fn a_failed_allocation_is_mle_even_if_a_wrapper_hides_the_exit_code() {
    test_script("echo MemoryError >&2").code(1).stdout(starts_with("MLE "));
    test_script("echo MemoryError >&2; echo 7").success();
}

#[test]
fn the_limits_can_be_set() {
    let stand = Stand::new();
    let hog = stand.rust(&format!("println!(\"7\"); {HOG}"));
    stand.test(&hog).code(1).stdout(starts_with("MLE "));
    stand.command(&hog).args(["--memory-limit", "90"]).assert().success();
    let spinner = stand.script("while :; do :; done");
    let run = stand.command(&spinner).args(["--time-limit", "0.25"]).assert();
    run.code(1).stdout(like("TLE ...more than 0.25 s of CPU time..."));
    for wrong in ["--time-limit=0", "--time-limit=nan", "--time-limit=1e99", "--memory-limit=0"] {
        stand.command(&spinner).arg(wrong).assert().code(2);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn children_count() {
    for body in ["(while :; do :; done) & wait", "(sh -c 'while :; do :; done' &); sleep 99"] {
        test_script(body).code(1).stdout(like("TLE ...more than 1 s of CPU time..."));
    }
    let stand = Stand::new();
    let mut rustc = assert_cmd::Command::new("rustc");
    rustc
        .arg(stand.rust(HOG))
        .args(["--crate-name=hog", "-o"])
        .arg(stand.path("hog"))
        .assert()
        .success();
    for body in ["./hog 80; echo 7", "./hog 40 & ./hog 40; echo 7"] {
        stand.test(&stand.script(body)).code(1).stdout(starts_with("MLE "));
    }
    stand.test(&stand.script("./hog 40; ./hog 40; echo 7")).success();
}

#[test]
fn a_fork_does_not_double_the_memory() {
    test_rust(
        "extern \"C\" { fn fork() -> i32; }
        let held = hint::black_box(vec![1_u8; 40 << 20]);
        if unsafe { fork() } != 0 { println!(\"7\") }
        thread::sleep(time::Duration::from_millis(200));
        drop(held)",
    )
    .success();
}

/// It gets under a tenth of one processor, and so takes longer by the clock than a sleeper may.
#[cfg(target_os = "linux")]
#[test]
#[ignore = "keeps a processor busy"]
fn a_solution_just_under_the_limit_passes_on_a_busy_machine() {
    let stand = Stand::new();
    let solution = stand.rust(
        "extern \"C\" { fn clock() -> ffi::c_long; fn nice(by: i32) -> i32; }
        unsafe { nice(11); while clock() < 280_000 {} }
        println!(\"7\")",
    );
    let own_processors = fs::read_to_string("/proc/self/status").unwrap();
    let list = own_processors.split("Cpus_allowed_list:\t").nth(1).unwrap();
    let processor = list.split([',', '-', '\n']).next().unwrap();
    let crowd = "while :; do :; done & \"$@\"; code=$?; kill $!; exit $code";
    let mut command = assert_cmd::Command::new("taskset");
    command.args(["-c", processor, "sh", "-c", crowd, "sh", JUDGE, "test", "lift"]).arg(solution);
    command.args(["--time-limit", "0.3", "--tests", "."]).current_dir(&stand).envs(CACHE);
    command.assert().success();
}
