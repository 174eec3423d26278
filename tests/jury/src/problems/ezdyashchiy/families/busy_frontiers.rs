//! Inputs on which each leg reaches every checkpoint, and thousands of them wait at once.

use super::super::{Bus, Race, MAX_BUSES, MAX_CHECKPOINTS, MAX_MINUTES};
use super::{back_and_forth, bus, shuffled, Times};
use crate::model::maker::Maker;
use crate::model::problem::Family;

pub const ALL: &[Family] = &[
    Family::largest(
        "stale_heap",
        "five hubs each improve the same arrivals, so that a heap fills with stale entries",
        stale_heap,
    ),
    Family::edge(
        "same_minute",
        "nearly all checkpoints are reached in the same minute",
        same_minute,
    ),
    Family::edge(
        "mixed_offers",
        "nearly 50 000 offers wait at once, and come in no order: against a sorted array",
        mixed_offers,
    ),
    Family::edge(
        "falling_ties",
        "nearly all checkpoints wait for the same minute, and then each is improved, four times",
        falling_ties,
    ),
    Family::benchmark(
        "coin_flips",
        "a wide frontier, and no telling which bus improves an arrival: our own solver's worst",
        coin_flips,
    ),
];

/// The legs go between checkpoints 1 and 2. Each passes the hubs, and ends with two long rides,
/// during which all the leaves are reached.
fn stale_heap(maker: &mut Maker) -> String {
    let checkpoints = maker.scale(MAX_CHECKPOINTS);
    let hubs = 3..=7;
    let leaves = 11..=maker.scale(9830);
    let long = Times::every_minute(MAX_MINUTES);
    let mut buses = vec![bus(8, 9, long), bus(9, 10, long)];
    for end in [1, 2] {
        buses.push(bus(end, 3, Times::QUICKEST));
        buses.push(bus(10, end, Times::QUICKEST));
    }
    for (turn, hub) in (0..).zip(hubs) {
        buses.push(bus(hub, hub + 1, Times::QUICKEST));
        for leaf in leaves.clone() {
            let ride = 9900 - 1800 * turn - maker.int(0..=1795);
            buses.push(bus(hub, leaf, Times { period: maker.int(1..=3), ride }));
        }
    }
    // These use up our own solver's backward search from the goal.
    buses.resize(maker.scale(MAX_BUSES) as usize, bus(checkpoints, 10, long));
    maker.shuffle(&mut buses);
    Race { checkpoints, buses, sheet: back_and_forth(1, 2) }.text()
}

/// The legs go between checkpoints 1 and 2. From either, all others are reached at once, and only
/// one of them has a quick bus onward.
fn same_minute(maker: &mut Maker) -> String {
    let checkpoints = maker.scale(MAX_CHECKPOINTS);
    let mut buses = Vec::new();
    for end in [1, 2] {
        let best = maker.int(3..=checkpoints);
        for stop in 3..=checkpoints {
            let onward = if stop == best { 9 } else { maker.int(10..=MAX_MINUTES) };
            buses.push(bus(end, stop, Times::every_minute(7)));
            buses.push(bus(stop, end, Times::every_minute(onward)));
        }
    }
    shuffled(maker, Race { checkpoints, buses, sheet: back_and_forth(1, 2) })
}

fn mixed_offers(maker: &mut Maker) -> String {
    past_five_hubs(maker, 100)
}

fn falling_ties(maker: &mut Maker) -> String {
    past_five_hubs(maker, MAX_MINUTES)
}

/// The legs go between checkpoints 1 and 2, past five hubs, and end before any leaf is reached.
/// Each hub gains a minute on each leaf. The leaves lie from `nearest` minutes away to the limit.
fn past_five_hubs(maker: &mut Maker, nearest: u32) -> String {
    let checkpoints = maker.scale(MAX_CHECKPOINTS);
    let hubs = 3..=7;
    let mut buses = Vec::from_iter((3..7).map(|hub| bus(hub, hub + 1, Times::QUICKEST)));
    for end in [1, 2] {
        buses.push(bus(end, 3, Times::QUICKEST));
        buses.push(bus(7, end, Times::QUICKEST));
    }
    for leaf in 8..=checkpoints {
        let ride = maker.int(nearest..=MAX_MINUTES);
        buses.extend(hubs.clone().map(|hub| bus(hub, leaf, Times::every_minute(ride - 2 * hub))));
    }
    shuffled(maker, Race { checkpoints, buses, sheet: back_and_forth(1, 2) })
}

/// Each leg starts at stop 1, and reaches stop v exactly v - 1 minutes later. The two ends of the
/// legs lie beyond the last stop. Other proportions make our solver no slower.
fn coin_flips(maker: &mut Maker) -> String {
    let checkpoints = maker.scale(MAX_CHECKPOINTS);
    let last_stop = checkpoints - 2;
    let mut buses = Vec::new();
    for end in [last_stop + 1, last_stop + 2] {
        buses.push(bus(last_stop, end, Times::QUICKEST));
        buses.push(bus(end, 1, Times::QUICKEST));
    }

    // By stop: the stops from which a bus comes. One is always just before it.
    let mut origins = vec![Vec::new(); last_stop as usize + 1];
    for to in 2..=last_stop {
        origins[to as usize].push(stop_before(maker, to, 3));
    }
    let spare_buses = maker.scale(MAX_BUSES) - buses.len() as u32 - (last_stop - 1);
    for _ in 0..spare_buses {
        let to = maker.int(2..=last_stop);
        let from = match maker.int(1..=10) {
            1..=2 => maker.pick(&origins[to as usize]),
            3..=6 => stop_before(maker, to, 100),
            _ => stop_before(maker, to, 9000),
        };
        origins[to as usize].push(from);
    }
    for (to, origins) in (0..).zip(origins) {
        buses.extend(ever_earlier(maker, origins, to));
    }

    let sheet = back_and_forth(last_stop + 1, last_stop + 2);
    shuffled(maker, Race { checkpoints, buses, sheet })
}

fn stop_before(maker: &mut Maker, stop: u32, reach: u32) -> u32 {
    stop - maker.int(1..=reach.min(stop - 1))
}

/// The bus from the last origin is on time. Each of the others either arrives a minute after the
/// next of them, or is far too late.
fn ever_earlier(maker: &mut Maker, mut origins: Vec<u32>, to: u32) -> Vec<Bus> {
    origins.sort_unstable();
    let mut buses = Vec::new();
    let mut delay = 0;
    for from in origins.into_iter().rev() {
        if delay > 0 && maker.int(1..=10) <= 3 {
            buses.push(bus(from, to, Times::every_minute(MAX_MINUTES)));
        } else {
            buses.push(bus(from, to, Times::every_minute(to - from + delay)));
            delay += 1;
        }
    }
    buses
}
