//! Dijkstra's algorithm over the lifts, and the last walk to the office.

use crate::input::Problem;
use crate::stairwell::Stairwell;
use crate::walkers::Walkers;
use std::mem::take;

pub fn solve(mut problem: Problem) -> u64 {
    let stairwell = Stairwell::new(take(&mut problem.floors), &problem.bounds);
    let stops_of =
        |lift: usize| &stairwell.stops_by_lift[problem.bounds[lift]..problem.bounds[lift + 1]];

    let mut walkers = Walkers::new(&problem, &stairwell);
    let mut best = u64::MAX;
    while let Some(lift) = walkers.next_lift(best) {
        let price = walkers.price[lift];
        best = best.min(price.saturating_add(last_walk(&problem, &stairwell, stops_of(lift))));
        walkers.send_from(stops_of(lift), price);
    }
    // Some lifts may have a final price, and have sent out no walkers.
    for (lift, &price) in walkers.price.iter().enumerate() {
        best = best.min(price.saturating_add(last_walk(&problem, &stairwell, stops_of(lift))));
    }
    best
}

/// The least cost of the stairs to the office from one of a lift's stops, which are in ascending
/// order. Only the nearest stop on each side can give it. `u64::MAX` if there are no stops.
fn last_walk(problem: &Problem, stairwell: &Stairwell, stops: &[u32]) -> u64 {
    let floor_of = |stop: u32| stairwell.floor[stop as usize];
    let stops_below = stops.partition_point(|&stop| floor_of(stop) < problem.office);
    let (below, above) = stops.split_at(stops_below);

    let mut least = u64::MAX;
    if let Some(&stop) = below.last() {
        let flights = problem.office - floor_of(stop);
        least = u64::from(flights) * u64::from(problem.up);
    }
    if let Some(&stop) = above.first() {
        let flights = floor_of(stop) - problem.office;
        least = least.min(u64::from(flights) * u64::from(problem.down));
    }
    least
}
