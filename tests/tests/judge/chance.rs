//! A repair that works on one test only by chance is not told.

use crate::stand::Stand;
use crate::{judge, stdout, write};
use assert_cmd::Command;

const ONE_CITY: &str = "1\n7 3\n";

/// A stand with `right`, our solution of `yamshchiki`, and the one-city test alone.
fn stand() -> Stand {
    let stand = Stand::empty();
    write(&stand, "tests/1.in", ONE_CITY);
    write(&stand, "tests/1.ans", "0\n1\n");
    let mut rustc = Command::new("rustc");
    rustc.arg(judge::root().join("dist/yamshchiki.rs")).args(["-o", "right"]);
    rustc.current_dir(&stand).assert().success();
    stand
}

/// The hints for a solution that prints `output` on one city, and else passes ours through `filter`.
fn hints(stand: &Stand, command: &[&str], output: &str, filter: &str) -> Vec<String> {
    let script = format!(
        "read n; if [ $n = 1 ]; then printf -- '{output}'; else (echo $n; cat) | ./right | {filter}; fi"
    );
    let mut judge = judge(&[command[0], "yamshchiki"]);
    let report = stdout(judge.arg(stand.script(&script)).args(&command[1..]).current_dir(stand));
    assert!(report.contains("WA "), "{report}");
    report.lines().filter_map(|line| line.trim().strip_prefix("hint: ")).map(String::from).collect()
}

const COMMANDS: [&[&str]; 4] = [
    &["test", "--fail-fast"],
    &["test", "--tests", "tests"],
    &["stress"],
    &["debug", "--tests", "tests"],
];

#[test]
fn numbers_that_fall_into_place_on_one_city_get_no_repair() {
    let stand = stand();
    for output in [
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
        for command in COMMANDS {
            let hints = hints(&stand, command, output, "cat");
            let is_repair = |hint: &String| hint.ends_with("the output is right");
            assert!(!hints.iter().any(is_repair), "{output} {command:?}: {hints:?}");
        }
    }
}

#[test]
fn a_repair_that_leaves_the_numbers_in_place_is_told_for_one_test_too() {
    let stand = stand();
    for (output, repair) in [
        (r"nobody travels\n0\n1", "without its first line"),
        (r"n = 1\n0 1", "without its first line"),
        (r"0\n1\n-1", "without its last line"),
        (r"0.0\n", "with the capital at the end of the path"),
    ] {
        for command in COMMANDS {
            let expected = format!("{repair}, the output is right");
            assert_eq!(hints(&stand, command, output, "cat"), [expected], "{command:?}");
        }
    }
}

#[test]
fn a_misprint_on_every_test_where_it_can_show_keeps_its_repair() {
    let stand = stand();
    let reversing = "{ read time; read path; echo $time; printf '%s\\n' $path | sort -n | xargs; }";
    write(&stand, "tests/2.in", "2\n0 1\n0 1\n1 2 5\n");
    write(&stand, "tests/2.ans", "5\n2 1\n");
    for command in [COMMANDS[1], COMMANDS[3]] {
        let told = hints(&stand, command, r"0\n1", reversing);
        assert_eq!(told, ["with the path reversed, the output is right"]);
    }
    for command in COMMANDS {
        let told = hints(&stand, command, r"-1\n0\n1", "{ echo -1; cat; }");
        assert_eq!(told[0], "without its first line, the output is right");
    }
}

#[test]
fn any_passed_test_is_evidence_though_the_samples_fail() {
    let stand = stand();
    let only_two_cities = "{ [ $n = 2 ] && cat; }";
    let told = || hints(&stand, COMMANDS[1], r"-1\n0 1", only_two_cities);
    assert_eq!(told().len(), 1);
    write(&stand, "tests/0.in", "2\n0 1\n0 1\n1 2 5\n");
    write(&stand, "tests/0.ans", "5\n2 1\n");
    assert_eq!(told(), [""; 0]);
}

#[test]
fn a_smaller_test_is_no_evidence() {
    // Like a solution that prints a number in each round of a loop, it passes on one city alone.
    let stand = stand();
    write(&stand, "tests/2.in", "2\n0 1\n0 1\n1 2 5\n");
    write(&stand, "tests/2.ans", "5\n2 1\n");
    for command in COMMANDS {
        let told = hints(&stand, command, r"0\n1", "{ echo -1; cat; }");
        assert_eq!(told, ["without its first line, the output is right"], "{command:?}");
    }
}
