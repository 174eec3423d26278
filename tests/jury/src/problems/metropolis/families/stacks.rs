//! Branches on which thousands of boardings are on the hull at once.
//!
//! The branch stops once a minute, and each feeder brings a quality that is chosen for its stop.
//! One who boards in minute x with the quality x^2 - loss ends with end^2 - loss - 2 x (end - x).
//! The loss is least at the middle stop, and grows with the square of the distance from it. So each
//! boarding is the best for a turn, the last one first. The turns begin long after the last stop.

use super::super::MAX_MINUTES;
use super::branches::{square, Branching, BRANCH, MAIN};
use super::pieces::Piece;
use super::subtasks::limits;
use super::Route;
use crate::model::maker::Maker;
use crate::model::problem::Family;
use std::collections::BTreeMap;

const DEEPEST: &str = "one stack takes all the room, and the best boarding is at its bottom";
const DEEP_RIDE: &str = "a deep stack lasts for a long ride, and the best is in its middle";
const DEEP_ROUTES: &str = "many routes have a deep stack at once, and the best is on top";

pub const ALL: &[Family] = &[
    Family::edge("deepest_3", DEEPEST, |maker| deepest(maker, 3)),
    Family::edge("deep_ride_3", DEEP_RIDE, |maker| deep_ride(maker, 3)),
    Family::edge("deep_routes_3", DEEP_ROUTES, |maker| deep_routes(maker, 3)),
    Family::edge("deepest_4", DEEPEST, |maker| deepest(maker, 4)),
    Family::edge("deep_ride_4", DEEP_RIDE, |maker| deep_ride(maker, 4)),
    Family::edge("deep_routes_4", DEEP_ROUTES, |maker| deep_routes(maker, 4)),
    Family::edge("deep_ride_5", DEEP_RIDE, |maker| deep_ride(maker, 5)),
    Family::edge("deep_routes_5", DEEP_ROUTES, |maker| deep_routes(maker, 5)),
    Family::edge("deepest_6", DEEPEST, |maker| deepest(maker, 6)),
    Family::edge("deep_ride_6", DEEP_RIDE, |maker| deep_ride(maker, 6)),
    Family::largest("deepest_7", DEEPEST, |maker| deepest(maker, 7)),
    Family::largest("deep_routes_7", DEEP_ROUTES, |maker| deep_routes(maker, 7)),
    Family::largest("deep_hull", DEEP_RIDE, |maker| deep_ride(maker, 7)),
];

/// In minutes. It must exceed the quality by which a feeder can miss its aim.
const TURN: u32 = 500;

/// Any boarding may be the best.
pub fn any(maker: &mut Maker, most_depth: u32) -> Piece {
    let depth = maker.int(4..=most_depth);
    let anywhere = maker.int(0..=depth - 1);
    stack(depth, maker.pick(&[0, anywhere, anywhere, depth - 1]), 0)
}

fn deepest(maker: &mut Maker, subtask: usize) -> String {
    let depth = depth_within(limits(maker, subtask).cities);
    with_more_branches(maker, subtask, stack(depth, 0, 0))
}

fn deep_ride(maker: &mut Maker, subtask: usize) -> String {
    let half = limits(maker, subtask).cities / 2;
    let depth = depth_within(half);
    let best = maker.int(depth * 2 / 5..=depth * 3 / 5);
    with_more_branches(maker, subtask, stack(depth, best, half))
}

fn deep_routes(maker: &mut Maker, subtask: usize) -> String {
    let limits = limits(maker, subtask);
    let depth = depth_within(limits.cities).min(5 * limits.segments.isqrt() / 2);
    with_more_branches(maker, subtask, stack(depth, depth - 1, 0))
}

/// More routes along the branch take the segments that are left. None of them reaches the goal.
fn with_more_branches(maker: &mut Maker, subtask: usize, mut piece: Piece) -> String {
    let limits = limits(maker, subtask);
    let branch = piece.routes[BRANCH].clone();
    let mut room = (limits.segments - piece.segments()) as usize;
    while room > 0 {
        let length = room.min(branch.times.len() - maker.int(1..=9) as usize);
        let cities = branch.cities[..=length].iter().copied();
        piece.routes.push(Route::new(cities, branch.times[..length].into()));
        room -= length;
    }
    Piece { cities: limits.cities, ..piece }.text(maker)
}

/// The greatest depth whose railway keeps within so many cities and segments.
fn depth_within(size: u32) -> u32 {
    let longest_feeder = |depth: u32| shortest_feeder(depth) + depth / 8;
    let fits = |&depth: &u32| depth * (7 + longest_feeder(depth) / MAX_MINUTES) <= size;
    (1..).take_while(fits).last().expect("each subtask has room for a boarding")
}

/// About how many minutes it takes. In less, its rides could not make up for the main line, where
/// a minute changes the quality by twice the whole time.
fn shortest_feeder(depth: u32) -> u32 {
    3 * (TURN * depth).isqrt()
}

/// The goal comes in the turn of the boarding `best`, counted from the bottom and from 0. The
/// branch has at least `last_segments` after its last feeder.
fn stack(depth: u32, best: u32, last_segments: u32) -> Piece {
    let start = TURN * depth;
    let middle = depth / 2;
    let least_loss = 2 * u64::from(start) * u64::from(shortest_feeder(depth));
    let mut feeders = Vec::new();
    for stop in 0..depth {
        let loss = least_loss + u64::from(TURN) * square(stop.abs_diff(middle));
        feeders.push(four_rides_near(start + stop, square(start + stop) - loss));
    }

    let mut railway = Branching::new();
    // By minute, the cities where the feeders leave the main line.
    let mut junctions = BTreeMap::from_iter(feeders.iter().map(|rides| (rides[0], 0)));
    let mut now = 0;
    for (&minute, city) in &mut junctions {
        *city = railway.extend(MAIN, minute - now);
        now = minute;
    }
    for rides in feeders {
        railway.feed_from(junctions[&rides[0]], &rides[1..]);
        railway.extend(BRANCH, 1);
    }

    let end = 2 * (start + best) + TURN * middle - TURN * best;
    let minutes = end - (start + depth);
    let segments = minutes.div_ceil(MAX_MINUTES).max(last_segments);
    for segment in 0..segments {
        railway.extend(BRANCH, (minutes + segment) / segments);
    }
    railway.finish(0)
}

/// Four rides that take `minutes` in all, and fall just short of this quality. Each of the first
/// two is the longest that leaves enough quality for the rest to be ridden in two halves.
fn four_rides_near(mut minutes: u32, mut quality: u64) -> Vec<u32> {
    let mut rides = Vec::new();
    for _ in 0..2 {
        // The greater root of ride^2 + (minutes - ride)^2 / 2 = quality.
        let ride = (minutes + (6 * quality - 2 * square(minutes)).isqrt() as u32) / 3;
        rides.push(ride);
        minutes -= ride;
        quality -= square(ride);
    }
    // The greater root of ride^2 + (minutes - ride)^2 = quality.
    let ride = (minutes + (2 * quality - square(minutes)).isqrt() as u32) / 2;
    rides.extend([ride, minutes - ride]);
    rides
}
