//! `debug` and `stress` on the solutions of `tests/slips`, each with one small edit.

use crate::support::{all_problems, edited, files, judge, like, read, stand::Stand, NO_CLOCK};
use assert_cmd::Command;
use predicates::prelude::*;
use predicates::str::contains;

struct Slip {
    problem: &'static str,
    old: &'static str,
    new: &'static str,
    /// What `debug` must say.
    report: &'static str,
    /// Of the input that it saves. `None` if the slip has no small input.
    most_numbers: Option<usize>,
}

const SLIPS: &[Slip] = &[
    Slip {
        problem: "lift",
        old: "FLOORS = 1000001",
        new: "FLOORS = 1000000",
        report: "OK ...my.cpp:21: index 1000000, but...",
        most_numbers: Some(6),
    },
    Slip {
        problem: "lift",
        old: "100000 + 2 + 500",
        new: "100000 + 2",
        report: "...my.cpp:...the array...no small input...",
        most_numbers: None,
    },
    Slip {
        problem: "lift",
        old: "INF = 2000000000",
        new: "INF = 999000000",
        report: "...hint: ...too small infinity...",
        most_numbers: Some(6),
    },
    Slip {
        problem: "ezdyashchiy",
        old: "BUSES = 50001",
        new: "BUSES = 50000",
        report: "...my.cpp:45: index 50000, but the array has 50000 places...",
        most_numbers: None,
    },
    Slip {
        problem: "ezdyashchiy",
        old: "BUSES = 50001",
        new: "BUSES = 10001",
        report: "...my.cpp:45: index 10001, but...",
        most_numbers: None,
    },
    Slip {
        problem: "ezdyashchiy",
        old: "INF = 1000000000000000000",
        new: "INF = 2000000000",
        report: "...hint: it finds no route...infinity\nsaved...",
        most_numbers: None,
    },
    Slip {
        problem: "ezdyashchiy",
        old: "%lld\\n\", (long long)",
        new: "%d\\n\", (int)",
        report: "...no small input...hint: ...modulo 2^32...",
        most_numbers: None,
    },
    Slip {
        problem: "ezdyashchiy",
        old: "then < arrival",
        new: "then <= arrival",
        report: "...LE on ...the test: ...ties...",
        most_numbers: None,
    },
    Slip {
        problem: "yamshchiki",
        old: "CITIES = 2001",
        new: "CITIES = 2000",
        report: "...my.cpp:...index 2000, but...",
        most_numbers: None,
    },
    Slip {
        problem: "yamshchiki",
        old: "(double)km[i]",
        new: "(float)km[i]",
        report: "...hint: ...rounding alone...",
        most_numbers: Some(50),
    },
    Slip {
        problem: "yamshchiki",
        old: "INF = 1e18",
        new: "INF = 1e7",
        report: "...hint: ...too small infinity...",
        most_numbers: None,
    },
    Slip {
        problem: "metropolis",
        old: "ll ride =",
        new: "int ride =",
        report: "...my.cpp:20: overflow: ...",
        most_numbers: Some(120),
    },
    Slip {
        problem: "metropolis",
        old: "while (h.size() > 1 && value",
        new: "if (h.size() > 1 && value",
        report: "...hint: the time is right...",
        most_numbers: Some(40),
    },
    Slip {
        problem: "metropolis",
        old: "while (h.size() > 1 && is_",
        new: "if (h.size() > 1 && is_",
        report: "...hint: the time is right...",
        most_numbers: Some(60),
    },
    Slip {
        problem: "metropolis",
        old: "__int128 Wide",
        new: "double Wide",
        report: "...hint: ...rounding alone...",
        most_numbers: None,
    },
    Slip {
        problem: "metropolis",
        old: "__int128 Wide",
        new: "float Wide",
        report: "...hint: ...quality is not\nsaved...",
        most_numbers: None,
    },
    Slip {
        problem: "metropolis",
        old: "INF = 2000000000",
        new: "INF = 100000000",
        report: "...100000000, like a too small infinity\nsaved...",
        most_numbers: None,
    },
];

impl Slip {
    /// A stand with the edited solution, as `my.cpp`.
    fn stand(&self) -> Stand {
        let stand = Stand::empty();
        let right = format!("tests/slips/{}.cpp", self.problem);
        stand.write("my.cpp", edited(&right, self.old, self.new));
        stand
    }

    fn assert_is_explained(&self) {
        let stand = self.stand();
        let mut command = debug(self.problem, "my.cpp");
        // The others get their reports however far they are shrunk.
        if self.most_numbers.is_some() || self.report.contains("hint: ") {
            command.envs(NO_CLOCK);
        }
        let run = command.arg("--out=.").current_dir(&stand).assert();
        let run = run.append_context("slip", self.new).code(1).stdout(like(self.report));

        // How far a slow solution is shrunk depends on the machine.
        let report = String::from_utf8_lossy(&run.get_output().stdout);
        if self.report.contains("LE on ") {
            let has_growth = report.contains("how the cost grows");
            assert_eq!(has_growth, report.contains("no small input"), "{report}");
        }

        let input = read(&files(&stand, "in")[0]);
        if let Some(most) = self.most_numbers {
            assert!(input.split_whitespace().count() <= most, "{}\n{input}", self.new);
        }
        judge(&["validate", self.problem]).write_stdin(input).assert().success();
    }
}

/// Each limit is ten times the CPU time of a right solution, or more.
fn debug(problem: &str, file: &str) -> Command {
    let mut command = judge(&["debug", problem, file]);
    if problem == "metropolis" {
        command.arg("--time-limit=20");
    }
    command
}

fn explains_each_slip_in(problem: &str) {
    let slips: Vec<_> = SLIPS.iter().filter(|slip| slip.problem == problem).collect();
    assert!(slips.len() >= 3);
    for slip in slips {
        slip.assert_is_explained();
    }
}

#[test]
#[ignore = "needs g++, and minutes"]
fn debug_explains_each_slip_in_lift() {
    explains_each_slip_in("lift");
}

#[test]
#[ignore = "needs g++, and minutes"]
fn debug_explains_each_slip_in_ezdyashchiy() {
    explains_each_slip_in("ezdyashchiy");
}

#[test]
#[ignore = "needs g++, and minutes"]
fn debug_explains_each_slip_in_yamshchiki() {
    explains_each_slip_in("yamshchiki");
}

#[test]
#[ignore = "needs g++, and minutes"]
fn debug_explains_each_slip_in_metropolis() {
    explains_each_slip_in("metropolis");
}

#[test]
#[ignore = "needs g++, and minutes"]
fn stress_finds_each_slip_that_has_a_small_input_and_a_wrong_output() {
    let mut count = 0;
    for slip in SLIPS {
        let passes_by_luck = slip.report.starts_with("OK");
        if slip.most_numbers.is_some() && !passes_by_luck {
            let stand = slip.stand();
            let run = stand.judge(&["stress", slip.problem, "my.cpp"]).assert();
            run.append_context("slip", slip.new).code(1).stdout(contains("saved as"));
            count += 1;
        }
    }
    assert_eq!(count, 5);
}

fn assert_finds_nothing(mut debug: Command) {
    let out = Stand::empty();
    let run = debug.arg("--out").arg(out.path("")).assert();
    let run = run.success().stderr("").stdout(contains("warning").not());
    run.stdout(like("...: no fault found in ...a checked one\n..."));
}

#[test]
#[ignore = "needs g++, and minutes"]
fn debug_finds_nothing_in_the_right_solutions_that_get_the_slips() {
    for problem in all_problems() {
        let mut command = debug(problem.name, &format!("tests/slips/{}.cpp", problem.name));
        // Its whole suite takes a minute. These have the longest input and the greatest numbers.
        if problem.name == "metropolis" {
            command.args(["--only=hops", "--only=close_7", "--only=longest_7"]);
        }
        assert_finds_nothing(command);
    }
}

/// One is enough: the solvers' own tests run each of them with its overflow checks.
#[test]
#[ignore = "takes many seconds"]
fn debug_finds_nothing_in_a_submission_of_ours() {
    assert_finds_nothing(debug("lift", "dist/lift.rs"));
}
