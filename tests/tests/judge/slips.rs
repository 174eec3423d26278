//! `debug` and `stress` on the solutions of `tests/slips`, each with one small edit.

use crate::stand::Stand;
use crate::{files, judge, like, write};
use assert_cmd::Command;
use predicates::prelude::*;
use predicates::str::contains;
use std::fs;

/// The problem, the old and the new text, what `debug` must say, and the most numbers of its input.
const SLIPS: &[(&str, &str, &str, &str, usize)] = &[
    ("lift", "FLOORS = 1000001", "FLOORS = 1000000", "OK ...my.cpp:21: index 1000000, but...", 6),
    ("lift", "100000 + 2 + 500", "100000 + 2", "...my.cpp:...the array...no small input...", ANY),
    ("lift", "INF = 2000000000", "INF = 999000000", "...hint: ...too small infinity...", 6),
    (
        "ezdyashchiy",
        "BUSES = 50001",
        "BUSES = 50000",
        "...my.cpp:45: index 50000, but the array has 50000 places...",
        ANY,
    ),
    ("ezdyashchiy", "BUSES = 50001", "BUSES = 10001", "...my.cpp:45: index 10001, but...", ANY),
    (
        "ezdyashchiy",
        "INF = 1000000000000000000",
        "INF = 2000000000",
        "...hint: it finds no route...infinity\nsaved...",
        ANY,
    ),
    (
        "ezdyashchiy",
        "%lld\\n\", (long long)",
        "%d\\n\", (int)",
        "...no small input...hint: ...modulo 2^32...",
        ANY,
    ),
    (
        "ezdyashchiy",
        "then < arrival",
        "then <= arrival",
        "...the test: ...ties...how the cost grows...",
        ANY,
    ),
    ("yamshchiki", "CITIES = 2001", "CITIES = 2000", "...my.cpp:...index 2000, but...", ANY),
    ("yamshchiki", "(double)km[i]", "(float)km[i]", "...hint: ...rounding alone...", 50),
    ("yamshchiki", "INF = 1e18", "INF = 1e7", "...hint: ...too small infinity...", ANY),
    ("metropolis", "ll ride =", "int ride =", "...my.cpp:20: overflow: ...", 120),
    (
        "metropolis",
        "while (h.size() > 1 && value",
        "if (h.size() > 1 && value",
        "...hint: the time is right...",
        40,
    ),
    (
        "metropolis",
        "while (h.size() > 1 && is_",
        "if (h.size() > 1 && is_",
        "...hint: the time is right...",
        60,
    ),
    ("metropolis", "__int128 Wide", "double Wide", "...hint: ...rounding alone...", ANY),
    ("metropolis", "__int128 Wide", "float Wide", "...hint: ...quality is not\nsaved...", ANY),
    (
        "metropolis",
        "INF = 2000000000",
        "INF = 100000000",
        "...100000000, like a too small infinity\nsaved...",
        ANY,
    ),
];
const ANY: usize = usize::MAX;

fn edited(problem: &str, old: &str, new: &str) -> Stand {
    let right =
        fs::read_to_string(judge::root().join(format!("tests/slips/{problem}.cpp"))).unwrap();
    assert_eq!(right.matches(old).count(), 1, "{old}");
    let stand = Stand::empty();
    write(&stand, "my.cpp", right.replace(old, new));
    stand
}

/// Each limit is ten times the CPU time of a right solution, or more.
fn debug(problem: &str, file: &str) -> Command {
    let mut command = judge(&["debug", problem, file]);
    command.args((problem == "metropolis").then_some("--time-limit=20"));
    command
}

#[test]
#[ignore = "needs g++, and minutes"]
fn debug_explains_each_slip_in_lift_and_ezdyashchiy() {
    explains_each_slip(["lift", "ezdyashchiy"]);
}

#[test]
#[ignore = "needs g++, and minutes"]
fn debug_explains_each_slip_in_yamshchiki_and_metropolis() {
    explains_each_slip(["yamshchiki", "metropolis"]);
}

fn explains_each_slip(problems: [&str; 2]) {
    for &(problem, old, new, report, most_numbers) in
        SLIPS.iter().filter(|it| problems.contains(&it.0))
    {
        let stand = edited(problem, old, new);
        let mut command = debug(problem, "my.cpp");
        // The others get their reports however far they are shrunk.
        if most_numbers != ANY || report.contains("hint: ") {
            command.envs(crate::NO_CLOCK);
        }
        let run = command.arg("--out=.").current_dir(&stand).assert();
        run.append_context("slip", new).code(1).stdout(like(report));
        let input = fs::read_to_string(&files(&stand, "in")[0]).unwrap();
        assert!(input.split_whitespace().count() <= most_numbers, "{new}\n{input}");
        judge(&["validate", problem]).write_stdin(input).assert().success();
    }
}

#[test]
#[ignore = "needs g++, and minutes"]
fn stress_finds_each_slip_that_has_a_small_input_and_a_wrong_output() {
    for &(problem, old, new, report, most_numbers) in SLIPS {
        if most_numbers != ANY && !report.starts_with("OK") {
            let stand = edited(problem, old, new);
            let run = judge(&["stress", problem, "my.cpp"]).current_dir(&stand).assert();
            run.append_context("slip", new).code(1).stdout(contains("saved as"));
        }
    }
}

#[test]
#[ignore = "needs g++, and minutes"]
fn debug_finds_nothing_in_right_solutions() {
    for problem in jury::problems::ALL.iter().map(|problem| problem.name) {
        for file in [format!("tests/slips/{problem}.cpp"), format!("dist/{problem}.rs")] {
            let out = Stand::empty();
            let run = debug(problem, &file).arg("--out").arg(out.path("")).assert();
            let report = like("...: no fault found in ...a checked one\n...");
            run.success().stderr("").stdout(report.and(contains("warning").not()));
        }
    }
}
