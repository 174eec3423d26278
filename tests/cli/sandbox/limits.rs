//! The limits hold for all of a run's processes together, and nothing outlives the run.

use super::coach::{Coach, MACHINES, PLAIN_USER, THIS_MACHINE};
use crate::support::stand::test_rust;
use crate::support::{count_entries, like};
use indoc::indoc;
use predicates::str::contains;

const ON_FILES: &str = "its files passed 64 MiB, the limit on all of them together";

#[test]
fn files_count_together() {
    let coach = Coach::new(THIS_MACHINE);
    let write =
        |files: u32| format!("for n in $(seq {files}); do head -c 10M /dev/zero > $n; done");
    coach.attempt(&write(6)).assert().success();
    coach.attempt(&write(7)).assert().stdout(like(&format!("WA ...{ON_FILES}...")));
}

#[test]
fn so_do_those_that_are_empty_removed_or_hidden() {
    let coach = Coach::new(PLAIN_USER);
    for deed in [
        "seq 17000 | xargs touch",
        "probe grow-unnamed",
        "umask 477; mkdir unlisted; umask 0; echo > unlisted/file",
    ] {
        coach.attempt(deed).arg("--time-limit=30").assert().stdout(contains(ON_FILES));
    }
}

#[test]
fn processes_are_counted() {
    let coach = Coach::new(THIS_MACHINE);
    let test = |processes: u32| {
        let mut test =
            coach.attempt(&format!("for n in $(seq {processes}); do sleep 2 & done; wait"));
        test.args(["--time-limit=30", "--memory-limit=1000"]).assert()
    };
    test(20).success();
    test(250).stdout(like("RE ...the limit of 200 processes..."));
}

#[test]
fn threads_are_counted() {
    let run = test_rust(indoc! {"
        for _ in 0..1100 {
            thread::spawn(|| thread::sleep(time::Duration::from_secs(3)));
        }
        thread::sleep(time::Duration::from_secs(3));
    "});
    run.stdout(like("RE ...the limit of 200 processes or 1000 threads..."));
}

#[test]
fn the_memory_of_forks_counts() {
    let run = test_rust(indoc! {r#"
        extern "C" {
            fn fork() -> i32;
        }
        let mut table = vec![1_u8; 40 << 20];
        let is_the_child = unsafe { fork() } == 0;
        table.fill(u8::from(is_the_child));
        thread::sleep(time::Duration::from_secs(2));
        hint::black_box(table);
    "#});
    run.stdout(like("MLE ..."));
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn the_time_of_children_counts_though_the_kernel_forgets_it() {
    let run = test_rust(indoc! {r#"
        extern "C" {
            fn signal(number: i32, handler: usize) -> usize;
            fn fork() -> i32;
            fn wait(status: *mut i32) -> i32;
            fn clock() -> ffi::c_long;
        }
        const SIGCHLD: i32 = 17;
        const SIG_IGN: usize = 1;
        unsafe {
            signal(SIGCHLD, SIG_IGN);
            for _ in 0..4 {
                if fork() == 0 {
                    while clock() < 500_000 {}
                    return;
                }
                wait(ptr::null_mut());
            }
        }
        print!("7");
    "#});
    run.stdout(like("TLE ...more than 1 s of CPU time..."));
}

#[test]
fn a_program_cannot_raise_a_limit() {
    for machine in MACHINES {
        let coach = Coach::new(machine);
        coach.assert_is_stopped("ulimit -f unlimited");
        // These two calls succeed, and do nothing.
        coach.assert_is_stopped("ulimit -s unlimited; test $(ulimit -s) = unlimited");
        coach.assert_is_stopped("ulimit -c unlimited; test $(ulimit -c) = unlimited");
    }
}

#[test]
fn nothing_is_left_however_the_run_ends() {
    let litter = indoc! {"
        mktemp
        mkdir -p locked/inner
        (umask 777; mkdir locked/inner/closed)
        chmod 500 locked
        mkdir -p $(printf 'deep/%.0s' $(seq 60))
    "};
    for end in ["echo 7", "ulimit -c unlimited; kill -SEGV $$", "while :; do :; done"] {
        for options in [&[][..], &["--no-sandbox"]] {
            let coach = Coach::new(PLAIN_USER);
            let mut test = coach.test("mine.sh", &format!("{litter}{end}"));
            test.arg("--time-limit=0.2").args(options).assert().stdout(contains("of 1 tests"));
            assert_eq!(count_entries(coach.path("tmp")), 0, "{end}");
        }
    }
}
