//! Replays what `explain` prints, step by step, against the input.

use crate::{judge, stdout};
use jury::model::maker::{Maker, Regime};
use predicates::prelude::*;
use predicates::str::contains;

/// The numbers of a text. All that the tests meet are exact in an `f64`, or compared loosely.
fn numbers(text: &str) -> Vec<f64> {
    text.split(|c: char| !c.is_ascii_digit() && c != '.').flat_map(str::parse).collect()
}

/// The first word of a step and its numbers, the running totals last.
type Step = (String, Vec<f64>);

/// `replay` takes the lines of the input and the steps, and returns the totals that it reached.
fn replay_random_cases(name: &str, replay: fn(&[Vec<f64>], &[Step]) -> Vec<f64>) {
    let (problem, mut maker) = (jury::problems::named(name).unwrap(), Maker::new(7));
    let folder = tempfile::tempdir().unwrap();
    for (case, regime) in
        [Regime::Ties, Regime::Extremes, Regime::Medium].repeat(40).into_iter().enumerate()
    {
        let input = (problem.small)(&mut maker, regime);
        let told = stdout(judge(&["explain", name, "--all"]).write_stdin(input.clone()));
        let (steps, answer) = told.split_once("answer: ").unwrap();
        let step = |line: &str| {
            let text = line.split_once(". ").unwrap().1;
            (text.split(' ').next().unwrap().to_string(), numbers(text))
        };
        let (lines, steps) =
            (Vec::from_iter(input.lines().map(numbers)), Vec::from_iter(steps.lines().map(step)));
        let claimed =
            answer.lines().next().unwrap().split(' ').map(|word| word.parse::<f64>().unwrap());
        for (total, claimed) in replay(&lines, &steps).into_iter().zip(claimed) {
            assert!((total - claimed).abs() < 1e-6, "{input}{told}");
        }
        crate::write(&folder, &format!("{case}.in"), input);
        crate::write(&folder, &format!("{case}.out"), answer);
    }
    if cfg!(unix) {
        judge(&["test", name, "--tests"]).arg(folder.path()).assert().success();
    }
}

#[test]
fn lift() {
    replay_random_cases("lift", |lines, steps| {
        let [office, up, down, enter, leave, _] = lines[0][..] else { panic!() };
        let (mut floor, mut paid) = (1.0, 0.0);
        for (verb, numbers) in steps {
            let (from, to, price) = match (verb.as_str(), &numbers[..]) {
                ("walk", &[from, to, ..]) => (from, to, (up * (to - from)).max(down * (from - to))),
                ("take", &[lift, from, to, ..]) => {
                    assert!([from, to]
                        .iter()
                        .all(|floor| lines[lift as usize][1..].contains(floor)));
                    (from, to, enter + leave)
                }
                _ => panic!("{verb}"),
            };
            assert_eq!(from, floor);
            (floor, paid) = (to, paid + price);
            assert!(numbers.ends_with(&[price, paid]));
        }
        assert_eq!(floor, office);
        vec![paid]
    });
}

#[test]
fn ezdyashchiy() {
    replay_random_cases("ezdyashchiy", |lines, steps| {
        let sheet = lines.last().unwrap();
        let (mut here, mut now, mut marks) = (sheet[0], 0.0, 0);
        for (verb, numbers) in steps {
            match (verb.as_str(), &numbers[..]) {
                ("mark", &[checkpoint, ..]) => {
                    assert_eq!([checkpoint; 2], [here, sheet[marks]]);
                    marks += 1;
                }
                ("wait", &[minutes, ..]) => now += minutes,
                ("ride", &[bus, from, to, ride, _]) => {
                    let period = lines[bus as usize][2];
                    assert_eq!(lines[bus as usize], [from, to, period, ride]);
                    assert_eq!((from, now % period), (here, 0.0));
                    (here, now) = (to, now + ride);
                }
                ("no", &[from, to, _]) => {
                    assert_eq!((from, to), (here, sheet[marks]));
                    return vec![-1.0];
                }
                _ => panic!("{verb}"),
            }
            assert!(numbers.ends_with(&[now]));
        }
        assert_eq!(marks, sheet.len());
        vec![now]
    });
}

#[test]
fn yamshchiki() {
    fn distance(roads: &[Vec<f64>], before: f64, from: f64, to: f64) -> Option<f64> {
        let ways = roads
            .iter()
            .flat_map(|road| [(road[0], road[1], road[2]), (road[1], road[0], road[2])]);
        let mut onward = ways.filter(|&(a, b, _)| a == from && b != before);
        (from == to)
            .then_some(0.0)
            .or_else(|| onward.find_map(|(_, b, km)| Some(km + distance(roads, from, b, to)?)))
    }
    replay_random_cases("yamshchiki", |lines, steps| {
        let roads = &lines[1 + lines[0][0] as usize..];
        let (mut here, mut now) = (steps.first().map_or(1.0, |step| step.1[0]), 0.0);
        for pair in steps.chunks(2) {
            let ([city, wait, ready], &[from, to, km, speed, _, arrival]) =
                (&pair[0].1[..], &pair[1].1[..])
            else {
                panic!()
            };
            assert_eq!([*city, from], [here; 2]);
            assert_eq!(lines[here as usize], [*wait, speed]);
            assert_eq!(distance(roads, 0.0, from, to), Some(km));
            assert!((now + wait - ready).abs() < 1e-4);
            (here, now) = (to, now + wait + km / speed);
            assert!((now - arrival).abs() < 1e-4);
        }
        assert_eq!(here, 1.0);
        vec![now]
    });
}

#[test]
fn metropolis() {
    replay_random_cases("metropolis", |lines, steps| {
        let (mut here, mut time, mut quality) = (1.0, 0.0, 0.0);
        for (_, numbers) in steps {
            let (route, to) = (&lines[numbers[0] as usize], numbers[2]);
            let place = |city| (1..route.len()).step_by(2).find(|&at| route[at] == city).unwrap();
            let minutes: f64 = route[place(here) + 1..place(to)].iter().step_by(2).sum();
            (time, quality) = (time + minutes, quality + minutes * minutes);
            assert_eq!(numbers[1..], [here, to, minutes, minutes * minutes, time, quality]);
            here = to;
        }
        assert_eq!(here, lines[0][0]);
        vec![time, quality]
    });
}

#[test]
fn it_takes_what_the_solvers_take() {
    let pasted = "\u{feff}Входные данные\r\n10 1 1 1 1 1\u{a0}2 7 3";
    let bytes: Vec<u8> = pasted.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let run = judge(&["explain", "lift"]).write_stdin(bytes).assert().success();
    run.stdout(contains("answer: 7\n")).stderr(contains("warning: line 1"));
    let run = judge(&["explain", "lift"]).write_stdin("10 1 1 1 1 1\n2 0 3").assert().code(1);
    run.stdout("").stderr(contains("line 2: floor"));
}

#[test]
fn long_journeys_are_folded_and_large_networks_left_out() {
    let hops: String = (1..=100).map(|city| format!("1 {city} 2 {}\n", city + 1)).collect();
    let explain = |flags: &[&str]| {
        judge(&["explain", "metropolis"])
            .args(flags)
            .write_stdin(format!("101 100\n{hops}"))
            .assert()
            .success()
    };
    explain(&[]).stdout(
        contains("60 more steps").and(contains("route 50 ").not()).and(contains("answer: 200 400")),
    );
    explain(&["--all"]).stdout(contains("route 50 "));
    explain(&["--dot"]).stdout(
        contains("journey alone").and(contains("88 moves left out")).and(contains("city 101")),
    );
}

#[test]
fn a_drawing_highlights_just_the_journey() {
    let dot =
        stdout(&mut judge(&["explain", "metropolis", "tests/samples/metropolis/2.in", "--dot"]));
    let travelled = dot.lines().filter(|line| line.contains("->") && line.contains("penwidth"));
    let arrows: Vec<_> = travelled.map(|line| line.split('[').next().unwrap().trim()).collect();
    assert_eq!(arrows, ["1 -> 2", "3 -> 5", "2 -> 3"]);
}
