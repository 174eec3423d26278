//! The statements say what the judge's own data says.

use crate::support::large_inputs::{building, railway};
use crate::support::{all_problems, near_limits, problem, read};
use jury::model::problem::Problem;
use regex_lite::{Captures, Regex};
use std::collections::BTreeSet;

/// Both, with no spaces inside their numbers.
fn statements(problem: &Problem) -> [String; 2] {
    let read_one = |code| read(format!("docs/statements/{}.{code}.md", problem.name));
    ["en", "ru"].map(|code| read_one(code).replace('\u{a0}', ""))
}

fn matches<'a>(pattern: &str, text: &'a str) -> Vec<Captures<'a>> {
    Regex::new(pattern).unwrap().captures_iter(text).collect()
}

fn number(text: &str) -> u32 {
    text.parse().unwrap()
}

/// The numbers that each match has captured.
fn found(pattern: &str, text: &str) -> Vec<Vec<u32>> {
    let numbers =
        |it: &Captures| it.iter().skip(1).map(|it| number(it.unwrap().as_str())).collect();
    matches(pattern, text).iter().map(numbers).collect()
}

fn set_of(pattern: &str, text: &str) -> BTreeSet<Vec<u32>> {
    BTreeSet::from_iter(found(pattern, text))
}

fn group_of(name: &str, input: &str) -> u32 {
    problem(name).validate(input.as_bytes()).unwrap().group().into()
}

#[test]
fn they_show_the_samples() {
    for problem in all_problems() {
        let samples: Vec<_> = problem.samples.iter().flat_map(|it| [it.input, it.answer]).collect();
        assert!(samples.len() >= 4);
        for text in statements(problem) {
            let blocks = matches(r"(?s)```text\n(.*?)```", &text);
            assert_eq!(Vec::from_iter(blocks.iter().map(|block| &block[1])), samples);
        }
    }
}

#[test]
fn they_give_the_limits_on_time_and_memory() {
    for problem in all_problems() {
        let limits = [problem.limits.seconds as u32, problem.limits.mebibytes as u32];
        for text in statements(problem) {
            assert_eq!(found(r": (\d+) [sс]\. .*: (\d+) (?:MB|МБ)", &text), [limits]);
        }
    }
}

/// The validator names a field's range when it refuses a number, and a limit on a sum likewise.
fn complaints_of_the_validator(problem: &Problem) -> String {
    let mut complaints = String::new();
    for input in near_limits::inputs(problem) {
        let Err(error) = problem.validate(input.as_bytes()) else { continue };
        let complaint = error.to_string();
        // The range of a city or a checkpoint is the input's own.
        if !complaint.contains(": city must") && !complaint.contains(": checkpoint must") {
            complaints += &format!("{complaint}\n");
        }
    }
    complaints
}

#[test]
fn they_give_the_ranges_that_the_validator_holds() {
    let range = r"(?:from|от)\s(\d+)\s(?:to|до)\s(\d+)";
    for problem in all_problems() {
        let held = set_of(range, &complaints_of_the_validator(problem));
        assert!(held.len() >= 3, "{held:?}");
        for text in statements(problem) {
            assert_eq!(set_of(range, &text), held);
        }
    }
}

#[test]
fn they_give_the_sums_that_the_validator_holds() {
    let sum = r"(?:together\shave\sat\smost|вместе\sне\sболее)\s(\d+)";
    let mut count = 0;
    for problem in all_problems() {
        let held = set_of(r"at most (\d+)", &complaints_of_the_validator(problem));
        count += held.len();
        for text in statements(problem) {
            assert_eq!(set_of(sum, &text), held);
        }
    }
    assert_eq!(count, 2, "the stops of lift, and the segments of metropolis");
}

#[test]
fn they_give_the_points_of_each_group() {
    let mut count = 0;
    for problem in all_problems() {
        let numbered = (0..).zip(problem.groups).skip(1);
        let paid: Vec<_> = numbered.map(|(number, group)| vec![number, group.points]).collect();
        count += paid.len();
        for text in statements(problem) {
            assert_eq!(found(r"\n\| (\d+) \| ([1-9]\d*) \|", &text), paid);
        }
    }
    assert_eq!(count, 4 + 7, "the groups of lift, and those of metropolis");
}

/// A row of the table of `lift`, such as "at most 100 floors".
struct Bound {
    group: u32,
    most: u32,
}

fn bounds_on(things: &str, text: &str) -> Vec<Bound> {
    let row = format!(r"\n\| (?<group>\d) \| \d+ \| [^|\d]+(?<most>\d+) (?:{things})");
    let bound = |it: &Captures| Bound { group: number(&it["group"]), most: number(&it["most"]) };
    matches(&row, text).iter().map(bound).collect()
}

#[test]
fn a_group_of_lift_ends_at_its_number_of_floors() {
    let group_with = |floors: u32| group_of("lift", &format!("{floors} 1 1 1 1 0"));
    for text in statements(problem("lift")) {
        let bounds = bounds_on("floors|этажей", &text);
        assert_eq!(bounds.len(), 2);
        for Bound { group, most } in bounds {
            assert_eq!(group_with(most), group);
            assert_eq!(group_with(most + 1), group + 1);
        }
    }
}

#[test]
fn a_group_of_lift_ends_at_its_number_of_stops() {
    let group_with = |stops: u32| group_of("lift", &building(&[stops - 2, 2]));
    for text in statements(problem("lift")) {
        let bounds = bounds_on("stops|остановок", &text);
        assert_eq!(bounds.len(), 1);
        for Bound { group, most } in bounds {
            assert_eq!(group_with(most), group);
            assert_eq!(group_with(most + 1), group + 1);
        }
    }
}

/// A row of the table of `metropolis`.
struct Subtask {
    number: u32,
    cities: u32,
    segments: u32,
    has_single_segments: bool,
    needed_samples: usize,
}

const SUBTASKS: u32 = 7;

/// Those of both statements.
fn subtasks() -> Vec<Subtask> {
    let row = r"\n\| (?<number>\d) \| \d+ \| (?<cities>\d+) \| (?<segments>\d+) \| (?<length>\S+) \| (?<samples>.*) \|";
    let mut subtasks = Vec::new();
    for text in statements(problem("metropolis")) {
        for cells in matches(row, &text) {
            subtasks.push(Subtask {
                number: number(&cells["number"]),
                cities: number(&cells["cities"]),
                segments: number(&cells["segments"]),
                has_single_segments: &cells["length"] == "1",
                needed_samples: cells["samples"].split(", ").count(),
            });
        }
    }
    assert_eq!(subtasks.len() as u32, 2 * SUBTASKS);
    subtasks
}

/// Of a railway whose first route has `longest` segments, and each other route one.
fn subtask_of(cities: u32, segments: u32, longest: u32) -> u32 {
    let mut routes = vec![longest];
    routes.extend(vec![1; (segments - longest) as usize]);
    group_of("metropolis", &railway(cities, &routes))
}

#[test]
fn a_subtask_of_metropolis_ends_at_its_bounds() {
    for Subtask { number, cities, segments, has_single_segments, .. } in subtasks() {
        let longest = if has_single_segments { 1 } else { 2 };
        assert_eq!(subtask_of(cities, segments, longest), number);
        if number < SUBTASKS {
            assert!(subtask_of(cities + 1, segments, longest) > number);
            assert!(subtask_of(cities, segments + 1, longest) > number);
        }
        if has_single_segments {
            assert!(subtask_of(cities, segments, 2) > number);
        }
    }
}

#[test]
fn a_subtask_of_metropolis_lists_the_samples_that_it_needs() {
    for Subtask { number, needed_samples, .. } in subtasks() {
        assert_eq!(problem("metropolis").groups[number as usize].needed_samples, needed_samples);
    }
}
