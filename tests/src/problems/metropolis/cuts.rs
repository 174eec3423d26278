//! Most faults need journeys that tie. So most cuts keep each segment as much slower than the
//! fastest way between its ends as it was.

use super::{text, Railway, Stop, MAX_MINUTES};
use crate::model::parts::{merged, numbering, without, Cut};
use std::collections::BTreeSet;
use std::ops::Range;

pub fn all(railway: &Railway) -> Vec<Cut<'_>> {
    let (Railway { cities, stops, .. }, earliest) = (railway, railway.earliest());
    let routes = || stops.chunk_by(|_, next| next.minutes > 0);
    let reached = earliest.iter().flatten().count();
    vec![
        Cut::new(1, move |_| {
            let mut seen = BTreeSet::new();
            let numbers =
                |route: &[Stop]| Vec::from_iter(route.iter().map(|it| (it.city, it.minutes)));
            let different: Vec<_> = routes().filter(|route| seen.insert(numbers(route))).collect();
            compact(*cities, *cities, different.concat())
        }),
        Cut::new(reached - 1, |gaps| squeezed(railway, gaps, 0)),
        Cut::new(routes().count(), move |gone| {
            text(*cities, &without(&Vec::from_iter(routes()), gone).concat())
        }),
        Cut::new(stops.len(), |gone| bypassed(railway, gone)),
        Cut::new(reached - 1, |gaps| squeezed(railway, gaps, 4)),
        Cut::new(reached - 1, |gaps| squeezed(railway, gaps, 7)),
        Cut::new(stops.len(), |gone| contracted(railway, gone)),
    ]
}

/// The trains no longer stop there, but take as long as before.
fn bypassed(railway: &Railway, gone: Range<usize>) -> String {
    let mut stops = without(&railway.stops, gone.clone());
    let skipped = railway.stops[gone.clone()].iter().map(|stop| stop.minutes);
    if let Some(next) = stops.get_mut(gone.start).filter(|next| next.minutes > 0) {
        let starts_route = skipped.clone().any(|minutes| minutes == 0);
        next.minutes =
            if starts_route { 0 } else { MAX_MINUTES.min(next.minutes + skipped.sum::<u32>()) };
    }
    text(railway.cities, &stops)
}

/// The two ends of each of these segments become one city.
fn contracted(railway: &Railway, gone: Range<usize>) -> String {
    let Railway { cities, stops, .. } = railway;
    let segments = gone.filter(|&at| stops[at].minutes > 0);
    let heirs = merged(*cities, segments.map(|at| (stops[at].city, stops[at - 1].city)));
    let stops = stops.iter().map(|&stop| Stop { city: heirs[stop.city as usize], ..stop });
    compact(*cities, heirs[*cities as usize], stops.collect())
}

/// With the cities in order of time, these gaps between them keep so many eighths of their length.
/// With none, the cities become one.
fn squeezed(railway: &Railway, gaps: Range<usize>, eighths: i64) -> String {
    let (Railway { cities, stops, .. }, earliest) = (railway, railway.earliest());
    let mut order: Vec<_> =
        (1..=*cities).flat_map(|it| Some((earliest[it as usize]?, it))).collect();
    order.sort_unstable();
    let inside = &order[gaps.start..=gaps.end];
    let mut heirs = Vec::from_iter(0..=*cities);
    if eighths == 0 {
        inside.iter().for_each(|&(_, city)| heirs[city as usize] = inside[0].1);
    }
    let (from, to) = (inside[0].0, inside[inside.len() - 1].0);
    let saved = |stop: &Stop| {
        let squeezed = i64::from(earliest[stop.city as usize]?.clamp(from, to) - from);
        Some(squeezed - squeezed * eighths / 8)
    };
    let mut changed = stops.clone();
    for (at, stop) in changed.iter_mut().enumerate() {
        if stop.minutes > 0 {
            let gain =
                saved(stop).zip(saved(&stops[at - 1])).map_or(0, |(here, before)| here - before);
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
    let (mut piece, mut last_piece) = (0, vec![0; cities as usize + 1]);
    for stop in &mut stops {
        if stop.minutes == 0 || last_piece[stop.city as usize] == piece {
            (piece, stop.minutes) = (piece + 1, 0);
        }
        last_piece[stop.city as usize] = piece;
        stop.city = numbers[stop.city as usize];
    }
    text(count, &stops)
}
