//! `--run` and `--build`.

use crate::stand::Stand;
use crate::{judge, like, write};
use predicates::prelude::*;
use predicates::str::{contains, starts_with};
use std::fs;

const AWKWARD: &str = "it's \"my\"; file.sh";

#[test]
fn a_copy_runs_alone_in_a_fresh_folder_with_the_files() {
    let stand = Stand::new();
    let text =
        "test $# = 1 && test \"$1\" = 'a b' && test ! -e 1.ans && test ! -e \"${0%/*}/1.ans\" &&
        read n rest < input.txt && echo $((n - 3)) > output.txt; echo spoilt > \"$0\"";
    let file = write(&stand, AWKWARD, text);
    let mut command = stand.command(&file);
    command.env("TMPDIR", stand.path("")).args(["--run", "sh {source} 'a b'"]);
    command.assert().success().stdout(starts_with("OK "));
    assert_eq!(fs::read_to_string(file).unwrap(), text);
}

#[test]
fn the_verdicts_and_the_name_in_messages_are_the_usual_ones() {
    let stand = Stand::new();
    for (text, report) in [
        ("echo 8", "WA ..."),
        ("nonesuch", "RE ...stderr:    my.xyz...nonesuch..."),
        ("while :; do :; done", "TLE ..."),
        ("a=a; while :; do a=$a$a; done", "MLE ..."),
    ] {
        let mut command = stand.command(&write(&stand, "my.xyz", text));
        command.args(["--run", "sh {source}", "--memory-limit=8"]).assert().stdout(like(report));
    }
}

#[test]
fn a_changed_command_is_built_anew_and_no_shell_sees_it() {
    let stand = Stand::new();
    let file = write(&stand, AWKWARD, "#!/bin/sh\necho ANSWER");
    stand
        .executable("tools/cc", "#!/bin/sh\nsed \"s/ANSWER/'$1'/\" $2 > ${3#-o}; chmod +x ${3#-o}");
    for (answer, report) in
        [("7", "OK ..."), ("8", "WA ..."), ("$HOME;*", "WA ...got:       $HOME;*\n...")]
    {
        let build = format!("tools/cc {answer} {{source}} -o{{program}}");
        stand.command(&file).args(["--build", &build]).assert().stdout(like(report));
    }
}

#[test]
fn every_subcommand_takes_them_and_its_lines_keep_them() {
    let stand = Stand::new();
    write(&stand, AWKWARD, "tr 0-9 a-j < input.txt");
    let options =
        [AWKWARD, "--build", "cp {source} '{program}.it''s'", "--run", "sh {program}.its"];
    let call = |words: &[&str]| judge(&[words, &options].concat()).current_dir(&stand).assert();
    let test = call(&["test", "lift", "--tests", "."]);
    let test = test.stdout(like(
        "WA ...debug lift ... --build 'cp {source} ... --run 'sh {program}.its' --tests .\n",
    ));
    stand.reproduce(&test).success().stdout("ba b b b b b\nc d h\n");
    let debug = call(&["debug", "lift", "--tests", "."]).stdout(starts_with("no checked build"));
    for report in [debug, call(&["stress", "lift"])] {
        stand.reproduce(&report).success().stdout("b a a a a a\n");
    }
}

#[test]
fn a_command_that_cannot_work_is_an_error_and_no_verdict() {
    let stand = Stand::new();
    let file = write(&stand, "my.rs", "fn main() { x }");
    for (option, command, code, message) in [
        ("--run", "nonesuch {source}", 1, "cannot run \"nonesuch\""),
        ("--build", "nonesuch {source}", 1, "needs nonesuch"),
        ("--build", "rustc {source} -o {program}", 1, "my.rs:1:13"),
        ("--build", "true {source}", 1, "wrote nothing to {program}"),
        ("--run", "sh {program} {source}", 1, "{program} needs --build"),
        ("--run", "sh my.rs", 1, "no command has {source}"),
        ("--run", "sh {sourse}", 2, "{sourse} is unknown"),
        ("--run", "sh {source} {heap}", 2, "{heap} is unknown"),
        ("--run", "sh '{source}", 2, "a quote is left open"),
        ("--build", " ", 2, "names no program"),
    ] {
        let run = stand.command(&file).args([option, command]).assert();
        run.code(code).stdout("").stderr(contains(message).and(contains("solution.").not()));
    }
    stand.command(&file).args(["--run=sh {source}", "--language=c"]).assert().code(2);
}

const NO_SHELL: &str = "No shell runs this command";

#[test]
fn a_failed_command_for_a_shell_gets_a_form_that_works() {
    let stand = Stand::new();
    stand.executable("tools/cc", "#!/bin/sh\ncp \"$@\"");
    for (option, command, text) in [
        ("--build", "cp {source} {program} && chmod +x {program}", "echo 7"),
        ("--build", "true {source}; cp {source} {program}", "echo 7"),
        ("--build", "sed 's/8/7/' <{source} >{program} && chmod +x {program}", "echo 8"),
        ("--build", "COPY=yes cp {source} {program}", "echo 7"),
        ("--build", "~/tools/cc {source} {program}", "echo 7"),
        ("--build", "tools/cc {source} {program} && true", "echo 7"),
        ("--run", "cat {source} | sh", "echo 7"),
        ("--run", "sh {source} | tail -n 1", "echo 1; echo 7"),
        ("--run", "ANSWER=7 sh {source}", "echo $ANSWER"),
        ("--run", "sh {source} < input.txt", "test $# = 0 && echo 7"),
    ] {
        write(&stand, "my.sh", text);
        let mut test = stand.command("my.sh".as_ref());
        let output = test.args([option, command]).env("HOME", stand.path("")).output().unwrap();
        let report = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(report.contains(NO_SHELL), "{command}\n{report}");
        assert!(!report.contains("this machine") && !report.contains("installing"), "{report}");

        let form = report.split("Give it to one: ").nth(1).unwrap().lines().next().unwrap();
        assert!(form.starts_with(option) && form.contains("sh -c "), "{form}");
        let mut shell = assert_cmd::Command::new("sh");
        shell.args(["-c", &format!("\"$0\" test lift my.sh --tests . {form}"), crate::JUDGE]);
        shell.env("HOME", stand.path("")).envs(crate::CACHE).current_dir(&stand).assert().success();
    }
}

#[test]
fn no_shell_is_blamed_for_a_pass_a_wrong_number_or_plain_words() {
    let stand = Stand::new();
    for (option, command, text, code) in [
        ("--run", "sh {source} < input.txt", "echo 7", 0),
        ("--run", "sh {source} < input.txt", "echo 8", 1),
        ("--run", "sh {source} < input.txt", "while :; do :; done", 1),
        ("--run", "sh -c 'sh {source} && true'", "exit 3", 1),
        ("--run", "env NAME=value sh {source} a~b \\; \"|\"", "exit 3", 1),
        ("--build", "sh {source} CC=gcc", "exit 3", 1),
    ] {
        let run = stand.command(&write(&stand, "my.sh", text)).args([option, command]).assert();
        run.code(code).stdout(contains(NO_SHELL).not()).stderr(contains(NO_SHELL).not());
    }
}
