mod brute;
mod cuts;
mod families;
mod reachability;
mod reference;
mod story;

use crate::model::drawing::Network;
use crate::model::journey::Journey;
use crate::model::maker::push_line;
use crate::model::parts::Cut;
use crate::model::problem::{Case, Group, Limits, Problem};
use crate::model::reader::Reader;
use anyhow::Result;
use std::cell::OnceCell;

pub const PROBLEM: Problem = Problem {
    name: "metropolis",
    limits: Limits { seconds: 4.0, mebibytes: 512 },
    least_limits: Limits { seconds: 0.5, mebibytes: 48 },
    stretch: STRETCH,
    groups: &[
        Group { points: 0, needed_samples: 0 },
        Group { points: 10, needed_samples: 1 },
        Group { points: 10, needed_samples: 1 },
        Group { points: 17, needed_samples: 3 },
        Group { points: 17, needed_samples: 3 },
        Group { points: 19, needed_samples: 3 },
        Group { points: 19, needed_samples: 3 },
        Group { points: 8, needed_samples: 3 },
    ],
    samples: samples!("metropolis": 1 2 3),
    answer_parts: &["time", "quality"],
    validator_in_cpp: include_str!("validate.cpp"),
    uuid: "130c28c5-d7de-4b59-afd7-6e68bff0e9cf",
    checker: None,
    read,
    families: families::ALL,
    small: families::small,
    sharp: families::sharp,
    intricate: families::intricate,
};

const STRETCH: u32 = 2;
/// For cities, routes and segments alike.
const MAX_COUNT: u32 = 1_000_000;
const MAX_MINUTES: u32 = 1_000;

/// The most that an input of groups 1, 2 and so on may have.
const SUBTASKS: [Subtask; 7] = [
    Subtask { cities: 10, segments: 20, only_hops: true },
    Subtask { cities: 1000, segments: 1000, only_hops: true },
    Subtask { cities: 1000, segments: 1000, only_hops: false },
    Subtask { cities: 1000, segments: 100_000, only_hops: false },
    Subtask { cities: 10_000, segments: 200_000, only_hops: false },
    Subtask { cities: 200_000, segments: 200_000, only_hops: false },
    Subtask { cities: MAX_COUNT, segments: MAX_COUNT, only_hops: false },
];

struct Subtask {
    cities: u32,
    segments: u32,
    /// Whether every route is one segment.
    only_hops: bool,
}

struct Railway {
    cities: u32,
    /// Route after route.
    stops: Vec<Stop>,
    earliest: OnceCell<Vec<Option<u32>>>,
}

impl Railway {
    /// The least minutes from city 1 to each city.
    fn earliest(&self) -> &[Option<u32>] {
        self.earliest.get_or_init(|| reference::earliest(self.cities, &self.stops))
    }
}

#[derive(Clone, Copy)]
struct Stop {
    route: u32,
    city: u32,
    /// From the stop before. 0 where a route starts.
    minutes: u32,
}

impl Stop {
    fn starts_a_route(&self) -> bool {
        self.minutes == 0
    }
}

fn routes(stops: &[Stop]) -> impl Iterator<Item = &[Stop]> {
    stops.chunk_by(|_, next| !next.starts_a_route())
}

fn read(reader: &mut Reader) -> Result<Box<dyn Case>> {
    let count = |reader: &mut Reader, field, least: u32| {
        reader.stretched(field, least..=MAX_COUNT, least - 1..=STRETCH * MAX_COUNT)
    };
    let cities = count(reader, "number of cities", 2)?;
    let routes = count(reader, "number of routes", 1)?;
    reader.end_line()?;
    let mut stops = Vec::new();
    let mut total = 0;
    // For each city, the last route that has visited it.
    let mut last_route = vec![0; cities as usize + 1];
    for route in 1..=routes {
        let segments = count(reader, "number of segments", 1)?;
        total += segments;
        reader.total("segments", total, MAX_COUNT, STRETCH)?;
        for at in 0..=segments {
            let minutes =
                if at == 0 { 0 } else { reader.number("segment time", 1..=MAX_MINUTES)? };
            let city = reader.number("city", 1..=cities)?;
            let is_new = || std::mem::replace(&mut last_route[city as usize], route) != route;
            reader.promise(is_new, "a route must not visit a city twice")?;
            stops.push(Stop { route, city, minutes });
        }
        reader.end_line()?;
    }
    let rule = "the last city is unreachable: trains must lead there from city 1";
    reader.require_of_the_whole(reachability::is_reachable(cities, &stops), rule)?;
    Ok(Box::new(Railway { cities, stops, earliest: OnceCell::new() }))
}

/// Routes that have no segment are left out.
fn text(cities: u32, stops: &[Stop]) -> String {
    let kept = || routes(stops).filter(|route| route.len() > 1);
    let mut text = String::new();
    push_line(&mut text, [cities, kept().count() as u32]);
    for route in kept() {
        let numbers = route.iter().flat_map(|stop| [stop.minutes, stop.city]).skip(1);
        push_line(&mut text, [route.len() as u32 - 1].into_iter().chain(numbers));
    }
    text
}

impl Case for Railway {
    fn reference(&self) -> Journey {
        story::journey(self.stops.clone(), reference::solve(self))
    }

    fn brute_force(&self) -> String {
        let (time, quality) = brute::solve(self);
        format!("{time} {quality}")
    }

    fn cuts(&self) -> Vec<Cut<'_>> {
        cuts::all(self)
    }

    fn network(&self) -> Option<Network> {
        story::network(self)
    }

    fn group(&self) -> u8 {
        let segments = self.stops.iter().filter(|stop| !stop.starts_a_route()).count();
        let has_only_hops = self.stops.len() >= 2 * segments;
        let is_beyond = |subtask: &&Subtask| {
            self.cities > subtask.cities
                || segments > subtask.segments as usize
                || (subtask.only_hops && !has_only_hops)
        };
        1 + SUBTASKS.iter().take_while(is_beyond).count() as u8
    }
}
