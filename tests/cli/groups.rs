//! Each group of tests reaches the limits that the statement gives it.

use crate::support::suite::{self, Suite};
use crate::support::{all_problems, problem, read};
use std::path::Path;

/// The numbers of each line.
fn lines(input: &Path) -> Vec<Vec<u32>> {
    let numbers = |line: &str| line.split(' ').map(|word| word.parse().unwrap()).collect();
    read(input).lines().map(numbers).collect()
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Building {
    office: u32,
    highest_stop: u32,
    least_of_the_four_costs: u32,
    lifts: u32,
    stops_of_one: u32,
    stops: u32,
}

impl Building {
    /// Raises each field to that of this input.
    fn include(&mut self, input: &Path) {
        let lines = lines(input);
        let [office, up, down, enter, leave, lifts] = lines[0][..] else { panic!("{input:?}") };
        let least_cost = up.min(down).min(enter).min(leave);
        self.office = self.office.max(office);
        self.least_of_the_four_costs = self.least_of_the_four_costs.max(least_cost);
        self.lifts = self.lifts.max(lifts);
        self.stops = self.stops.max(lines[1..].iter().map(|lift| lift[0]).sum());
        for lift in &lines[1..] {
            self.stops_of_one = self.stops_of_one.max(lift[0]);
            self.highest_stop = self.highest_stop.max(lift[lift.len() - 1]);
        }
    }
}

#[test]
fn each_group_of_lift_reaches_its_limits() {
    let any = Building {
        office: 1_000_000,
        highest_stop: 1_000_000,
        least_of_the_four_costs: 1000,
        lifts: 500,
        stops_of_one: 1000,
        stops: 100_000,
    };
    let limits = [
        Building { office: 100, highest_stop: 100, stops_of_one: 100, stops: 50_000, ..any },
        Building { office: 1000, highest_stop: 1000, ..any },
        Building { stops: 1000, ..any },
        any,
    ];
    let suite = Suite::export(problem("lift"));
    for (group, limits) in (1..).zip(limits) {
        let mut greatest = Building::default();
        for input in suite.inputs(group) {
            greatest.include(&input);
        }
        assert_eq!(greatest, limits, "group {group}");
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Railway {
    cities: u32,
    routes: u32,
    segments_of_one: u32,
    segments: u32,
    minutes: u32,
}

impl Railway {
    /// A route visits no city twice.
    fn limits(cities: u32, segments: u32) -> Railway {
        Railway { cities, routes: segments, segments_of_one: cities - 1, segments, minutes: 1000 }
    }

    /// Raises each field to that of this input.
    fn include(&mut self, input: &Path) {
        let lines = lines(input);
        self.cities = self.cities.max(lines[0][0]);
        self.routes = self.routes.max(lines[0][1]);
        self.segments = self.segments.max(lines[1..].iter().map(|route| route[0]).sum());
        for route in &lines[1..] {
            self.segments_of_one = self.segments_of_one.max(route[0]);
            self.minutes = route[2..].iter().step_by(2).copied().fold(self.minutes, u32::max);
        }
    }
}

#[test]
#[ignore = "makes the whole suite of metropolis"]
fn each_group_of_metropolis_reaches_its_limits() {
    let limits = [
        Railway { segments_of_one: 1, ..Railway::limits(10, 20) },
        Railway { segments_of_one: 1, ..Railway::limits(1000, 1000) },
        Railway::limits(1000, 1000),
        Railway::limits(1000, 100_000),
        Railway::limits(10_000, 200_000),
        Railway::limits(200_000, 200_000),
        Railway::limits(1_000_000, 1_000_000),
    ];
    let suite = Suite::export(problem("metropolis"));
    for (group, limits) in (1..).zip(limits) {
        let mut greatest = Railway::default();
        for input in suite.inputs(group) {
            greatest.include(&input);
        }
        // An input with a route for each segment may belong to an earlier group.
        assert!(greatest.routes >= limits.routes * 19 / 20, "group {group}: {greatest:?}");
        assert_eq!(Railway { routes: limits.routes, ..greatest }, limits, "group {group}");
    }
}

#[test]
fn no_suite_has_more_than_100_tests() {
    for problem in all_problems() {
        assert!(suite::size(problem) <= 100, "{}: {}", problem.name, suite::size(problem));
    }
}
