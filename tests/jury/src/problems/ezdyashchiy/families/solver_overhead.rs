//! Inputs on which the textbook has little to do, so that any overhead of ours shows.

use super::super::{Race, MAX_BUSES, MAX_CHECKPOINTS, MAX_MINUTES, MAX_SHEET};
use super::{any_times, back_and_forth, both_ways, bus, round, text, MakeTimes, Times};
use crate::model::maker::Maker;

pub fn overshoot(maker: &mut Maker) -> String {
    let checkpoints = maker.scale(MAX_CHECKPOINTS);
    let last_of_tree = checkpoints * 3 / 10 + 2;
    let mut buses = Vec::from(
        [(1, 2), (2, 1), (1, 3), (2, 3)].map(|(from, to)| bus(from, to, Times::QUICKEST)),
    );
    for to in 4..=last_of_tree {
        buses.push(bus(3 + (to - 4) / 3, to, Times::within(maker, 1..=200)));
    }
    while buses.len() < maker.scale(MAX_BUSES) as usize {
        let times =
            Times { period: maker.int(9000..=MAX_MINUTES), ride: maker.int(4000..=MAX_MINUTES) };
        buses.push(bus(
            maker.int(3..=last_of_tree),
            maker.int(last_of_tree + 1..=checkpoints),
            times,
        ));
    }
    maker.shuffle(&mut buses);
    Race { checkpoints, buses, sheet: back_and_forth(1, 2) }.text()
}

/// The odd checkpoints and the even ones each make a lane from 1 to 2.
pub fn two_lanes(maker: &mut Maker) -> String {
    let checkpoints = maker.scale(MAX_CHECKPOINTS);
    let mut buses = vec![bus(2, 1, Times::QUICKEST)];
    for first in [3, 4] {
        let way: Vec<_> =
            [1].into_iter().chain((first..=checkpoints).step_by(2)).chain([2]).collect();
        buses.extend(way.windows(2).map(|ends| bus(ends[0], ends[1], any_times(maker))));
    }
    let sheet = [1].into_iter().chain((0..MAX_SHEET - 1).map(|leg| checkpoints - 2 * leg));
    Race { checkpoints, buses, sheet: sheet.collect() }.text()
}

pub fn two_way_ring(maker: &mut Maker, times: MakeTimes) -> String {
    let checkpoints = maker.scale(MAX_CHECKPOINTS);
    let roads = both_ways(round(checkpoints, &[1]).into_iter());
    let buses = roads.map(|(from, to)| bus(from, to, times(maker))).collect();
    Race { checkpoints, buses, sheet: back_and_forth(1, checkpoints / 2) }.text()
}

pub fn ladder(maker: &mut Maker) -> String {
    let count = maker.scale(MAX_CHECKPOINTS);
    let rails = (3..=count).map(|at| (at - 2, at));
    let rungs = (2..=count).step_by(2).map(|at| (at - 1, at));
    text(maker, count, both_ways(rails.chain(rungs)), back_and_forth(1, count), any_times)
}

/// One slow bus makes each leg, while quick ones lead to both its ends from a large network.
pub fn decoy(maker: &mut Maker) -> String {
    let checkpoints = maker.scale(MAX_CHECKPOINTS);
    let slow = Times::every_minute(MAX_MINUTES);
    let mut buses = vec![
        bus(1, 2, slow),
        bus(2, 1, slow),
        bus(3, 1, Times::QUICKEST),
        bus(3, 2, Times::QUICKEST),
    ];
    buses.extend(
        (4..=checkpoints)
            .map(|from| bus(from, 3 + (from - 4) / 2, Times::every_minute(maker.int(1..=200)))),
    );
    while buses.len() < maker.scale(MAX_BUSES) as usize {
        let ends = maker.distinct(2, checkpoints / 2..=checkpoints);
        buses.push(bus(ends[0], ends[1], any_times(maker)));
    }
    maker.shuffle(&mut buses);
    Race { checkpoints, buses, sheet: back_and_forth(1, 2) }.text()
}
