//! Honest programs notice nothing.

use super::coach::{Coach, Machine, MACHINES, THIS_MACHINE};
use crate::support::programs::PROGRAMS;
use crate::support::stand::{test_rust, Stand};
use indoc::indoc;
use predicates::str::contains;

#[test]
fn streams_and_files_work_on_every_machine() {
    for machine in MACHINES {
        let coach = Coach::new(machine);
        for script in [
            "read floor rest < /dev/stdin; echo note > /dev/stderr; echo $((floor - 3)) > /dev/stdout",
            "file=$(mktemp); echo 7 > $file; cp -p $file copy; cat copy",
            "mkdir inner; echo 7 > file; mv file inner; cat inner/file",
            "head -c 1 /dev/urandom > /dev/null && echo 7",
            "ulimit -s unlimited && echo 7",
            "pause; echo 7",
        ] {
            let run = coach.test("mine.sh", script).assert().append_context("script", script);
            run.append_context("machine", format!("{machine:?}")).success();
        }
    }
}

/// The shell takes under 2 MiB, and setting up the sandbox over 4.
#[test]
fn the_memory_of_setting_up_is_not_charged() {
    for machine in MACHINES {
        Coach::new(machine).test("mine.sh", "echo 7").arg("--memory-limit=3").assert().success();
    }
}

#[test]
fn threads_and_children_work() {
    let run = test_rust(indoc! {r#"
        let workers = Vec::from_iter((0..7).map(|_| thread::spawn(|| 1)));
        process::Command::new("sh").args(["-c", "pause"]).status().unwrap();
        print!("{}", workers.into_iter().map(|it| it.join().unwrap()).sum::<u8>());
    "#});
    run.success();
}

#[test]
#[ignore = "needs g++"]
fn tmpfile_works_in_c_and_cpp() {
    let text = indoc! {r#"
        #include <stdio.h>
        int main(void) {
            FILE *file = tmpfile();
            fputc('7', file);
            rewind(file);
            putchar(fgetc(file));
        }
    "#};
    let stand = Stand::new();
    stand.test_source("my.c", text).success();
    stand.debug("lift", &stand.write("my.cpp", text)).assert().success().stderr("");
}

fn assert_marks_every_language(machine: Machine) {
    let stand = Stand::new();
    stand.write("class/my.rs", r#"fn main() { print!("7") }"#);
    for program in PROGRAMS {
        stand.write(&format!("class/{}", program.name), program.right());
    }
    let mut test = stand.judge(&["test", "lift", "class", "--tests", "."]);
    test.env("JUDGE_NEWEST_LANDLOCK_ABI", machine.abi.to_string());
    // A cached build would hide what the sandbox does to the compiler.
    test.env("XDG_CACHE_HOME", stand.path(".cache"));
    test.assert().success().stdout(contains(" OK").count(PROGRAMS.len() + 1));
}

#[test]
#[ignore = "needs every compiler"]
fn a_class_in_every_language_is_marked_with_no_option() {
    assert_marks_every_language(THIS_MACHINE);
}

#[test]
#[ignore = "needs every compiler"]
fn a_class_in_every_language_is_marked_under_the_first_landlock() {
    assert_marks_every_language(Machine { abi: 1, ..THIS_MACHINE });
}

#[test]
#[ignore = "needs Python"]
fn python_finds_a_library_that_was_installed_for_the_user() {
    let coach = Coach::new(THIS_MACHINE);
    let mut python = assert_cmd::Command::from_std(coach.start("python3"));
    let folder = crate::support::stdout(python.args(["-m", "site", "--user-site"]));
    crate::support::write(folder.trim(), "floors.py", "COST = 7");
    coach.test("mine.py", "import floors; print(floors.COST)").assert().success();
}
