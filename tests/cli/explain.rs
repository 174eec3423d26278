//! Replays what `explain` prints, step by step, against the input.

use crate::support::{judge, problem, stdout, utf16, write};
use assert_cmd::assert::Assert;
use jury::model::maker::{Maker, Regime};
use predicates::prelude::*;
use predicates::str::contains;

/// The numbers of a text. All that the tests meet are exact in an `f64`, or compared loosely.
fn numbers(text: &str) -> Vec<f64> {
    text.split(|c: char| !c.is_ascii_digit() && c != '.').flat_map(str::parse).collect()
}

struct Step {
    /// Its first word.
    verb: String,
    /// The running totals come last.
    numbers: Vec<f64>,
}

impl Step {
    fn read(line: &str) -> Step {
        let (_number, text) = line.split_once(". ").unwrap();
        let verb = text.split(' ').next().unwrap();
        Step { verb: verb.into(), numbers: numbers(text) }
    }
}

/// Takes the lines of the input and the steps, and returns the totals that it has reached.
type Replay = fn(lines: &[Vec<f64>], steps: &[Step]) -> Vec<f64>;

fn replay_random_cases(name: &str, replay: Replay) {
    let mut maker = Maker::new(7);
    let folder = tempfile::tempdir().unwrap();
    let regimes = [Regime::Ties, Regime::Extremes, Regime::Medium].repeat(40);
    let mut steps_replayed = 0;
    for (case, regime) in regimes.into_iter().enumerate() {
        let input = (problem(name).small)(&mut maker, regime);
        let told = stdout(judge(&["explain", name, "--all"]).write_stdin(input.clone()));
        let (table, answer) = told.split_once("answer: ").unwrap();
        let lines: Vec<_> = input.lines().map(numbers).collect();
        let steps: Vec<_> = table.lines().map(Step::read).collect();
        steps_replayed += steps.len();

        let totals = replay(&lines, &steps);
        let claimed: Vec<_> = answer.lines().next().unwrap().split(' ').collect();
        assert_eq!(totals.len(), claimed.len(), "{input}{told}");
        for (total, claimed) in totals.into_iter().zip(claimed) {
            assert!((total - claimed.parse::<f64>().unwrap()).abs() < 1e-6, "{input}{told}");
        }
        write(&folder, &format!("{case}.in"), input);
        write(&folder, &format!("{case}.out"), answer);
    }
    assert!(steps_replayed >= 100, "{steps_replayed}");
    // The journey is real. Our solver shows that it is also the best.
    if cfg!(unix) {
        judge(&["test", name, "--tests"]).arg(folder.path()).assert().success();
    }
}

fn replay_lift(lines: &[Vec<f64>], steps: &[Step]) -> Vec<f64> {
    let [office, up, down, enter, leave, _] = lines[0][..] else { panic!("{lines:?}") };
    let mut floor = 1.0;
    let mut paid = 0.0;
    for Step { verb, numbers } in steps {
        let price = match (verb.as_str(), &numbers[..]) {
            ("walk", &[from, to, ..]) => {
                assert_eq!(from, floor);
                floor = to;
                f64::max(up * (to - from), down * (from - to))
            }
            ("take", &[lift, from, to, ..]) => {
                let stops = &lines[lift as usize][1..];
                assert!(stops.contains(&from) && stops.contains(&to));
                assert_eq!(from, floor);
                floor = to;
                enter + leave
            }
            _ => panic!("{verb}"),
        };
        paid += price;
        assert!(numbers.ends_with(&[price, paid]));
    }
    assert_eq!(floor, office);
    vec![paid]
}

fn replay_ezdyashchiy(lines: &[Vec<f64>], steps: &[Step]) -> Vec<f64> {
    let sheet = lines.last().unwrap();
    let mut here = sheet[0];
    let mut now = 0.0;
    let mut marks = 0;
    for Step { verb, numbers } in steps {
        match (verb.as_str(), &numbers[..]) {
            ("mark", &[checkpoint, ..]) => {
                assert_eq!(checkpoint, here);
                assert_eq!(checkpoint, sheet[marks]);
                marks += 1;
            }
            ("wait", &[minutes, ..]) => now += minutes,
            ("ride", &[bus, from, to, ride, _]) => {
                let period = lines[bus as usize][2];
                assert_eq!(lines[bus as usize], [from, to, period, ride]);
                assert_eq!(from, here);
                assert_eq!(now % period, 0.0);
                here = to;
                now += ride;
            }
            ("no", &[from, to, _]) => {
                assert_eq!(from, here);
                assert_eq!(to, sheet[marks]);
                return vec![-1.0];
            }
            _ => panic!("{verb}"),
        }
        assert!(numbers.ends_with(&[now]));
    }
    assert_eq!(marks, sheet.len());
    vec![now]
}

/// The km of the way that does not go back through `came_from`, if there is one.
fn distance(roads: &[Vec<f64>], came_from: f64, from: f64, to: f64) -> Option<f64> {
    if from == to {
        return Some(0.0);
    }
    for road in roads {
        let [a, b, km] = road[..] else { panic!("{road:?}") };
        let next = if a == from { b } else { a };
        if [a, b].contains(&from) && next != came_from {
            if let Some(rest) = distance(roads, from, next, to) {
                return Some(km + rest);
            }
        }
    }
    None
}

fn replay_yamshchiki(lines: &[Vec<f64>], steps: &[Step]) -> Vec<f64> {
    let cities = lines[0][0] as usize;
    let roads = &lines[1 + cities..];
    let mut here = steps.first().map_or(1.0, |step| step.numbers[0]);
    let mut now = 0.0;
    for pair in steps.chunks(2) {
        let [city, wait, ready] = pair[0].numbers[..] else { panic!("no hiring") };
        let [from, to, km, speed, _, arrival] = pair[1].numbers[..] else { panic!("no drive") };
        assert_eq!(city, here);
        assert_eq!(from, here);
        assert_eq!(lines[here as usize], [wait, speed]);
        assert_eq!(distance(roads, 0.0, from, to), Some(km));
        now += wait;
        assert!((now - ready).abs() < 1e-4);
        now += km / speed;
        assert!((now - arrival).abs() < 1e-4);
        here = to;
    }
    assert_eq!(here, 1.0);
    vec![now]
}

fn replay_metropolis(lines: &[Vec<f64>], steps: &[Step]) -> Vec<f64> {
    let mut here = 1.0;
    let mut time = 0.0;
    let mut quality = 0.0;
    for Step { numbers, .. } in steps {
        let [route, _, to, ..] = numbers[..] else { panic!("{numbers:?}") };
        // After its length, a route has a city, a time, a city, and so on.
        let route = &lines[route as usize];
        let place = |city| (1..route.len()).step_by(2).find(|&at| route[at] == city).unwrap();
        let minutes: f64 = route[place(here) + 1..place(to)].iter().step_by(2).sum();
        time += minutes;
        quality += minutes * minutes;
        assert_eq!(numbers[1..], [here, to, minutes, minutes * minutes, time, quality]);
        here = to;
    }
    assert_eq!(here, lines[0][0]);
    vec![time, quality]
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn a_journey_of_lift_is_real_and_the_best() {
    replay_random_cases("lift", replay_lift);
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn a_journey_of_ezdyashchiy_is_real_and_the_best() {
    replay_random_cases("ezdyashchiy", replay_ezdyashchiy);
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn a_journey_of_yamshchiki_is_real_and_the_best() {
    replay_random_cases("yamshchiki", replay_yamshchiki);
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn a_journey_of_metropolis_is_real_and_the_best() {
    replay_random_cases("metropolis", replay_metropolis);
}

#[test]
fn it_takes_what_the_solvers_take() {
    let pasted = utf16("\u{feff}Входные данные\r\n10 1 1 1 1 1\u{a0}2 7 3", u16::to_le_bytes);
    let run = judge(&["explain", "lift"]).write_stdin(pasted).assert().success();
    run.stdout(contains("answer: 7\n")).stderr(contains("warning: line 1"));
}

#[test]
fn it_refuses_what_the_solvers_refuse() {
    let run = judge(&["explain", "lift"]).write_stdin("10 1 1 1 1 1\n2 0 3").assert().code(1);
    run.stdout("").stderr(contains("line 2: floor"));
}

#[test]
fn it_refuses_an_input_that_may_be_misread() {
    struct Case {
        problem: &'static str,
        input: &'static str,
        cause: &'static str,
    }
    let surplus = "line 3: a number follows the complete input";
    for Case { problem, input, cause } in [
        Case { problem: "lift", input: "20 100 0 1 1 1\n2 5 7\n2 8 17\n", cause: surplus },
        Case { problem: "metropolis", input: "3 1\n1 1 5 2\n1 2 5 3\n", cause: surplus },
        Case { problem: "lift", input: "2\u{a0}500 5 5 1 2 1\n3 2 7 900\n", cause: "thousands" },
    ] {
        let run = judge(&["explain", problem]).write_stdin(input).assert();
        run.code(1).stdout("").stderr(contains(cause));
    }
}

fn explain_a_hundred_rides(flags: &[&str]) -> Assert {
    let hops: String = (1..=100).map(|city| format!("1 {city} 2 {}\n", city + 1)).collect();
    let mut explain = judge(&["explain", "metropolis"]);
    explain.args(flags).write_stdin(format!("101 100\n{hops}")).assert().success()
}

#[test]
fn a_long_journey_is_folded() {
    let run = explain_a_hundred_rides(&[]).stdout(contains("60 more steps"));
    run.stdout(contains("route 50 ").not()).stdout(contains("answer: 200 400"));
}

#[test]
fn a_long_journey_can_be_had_whole() {
    explain_a_hundred_rides(&["--all"]).stdout(contains("route 50 "));
}

#[test]
fn a_large_network_is_left_out_of_a_drawing() {
    let run = explain_a_hundred_rides(&["--dot"]).stdout(contains("journey alone"));
    run.stdout(contains("88 moves left out")).stdout(contains("city 101"));
}

#[test]
fn a_drawing_highlights_just_the_journey() {
    let dot =
        stdout(&mut judge(&["explain", "metropolis", "tests/samples/metropolis/2.in", "--dot"]));
    let travelled = dot.lines().filter(|line| line.contains("->") && line.contains("penwidth"));
    let arrows: Vec<_> = travelled.map(|line| line.split('[').next().unwrap().trim()).collect();
    assert_eq!(arrows, ["1 -> 2", "3 -> 5", "2 -> 3"]);
}
