//! `gen` and `validate`.

use crate::{files, judge, stdout};
use predicates::str::contains;
use std::fs;

#[test]
fn samples_are_legal_and_both_references_agree_with_them() {
    for problem in jury::problems::ALL {
        for path in files(format!("tests/samples/{}", problem.name), "in") {
            judge(&["validate", problem.name]).arg(&path).assert().success();
            let case = problem.validate(&fs::read(&path).unwrap()).unwrap();
            let answer = fs::read_to_string(path.with_extension("out")).unwrap();
            assert_eq!([case.brute_force(), case.reference().answer], [answer.trim_end(); 2]);
        }
    }
}

#[test]
fn the_validator_names_the_line_and_the_rule() {
    let too_many_stops =
        (1..=1000).fold("1000".to_string(), |line, floor| format!("{line} {floor}")) + "\n";
    for (problem, input, message) in [
        ("lift", "9 1 1 1 1 1\n2 7 3\n", "line 2: a lift's floors must be in increasing order"),
        ("lift", "9 1 1 1 1 1\n1 7\n", "line 2: number of stops must be from 2 to 1000, found 1"),
        ("lift", "9 1 1 1 1 1 2 3 7\n", "line 1: the line must end here"),
        ("lift", "9 1 1 1 1 1\n2 3\n7\n", "line 2: the line ends early: expected floor"),
        ("lift", "09 1 1 1 1 0\n", "line 1: office floor must be digits with no leading zero"),
        ("lift", "9 1 1 1 1 0\n\n5\n", "line 3: the input must end"),
        (
            "lift",
            &format!("9 1 1 1 1 101\n{}", too_many_stops.repeat(101)),
            "line 102: there must be at most 100000 stops",
        ),
        ("ezdyashchiy", "2\n1\n1 2 10001 1\n2\n1 2\n", "line 3: bus period"),
        ("ezdyashchiy", "2 1\n1 2 1 1\n1\n1\n", "line 3: length of the route sheet"),
        ("yamshchiki", "3\n1 1\n1 1\n1 1\n1 2 1\n2 1 1\n", "line 6: the roads must form a tree"),
        ("metropolis", "2 1\n2 1 1 2 1 1\n", "line 2: a route must not visit a city twice"),
        ("metropolis", "2 1\n1 2 1 1\n", "unreachable"),
        ("metropolis", "", "line 1: the input ends early"),
    ] {
        judge(&["validate", problem])
            .write_stdin(input)
            .assert()
            .code(1)
            .stdout("")
            .stderr(contains(message));
    }
    judge(&["validate", "lift"]).write_stdin("9 1 1 1 1 1 \r\n2 3 7").assert().success();
}

/// The routes are listed from the goal backwards, and every city has a dead end and a way back.
#[test]
fn metropolis_is_reachable_just_when_no_link_of_a_chain_is_turned_round() {
    let problem = jury::problems::named("metropolis").unwrap();
    for (links, turned) in (1..12).flat_map(|links| (0..=links).map(move |at| (links, at))) {
        let mut input = format!("{} {}\n", 2 * links + 1, 2 * links);
        for link in (1..=links).rev() {
            let (here, next) = (2 * link - 1, 2 * link + 1);
            let (from, to) = if link == turned { (next, here) } else { (here, next) };
            input += &format!("1 {from} 1 {to}\n2 {here} 1 {} 1 1\n", here + 1);
        }
        assert_eq!(problem.accept(input.into()).is_ok(), turned == 0, "{links} {turned}");
    }
}

#[test]
fn gen_lists_families_and_depends_on_the_seed_alone() {
    judge(&["gen", "lift"]).assert().success().stdout(contains("shared_floors"));
    judge(&["gen", "lift", "nonesuch"]).assert().code(1).stderr(contains("lists them"));
    let with_seed = |seed| stdout(&mut judge(&["gen", "yamshchiki", "random", "--seed", seed]));
    assert_eq!(with_seed("5"), with_seed("5"));
    assert_ne!(with_seed("5"), with_seed("6"));
}
