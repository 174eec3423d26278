//! `debug`, apart from the line: the hints, the warnings and the growth, on tests of a folder.

use crate::support::{all_problems, assert_hints, edited, hints_in, like, problem, stdout};
use crate::support::{large_inputs::building, stand::Stand, NO_CLOCK};
use indoc::formatdoc;
use jury::model::maker::Maker;
use predicates::prelude::*;
use predicates::str::contains;

/// One edit to our textbook solution, and the family on which it fails.
struct Edit {
    problem: &'static str,
    family: &'static str,
    old: &'static str,
    new: &'static str,
    /// A part of each.
    hints: &'static [&'static str],
}

const EDITS: &[Edit] = &[
    Edit {
        problem: "lift",
        family: "long_walk",
        old: "return paid",
        new: "return paid.min(1 << 20)",
        hints: &["like a too small infinity"],
    },
    Edit {
        problem: "lift",
        family: "long_walk",
        old: "return paid",
        new: "return paid.min(7654321)",
        hints: &["stays at 7654321"],
    },
    Edit {
        problem: "lift",
        family: "long_walk",
        old: "return paid",
        new: "return paid as u16 as usize",
        hints: &["modulo 2^16"],
    },
    Edit {
        problem: "lift",
        family: "maze",
        old: "cost: enter",
        new: "cost: enter + 1",
        hints: &[],
    },
    Edit {
        problem: "yamshchiki",
        family: "long_haul",
        old: "{:.10}",
        new: "{:.2}",
        hints: &["too few digits"],
    },
    Edit {
        problem: "yamshchiki",
        family: "long_haul",
        old: ", hours, path.join",
        new: ", hours as f32, path.join",
        hints: &["by rounding alone"],
    },
    Edit {
        problem: "yamshchiki",
        family: "sibling",
        old: "path.push(city)",
        new: "path.insert(0, city)",
        hints: &["with the path reversed, the output is right"],
    },
    Edit {
        problem: "metropolis",
        family: "big_quality",
        old: "return (time, quality)",
        new: "return (time, quality as u32 as i64)",
        hints: &["the time is right and the quality is not", "does not fit 32 bits", "modulo 2^32"],
    },
];

#[test]
#[ignore = "takes seconds of CPU time"]
fn each_edit_gets_just_its_hints_and_a_saved_test_that_shows_it() {
    for edit in EDITS {
        let problem = problem(edit.problem);
        let family = problem.families().find(|family| family.name == edit.family).unwrap();
        let input = (family.make)(&mut Maker::new(1));
        let stand = Stand::empty();
        stand.add_test("1", &input, problem.validate(input.as_bytes()).unwrap().reference().answer);
        let textbook = format!("tests/solutions/{}/textbook.rs", problem.name);
        let file = stand.write("my.rs", edited(&textbook, edit.old, edit.new));

        let report = stdout(stand.debug(problem.name, &file).arg("--time-limit=60").envs(NO_CLOCK));
        assert_hints(&hints_in(&report), edit.hints);
        assert!(report.contains("an optimal journey:"), "{report}");
        assert!(report.lines().count() <= 50, "{report}");

        let test_the_saved = || stand.judge(&["test", problem.name, "--tests", ".saved"]);
        test_the_saved().arg("my.rs").assert().code(1);
        test_the_saved().assert().success();
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_huge_untouched_array_gets_a_warning() {
    let stand = Stand::new();
    let solution = stand.rust(r#"hint::black_box(vec![0_u8; 300 << 20]); print!("7")"#);
    let report = "warning: it reserves more than 256 MiB on 1...ejudge...no fault found...";
    stand.debug("lift", &solution).assert().success().stdout(like(report));
}

#[test]
fn a_ready_program_is_debugged_without_a_checked_build() {
    let stand = Stand::new();
    let report = "no checked build...ready program\nWA  on 1...shrunk input:\n    1 0 0 0 0 0\n...";
    stand.debug("lift", &stand.script("echo 8")).assert().code(1).stdout(like(report));
}

#[test]
fn a_checked_build_that_does_not_compile_is_done_without() {
    let stand = Stand::new();
    let solution = stand.rust(r#"#[cfg(debug_assertions)] compile_error!("no"); print!("7")"#);
    let report = "no checked build...compile error...no fault found in 1 tests\n";
    stand.debug("lift", &solution).assert().success().stdout(like(report));
}

const NO_REPEAT: &str = "the failure did not repeat";

/// A script that is wrong on its first run, and then passes its input on to our solution. Only with
/// no sandbox can it tell which run that is.
fn wrong_once(stand: &Stand) -> std::path::PathBuf {
    let mut rustc = assert_cmd::Command::new("rustc");
    rustc.arg(judge::root().join("dist/lift.rs")).current_dir(stand).assert().success();
    let folder = stand.quoted_path("");
    stand.script(&format!("cd {folder}; test -e mark && exec ./lift; : > mark; echo 987654"))
}

#[test]
fn debug_says_that_a_failure_did_not_repeat() {
    let stand = Stand::new();
    let run = stand.debug("lift", &wrong_once(&stand)).arg("--no-sandbox").assert().code(1);
    run.stdout(contains(NO_REPEAT)).stdout(contains("the checked build stops").not());
}

#[test]
fn stress_says_that_a_failure_did_not_repeat() {
    let stand = Stand::empty();
    let run =
        stand.judge(&["stress", "lift", "--no-sandbox"]).arg(wrong_once(&stand)).assert().code(1);
    run.stdout(contains(NO_REPEAT)).stdout(contains("the checked build stops").not());
}

/// Its first run is under a cap on address space, which must not take the blame.
#[test]
fn machine_code_that_fails_once_does_not_pass() {
    let stand = Stand::new();
    let mark = stand.path("mark");
    let solution = stand.rust(&formatdoc! {r#"
        let is_checked = cfg!(debug_assertions);
        let is_first_run = !is_checked && fs::create_dir({mark:?}).is_ok();
        print!("{{}}", if is_first_run {{ 8 }} else {{ 7 }});
    "#});
    let run = stand.debug("lift", &solution).arg("--no-sandbox").assert();
    run.code(1).stdout(like("WA  on 1..."));
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn a_failure_that_repeats_and_a_pass_by_luck_are_not_called_so() {
    let stand = Stand::new();
    stand.debug("lift", &stand.script("echo 8")).assert().stdout(contains(NO_REPEAT).not());

    let lucky = stand.rust(r#"hint::black_box(hint::black_box(u8::MAX) + 1); print!("7")"#);
    let run = stand.debug("lift", &lucky).assert();
    run.stdout(contains("the checked build stops")).stdout(contains(NO_REPEAT).not());
}

/// What `debug` says of a solution that takes too much memory if this holds for the `size` of its
/// input in bytes. The one test has `SIZE` bytes, and about 1000 numbers.
fn debug_a_hog(condition: &str) -> String {
    let stand = Stand::empty();
    let input = building(&[1000]);
    stand.add_test("1", &input, "4002");
    let solution = stand.rust(&formatdoc! {r#"
        const SIZE: u64 = {};
        let size = fs::metadata("input.txt").unwrap().len();
        if {condition} {{
            hint::black_box(vec![1_u8; 99 << 20]);
        }}
    "#, input.len()});
    let report = stdout(&mut stand.debug("lift", &solution));
    assert!(report.starts_with("MLE on 1"), "{report}");
    assert!(!report.contains("PyPy"), "{report}");
    report
}

/// The table follows the title, and only its first row has no ratio to the one above.
fn assert_growth(report: &str, title: &str) {
    assert!(like(&format!("...{title}:\n...x the size...")).eval(report), "{report}");
    let rows: Vec<_> = report.lines().filter(|line| line.contains(" numbers: ")).collect();
    assert!(!rows[0].contains("x the size"), "{report}");
    assert!(rows[1].contains("x the size"), "{report}");
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn a_test_of_one_size_gets_the_growth_of_a_family_that_fails_alike() {
    let report = debug_a_hog("size == SIZE || size > 300_000");
    assert_growth(&report, "grows on smaller sizes of random, which also breaks a limit");
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn if_no_family_fails_alike_the_growth_is_that_of_the_nearest() {
    let report = debug_a_hog("size == SIZE");
    assert_growth(&report, "grows on smaller sizes of ..., which keeps within the limits, ...");
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn there_is_no_growth_if_a_small_input_breaks_the_limit() {
    let report = debug_a_hog("size <= SIZE");
    assert!(report.contains("shrunk input:"), "{report}");
    assert!(!report.contains("how the cost grows"), "{report}");
}

const ADVICE_ON_PYPY: &str = "try --language pypy\n";

#[test]
#[ignore = "needs Python"]
fn a_slow_solution_under_cpython_is_sent_to_pypy() {
    let stand = Stand::new();
    let solution = stand.write("a.py", "while True: pass");
    for mut call in [stand.command(&solution), stand.debug("lift", &solution)] {
        call.arg("--time-limit=0.3").assert().stdout(contains(ADVICE_ON_PYPY).count(1));
    }
}

#[test]
#[ignore = "needs Python and PyPy"]
fn no_other_solution_is_sent_to_pypy() {
    struct Case {
        language: &'static str,
        text: &'static str,
    }
    let stand = Stand::new();
    for Case { language, text } in [
        Case { language: "pypy", text: "while True: pass" },
        Case { language: "python", text: "import time; time.sleep(99)" },
        Case { language: "python", text: "print(8)" },
    ] {
        let mut test = stand.command(&stand.write("a.py", text));
        test.args(["--language", language, "--time-limit=0.3"]);
        test.assert().code(1).stdout(contains(ADVICE_ON_PYPY).not());
    }
}

/// `debug` runs the families at these sizes too.
#[test]
#[ignore = "makes every family seven times"]
fn every_family_can_be_scaled() {
    for problem in all_problems() {
        assert!(problem.families().count() >= 10);
        for family in problem.families() {
            for percent in [1, 2, 5, 10, 20, 40, 80] {
                let input = (family.make)(&mut Maker::scaled(1, percent));
                assert!(problem.validate(input.as_bytes()).is_ok(), "{} at {percent}", family.name);
            }
        }
    }
}
