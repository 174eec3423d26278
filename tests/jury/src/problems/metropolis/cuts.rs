//! Most faults need journeys that tie. So most cuts keep each segment as much slower than the
//! fastest way between its ends as it was.

use super::{routes, text, Railway, Stop, MAX_MINUTES};
use crate::model::parts::{merged, numbering, without, Cut};
use std::collections::BTreeSet;
use std::ops::Range;

pub fn all(railway: &Railway) -> Vec<Cut<'_>> {
    let stops = railway.stops.len();
    let gaps = railway.earliest().iter().flatten().count() - 1;
    vec![
        Cut::new(1, |_| without_equal_routes(railway)),
        Cut::new(gaps, |gaps| squeezed(railway, gaps, 0)),
        Cut::new(routes(&railway.stops).count(), |gone| without_routes(railway, gone)),
        Cut::new(stops, |gone| bypassed(railway, gone)),
        Cut::new(gaps, |gaps| squeezed(railway, gaps, 4)),
        Cut::new(gaps, |gaps| squeezed(railway, gaps, 7)),
        Cut::new(stops, |gone| contracted(railway, gone)),
    ]
}

fn without_equal_routes(railway: &Railway) -> String {
    let mut seen = BTreeSet::new();
    let mut kept = Vec::new();
    for route in routes(&railway.stops) {
        let numbers: Vec<_> = route.iter().map(|stop| (stop.city, stop.minutes)).collect();
        if seen.insert(numbers) {
            kept.extend(route);
        }
    }
    compact(railway.cities, railway.cities, kept)
}

fn without_routes(railway: &Railway, gone: Range<usize>) -> String {
    let all: Vec<_> = routes(&railway.stops).collect();
    text(railway.cities, &without(&all, gone).concat())
}

/// The trains no longer stop there, but take as long as before.
fn bypassed(railway: &Railway, gone: Range<usize>) -> String {
    let skipped = &railway.stops[gone.clone()];
    let mut stops = without(&railway.stops, gone.clone());
    if let Some(next) = stops.get_mut(gone.start) {
        if next.starts_a_route() || skipped.iter().any(Stop::starts_a_route) {
            next.minutes = 0;
        } else {
            let minutes: u32 = skipped.iter().map(|stop| stop.minutes).sum();
            next.minutes = MAX_MINUTES.min(next.minutes + minutes);
        }
    }
    text(railway.cities, &stops)
}

/// The two ends of each of these segments become one city.
fn contracted(railway: &Railway, gone: Range<usize>) -> String {
    let Railway { cities, stops, .. } = railway;
    let segments = gone.filter(|&at| !stops[at].starts_a_route());
    let heirs = merged(*cities, segments.map(|at| (stops[at].city, stops[at - 1].city)));
    let stops = stops.iter().map(|&stop| Stop { city: heirs[stop.city as usize], ..stop });
    compact(*cities, heirs[*cities as usize], stops.collect())
}

/// With the cities in order of time, these gaps between them keep so many eighths of their length.
/// With none, the cities become one.
fn squeezed(railway: &Railway, gaps: Range<usize>, eighths: i64) -> String {
    let Railway { cities, stops, .. } = railway;
    let earliest = railway.earliest();
    let mut order: Vec<_> =
        (1..=*cities).filter_map(|city| Some((earliest[city as usize]?, city))).collect();
    order.sort_unstable();
    let (first_minute, first_city) = order[gaps.start];
    let (last_minute, _) = order[gaps.end];
    let mut heirs = Vec::from_iter(0..=*cities);
    if eighths == 0 {
        for &(_, city) in &order[gaps.start..=gaps.end] {
            heirs[city as usize] = first_city;
        }
    }
    // How much sooner its city is now reached, if it is reached at all.
    let minutes_saved = |stop: &Stop| {
        let minute = earliest[stop.city as usize]?.clamp(first_minute, last_minute);
        let inside = i64::from(minute - first_minute);
        Some(inside - inside * eighths / 8)
    };
    let mut changed = stops.clone();
    for (at, stop) in changed.iter_mut().enumerate() {
        if !stop.starts_a_route() {
            let gain = match (minutes_saved(&stops[at - 1]), minutes_saved(stop)) {
                (Some(before), Some(here)) => here - before,
                _ => 0,
            };
            stop.minutes = (i64::from(stop.minutes) - gain).clamp(1, MAX_MINUTES.into()) as u32;
        }
        stop.city = heirs[stop.city as usize];
    }
    compact(*cities, heirs[*cities as usize], changed)
}

/// Numbers the cities in use, with the goal last. A route is split where it returns to a city.
fn compact(cities: u32, goal: u32, mut stops: Vec<Stop>) -> String {
    stops.dedup_by_key(|stop| (stop.route, stop.city));
    let others = stops.iter().map(|stop| stop.city).filter(|&city| city != goal);
    let mut numbers = numbering(cities, others);
    let count = numbers[cities as usize] + 1;
    numbers[goal as usize] = count;
    let mut piece = 0;
    // For each city, the last piece of a route that has visited it.
    let mut last_piece = vec![0; cities as usize + 1];
    for stop in &mut stops {
        if stop.starts_a_route() || last_piece[stop.city as usize] == piece {
            piece += 1;
            stop.minutes = 0;
        }
        last_piece[stop.city as usize] = piece;
        stop.city = numbers[stop.city as usize];
    }
    text(count, &stops)
}
