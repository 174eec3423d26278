//! Whether trains lead to the last city. Every input that is loaded waits for this.

use super::Stop;
use std::collections::VecDeque;

const PASSES: usize = 3;

/// A search spends its time on cache misses. A few passes along the routes have none, and often
/// suffice.
pub fn is_reachable(cities: u32, stops: &[Stop]) -> bool {
    let mut is_reached = vec![false; cities as usize + 1];
    is_reached[1] = true;
    for _ in 0..PASSES {
        let mut is_aboard = false;
        for stop in stops {
            // With `&` and `|` there is no branch to mispredict.
            is_aboard = (is_aboard & !stop.starts_a_route()) | is_reached[stop.city as usize];
            is_reached[stop.city as usize] = is_aboard;
        }
        if is_reached[cities as usize] {
            return true;
        }
    }
    is_found_breadth_first(cities, stops)
}

/// A link in the list of a city's departures. The default, to city 0, ends the list.
#[derive(Clone, Copy, Default)]
struct Departure {
    to: u32,
    /// The place of the next link in `others`.
    next: u32,
}

fn is_found_breadth_first(cities: u32, stops: &[Stop]) -> bool {
    // The first link of each list is stored by its city, which saves a cache miss.
    let mut firsts = vec![Departure::default(); cities as usize + 1];
    let mut others = vec![Departure::default()];
    for segment in stops.windows(2).filter(|pair| !pair[1].starts_a_route()) {
        let first = &mut firsts[segment[0].city as usize];
        if first.to != 0 {
            others.push(*first);
            first.next = others.len() as u32 - 1;
        }
        first.to = segment[1].city;
    }
    let mut queue = VecDeque::from([Departure { to: 1, next: 0 }]);
    while let Some(Departure { to, next }) = queue.pop_front() {
        if to == cities {
            return true;
        }
        // A city's list is taken away at its first visit.
        let onward = std::mem::take(&mut firsts[to as usize]);
        for departure in [onward, others[next as usize]] {
            if departure.to != 0 {
                queue.push_back(departure);
            }
        }
    }
    false
}
