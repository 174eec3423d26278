//! Railways in which a main line feeds a branch at several stops, and it matters which is taken.
//!
//! ```text
//! 1 ------- o --- o --- o                main line
//!            \     \     \               feeders
//!             o --- o --- o ------- goal branch
//! ```
//!
//! A traveller who boards the branch in minute x with quality q ends with q + (end - x)^2. Where q
//! is near x^2, that is least for x = end / 2. So the best boarding is made to be just there.
//! Each function keeps within `size` cities and segments, and returns the goal and the routes.

use super::super::MAX_MINUTES;
use super::Route;
use crate::model::maker::Maker;

const MAIN: usize = 0;
const BRANCH: usize = 1;

struct Railway {
    cities: u32,
    routes: Vec<Route>,
}

impl Railway {
    /// The main line starts in city 1, and the branch in city 2.
    fn new() -> Railway {
        Railway { cities: 2, routes: vec![Route::new([1], vec![]), Route::new([2], vec![])] }
    }

    fn end_of(&self, route: usize) -> u32 {
        *self.routes[route].cities.last().expect("it has a first city")
    }

    /// Lengthens a route through new cities, and returns the last.
    fn extend(&mut self, route: usize, mut minutes: u32) -> u32 {
        while minutes > 0 {
            let time = minutes.min(MAX_MINUTES);
            minutes -= time;
            self.cities += 1;
            self.routes[route].cities.push(self.cities);
            self.routes[route].times.push(time);
        }
        self.end_of(route)
    }

    /// Joins the end of the main line to the end of the branch, with a route for each ride.
    fn feed(&mut self, rides: &[u32]) {
        let mut city = self.end_of(MAIN);
        for &minutes in rides {
            self.routes.push(Route::new([city], vec![]));
            city = self.extend(self.routes.len() - 1, minutes);
        }
        // The last ride ends at the branch's stop, in place of a new city.
        let stop = self.end_of(BRANCH);
        let last = self.routes.len() - 1;
        self.routes[last].cities.pop();
        self.routes[last].cities.push(stop);
        self.cities -= 1;
    }

    /// The branch runs on past the goal, so that a boarding cannot be judged by where it ends.
    fn finish(mut self, minutes: u32, beyond: u32) -> (u32, Vec<Route>) {
        let goal = self.extend(BRANCH, minutes);
        self.extend(BRANCH, beyond);
        (goal, self.routes)
    }
}

/// A few stops with random feeders. While these grow longer, each boarding is a little better than
/// the one before, and all stay on the hull. Then a short feeder, or the last ride, beats several.
pub fn tangle(maker: &mut Maker) -> (u32, Vec<Route>) {
    let start = maker.int(20..=400);
    tangle_after(maker, start)
}

/// The sooner the first stop comes, the shorter is the time for which each boarding is the best.
pub fn tangle_after(maker: &mut Maker, start: u32) -> (u32, Vec<Route>) {
    let widest = maker.pick(&[3, 10, 40]);
    let mut feeder = maker.int(1..=3);
    let mut railway = Railway::new();
    railway.extend(MAIN, start);
    railway.feed(&[feeder]);
    for _ in 0..maker.int(2..=7) {
        let next = if maker.int(1..=4) == 1 {
            maker.int(1..=feeder)
        } else {
            feeder + maker.int(0..=widest)
        };
        let gap = next.saturating_sub(feeder) + maker.int(1..=widest);
        railway.extend(MAIN, gap + feeder - next);
        railway.extend(BRANCH, gap);
        railway.feed(&[next]);
        feeder = next;
    }
    railway.finish(maker.int(1..=2 * start), 0)
}

/// The stops are two minutes apart. One feeder takes a minute and not two, which gains about `end`.
/// That beats what the outermost stops gain, as long as there are under sqrt(end) / 2 stops.
pub fn crowd(size: u32) -> (u32, Vec<Route>) {
    let half = size / 5 * MAX_MINUTES;
    let side = (size / 12).min(half.isqrt() / 3);
    let mut railway = Railway::new();
    let feeder = |stop: u32| if stop == side { 1 } else { 2 };
    railway.extend(MAIN, half - 2 * side - feeder(0));
    railway.feed(&[feeder(0)]);
    for stop in 1..=2 * side {
        railway.extend(MAIN, 2 + feeder(stop - 1) - feeder(stop));
        railway.extend(BRANCH, 2);
        railway.feed(&[feeder(stop)]);
    }
    railway.finish(half - 2 * side, size / 20 * MAX_MINUTES)
}

/// The three stops are so far apart that comparing them overflows 64 bits, and so nearly tied that
/// at the largest size a `double` sees no difference.
pub fn close(size: u32) -> (u32, Vec<Route>) {
    let half = size * 330 + 1;
    let apart = half / 4;
    let best = square(half - 1) + 1 + square(half);
    let mut railway = Railway::new();
    let mut on_main = 0;
    for (stop, gap) in [(half - apart, 0), (half, apart), (half + apart, apart)] {
        let rides = if stop == half {
            vec![half - 1, 1]
        } else {
            rides_worth(stop, best - 2 - square(2 * half - stop))
        };
        railway.extend(MAIN, rides[0] - on_main);
        railway.extend(BRANCH, gap);
        railway.feed(&rides[1..]);
        on_main = rides[0];
    }
    railway.finish(half - apart, size / 20 * MAX_MINUTES)
}

/// Rides that take `minutes` in all, with just this quality. Two long ones come near it. Then each
/// pair of 500 + d and 500 - d minutes adds 2 d^2 to what two of 500 would give.
fn rides_worth(minutes: u32, quality: u64) -> Vec<u32> {
    let pairs = minutes / 200_000 + 8;
    let long = minutes - 1000 * pairs;
    let wanted = quality - 500_000 * u64::from(pairs);
    let worth = |first: u32| square(first) + square(long - first);
    let first = (long / 2..long).rev().find(|&first| worth(first) <= wanted);
    let first = first.expect("two halves are worth little enough");
    let mut rides = vec![first, long - first];
    let mut lack = wanted - worth(first);
    for _ in 0..pairs {
        let d = (lack / 2).isqrt().min(499);
        lack -= 2 * d * d;
        rides.extend([500 + d as u32, 500 - d as u32]);
    }
    rides
}

fn square(minutes: u32) -> u64 {
    u64::from(minutes).pow(2)
}
