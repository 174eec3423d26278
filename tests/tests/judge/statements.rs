//! The statements say what the judge's own data says.

use jury::model::problem::Problem;
use regex_lite::Regex;
use std::collections::BTreeSet;
use std::fs;

/// Both, with no spaces inside their numbers.
fn statements(problem: &Problem) -> [String; 2] {
    ["en", "ru"].map(|code| {
        let path = judge::root().join(format!("docs/statements/{}.{code}.md", problem.name));
        fs::read_to_string(path).unwrap().replace('\u{a0}', "")
    })
}

fn found(pattern: &str, text: &str) -> Vec<Vec<u32>> {
    let numbers = |it: regex_lite::Captures| {
        it.iter().skip(1).map(|it| it.unwrap().as_str().parse().unwrap()).collect()
    };
    Regex::new(pattern).unwrap().captures_iter(text).map(numbers).collect()
}

const RANGE: &str = r"(?:from|от)\s(\d+)\s(?:to|до)\s(\d+)";

#[test]
fn the_samples_and_the_limits_on_time_and_memory() {
    for problem in jury::problems::ALL {
        for text in statements(problem) {
            let blocks: Vec<_> =
                text.split("```text\n").skip(1).map(|it| it.split("```").next().unwrap()).collect();
            let samples = problem.samples.iter().flat_map(|it| [it.input, it.answer]);
            assert_eq!(blocks, Vec::from_iter(samples));
            let limits = [problem.limits.seconds as u32, problem.limits.mebibytes as u32];
            assert_eq!(found(r": (\d+) [sс]\. .*: (\d+) (?:MB|МБ)", &text), [limits]);
        }
    }
}

/// The validator names a field's range when it refuses a number, and a limit on a sum likewise.
#[test]
fn the_ranges_and_the_sums() {
    for problem in jury::problems::ALL {
        let complaint =
            |input: &String| problem.validate(input.as_bytes()).err().map(|it| it.to_string());
        let complaints: String = crate::limits::inputs(problem)
            .iter()
            .flat_map(complaint)
            .collect::<Vec<_>>()
            .join("\n");
        // The range of a city or a checkpoint is the input's own.
        let fixed =
            Regex::new("(?m)^.*: (city|checkpoint) must.*$").unwrap().replace_all(&complaints, "");
        for text in statements(problem) {
            assert_eq!(
                BTreeSet::from_iter(found(RANGE, &text)),
                BTreeSet::from_iter(found(RANGE, &fixed))
            );
            let sums = found(r"(?:together\shave\sat\smost|вместе\sне\sболее)\s(\d+)", &text);
            assert_eq!(
                BTreeSet::from_iter(sums),
                BTreeSet::from_iter(found(r"at most (\d+)", &fixed))
            );
        }
    }
}

#[test]
fn the_groups() {
    for problem in jury::problems::ALL {
        let group = |input: String| u32::from(problem.validate(input.as_bytes()).unwrap().group());
        for text in statements(problem) {
            let rows = found(r"\n\| (\d+) \| ([1-9]\d*) \|", &text);
            let paid =
                (0..).zip(problem.groups).skip(1).map(|(number, it)| vec![number, it.points]);
            assert_eq!(rows, Vec::from_iter(paid));

            // An input at a group's bounds is in it, and with one more of anything it is not.
            for row in found(r"\n\| (\d) \| \d+ \| [^|\d]+(\d+) (?:floors|этажей)", &text) {
                let building = |floors| group(format!("{floors} 1 1 1 1 0"));
                assert_eq!([building(row[1]), building(row[1] + 1)], [row[0], row[0] + 1]);
            }
            for row in found(r"\n\| (\d) \| \d+ \| [^|\d]+(\d+) (?:stops|остановок)", &text)
            {
                let building = |stops| group(crate::limits::building(&[stops - 2, 2]));
                assert_eq!([building(row[1]), building(row[1] + 1)], [row[0], row[0] + 1]);
            }
            let subtasks =
                Regex::new(r"\n\| (\d) \| \d+ \| (\d+) \| (\d+) \| (\S+) \| (.*) \|").unwrap();
            for (_, [number, cities, segments, length, samples]) in
                subtasks.captures_iter(&text).map(|it| it.extract())
            {
                let [number, cities, segments] =
                    [number, cities, segments].map(|it| it.parse::<u32>().unwrap());
                let railway = |cities, segments: u32, first: u32| {
                    let lengths = [vec![first], vec![1; (segments - first) as usize]].concat();
                    group(crate::limits::railway(cities, &lengths))
                };
                let first = if length == "1" { 1 } else { 2 };
                assert_eq!(railway(cities, segments, first), number);
                assert!(
                    number == 7
                        || railway(cities + 1, segments, first).min(railway(
                            cities,
                            segments + 1,
                            first
                        )) > number
                );
                assert!(first == 2 || railway(cities, segments, 2) > number);
                assert_eq!(
                    samples.split(", ").count(),
                    problem.groups[number as usize].needed_samples
                );
            }
        }
    }
}
