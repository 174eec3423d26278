//! Branches with several feeders, where it matters which is taken.
//!
//! A traveller who boards the branch in minute x with quality q ends with q + (end - x)^2. Where q
//! is near x^2, that is least for x = end / 2. So the best boarding is made to be just there.
//! Each function keeps within `size` cities and segments.

use super::super::MAX_MINUTES;
use super::branches::{square, Branching, BRANCH, MAIN};
use super::pieces::Piece;
use crate::model::maker::Maker;

/// A few stops with random feeders. While these grow longer, each boarding is a little better than
/// the one before, and all stay on the hull. Then a short feeder, or the last ride, beats several.
/// The sooner the first stop comes, the shorter is the time for which each boarding is the best.
pub fn tangle(maker: &mut Maker, start: u32) -> Piece {
    let widest = maker.pick(&[3, 10, 40]);
    let mut feeder = maker.int(1..=3);
    let mut railway = Branching::new();
    railway.extend(MAIN, start);
    railway.feed(&[feeder]);
    for _ in 0..maker.int(2..=7) {
        let next =
            if maker.one_in(4) { maker.int(1..=feeder) } else { feeder + maker.int(0..=widest) };
        let gap = next.saturating_sub(feeder) + maker.int(1..=widest);
        railway.extend(MAIN, gap + feeder - next);
        railway.extend(BRANCH, gap);
        railway.feed(&[next]);
        feeder = next;
    }
    railway.extend(BRANCH, maker.int(1..=2 * start));
    railway.finish(0)
}

/// The stops are two minutes apart. One feeder takes a minute and not two, which gains about `end`.
/// That beats what the outermost stops gain, as long as there are under sqrt(end) / 2 stops.
pub fn crowd(size: u32) -> Piece {
    let half = size / 5 * MAX_MINUTES;
    let side = (size / 12).min(half.isqrt() / 3);
    let mut railway = Branching::new();
    let feeder = |stop: u32| if stop == side { 1 } else { 2 };
    railway.extend(MAIN, half - 2 * side - feeder(0));
    railway.feed(&[feeder(0)]);
    for stop in 1..=2 * side {
        railway.extend(MAIN, 2 + feeder(stop - 1) - feeder(stop));
        railway.extend(BRANCH, 2);
        railway.feed(&[feeder(stop)]);
    }
    railway.extend(BRANCH, half - 2 * side);
    railway.finish(size / 20 * MAX_MINUTES)
}

/// The three stops are so far apart that comparing them overflows 64 bits, and so nearly tied that
/// at the largest size a `double` sees no difference.
pub fn close(size: u32) -> Piece {
    let half = size * 330 + 1;
    let apart = half / 4;
    let best = square(half - 1) + 1 + square(half);
    let mut railway = Branching::new();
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
    railway.extend(BRANCH, half - apart);
    railway.finish(size / 20 * MAX_MINUTES)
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
