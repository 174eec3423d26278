mod solver_overhead;
mod narrow_clocks_and_rescans;
mod busy_frontiers;
mod dead_heats;
mod wrong_ideas;

pub use wrong_ideas::intricate;

use super::{Bus, Race, MAX_BUSES, MAX_CHECKPOINTS, MAX_MINUTES, MAX_SHEET};
use crate::model::maker::{Maker, Regime};
use crate::model::problem::Family;
use std::ops::RangeInclusive;

pub const ALL: &[&[Family]] =
    &[GENERAL, narrow_clocks_and_rescans::ALL, busy_frontiers::ALL, wrong_ideas::ALL];

const GENERAL: &[Family] = &[
    Family::edge("stay_put", "neighbours on the sheet are equal, so no bus is needed", |_| {
        "2 1\n1 2 5 5\n3\n2 2 2\n".into()
    }),
    Family::edge("just_in_time", "a bus leaves in the very minute of the arrival", |_| {
        "3 2\n1 2 7 10\n2 3 5 1\n2\n1 3\n".into()
    }),
    Family::edge("last_leg_fails", "only the last leg has no route", |_| {
        "3 3\n1 2 1 1\n2 1 1 1\n2 3 1 1\n4\n1 2 3 1\n".into()
    }),
    Family::edge("slow_but_soon", "the longer ride arrives first", |_| {
        "3 3\n1 2 1 1\n2 3 100 1\n2 3 1 50\n3\n1 2 3\n".into()
    }),
    Family::edge("short_cut", "two quick buses beat a direct one, among many slow ones", |_| {
        let slow: String = (4..=63).map(|to| format!("1 {to} 9000 9000\n")).collect();
        format!("63 63\n1 2 1 1\n2 3 1 1\n1 3 1 100\n{slow}2\n1 3\n")
    }),
    Family::small("ties", "tiny, with many equal times", |maker| small(maker, Regime::Ties)),
    Family::small("medium", "random, with times of every size", |maker| {
        small(maker, Regime::Medium)
    }),
    Family::largest("random", "a ring with random chords", random),
    Family::largest(
        "grid",
        "corner to corner on a grid, so that a search visits nearly all of it",
        |maker| grid(maker, any_times),
    ),
    Family::largest("ring", "every leg goes almost once round, and the answer passes 2^32", ring),
    Family::largest("tiny_times", "a grid with times up to 3, and so many ties", |maker| {
        grid(maker, |maker| Times::within(maker, 1..=3))
    }),
    Family::largest(
        "long_waits",
        "a grid where rides take a minute and waits take hours",
        |maker| grid(maker, |maker| Times { period: maker.int(1..=MAX_MINUTES), ride: 1 }),
    ),
    Family::largest("mixed_times", "a grid with times of every size", |maker| {
        grid(maker, mixed_times)
    }),
    Family::benchmark("rare_short", "a grid of long buses, with a few short ones", |maker| {
        grid(maker, mostly_long)
    }),
    Family::largest("band", "a ring with short cuts: long legs and a narrow frontier", band),
    Family::largest("line", "one line, end to end and back, so that a heap stays tiny", line),
    Family::largest("hub", "every route goes through one checkpoint", hub),
    Family::largest(
        "dense",
        "few checkpoints, all joined, so that reading is most of the work",
        dense,
    ),
    Family::largest("pair", "two checkpoints, and no bus between them that is always beaten", pair),
    Family::largest(
        "short_legs",
        "each leg ends next door, so that our own solver prepares in vain",
        short_legs,
    ),
    Family::largest(
        "overshoot",
        "legs of a minute, beside a tree of short buses",
        solver_overhead::overshoot,
    ),
    Family::largest(
        "two_lanes",
        "two one-way lanes side by side, so that a heap holds two entries",
        solver_overhead::two_lanes,
    ),
    Family::largest("two_way_ring", "to the far side of a ring and back", |maker| {
        solver_overhead::two_way_ring(maker, |maker| {
            if maker.one_in(12) {
                Times::QUICKEST
            } else {
                any_times(maker)
            }
        })
    }),
    Family::largest(
        "even_ring",
        "a two-way ring with equal times, and so a tie at every step",
        |maker| solver_overhead::two_way_ring(maker, |_| Times::QUICKEST),
    ),
    Family::largest(
        "ladder",
        "two rails with rungs, where either rail may be ahead",
        solver_overhead::ladder,
    ),
    Family::largest(
        "decoy",
        "short legs, which lure our own solver's backward search away",
        solver_overhead::decoy,
    ),
];

#[derive(Clone, Copy)]
struct Times {
    period: u32,
    ride: u32,
}

impl Times {
    const QUICKEST: Times = Times { period: 1, ride: 1 };

    fn every_minute(ride: u32) -> Times {
        Times { period: 1, ride }
    }

    fn within(maker: &mut Maker, range: RangeInclusive<u32>) -> Times {
        Times { period: maker.int(range.clone()), ride: maker.int(range) }
    }

    fn of_regime(maker: &mut Maker, regime: Regime, longest: u32) -> Times {
        Times { period: maker.value(regime, 1..=longest), ride: maker.value(regime, 1..=longest) }
    }
}

type MakeTimes = fn(&mut Maker) -> Times;

fn any_times(maker: &mut Maker) -> Times {
    Times::within(maker, 1..=MAX_MINUTES)
}

fn mixed_times(maker: &mut Maker) -> Times {
    Times::of_regime(maker, Regime::Medium, MAX_MINUTES)
}

fn bus(from: u32, to: u32, Times { period, ride }: Times) -> Bus {
    Bus { from, to, period, ride }
}

fn back_and_forth(one: u32, other: u32) -> Vec<u32> {
    [one, other].repeat(MAX_SHEET as usize / 2)
}

/// A shuffled race with a bus on each road.
fn text(
    maker: &mut Maker,
    checkpoints: u32,
    roads: impl IntoIterator<Item = (u32, u32)>,
    sheet: Vec<u32>,
    times: impl Fn(&mut Maker) -> Times,
) -> String {
    let buses = roads.into_iter().map(|(from, to)| bus(from, to, times(maker))).collect();
    shuffled(maker, Race { checkpoints, buses, sheet })
}

/// Renames the checkpoints and shuffles the buses.
fn shuffled(maker: &mut Maker, mut race: Race) -> String {
    maker.shuffle(&mut race.buses);
    let names = maker.renaming(race.checkpoints, 1..=race.checkpoints);
    race.renamed(race.checkpoints, |old| names[old as usize]).text()
}

fn chords(maker: &mut Maker, checkpoints: u32, count: u32) -> Vec<(u32, u32)> {
    (0..count).map(|_| maker.distinct(2, 1..=checkpoints)).map(|ends| (ends[0], ends[1])).collect()
}

/// Buses from each checkpoint to those that are `steps` further round a ring.
fn round(checkpoints: u32, steps: &[u32]) -> Vec<(u32, u32)> {
    let from = |at: u32| steps.iter().map(move |step| (at + 1, (at + step) % checkpoints + 1));
    (0..checkpoints).flat_map(from).collect()
}

fn both_ways(roads: impl Iterator<Item = (u32, u32)>) -> impl Iterator<Item = (u32, u32)> {
    roads.flat_map(|(a, b)| [(a, b), (b, a)])
}

pub fn small(maker: &mut Maker, regime: Regime) -> String {
    let (most_checkpoints, most_buses, longest_sheet) = match regime {
        Regime::Medium => (maker.pick(&[8, 40, 150]), maker.pick(&[5, 100, 600]), 8),
        _ => (5, 8, 5),
    };
    let checkpoints = maker.int(2..=most_checkpoints);
    let buses = maker.int(1..=most_buses);
    let mut roads = chords(maker, checkpoints, buses);
    if !maker.one_in(3) {
        roads.extend(round(checkpoints, &[1]));
    }
    let length = maker.int(2..=longest_sheet);
    let longest = maker.pick(&[30, MAX_MINUTES, MAX_MINUTES]);
    let sheet = maker.ints(length, 1..=checkpoints);
    if regime == Regime::Medium && maker.one_in(3) {
        return text(maker, checkpoints, roads, sheet, mostly_long);
    }
    text(maker, checkpoints, roads, sheet, |maker| Times::of_regime(maker, regime, longest))
}

/// A full sheet, on which each leg goes nearly once round a ring of the slowest buses.
/// Sometimes each runs twice, so that ties multiply.
pub fn sharp(maker: &mut Maker) -> String {
    let count = maker.int(2..=60);
    let sheet = (0..MAX_SHEET).rev().map(|at| at % count + 1).collect();
    let (copies, spread) = maker.pick(&[(1, 3), (1, 3), (2, 0)]);
    let times = |maker: &mut Maker| Times {
        period: MAX_MINUTES - maker.int(0..=spread),
        ride: MAX_MINUTES - maker.int(0..=spread),
    };
    text(maker, count, round(count, &vec![1; copies]), sheet, times)
}

fn mostly_long(maker: &mut Maker) -> Times {
    let range = if maker.one_in(20) { 1..=1000 } else { 6000..=MAX_MINUTES };
    Times::within(maker, range)
}

fn random(maker: &mut Maker) -> String {
    let count = maker.scale(MAX_CHECKPOINTS);
    let roads = [round(count, &[1]), chords(maker, count, 4 * count)].concat();
    let sheet = maker.distinct(MAX_SHEET, 1..=count);
    text(maker, count, roads, sheet, any_times)
}

fn grid(maker: &mut Maker, times: MakeTimes) -> String {
    let side = maker.scale(MAX_CHECKPOINTS).isqrt();
    let count = side * side;
    let across = (1..=count).filter(|at| at % side != 0).map(|at| (at, at + 1));
    let roads = both_ways(across.chain((1..=count - side).map(|at| (at, at + side))));
    let corner = |at: u32| if at % 2 == 1 { maker.int(1..=30) } else { count - maker.int(0..=30) };
    let sheet = (0..MAX_SHEET).map(corner).collect();
    text(maker, count, roads, sheet, times)
}

fn ring(maker: &mut Maker) -> String {
    let count = maker.scale(MAX_CHECKPOINTS);
    let sheet = (1..=MAX_SHEET).rev().collect();
    let times: MakeTimes = |maker| Times {
        period: maker.int(5000..=MAX_MINUTES),
        ride: maker.int(9000..=MAX_MINUTES),
    };
    text(maker, count, round(count, &[1; 5]), sheet, times)
}

fn band(maker: &mut Maker) -> String {
    let count = maker.scale(MAX_CHECKPOINTS);
    let sheet = (1..=MAX_SHEET).rev().map(|at| (count / MAX_SHEET).min(20) * at).collect();
    text(maker, count, round(count, &[1, 2, 3, 4, 5]), sheet, any_times)
}

fn line(maker: &mut Maker) -> String {
    let count = maker.scale(MAX_CHECKPOINTS);
    let roads = both_ways((1..count).map(|at| (at, at + 1)));
    text(maker, count, roads, back_and_forth(1, count), any_times)
}

fn hub(maker: &mut Maker) -> String {
    let count = maker.scale(MAX_CHECKPOINTS);
    let sheet = maker.distinct(MAX_SHEET, 1..=count);
    text(maker, count, both_ways((2..=count).flat_map(|at| [(1, at); 2])), sheet, any_times)
}

fn dense(maker: &mut Maker) -> String {
    let count = maker.scale(MAX_BUSES).isqrt();
    let sheet = maker.distinct(MAX_SHEET.min(count), 1..=count);
    text(maker, count, round(count, &Vec::from_iter(1..count)), sheet, any_times)
}

fn pair(maker: &mut Maker) -> String {
    let roads = both_ways((0..maker.scale(MAX_BUSES) / 2).map(|_| (1, 2)));
    let times: MakeTimes =
        |maker| Times { period: maker.int(9000..=MAX_MINUTES), ride: maker.int(1..=9000) };
    text(maker, 2, roads, back_and_forth(1, 2), times)
}

fn short_legs(maker: &mut Maker) -> String {
    let count = maker.scale(MAX_CHECKPOINTS);
    text(maker, count, round(count, &[1, 2, 3, 4, 5]), (1..=MAX_SHEET).collect(), any_times)
}
