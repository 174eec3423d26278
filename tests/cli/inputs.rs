//! `gen` and `validate`.

use crate::support::{all_problems, files, judge, large_inputs::building, problem, read, stdout};
use predicates::str::contains;

#[test]
fn samples_are_legal() {
    for problem in all_problems() {
        for path in files(format!("tests/samples/{}", problem.name), "in") {
            judge(&["validate", problem.name]).arg(&path).assert().success();
        }
    }
}

#[test]
fn the_brute_force_and_the_reference_agree_with_the_samples() {
    for problem in all_problems() {
        for path in files(format!("tests/samples/{}", problem.name), "in") {
            let case = problem.validate(read(&path).as_bytes()).unwrap();
            let answer = read(path.with_extension("out"));
            assert_eq!(case.brute_force(), answer.trim_end());
            assert_eq!(case.reference().answer, answer.trim_end());
        }
    }
}

#[test]
fn the_validator_names_the_line_and_the_rule() {
    struct Case<'a> {
        problem: &'a str,
        input: &'a str,
        message: &'a str,
    }
    for Case { problem, input, message } in [
        Case {
            problem: "lift",
            input: "9 1 1 1 1 1\n2 7 3\n",
            message: "line 2: a lift's floors must be in increasing order",
        },
        Case {
            problem: "lift",
            input: "9 1 1 1 1 1\n1 7\n",
            message: "line 2: number of stops must be from 2 to 1000, found 1",
        },
        Case {
            problem: "lift",
            input: "9 1 1 1 1 1 2 3 7\n",
            message: "line 1: the line must end here",
        },
        Case {
            problem: "lift",
            input: "9 1 1 1 1 1\n2 3\n7\n",
            message: "line 2: the line ends early: expected floor",
        },
        Case {
            problem: "lift",
            input: "09 1 1 1 1 0\n",
            message: "line 1: office floor must be digits with no leading zero",
        },
        Case {
            problem: "lift",
            input: "9 1 1 1 1 0\n\n5\n",
            message: "line 3: the input must end",
        },
        Case {
            problem: "lift",
            input: &building(&[1000; 101]),
            message: "line 102: there must be at most 100000 stops",
        },
        Case {
            problem: "ezdyashchiy",
            input: "2\n1\n1 2 10001 1\n2\n1 2\n",
            message: "line 3: bus period",
        },
        Case {
            problem: "ezdyashchiy",
            input: "2 1\n1 2 1 1\n1\n1\n",
            message: "line 3: length of the route sheet",
        },
        Case {
            problem: "yamshchiki",
            input: "3\n1 1\n1 1\n1 1\n1 2 1\n2 1 1\n",
            message: "line 6: the roads must form a tree",
        },
        Case {
            problem: "metropolis",
            input: "2 1\n2 1 1 2 1 1\n",
            message: "line 2: a route must not visit a city twice",
        },
        Case { problem: "metropolis", input: "2 1\n1 2 1 1\n", message: "unreachable" },
        Case { problem: "metropolis", input: "", message: "line 1: the input ends early" },
    ] {
        let run = judge(&["validate", problem]).write_stdin(input).assert();
        run.code(1).stdout("").stderr(contains(message));
    }
}

#[test]
fn the_validator_allows_crlf_and_extra_blanks() {
    judge(&["validate", "lift"]).write_stdin("9 1 1 1 1 1 \r\n2 3 7").assert().success();
}

/// The routes are listed from the goal backwards, and every city has a dead end and a way back.
fn chain(links: u32, turned_link: Option<u32>) -> String {
    let mut input = format!("{} {}\n", 2 * links + 1, 2 * links);
    for link in (1..=links).rev() {
        let here = 2 * link - 1;
        let next = here + 2;
        if turned_link == Some(link) {
            input += &format!("1 {next} 1 {here}\n");
        } else {
            input += &format!("1 {here} 1 {next}\n");
        }
        input += &format!("2 {here} 1 {} 1 1\n", here + 1);
    }
    input
}

#[test]
fn metropolis_is_reachable_just_when_no_link_of_a_chain_is_turned_round() {
    let is_reachable = |input: String| problem("metropolis").accept(input.into()).is_ok();
    for links in 1..12 {
        assert!(is_reachable(chain(links, None)), "{links}");
        for turned in 1..=links {
            assert!(!is_reachable(chain(links, Some(turned))), "{links} {turned}");
        }
    }
}

#[test]
fn gen_lists_the_families() {
    judge(&["gen", "lift"]).assert().success().stdout(contains("shared_floors"));
    judge(&["gen", "lift", "nonesuch"]).assert().code(1).stderr(contains("lists them"));
}

#[test]
fn gen_depends_on_the_seed_alone() {
    let with_seed = |seed| stdout(&mut judge(&["gen", "yamshchiki", "random", "--seed", seed]));
    assert_eq!(with_seed("5"), with_seed("5"));
    assert_ne!(with_seed("5"), with_seed("6"));
}
