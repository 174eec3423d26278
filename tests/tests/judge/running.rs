//! `test`, `run` and `bench`, with solutions that misbehave in every way.

use crate::stand::{test_rust, test_script, Stand, INPUT};
use crate::{judge, like, write};
use predicates::prelude::*;
use predicates::str::{contains, starts_with};
use std::fs;
use std::path::Path;

#[test]
fn right_answers_pass_whatever_else_the_solution_does() {
    for body in ["printf '7  \\r\\n\\r\\n'", "head -c 50000000 /dev/zero >&2; echo 7"] {
        test_script(body)
            .success()
            .stdout(like("OK  1 ... ms ... MiB\nlift: 1 of 1 tests passed..."));
    }
}

#[test]
fn failures_show_what_was_expected_and_what_came() {
    test_script("echo 8").code(1).stdout(like("WA ...expected:  7...got:       8..."));
    test_script("printf '\\377\\033\\0'")
        .code(1)
        .stdout(starts_with("WA ").and(contains("\x1b").not()));
    test_script("exec yes").code(1).stdout(like("WA ...cut off..."));
    test_script("echo 7; echo oops >&2; exit 3")
        .code(1)
        .stdout(like("RE ...exit code 3...oops..."));
    test_script(r"printf 'oops\n\tat A\n' >&2; exit 1")
        .stdout(contains("oops\n                at A\n"));
    let both_ends = contains("stderr:    1\n").and(contains(" 99\n")).and(contains(" 50\n").not());
    test_script("seq 99 >&2; exit 1").code(1).stdout(both_ends);
}

#[test]
fn a_repair_is_shown_under_a_wrong_answer_and_changes_no_verdict() {
    let hint = "\n    hint: without `Answer:` at its start, the output is right\n";
    test_script("echo Answer: 7").code(1).stdout(starts_with("WA ").and(contains(hint)));
    for body in ["echo Answer: 8", "echo Answer: 7; exit 1", "exec yes 7"] {
        test_script(body).code(1).stdout(contains("hint").not());
    }
}

#[test]
fn a_crash_names_its_signal_and_the_usual_cause() {
    for (body, report) in [
        ("kill -SEGV $$", "RE ...signal 11, SIGSEGV: ...stack overflow...malloc..."),
        ("kill -FPE $$", "RE ...signal 8, SIGFPE: ...by zero..."),
        ("kill -KILL $$", "RE ...signal 9, SIGKILL: not from the judge..."),
        (
            "sh -c 'kill -ABRT $$'; exit $?",
            "RE ...exit code 134, a shell's for signal 6, SIGABRT...",
        ),
        ("yes > log; exit $?", "RE ...exit code 153, a shell's for signal 25, SIGXFSZ..."),
        ("echo '  except MemoryError:' >&2; exit 1", "RE ...exit code 1\n..."),
    ] {
        test_script(body).code(1).stdout(like(report));
    }
}

#[test]
fn files_serve_as_well_as_streams_and_the_callers_are_left_alone() {
    let stand = Stand::new();
    let ours = ["input.txt", "output.txt", "lift.out"].map(|name| write(&stand, name, "mine"));
    for (input, output) in [
        ("input.txt", "output.txt"),
        ("lift.in", "lift.out"),
        ("INPUT.TXT", "OUTPUT.TXT"),
        ("LIFT.IN", "LIFT.OUT"),
        ("Input.txt", "Output.Txt"),
    ] {
        let body = format!(
            "assert!(!path::Path::new(\"1.ans\").exists());
            assert_eq!(fs::read_to_string({input:?}).unwrap(), {INPUT:?});
            println!();
            fs::write({output:?}, \"7\").unwrap()"
        );
        stand.test(&stand.rust(&body)).success();
    }
    assert!(ours.iter().all(|path| fs::read(path).unwrap() == b"mine"));
    stand.test(&stand.script("cat 1.ans")).success();
}

#[test]
fn an_output_file_has_the_limits_of_stdout_and_must_have_its_name() {
    test_rust("fs::write(\"output.txt\", \"7\").unwrap(); print!(\"8\")")
        .stdout(starts_with("WA "));
    test_rust("fs::write(\"output.txt\", vec![b' '; 17 << 20]).unwrap()")
        .stdout(like("WA ...cut off at 16 MiB..."));
    test_rust("fs::write(\"OUTPUT.DAT\", \"7\").unwrap()")
        .stdout(like("WA ...it wrote \"OUTPUT.DAT\", but only stdout..."));
}

#[test]
fn the_reproduce_line_keeps_the_stack_the_files_the_language_and_the_limits() {
    let stand = Stand::new();
    let source = stand.rust(
        "fn dive(depth: u32) { if depth > 0 { let frame = [1_u8; 1024]; dive(depth - 1); hint::black_box(&frame); } }
        dive(80_000);
        fs::write(\"output.txt\", fs::read(\"input.txt\").unwrap()).unwrap()",
    );
    let options = ["it's.txt", "--language", "rust", "--memory-limit", "200"];
    fs::rename(source, stand.path(options[0])).unwrap();
    let call = |words: &[&str]| judge(&[words, &options].concat()).current_dir(&stand).assert();
    for report in [call(&["test", "lift", "--tests", "."]), call(&["test", "lift", "--fail-fast"])]
    {
        stand.reproduce(&report.stdout(starts_with("WA "))).success().stdout(INPUT);
    }
    let crash = stand.test(&stand.script("echo 5; echo oops >&2; exit 3"));
    stand.reproduce(&crash).code(3).stdout("5\n").stderr("oops\njudge: RE: exit code 3\n");
}

#[test]
fn fail_fast_stops_at_the_first_failure() {
    let stand = Stand::new();
    let run = judge(&["test", "lift", "--fail-fast"]).arg(stand.script("echo 7")).assert();
    let report =
        "OK  sample-1 ...WA  sample-2 ...lift: stopped at the first failure, test 2 of ...";
    run.code(1).stdout(like(report).and(contains("sample-3").not()));
}

#[test]
fn like_failures_are_detailed_a_few_times_and_lead_to_debug() {
    let stand = Stand::new();
    stand.executable("my.sh", "echo 7");
    let report =
        crate::stdout(judge(&["test", "lift", "my.sh", "--time-limit=3"]).current_dir(&stand));
    assert!(report.matches("\nWA ").count() > 30);
    assert_eq!(report.matches("expected:").count(), 3);
    assert!(
        report.contains("    the test:  only the stairs\n")
            && report.contains("details of WA are left out")
    );
    assert!(report.ends_with(" debug lift my.sh --time-limit 3\n"), "{report}");
}

#[test]
fn a_group_of_lift_is_all_or_nothing() {
    let ours = fs::read_to_string(judge::root().join("dist/lift.rs")).unwrap();
    let (stand, limited) =
        (Stand::new(), ours.replace("MAX_LIFTS: u32 = 5_000", "MAX_LIFTS: u32 = 100"));
    let run =
        judge(&["test", "lift", "--solution"]).arg(write(&stand, "few_lifts.rs", limited)).assert();
    run.code(1).stdout(like(
        "...reproduce: cargo judge gen lift few_stops --seed 1 | ...\
         group 4: ... tests, 0 of 20 points\nscore: 60 of 100\n...",
    ));
}

#[test]
fn bench_times_both_sides_and_checks_their_answers() {
    let bench = |opponent: &Path| {
        judge(&["bench", "yamshchiki", "--runs", "1", "--vs"]).arg(opponent).assert()
    };
    bench(Path::new("dist/yamshchiki.rs"))
        .success()
        .stdout(like("...ramp ... ms ... MiB ... ms ... MiB ...x\n...geometric mean..."));
    bench(&Stand::new().script("echo 0 1")).code(1).stderr(contains("WA on random"));
}
