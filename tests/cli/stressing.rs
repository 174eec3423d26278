//! `stress`.

use crate::support::{edited, files, judge, like, read, stand::Stand, stdout};
use predicates::str::contains;
use std::fs;

struct Case {
    problem: &'static str,
    mistake: &'static str,
    seed: &'static str,
    most_numbers: usize,
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn stress_shrinks_a_failure_and_saves_it_with_its_answer() {
    for Case { problem, mistake, seed, most_numbers } in [
        Case { problem: "lift", mistake: "never_walks_down", seed: "1", most_numbers: 12 },
        Case { problem: "lift", mistake: "never_walks_down", seed: "2", most_numbers: 12 },
        Case {
            problem: "ezdyashchiy",
            mistake: "misses_the_bus_on_time",
            seed: "1",
            most_numbers: 9,
        },
        Case { problem: "yamshchiki", mistake: "never_drives_away", seed: "1", most_numbers: 13 },
        Case {
            problem: "metropolis",
            mistake: "one_hull_across_a_gap",
            seed: "1",
            most_numbers: 16,
        },
    ] {
        let out = tempfile::tempdir().unwrap();
        let solution = format!("tests/solutions/{problem}/{mistake}.rs");
        let mut stress = judge(&["stress", problem, &solution, "--seed", seed]);
        let run = stress.arg("--out").arg(out.path()).assert().code(1);
        let run = run.stdout(contains("expected:")).stdout(contains("got:"));
        run.stdout(contains("an optimal journey:\n    1. "));

        let input = read(&files(&out, "in")[0]);
        assert!(input.split_whitespace().count() <= most_numbers, "{input}");
        judge(&["validate", problem]).write_stdin(input).assert().success();

        let mut test_the_saved = judge(&["test", problem, "--tests"]);
        test_the_saved.arg(out.path()).assert().success();
        test_the_saved.arg(&solution).assert().code(1);
    }
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn stress_passes_a_right_solution() {
    let run = judge(&["stress", "yamshchiki", "--cases", "20"]).assert().success();
    run.stdout(like("...20 cases agree...small cases only...cargo judge debug yamshchiki\n"));
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn on_a_tie_stress_shows_the_journey_of_the_expected_output() {
    // It refuses four cities or more. In the smallest such input, three travellers tie.
    let limited = edited("dist/yamshchiki.rs", "MAX_CITIES: u32 = 20_000", "MAX_CITIES: u32 = 3");
    let stand = Stand::empty();
    let mut stress = stand.judge(&["stress", "yamshchiki", "--out", "."]);
    let report = stdout(stress.arg(stand.write("a.rs", limited)));
    let three_words_after = |title| {
        let (_, rest) = report.split_once(title).unwrap();
        Vec::from_iter(rest.split_whitespace().take(3))
    };
    assert_eq!(three_words_after("expected:"), three_words_after("    answer:"), "{report}");
}

#[test]
fn out_replaces_no_file_that_differs() {
    let stand = Stand::empty();
    let mut stress = stand.judge(&["stress", "lift", "--out", "saved"]);
    stress.arg(stand.script("echo -1"));
    stress.assert().stdout(contains("saved as"));
    stress.assert().stdout(contains("saved as"));

    let answer = &files(stand.path("saved"), "out")[0];
    fs::write(answer, "my own notes").unwrap();
    stress.assert().code(1).stderr(contains("exists and differs"));
    assert_eq!(read(answer), "my own notes");
}
