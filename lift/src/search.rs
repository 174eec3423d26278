//! Dijkstra's algorithm over the lifts, and the last walk to the office.

use crate::input::Problem;
use crate::stairwell::Stairwell;
use crate::walkers::Walkers;
use std::mem::take;

pub fn solve(mut problem: Problem) -> u64 {
    let stairwell = Stairwell::new(take(&mut problem.floors), &problem.bounds);
    let Problem { office, up, down, ref bounds, .. } = problem;
    let stops = |lift: usize| &stairwell.stops_by_lift[bounds[lift]..bounds[lift + 1]];
    let finish = |lift: usize, price: u64| {
        let floor = |stop: &u32| stairwell.floor[*stop as usize];
        let (below, above) =
            stops(lift).split_at(stops(lift).partition_point(|s| floor(s) < office));
        let climb = below.last().map(|stop| u64::from(up) * u64::from(office - floor(stop)));
        let descent = above.first().map(|stop| u64::from(down) * u64::from(floor(stop) - office));
        climb.into_iter().chain(descent).min().map_or(u64::MAX, |walk| price.saturating_add(walk))
    };

    let mut walkers = Walkers::new(&problem, &stairwell);
    let mut best = u64::MAX;
    while let Some(lift) = walkers.next_lift(best) {
        let price = walkers.price[lift];
        best = best.min(finish(lift, price));
        walkers.send_from(stops(lift), price);
    }
    // Some lifts may have a final price, and have sent out no walkers.
    walkers.price.iter().enumerate().map(|(lift, &price)| finish(lift, price)).fold(best, u64::min)
}
