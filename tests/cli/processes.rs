//! Time and memory, of a program and of all that it starts.

use crate::support::signals::{
    eventually, interrupt, judge_in_the_foreground, text_of_a_runs_file,
};
use crate::support::stand::{test_rust, test_script, Stand};
use crate::support::{count_entries, like, matches, stdout, CACHE, JUDGE};
use indoc::indoc;
use nix::sys::signal::{kill, Signal};
use nix::unistd::Pid;
use predicates::str::starts_with;
use std::fs;
use std::process::Stdio;

/// Takes as many MiB as its argument says, and holds them for a second.
const HOG: &str = indoc! {"
    let size: usize = env::args().nth(1).map_or(80, |it| it.parse().unwrap());
    let held = hint::black_box(vec![1_u8; size << 20]);
    thread::sleep(time::Duration::from_secs(1));
    drop(held);
"};

const SPINNER: &str = "while :; do :; done";

/// A script that leaves a child behind, which tells its id in the file `child`, and on stderr.
const PARENT: &str = "sh -c 'echo $$ | tee child >&2; exec $(command -v setsid) sleep 99' & wait";

fn is_gone(id: &str) -> bool {
    kill(Pid::from_raw(id.trim().parse().unwrap()), None).is_err()
}

#[test]
fn a_sleeper_times_out_with_all_its_children() {
    let stand = Stand::new();
    for options in [&[][..], &["--no-sandbox"]] {
        let report = stdout(stand.command(&stand.script(PARENT)).args(options));
        assert!(matches("TLE ...it slept or waited for 4 s...", &report), "{report}");
        let (_, stderr) = report.split_once("stderr:").unwrap();
        assert!(is_gone(stderr.lines().next().unwrap()));
    }
}

#[test]
fn ctrl_c_leaves_no_process_and_no_file() {
    let stand = Stand::new();
    let temporary = tempfile::tempdir().unwrap();
    let mut command = judge_in_the_foreground(&["test", "metropolis"]);
    command.arg(stand.script(PARENT)).current_dir(&stand);
    command.stdout(Stdio::null()).env("TMPDIR", temporary.path());
    let mut judge = command.spawn().unwrap();
    let child = text_of_a_runs_file(&temporary, "child");
    interrupt(&mut judge, Signal::SIGINT);
    assert!(eventually(|| is_gone(&child)));
    assert!(eventually(|| count_entries(&temporary) == 0));
}

#[test]
fn memory_is_the_solutions_own() {
    let stand = Stand::new();
    // The judge holds this input, and the solution never reads it.
    stand.write("1.in", format!("8 1 1 1 1 0{}", " ".repeat(70 << 20)));
    stand.test(&stand.script("echo 7")).success();
}

#[test]
fn the_memory_limit_can_be_set() {
    let stand = Stand::new();
    let hog = stand.rust(&format!(r#"println!("7"); {HOG}"#));
    stand.test(&hog).code(1).stdout(starts_with("MLE "));
    stand.command(&hog).args(["--memory-limit", "90"]).assert().success();
}

#[test]
fn the_time_limit_can_be_set() {
    let stand = Stand::new();
    let run = stand.command(&stand.script(SPINNER)).args(["--time-limit", "0.25"]).assert();
    run.code(1).stdout(like("TLE ...more than 0.25 s of CPU time..."));
}

#[test]
fn a_senseless_limit_is_refused() {
    let stand = Stand::new();
    for option in ["--time-limit=0", "--time-limit=nan", "--time-limit=1e99", "--memory-limit=0"] {
        stand.command(&stand.script(SPINNER)).arg(option).assert().code(2);
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "takes seconds of CPU time"]
fn the_time_of_children_and_orphans_counts() {
    for body in [format!("({SPINNER}) & wait"), format!("(sh -c '{SPINNER}' &); sleep 99")] {
        test_script(&body).code(1).stdout(like("TLE ...more than 1 s of CPU time..."));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_memory_that_children_hold_at_once_counts() {
    let stand = Stand::new();
    stand.ready_program(HOG);
    let test = |body: &str| {
        let script = stand.script(&body.replace("./ready", &stand.quoted_path("ready")));
        stand.command(&script).arg("--allow-read=ready").assert()
    };
    test("./ready 80; echo 7").code(1).stdout(starts_with("MLE "));
    test("./ready 40 & ./ready 40; echo 7").code(1).stdout(starts_with("MLE "));
    test("./ready 40; ./ready 40; echo 7").success();
}

#[test]
fn a_fork_does_not_double_the_memory() {
    let body = indoc! {r#"
        extern "C" {
            fn fork() -> i32;
        }
        let held = hint::black_box(vec![1_u8; 40 << 20]);
        if unsafe { fork() } != 0 {
            println!("7");
        }
        thread::sleep(time::Duration::from_millis(200));
        drop(held);
    "#};
    test_rust(body).success();
}

/// It gets under a tenth of one processor, and so takes longer by the clock than a sleeper may.
#[cfg(target_os = "linux")]
#[test]
#[ignore = "keeps a processor busy"]
fn a_solution_just_under_the_limit_passes_on_a_busy_machine() {
    let stand = Stand::new();
    let solution = stand.rust(indoc! {r#"
        extern "C" {
            fn clock() -> ffi::c_long;
            fn nice(by: i32) -> i32;
        }
        unsafe {
            nice(11);
            while clock() < 280_000 {}
        }
        println!("7");
    "#});
    let beside_a_spinner = indoc! {r#"
        while :; do :; done &
        "$@"
        code=$?
        kill $!
        exit $code
    "#};
    let status = fs::read_to_string("/proc/self/status").unwrap();
    let (_, processors) = status.split_once("Cpus_allowed_list:\t").unwrap();
    let first_processor = processors.split([',', '-', '\n']).next().unwrap();

    let mut command = assert_cmd::Command::new("taskset");
    command.args(["-c", first_processor, "sh", "-c", beside_a_spinner, "sh"]);
    command.args([JUDGE, "test", "lift", "--time-limit", "0.3", "--tests", "."]).arg(solution);
    command.current_dir(&stand).envs(CACHE).assert().success();
}
