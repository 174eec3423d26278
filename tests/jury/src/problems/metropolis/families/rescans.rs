//! Inputs against searches that scan a city more than once. The order of the routes matters, and
//! serves as well when it is read backwards. Each function returns the number of cities, and routes
//! of at most `size` segments.

use super::super::MAX_MINUTES;
use super::{hop, Route};
use crate::model::maker::Maker;

pub fn decoys(size: u32) -> (u32, Vec<Route>) {
    // Against "seen before goes first". Each fork has a fast way between two slow ones, and loses
    // half as much as the fork before, so a search in depth tries all their combinations. The first
    // fork's fast way has so many segments that the rest has been seen by then.
    let mut routes = Vec::new();
    let mut at = 1;
    for power in (0..=size.ilog2()).rev() {
        let fast = if at == 1 { size / 10 } else { 2 };
        let slow = (fast + (1 << power)).div_ceil(MAX_MINUTES).max(2);
        let mut inner = at + 1..;
        let end = at + 2 * slow + fast - 2;
        for (segments, loss) in [(slow, 1 << power), (fast, 0), (slow, 1 << power)] {
            let stops = [at].into_iter().chain(inner.by_ref().take(segments as usize - 1));
            let times = (0..segments).map(|segment| (fast + loss + segment) / segments);
            routes.push(Route::new(stops.chain([end]), times.collect()));
        }
        at = end;
    }
    // Against "small labels go first". A dead end a minute away takes the front of the deque, so
    // that a local line and a slower express beside it go to the back.
    for step in 0..size / 4 {
        let dead_end = hop(at, at + 1, 1);
        routes.extend([dead_end.clone(), hop(at, at + 2, 2)]);
        if step % 3 == 0 && step + 2 < size / 4 {
            routes.push(hop(at, at + 6, 7));
        }
        routes.push(dead_end);
        at += 2;
    }
    (at, routes)
}

/// Ever faster trains lead to city 2, and all others leave from it.
pub fn falling_hub(maker: &mut Maker, size: u32) -> (u32, Vec<Route>) {
    let cities = size - 2 * MAX_MINUTES;
    let times = (1..=MAX_MINUTES).rev().chain(1..=MAX_MINUTES);
    let mut onward: Vec<_> = (3..=cities).map(|city| hop(2, city, MAX_MINUTES)).collect();
    maker.shuffle(&mut onward);
    (cities, times.map(|time| hop(1, 2, time)).chain(onward).collect())
}
