//! `--run` and `--build`.

mod old_program;

use crate::support::{both_streams, like, read, stand::Stand, CACHE, JUDGE};
use assert_cmd::Command;
use indoc::indoc;
use predicates::prelude::*;
use predicates::str::{contains, starts_with};
use std::fs;

const AWKWARD: &str = r#"it's "my"; file.sh"#;
const NO_SHELL: &str = "No shell runs this command";

#[test]
fn a_copy_runs_alone_in_a_fresh_folder_with_the_files() {
    let stand = Stand::new();
    let text = indoc! {r#"
        test $# = 1 && test "$1" = 'a b' || exit 1
        test ! -e 1.ans && test ! -e "${0%/*}/1.ans" || exit 1
        read n rest < input.txt
        echo $((n - 3)) > output.txt
        echo spoilt > "$0"
    "#};
    let file = stand.write(AWKWARD, text);
    let mut test = stand.command(&file);
    test.env("TMPDIR", stand.path("")).args(["--run", "sh {source} 'a b'"]);
    test.assert().success().stdout(starts_with("OK "));
    assert_eq!(read(file), text);
}

#[test]
fn the_verdicts_and_the_name_in_messages_are_the_usual_ones() {
    struct Case {
        text: &'static str,
        report: &'static str,
    }
    let stand = Stand::new();
    for Case { text, report } in [
        Case { text: "echo 8", report: "WA ..." },
        Case { text: "nonesuch", report: "RE ...stderr:    my.xyz...nonesuch..." },
        Case { text: "while :; do :; done", report: "TLE ..." },
        Case { text: "a=a; while :; do a=$a$a; done", report: "MLE ..." },
    ] {
        let mut test = stand.command(&stand.write("my.xyz", text));
        test.args(["--run", "sh {source}", "--memory-limit=8"]).assert().stdout(like(report));
    }
}

#[test]
fn a_changed_command_is_built_anew_and_no_shell_sees_it() {
    let stand = Stand::new();
    let file = stand.write(AWKWARD, "#!/bin/sh\necho ANSWER");
    let compiler = indoc! {r#"
        #!/bin/sh
        program=${3#-o}
        sed "s/ANSWER/'$1'/" $2 > $program
        chmod +x $program
    "#};
    stand.executable("tools/cc", compiler);
    let built_with = |answer: &str| {
        let build = format!("tools/cc {answer} {{source}} -o{{program}}");
        stand.command(&file).args(["--build", &build]).assert()
    };
    built_with("7").stdout(like("OK ..."));
    built_with("8").stdout(like("WA ..."));
    built_with("$HOME;*").stdout(like("WA ...got:       $HOME;*\n..."));
}

#[test]
fn every_subcommand_takes_them_and_its_lines_keep_them() {
    let stand = Stand::new();
    stand.write(AWKWARD, "tr 0-9 a-j < input.txt");
    let options =
        [AWKWARD, "--build", "cp {source} '{program}.it''s'", "--run", "sh {program}.its"];
    let call = |words: &[&str]| stand.judge(words).args(options).assert();

    let report =
        "WA ...debug lift ... --build ...cp {source} ... --run 'sh {program}.its' --tests .\n";
    let test = call(&["test", "lift", "--tests", "."]).stdout(like(report));
    stand.reproduce(&test).success().stdout("ba b b b b b\nc d h\n");

    let debug = call(&["debug", "lift", "--tests", "."]).stdout(starts_with("no checked build"));
    stand.reproduce(&debug).success().stdout("b a a a a a\n");

    let stress = call(&["stress", "lift"]);
    stand.reproduce(&stress).success().stdout("b a a a a a\n");
}

#[test]
fn a_command_that_cannot_work_is_an_error_and_no_verdict() {
    struct Case {
        option: &'static str,
        code: i32,
        message: &'static str,
    }
    let stand = Stand::new();
    let file = stand.write("my.rs", "fn main() { x }");
    for Case { option, code, message } in [
        Case { option: "--run=nonesuch {source}", code: 1, message: r#"cannot run "nonesuch""# },
        Case { option: "--build=nonesuch {source}", code: 1, message: "needs nonesuch" },
        Case { option: "--build=rustc {source} -o {program}", code: 1, message: "my.rs:1:13" },
        Case { option: "--build=true {source}", code: 1, message: "wrote nothing to {program}" },
        Case { option: "--run=sh {program} {source}", code: 1, message: "{program} needs --build" },
        Case { option: "--run=sh my.rs", code: 1, message: "no command has {source}" },
        Case { option: "--run=sh {sourse}", code: 2, message: "{sourse} is unknown" },
        Case { option: "--run=sh {source} {heap}", code: 2, message: "{heap} is unknown" },
        Case { option: "--run=sh '{source}", code: 2, message: "a quote is left open" },
        Case { option: "--build= ", code: 2, message: "names no program" },
    ] {
        let run = stand.command(&file).arg(option).assert().code(code).stdout("");
        run.stderr(contains(message).and(contains("solution.").not()));
    }
}

#[test]
fn they_do_not_go_with_a_language() {
    let stand = Stand::new();
    let mut test = stand.command(&stand.write("my.sh", "echo 7"));
    test.args(["--run=sh {source}", "--language=c"]).assert().code(2);
}

#[test]
fn what_the_build_has_made_runs_and_not_an_old_file_of_that_name() {
    struct Case {
        made: &'static str,
        run: &'static str,
    }
    let stand = Stand::new();
    let wrong = stand.write("my.sh", "#!/bin/sh\necho 8");
    for Case { made, run } in [
        Case { made: "main", run: "./main" },
        Case { made: "bin/main", run: "bin/main" },
        // This is also a program on the search path.
        Case { made: "true", run: "true" },
    ] {
        stand.executable(made, "#!/bin/sh\necho 7");
        let build = format!("sh -c 'mkdir bin; cp {{source}} {made}'");
        let test = stand.command(&wrong).args(["--build", &build, "--run", run]).assert();
        test.stdout(like("WA ...found 8...")).stderr("");
    }
}

#[test]
fn a_program_that_the_build_did_not_make_gets_no_verdict() {
    let stand = Stand::new();
    stand.executable("a.out", "#!/bin/sh\necho 7");
    let mut test = stand.command(&stand.write("my.sh", "echo 8"));
    test.args(["--build", "cp {source} {program}", "--run", "./a.out"]);
    test.assert().code(1).stdout("").stderr(contains("judge: the build made no ./a.out, so "));
}

#[test]
fn a_runner_in_the_callers_folder_gets_a_full_path() {
    let stand = Stand::new();
    stand.executable("run.sh", "#!/bin/sh\ncd / && sh \"$1\"");
    let mut test = stand.command(&stand.write("my.sh", "echo 7"));
    test.args(["--run", "./run.sh {source}"]).assert().success().stderr("");
}

#[test]
fn every_way_to_name_the_program_works_in_any_temporary_folder() {
    let stand = Stand::new();
    let file = stand.write("my.sh", "#!/bin/sh\necho 7");
    for folder in [".plain", ".it's a $folder"] {
        fs::create_dir(stand.path(folder)).unwrap();
        for run in [
            "./{program}",
            "sh ./{source}",
            "sh -c '{program} < input.txt'",
            "sh -c './{program} | cat'",
            "/bin/sh -e -c 'cd / && sh {source}'",
        ] {
            let mut test = stand.command(&file);
            test.args(["--build", "cp {source} ./{program}", "--run", run]);
            test.env("TMPDIR", stand.path(folder)).assert().append_context("run", run).success();
        }
    }
}

#[test]
fn a_path_that_the_user_has_quoted_is_not_quoted_again() {
    let stand = Stand::new();
    let temporary = tempfile::Builder::new().prefix("a blank").tempdir().unwrap();
    let mut test = stand.command(&stand.write("my.sh", "echo 7"));
    test.args(["--run", r#"sh -c 'sh "{source}"'"#]).env("TMPDIR", temporary.path());
    test.assert().success();
}

/// Tests `my.sh` with options as they are typed into a shell.
fn test_through_a_shell(stand: &Stand, options: &str) -> Command {
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!(r#""$0" test lift my.sh --tests . {options}"#), JUDGE]);
    shell.env("HOME", stand.path("")).envs(CACHE).current_dir(stand);
    shell
}

/// The option with its command, as the judge advises it.
fn advised_form(report: &str) -> &str {
    assert!(report.contains(NO_SHELL), "{report}");
    let (_, rest) = report.split_once("Give it to one: ").unwrap();
    rest.lines().next().unwrap()
}

struct WithCommand {
    option: &'static str,
    command: &'static str,
    /// That of the solution.
    text: &'static str,
}

#[test]
fn a_failed_command_for_a_shell_gets_a_form_that_works() {
    let build = |command, text| WithCommand { option: "--build", command, text };
    let run = |command, text| WithCommand { option: "--run", command, text };
    let stand = Stand::new();
    stand.executable("tools/cc", "#!/bin/sh\ncp \"$@\"");
    for WithCommand { option, command, text } in [
        build("cp {source} {program} && chmod +x {program}", "echo 7"),
        build("true {source}; cp {source} {program}", "echo 7"),
        build("sed 's/8/7/' <{source} >{program} && chmod +x {program}", "echo 8"),
        build("COPY=yes cp {source} {program}", "echo 7"),
        build("~/tools/cc {source} {program}", "echo 7"),
        build("tools/cc {source} {program} && true", "echo 7"),
        run("cat {source} | sh", "echo 7"),
        run("sh {source} | tail -n 1", "echo 1; echo 7"),
        run("ANSWER=7 sh {source}", "echo $ANSWER"),
        run("sh {source} < input.txt", "test $# = 0 && echo 7"),
        run("./{source} < input.txt", "test $# = 0 && echo 7"),
    ] {
        stand.write("my.sh", text);
        let mut test = stand.command("my.sh".as_ref());
        let report = both_streams(test.args([option, command]).env("HOME", stand.path("")));
        assert!(!report.contains("this machine"), "{report}");
        assert!(!report.contains("installing"), "{report}");

        let form = advised_form(&report);
        assert!(form.starts_with(option), "{form}");
        assert!(form.contains("sh -c "), "{form}");
        test_through_a_shell(&stand, form).assert().success();
    }
}

#[test]
fn the_advised_form_runs_what_the_build_has_made() {
    let stand = Stand::new();
    stand.executable("a.out", "#!/bin/sh\necho 8");
    stand.write("my.sh", "#!/bin/sh\ntest $# = 0 && echo 7");
    let build = "--build 'cp {source} a.out'";
    let mut first_try =
        test_through_a_shell(&stand, &format!("{build} --run './a.out < input.txt'"));
    let report = both_streams(&mut first_try);
    test_through_a_shell(&stand, &format!("{build} {}", advised_form(&report))).assert().success();
}

#[test]
fn no_shell_is_blamed_for_a_pass_a_wrong_number_or_plain_words() {
    struct Case {
        option: &'static str,
        text: &'static str,
        code: i32,
    }
    let stand = Stand::new();
    for Case { option, text, code } in [
        Case { option: "--run=sh {source} < input.txt", text: "echo 7", code: 0 },
        Case { option: "--run=sh {source} < input.txt", text: "echo 8", code: 1 },
        Case { option: "--run=sh {source} < input.txt", text: "while :; do :; done", code: 1 },
        Case { option: "--run=sh -c 'sh {source} && true'", text: "exit 3", code: 1 },
        Case { option: r#"--run=env NAME=value sh {source} a~b \; "|""#, text: "exit 3", code: 1 },
        Case { option: "--build=sh {source} CC=gcc", text: "exit 3", code: 1 },
    ] {
        let run = stand.command(&stand.write("my.sh", text)).arg(option).assert();
        run.code(code).stdout(contains(NO_SHELL).not()).stderr(contains(NO_SHELL).not());
    }
}
