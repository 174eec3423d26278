//! Wrong: it looks for a coachman at most 50 roads away, though the best may live past 1997 others.
//!
//! Gets WA on `far_detour`.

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
        let (km, roads) = distances(cities, last);
        for &city in &unsettled {
            let through_last = cities[city].wait + km[city] / cities[city].speed + hours[last];
            let is_near = last == CAPITAL || roads[city] <= 50;
            // The mistake: the next coachman may live any number of roads away.
            if is_near && through_last < hours[city] {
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

/// The km from `start` to each city, and the number of roads on the way.
fn distances(cities: &[City], start: usize) -> (Vec<f64>, Vec<usize>) {
    let mut km = vec![0.0; cities.len()];
    let mut roads = vec![0; cities.len()];
    let mut stack = vec![(start, start)];
    while let Some((here, came_from)) = stack.pop() {
        for road in &cities[here].roads {
            if road.to != came_from {
                km[road.to] = km[here] + road.km;
                roads[road.to] = roads[here] + 1;
                stack.push((road.to, here));
            }
        }
    }
    (km, roads)
}
