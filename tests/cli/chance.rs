//! A repair that works on one test only by chance is not told.

use crate::support::{hints_in, stand::Stand, stdout};
use assert_cmd::Command;
use indoc::formatdoc;

const TEST_ON_THE_SUITE: &[&str] = &["test", "yamshchiki", "--fail-fast"];
const TEST_ON_THE_FOLDER: &[&str] = &["test", "yamshchiki", "--tests", "tests"];
const STRESS: &[&str] = &["stress", "yamshchiki"];
const DEBUG_ON_THE_FOLDER: &[&str] = &["debug", "yamshchiki", "--tests", "tests"];
const ALL_CALLS: [&[&str]; 4] =
    [TEST_ON_THE_SUITE, TEST_ON_THE_FOLDER, STRESS, DEBUG_ON_THE_FOLDER];

/// A solution of `yamshchiki` that misprints.
#[derive(Clone, Copy)]
struct Misprinter {
    /// What it prints there, as a format of `printf`.
    on_one_city: &'static str,
    /// A command of the shell, through which it passes the right output on any other test.
    filter: &'static str,
}

/// A stand with `right`, our solution of `yamshchiki`, and the one-city test alone.
fn stand() -> Stand {
    let stand = Stand::empty();
    stand.add_test("tests/1", "1\n7 3\n", "0\n1\n");
    let mut rustc = Command::new("rustc");
    rustc.arg(judge::root().join("dist/yamshchiki.rs")).args(["-o", "right"]);
    rustc.current_dir(&stand).assert().success();
    stand
}

fn add_two_cities(stand: &Stand, name: &str) {
    stand.add_test(name, "2\n0 1\n0 1\n1 2 5\n", "5\n2 1\n");
}

fn hints(stand: &Stand, call: &[&str], solution: Misprinter) -> Vec<String> {
    let Misprinter { on_one_city, filter } = solution;
    let right = stand.quoted_path("right");
    let script = formatdoc! {"
        read n
        if [ $n = 1 ]; then
            printf -- '{on_one_city}'
        else
            (echo $n; cat) | {right} | {filter}
        fi
    "};
    let report = stdout(stand.judge(call).arg(stand.script(&script)).arg("--allow-read=right"));
    assert!(report.contains("WA "), "{report}");
    hints_in(&report)
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn numbers_that_fall_into_place_on_one_city_get_no_repair() {
    let stand = stand();
    for on_one_city in [
        r"-1.0\n0 1",
        r"-1 0 1",
        r"0\n0 1",
        r"1e18\n0\n1",
        r"-inf\n0 1",
        r"nan\n0 1",
        r"None\n0 1",
        r"-1,0\n0 1",
        r"1\n0",
        r"0\n0",
    ] {
        for call in ALL_CALLS {
            let hints = hints(&stand, call, Misprinter { on_one_city, filter: "cat" });
            let has_a_repair = hints.iter().any(|hint| hint.ends_with("the output is right"));
            assert!(!has_a_repair, "{on_one_city} {call:?}: {hints:?}");
        }
    }
}

#[test]
fn a_repair_that_leaves_the_numbers_in_place_is_told_for_one_test_too() {
    struct Case {
        on_one_city: &'static str,
        repair: &'static str,
    }
    let stand = stand();
    for Case { on_one_city, repair } in [
        Case { on_one_city: r"nobody travels\n0\n1", repair: "without its first line" },
        Case { on_one_city: r"n = 1\n0 1", repair: "without its first line" },
        Case { on_one_city: r"0\n1\n-1", repair: "without its last line" },
        Case { on_one_city: r"0.0\n", repair: "with the capital at the end of the path" },
    ] {
        for call in ALL_CALLS {
            let told = hints(&stand, call, Misprinter { on_one_city, filter: "cat" });
            assert_eq!(told, [format!("{repair}, the output is right")], "{call:?}");
        }
    }
}

#[test]
fn a_reversed_path_keeps_its_repair_though_one_city_passes() {
    let stand = stand();
    add_two_cities(&stand, "tests/2");
    let reverser = Misprinter {
        on_one_city: r"0\n1",
        filter: r"{ read time; read path; echo $time; printf '%s\n' $path | sort -n | xargs; }",
    };
    for call in [TEST_ON_THE_FOLDER, DEBUG_ON_THE_FOLDER] {
        assert_eq!(hints(&stand, call, reverser), ["with the path reversed, the output is right"]);
    }
}

#[test]
fn an_extra_number_on_every_test_keeps_its_repair() {
    let stand = stand();
    add_two_cities(&stand, "tests/2");
    let solution = Misprinter { on_one_city: r"-1\n0\n1", filter: "{ echo -1; cat; }" };
    for call in ALL_CALLS {
        assert_eq!(hints(&stand, call, solution)[0], "without its first line, the output is right");
    }
}

#[test]
fn any_passed_test_is_evidence_though_the_samples_fail() {
    let stand = stand();
    let solution = Misprinter { on_one_city: r"-1\n0 1", filter: "{ [ $n = 2 ] && cat; }" };
    assert_eq!(hints(&stand, TEST_ON_THE_FOLDER, solution).len(), 1);
    add_two_cities(&stand, "tests/0");
    assert_eq!(hints(&stand, TEST_ON_THE_FOLDER, solution).len(), 0);
}

#[test]
fn a_smaller_test_is_no_evidence() {
    // Like a solution that prints a number in each round of a loop, it passes on one city alone.
    let solution = Misprinter { on_one_city: r"0\n1", filter: "{ echo -1; cat; }" };
    let stand = stand();
    add_two_cities(&stand, "tests/2");
    for call in ALL_CALLS {
        let told = hints(&stand, call, solution);
        assert_eq!(told, ["without its first line, the output is right"], "{call:?}");
    }
}

/// On one city this one and the next print the same, so only a larger test tells them apart.
#[test]
fn a_count_before_the_path_is_not_taken_for_the_last_line() {
    let counter = Misprinter {
        on_one_city: r"0\n1\n1",
        filter: "{ read time; read path; echo $time; echo $path | wc -w | xargs; echo $path; }",
    };
    let stand = stand();
    for call in [TEST_ON_THE_FOLDER, STRESS, DEBUG_ON_THE_FOLDER, &["debug", "yamshchiki"]] {
        let told = hints(&stand, call, counter);
        assert_eq!(told, ["without its line `1`, the output is right"], "{call:?}");
    }
}

#[test]
fn a_count_after_the_path_is_the_last_line() {
    let counter = Misprinter {
        on_one_city: r"0\n1\n1",
        filter: "{ read time; read path; echo $time; echo $path; echo 9; }",
    };
    let stand = stand();
    for call in [TEST_ON_THE_FOLDER, STRESS, DEBUG_ON_THE_FOLDER] {
        let told = hints(&stand, call, counter);
        assert_eq!(told, ["without its last line, the output is right"], "{call:?}");
    }
}
