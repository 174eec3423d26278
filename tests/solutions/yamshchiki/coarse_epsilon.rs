//! Wrong: it takes times within 10^-5 hours for equal, though the losses of one journey add up.
//!
//! Gets WA on `tiny_gains_late`.

use std::io::{self, Read};

const CAPITAL: usize = 1;

#[derive(Clone, Default)]
struct City {
    wait: f64,
    speed: f64,
    roads: Vec<Road>,
}

#[derive(Clone)]
struct Road {
    to: usize,
    km: f64,
}

fn main() {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text).unwrap();
    let mut words = text.split_ascii_whitespace();
    let mut next = || words.next().unwrap().parse::<usize>().unwrap();

    let count = next();
    let mut cities = vec![City::default(); count + 1];
    for city in &mut cities[1..] {
        city.wait = next() as f64;
        city.speed = next() as f64;
    }
    for _ in 1..count {
        let (a, b, km) = (next(), next(), next() as f64);
        cities[a].roads.push(Road { to: b, km });
        cities[b].roads.push(Road { to: a, km });
    }

    let (hours, path) = last_arrival(&cities);
    let path: Vec<String> = path.iter().map(usize::to_string).collect();
    println!("{:.10}\n{}", hours, path.join(" "));
}

/// The hours and the path of the traveller who arrives last.
fn last_arrival(cities: &[City]) -> (f64, Vec<usize>) {
    // For one who hires a coachman in a city: the hours to the capital, and how far to go with him.
    let mut hours = vec![f64::INFINITY; cities.len()];
    let mut drive_to = vec![CAPITAL; cities.len()];
    hours[CAPITAL] = 0.0;

    // Cities are settled in order of their hours, so the last one is the answer.
    let mut last = CAPITAL;
    let mut unsettled: Vec<usize> = (2..cities.len()).collect();
    while !unsettled.is_empty() {
        let km = distances(cities, last);
        for &city in &unsettled {
            let through_last = cities[city].wait + km[city] / cities[city].speed + hours[last];
            // The mistake: a slightly worse way may replace a better one, in each city.
            if through_last <= hours[city] + 1e-5 {
                hours[city] = through_last;
                drive_to[city] = last;
            }
        }
        last = *unsettled.iter().min_by(|&&a, &&b| hours[a].total_cmp(&hours[b])).unwrap();
        unsettled.retain(|&city| city != last);
    }

    let (mut path, mut city) = (vec![last], last);
    while city != CAPITAL {
        city = drive_to[city];
        path.push(city);
    }
    (hours[last], path)
}

/// The km from `start` to each city. In a tree, a walk that never turns back finds the only way.
fn distances(cities: &[City], start: usize) -> Vec<f64> {
    let mut km = vec![0.0; cities.len()];
    let mut stack = vec![(start, start)];
    while let Some((here, came_from)) = stack.pop() {
        for road in &cities[here].roads {
            if road.to != came_from {
                km[road.to] = km[here] + road.km;
                stack.push((road.to, here));
            }
        }
    }
    km
}
