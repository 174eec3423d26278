//! Inputs against clocks of too few bits, dropped buses, and scanning a checkpoint many times.

use super::super::{Race, MAX_BUSES, MAX_CHECKPOINTS, MAX_MINUTES, MAX_SHEET};
use super::{any_times, back_and_forth, bus, round, Times};
use crate::model::maker::Maker;
use crate::model::problem::Family;

pub const ALL: &[Family] = &[
    Family::edge("loops", "buses that return to their own checkpoint", |_| {
        "2 3\n1 1 1 1\n1 2 4 3\n2 2 2 1\n4\n1 1 2 2\n".into()
    }),
    Family::edge("needle", "of 49 999 parallel buses, a middling one wins by a minute", needle),
    Family::edge("longest", "nearly 10^10 minutes, with one bus that leaves each minute", longest),
    Family::edge("hair_gains", "each change of buses gains a minute, until past 2^31", hair_gains),
    Family::largest("falling_hub", "a hub is reached ever sooner, against rescans", falling_hub),
];

/// The competitor is at checkpoint 2 in minute 5000. Buses that are more frequent and quicker than
/// the winner have just left.
fn needle(maker: &mut Maker) -> String {
    let mut buses =
        vec![bus(1, 2, Times::every_minute(5000)), bus(2, 3, Times { period: 5000, ride: 4998 })];
    for _ in 1..MAX_BUSES / 2 {
        buses.push(bus(2, 3, Times { period: 4999, ride: maker.int(1..=4997) }));
        buses.push(bus(2, 3, Times::within(maker, 5001..=MAX_MINUTES)));
    }
    maker.shuffle(&mut buses);
    Race { checkpoints: 3, buses, sheet: vec![1, 2, 3] }.text()
}

/// Each bus arrives a minute after the next has left.
fn longest(maker: &mut Maker) -> String {
    let ring = round(MAX_CHECKPOINTS, &[1]).into_iter();
    let mut buses: Vec<_> =
        ring.map(|(from, to)| bus(from, to, Times { period: 9999, ride: MAX_MINUTES })).collect();
    maker.shuffle(&mut buses);
    buses[0].period = 1;
    Race { checkpoints: MAX_CHECKPOINTS, buses, sheet: (1..=MAX_SHEET).rev().collect() }.text()
}

fn hair_gains(maker: &mut Maker) -> String {
    let mut buses = Vec::new();
    for from in (1..MAX_CHECKPOINTS).step_by(2) {
        let to = (from + 1) % MAX_CHECKPOINTS + 1;
        buses.push(bus(from, to, Times::every_minute(MAX_MINUTES)));
        buses.extend([
            bus(from, from + 1, Times::QUICKEST),
            bus(from + 1, to, Times::every_minute(MAX_MINUTES - 2)),
        ]);
    }
    maker.shuffle(&mut buses);
    let sheet = (0..MAX_SHEET).rev().map(|at| 2 * at + 1).collect();
    Race { checkpoints: MAX_CHECKPOINTS, buses, sheet }.text()
}

/// Each step of a chain reaches the hub a minute sooner than the one before. Most buses leave from
/// the hub, and both goals lie beyond it. The hub is entered by side stops, listed before and after
/// the next step, so that putting small labels first does not help SPFA.
fn falling_hub(maker: &mut Maker) -> String {
    let last = maker.scale(MAX_CHECKPOINTS);
    let steps = last.min(MAX_MINUTES) * 3 / 10;
    let mut buses = Vec::new();
    let hub = 3 * steps + 2;
    for from in (1..3 * steps).step_by(3) {
        buses.push(bus(from, from + 1, Times::QUICKEST));
        buses.push(bus(from, from + 3, Times::every_minute(2)));
        buses.push(bus(from, from + 2, Times::QUICKEST));
        buses.push(bus(from + 1, hub, Times::every_minute(hub - from)));
    }
    for goal in [last - 1, last] {
        buses.extend([
            bus(hub, goal, Times::every_minute(MAX_MINUTES)),
            bus(goal, 1, Times::QUICKEST),
        ]);
    }
    while buses.len() < maker.scale(MAX_BUSES) as usize {
        buses.push(bus(hub, maker.int(hub + 1..=last - 2), any_times(maker)));
    }
    Race { checkpoints: last, buses, sheet: back_and_forth(last - 1, last) }.text()
}
