//! The suite accepts our solvers, and rejects the mistakes that people make.

use crate::{files, judge, JUDGE};
use judge::problem::Problem;
use predicates::prelude::*;
use predicates::str::contains;
use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

/// The other suites take longer to make, so they are left to `.ci/run`.
#[test]
fn our_lift_gets_full_marks() {
    judge(&["test", "lift"]).assert().success().stdout(contains("score: 100 of 100"));
}

#[test]
fn each_mistake_gets_a_wrong_answer_in_the_suite_and_on_its_own_input() {
    for problem in Problem::all() {
        let mistakes = files(format!("tests/solutions/{}", problem.name), "rs");
        assert!(mistakes.len() >= 2);
        for mistake in mistakes {
            let mut command = Command::new(JUDGE);
            command.args(["test", problem.name, "--solution"]).arg(&mistake).stdout(Stdio::piped());
            let mut child = command.envs(crate::CACHE).spawn().unwrap();
            let mut lines =
                BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
            let first_failure = lines.find(|line| !line.starts_with("OK")).unwrap_or_default();
            child.kill().and_then(|()| child.wait()).unwrap();
            assert!(first_failure.starts_with("WA"), "{mistake:?}: {first_failure}");

            if let Ok(input) = fs::read(mistake.with_extension("in")) {
                let folder = tempfile::tempdir().unwrap();
                crate::write(&folder, "1.out", problem.validate(&input).unwrap().brute_force());
                crate::write(&folder, "1.in", input);
                let mut test = judge(&["test", problem.name, "--solution"]);
                test.arg(&mistake)
                    .arg("--tests")
                    .arg(folder.path())
                    .assert()
                    .stdout(contains("WA "));
            }
        }
    }
}

#[test]
fn stress_shrinks_a_failure_and_saves_it_with_its_answer() {
    for (problem, mistake, seed, most_numbers) in [
        ("lift", "never_walks_down", "1", 12),
        ("lift", "never_walks_down", "2", 12),
        ("ezdyashchiy", "misses_the_bus_on_time", "1", 9),
        ("yamshchiki", "never_drives_away", "1", 13),
        ("metropolis", "one_hull_across_a_gap", "1", 16),
    ] {
        let (out, solution) =
            (tempfile::tempdir().unwrap(), format!("tests/solutions/{problem}/{mistake}.rs"));
        let mut stress =
            judge(&["stress", problem, "--solution", &solution, "--seed", seed, "--out"]);
        let shown = contains("expected:")
            .and(contains("got:"))
            .and(contains("an optimal journey:\n    1. "));
        stress.arg(out.path()).assert().code(1).stdout(shown);

        let input = fs::read_to_string(&files(&out, "in")[0]).unwrap();
        assert!(input.split_whitespace().count() <= most_numbers, "{input}");
        judge(&["validate", problem]).write_stdin(input).assert().success();
        judge(&["test", problem, "--tests"]).arg(out.path()).assert().success();
        judge(&["test", problem, "--solution", &solution, "--tests"])
            .arg(out.path())
            .assert()
            .code(1);
    }
}

#[test]
fn stress_passes_a_right_solution() {
    judge(&["stress", "yamshchiki", "--cases", "20"])
        .assert()
        .success()
        .stdout(contains("20 cases agree"));
}

#[test]
fn on_a_tie_stress_shows_the_journey_of_the_expected_output() {
    // Right for up to two cities. With three, the smallest input has two travellers who tie.
    let stand = crate::stand::Stand::empty();
    let solution = stand.script(
        "awk '{ n[NR] = $1; v[NR] = $2; km = $3 } END {
            if (n[1] == 2) printf \"%.6f 2 1\", n[3] + km / v[3]; else print 0, 1 }'",
    );
    for seed in ["1", "2", "3", "4", "5", "6"] {
        let mut stress = judge(&["stress", "yamshchiki", "--seed", seed]);
        let report = crate::stdout(stress.arg(&solution).current_dir(&stand));
        let after = |title| report.split(title).last().unwrap().split_whitespace().take(3);
        assert!(after("expected:").eq(after("answer:")), "{report}");
    }
}
