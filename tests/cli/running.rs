//! `test`, `run` and `bench`, with solutions that misbehave in every way.

use crate::support::stand::{test_rust, test_script, Stand, INPUT};
use crate::support::{edited, judge, like, line_on_own_copy, read, stdout};
use assert_cmd::assert::Assert;
use indoc::{formatdoc, indoc};
use predicates::prelude::*;
use predicates::str::{contains, starts_with};
use std::fs;
use std::path::Path;

#[test]
fn right_answers_pass_whatever_else_the_solution_does() {
    for body in [r"printf '7  \r\n\r\n'", "head -c 50000000 /dev/zero >&2; echo 7"] {
        let run = test_script(body).success();
        run.stdout(like("OK  1 ... ms ... MiB\nlift: 1 of 1 tests passed..."));
    }
}

#[test]
fn a_wrong_answer_shows_what_was_expected_and_what_came() {
    test_script("echo 8").code(1).stdout(like("WA ...expected:  7...got:       8..."));
}

#[test]
fn an_output_cannot_steer_the_terminal() {
    let run = test_script(r"printf '\377\033\0'").code(1);
    run.stdout(starts_with("WA ")).stdout(contains("\x1b").not());
}

#[test]
fn an_endless_output_is_cut_off() {
    test_script("exec yes").code(1).stdout(like("WA ...cut off..."));
}

#[test]
fn a_crash_shows_its_exit_code_and_its_stderr() {
    let run = test_script("echo 7; echo oops >&2; exit 3");
    run.code(1).stdout(like("RE ...exit code 3...oops..."));
}

#[test]
fn a_tab_in_stderr_is_shown_as_a_blank() {
    test_script(r"printf 'oops\n\tat A\n' >&2; exit 1")
        .stdout(contains("oops\n                at A\n"));
}

#[test]
fn a_long_stderr_keeps_both_ends() {
    let run = test_script("seq 99 >&2; exit 1").code(1).stdout(contains("stderr:    1\n"));
    run.stdout(contains(" 99\n")).stdout(contains(" 50\n").not());
}

#[test]
fn a_repair_is_shown_under_a_wrong_answer_and_changes_no_verdict() {
    let hint = "\n    hint: without `Answer:` at its start, the output is right\n";
    test_script("echo Answer: 7").code(1).stdout(starts_with("WA ")).stdout(contains(hint));
}

#[test]
fn a_wrong_number_a_crash_and_a_cut_output_get_no_repair() {
    for body in ["echo Answer: 8", "echo Answer: 7; exit 1", "exec yes 7"] {
        test_script(body).code(1).stdout(contains("hint").not());
    }
}

#[test]
fn a_crash_names_its_signal_and_the_usual_cause() {
    struct Case {
        body: &'static str,
        report: &'static str,
    }
    for Case { body, report } in [
        Case {
            body: "kill -SEGV $$",
            report: "RE ...signal 11, SIGSEGV: ...stack overflow...malloc...",
        },
        Case { body: "kill -FPE $$", report: "RE ...signal 8, SIGFPE: ...by zero..." },
        Case { body: "kill -KILL $$", report: "RE ...signal 9, SIGKILL: not from the judge..." },
        Case {
            body: "sh -c 'kill -ABRT $$'; exit $?",
            report: "RE ...exit code 134, a shell's for signal 6, SIGABRT...",
        },
        Case {
            body: "yes > log; exit $?",
            report: "RE ...exit code 153, a shell's for signal 25, SIGXFSZ...",
        },
        Case { body: "echo '  except MemoryError:' >&2; exit 1", report: "RE ...exit code 1\n..." },
        Case {
            body: "echo 'Runtime error: no floor' >&2; exit 2",
            report: "RE ...exit code 2\n...",
        },
    ] {
        test_script(body).code(1).stdout(like(report));
    }
}

#[test]
fn files_serve_as_well_as_streams_and_the_callers_are_left_alone() {
    struct Names {
        input: &'static str,
        output: &'static str,
    }
    let stand = Stand::new();
    let callers = ["input.txt", "output.txt", "lift.out"].map(|name| stand.write(name, "mine"));
    for Names { input, output } in [
        Names { input: "input.txt", output: "output.txt" },
        Names { input: "lift.in", output: "lift.out" },
        Names { input: "INPUT.TXT", output: "OUTPUT.TXT" },
        Names { input: "LIFT.IN", output: "LIFT.OUT" },
        Names { input: "Input.txt", output: "Output.Txt" },
    ] {
        let solution = stand.rust(&formatdoc! {r#"
            assert!(!path::Path::new("1.ans").exists());
            assert_eq!(fs::read_to_string({input:?}).unwrap(), {INPUT:?});
            println!();
            fs::write({output:?}, "7").unwrap();
        "#});
        stand.test(&solution).success();
    }
    assert_eq!(callers.map(read), ["mine"; 3]);
}

#[test]
fn just_a_failed_run_that_has_read_no_input_is_told_where_that_is() {
    let line = "\n    it read none of its input, which is on stdin and in input.txt\n";
    for body in ["echo 8", "exit 1", "cat C:/input.txt"] {
        test_script(body).code(1).stdout(contains(line));
    }
    for body in ["echo 7", "read floor", "cat input.txt", "cat LIFT.IN", "cat /dev/stdin"] {
        test_script(body).stdout(contains("none of its input").not());
    }
}

#[test]
fn debug_stress_and_run_take_one_file() {
    for subcommand in ["debug", "stress", "run"] {
        let run = judge(&[subcommand, "lift", "dist"]).assert().code(1).stdout("");
        run.stderr("judge: dist is a folder, and this command takes one file\n");
    }
}

#[test]
fn stdout_goes_before_an_output_file() {
    test_rust(r#"fs::write("output.txt", "7").unwrap(); print!("8")"#).stdout(starts_with("WA "));
}

#[test]
fn an_output_file_has_the_limit_of_stdout() {
    let run = test_rust(r#"fs::write("output.txt", vec![b' '; 17 << 20]).unwrap()"#);
    run.stdout(like("WA ...cut off at 16 MiB..."));
}

#[test]
fn a_log_that_reaches_the_limit_is_named_and_the_output_is_not_blamed() {
    let stand = Stand::new();
    let test = |script: &str| {
        let mut test = stand.command(&stand.write("my.sh", script));
        test.args(["--run", "sh {source}"]).assert().stdout(contains("cut off").not())
    };
    let limit = r#"its file "log" reached 16 MiB, the limit on the size of any file"#;
    test("echo 7; exec head -c 17000000 /dev/zero > log").stdout(contains(limit));
    // Python ignores the signal too, and fails by itself.
    test("trap '' XFSZ; head -c 17000000 /dev/zero > log").stdout(contains(limit));
    test("mkdir logs; exec head -c 17000000 /dev/zero > logs/1").stdout(contains("any file"));
    test("head -c 16000000 /dev/zero > log; exit 1").stdout(contains("any file").not());
}

#[test]
fn an_output_file_of_another_name_is_pointed_out() {
    let run = test_rust(r#"fs::write("OUTPUT.DAT", "7").unwrap()"#);
    run.stdout(like(r#"WA ...it wrote "OUTPUT.DAT", but only stdout..."#));
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn the_reproduce_line_keeps_the_stack_the_files_the_language_and_the_limits() {
    let stand = Stand::new();
    let source = stand.rust(indoc! {r#"
        fn dive(depth: u32) {
            if depth > 0 {
                let frame = [1_u8; 1024];
                dive(depth - 1);
                hint::black_box(&frame);
            }
        }
        dive(80_000);
        fs::write("output.txt", fs::read("input.txt").unwrap()).unwrap();
    "#});
    fs::rename(source, stand.path("it's.txt")).unwrap();
    for selection in ["--tests=.", "--fail-fast"] {
        let mut test = stand.judge(&["test", "lift", "it's.txt", selection]);
        test.args(["--language", "rust", "--memory-limit", "200"]);
        let report = test.assert().stdout(starts_with("WA "));
        stand.reproduce(&report).success().stdout(INPUT);
    }
}

#[test]
fn the_reproduce_line_passes_on_a_crash() {
    let stand = Stand::new();
    let crash = stand.test(&stand.script("read floor; echo 5; echo oops >&2; exit 3"));
    stand.reproduce(&crash).code(3).stdout("5\n").stderr("oops\njudge: RE: exit code 3\n");
}

#[test]
fn fail_fast_stops_at_the_first_failure() {
    let stand = Stand::new();
    let run = judge(&["test", "lift", "--fail-fast"]).arg(stand.script("echo 7")).assert();
    let report =
        "OK  sample-1 ...WA  sample-2 ...lift: stopped at the first failure, test 2 of ...";
    run.code(1).stdout(like(report)).stdout(contains("sample-3").not());
}

#[test]
fn like_failures_are_detailed_a_few_times_and_lead_to_debug() {
    let stand = Stand::new();
    stand.executable("my.sh", "echo 7");
    let report = stdout(&mut stand.judge(&["test", "lift", "my.sh", "--time-limit=3"]));
    assert!(report.matches("\nWA ").count() > 30);
    assert_eq!(report.matches("expected:").count(), 3);
    assert!(report.contains("    the test:  only the stairs\n"));
    assert!(report.contains("details of WA are left out"));
    assert!(report.ends_with(" debug lift my.sh --time-limit 3\n"), "{report}");
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn a_group_of_lift_is_all_or_nothing() {
    let stand = Stand::new();
    let limited = edited("dist/lift.rs", "MAX_FLOOR: u32 = 10_000_000", "MAX_FLOOR: u32 = 999");
    let run = judge(&["test", "lift"]).arg(stand.write("low.rs", limited)).assert();
    let run = run.code(1).stdout(contains("reproduce: cargo judge gen lift long_walk --seed 1 | "));
    // Both of these are in group 2.
    let run = run.stdout(contains("\nOK  middle ")).stdout(contains("\nRE  middle_crowd "));
    run.stdout(like("...group 2: ... tests, 0 of 30 points\n...score: 30 of 100\n..."));
}

#[test]
fn with_no_file_it_says_which_one_of_the_workspace_is_tested() {
    let line = format!("judge: testing {}\n", judge::root().join("dist/lift.rs").display());
    judge(&["test", "lift", "--only", "sample-1"]).assert().success().stderr(line);
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn in_another_checkout_every_command_says_that_it_takes_its_own_copy() {
    let stand = Stand::new();
    stand.write("dist/lift.rs", "fn main() {}");
    for call in [
        &["test", "lift", "--only", "sample-1"][..],
        &["debug", "lift", "--only", "sample-1"],
        &["stress", "lift", "--cases", "1"],
        &["run", "lift"],
    ] {
        stand.judge(call).write_stdin(INPUT).assert().success().stderr(line_on_own_copy("lift"));
    }
}

#[test]
fn with_a_file_it_does_not_say_which_is_tested() {
    judge(&["test", "lift", "dist/lift.rs", "--only", "sample-1"]).assert().success().stderr("");
}

fn bench(opponent: &Path) -> Assert {
    judge(&["bench", "yamshchiki", "--runs", "1", "--vs"]).arg(opponent).assert()
}

#[test]
fn bench_times_both_sides() {
    let run = bench(Path::new("dist/yamshchiki.rs")).success();
    run.stdout(like("...ramp ... ms ... MiB ... ms ... MiB ...x\n...geometric mean..."));
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn bench_checks_the_answers() {
    bench(&Stand::new().script("echo 0 1")).code(1).stderr(contains("WA on random"));
}
