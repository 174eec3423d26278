//! How intricate the best journey on a tiny railway is.

use super::super::{reference, Railway};
use crate::model::climbing::variety;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Shape {
    segments: usize,
    /// Whether the train could have been boarded sooner, on some fastest journey.
    boards_midway: bool,
    /// Whether it could have been left later.
    leaves_midway: bool,
    route_was_used: bool,
}

/// It is 0 if there is no journey. Otherwise it counts the shapes of the rides, a change between
/// two trains that cross, and the rivals: other trains that come to a change just as soon.
pub fn score(railway: &Railway) -> usize {
    let stops = &railway.stops;
    let rides = reference::solve(railway);
    let is_fastest = fastest_arrivals(railway);
    let mut shapes = Vec::new();
    let mut rivals = 0;
    for (number, ride) in rides.iter().enumerate() {
        let end = stops[ride.last];
        shapes.push(Shape {
            segments: (ride.last - ride.first).min(4),
            boards_midway: is_fastest[ride.first],
            leaves_midway: is_fastest.get(ride.last + 1) == Some(&true),
            route_was_used: rides[..number].iter().any(|it| stops[it.last].route == end.route),
        });
        let arrivals = (0..stops.len()).filter(|&at| is_fastest[at] && stops[at].city == end.city);
        rivals += arrivals.skip(1).take(2).count();
    }
    let crosses = shapes.windows(2).any(|two| two[0].leaves_midway && two[1].boards_midway);
    2 * variety(shapes) + 3 * usize::from(crosses) + rivals
}

/// For each stop, whether some fastest journey takes the segment that ends there.
fn fastest_arrivals(railway: &Railway) -> Vec<bool> {
    let stops = &railway.stops;
    let time = |stop: usize| railway.earliest()[stops[stop].city as usize];
    let is_tight = |&stop: &usize| {
        let arrival = time(stop - 1).map(|departure| departure + stops[stop].minutes);
        !stops[stop].starts_a_route() && arrival.is_some() && arrival == time(stop)
    };
    let mut tight = Vec::from_iter((1..stops.len()).filter(is_tight));
    tight.sort_by_key(|&stop| time(stop));

    let mut is_fastest = vec![false; stops.len()];
    let mut leads_on = vec![false; railway.earliest().len()];
    leads_on[railway.cities as usize] = true;
    for &stop in tight.iter().rev() {
        if leads_on[stops[stop].city as usize] {
            is_fastest[stop] = true;
            leads_on[stops[stop - 1].city as usize] = true;
        }
    }
    is_fastest
}
