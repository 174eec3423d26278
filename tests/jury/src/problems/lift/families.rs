mod early_stops_and_spfa;
mod ends_of_the_stairs;
mod heaps_and_walks;
mod planted;
mod wrong_ideas;

pub use wrong_ideas::intricate;

use super::{Building, Costs, MAX_COST, MAX_FLOOR, MAX_LIFTS};
use crate::model::maker::{Maker, Regime};
use crate::model::problem::Family;

pub const ALL: &[&[Family]] = &[
    GENERAL,
    early_stops_and_spfa::ALL,
    ends_of_the_stairs::ALL,
    heaps_and_walks::ALL,
    wrong_ideas::ALL,
];

const GENERAL: &[Family] = &[
    Family::edge("first_floor", "the office is on floor 1, so nothing is carried", |_| {
        "1 5 5 5 5 1\n2 1 9\n".into()
    }),
    Family::edge("no_lifts", "only the stairs", |_| "100 1000 0 0 0 0\n".into()),
    Family::edge("all_free", "every cost is 0, which makes cycles of no cost", |_| {
        "50 0 0 0 0 2\n2 1 50\n3 2 9 50\n".into()
    }),
    Family::edge("overshoot", "the best lift stops above the office", |_| {
        "50 100 1 2 3 1\n2 1 100\n".into()
    }),
    Family::edge("lift_down", "a lift has to be taken downwards", |_| {
        "50 900 900 1 2 2\n2 1 99\n2 50 99\n".into()
    }),
    Family::edge("free_changes", "free lifts beat a walk of one floor", |_| {
        "3 1 1 0 0 3\n2 2 4\n2 1 4\n2 2 3\n".into()
    }),
    Family::chosen("low", "random, with 100 floors", &[1, 2], |maker| sparse(maker, 100, 5, 4)),
    Family::chosen("middle", "random, with 1000 floors", &[1, 2], |maker| {
        sparse(maker, 1000, 25, 5)
    }),
    Family::edge("long_walk", "the greatest answer", |_| "1000000 1000 1000 1000 1000 0\n".into()),
    Family::chosen(
        "few_stops",
        "random, with a million floors and under 1000 stops",
        &[1, 4, 5],
        |maker| sparse(maker, MAX_FLOOR, 200, 5),
    ),
    Family::edge(
        "zigzag",
        "500 lifts with a walk down after each, against repeated sweeps",
        zigzag,
    ),
    Family::largest("random", "every lift serves the whole height", |maker| {
        random(maker, Costs { up: 900, down: 700, enter: 300, leave: 200 })
    }),
    Family::largest("bands", "each lift has its own floors, so the route needs all of them", bands),
    Family::largest(
        "shared_floors",
        "many lifts on each floor, against an edge for each pair of stops",
        shared_floors,
    ),
    Family::largest(
        "dear_fare",
        "cheap stairs and dear lifts, so that walks pass many stops",
        |maker| random(maker, Costs { up: 1, down: 1, enter: 1000, leave: 1000 }),
    ),
    Family::largest(
        "periodic",
        "ties at every stop and a tiny fare: our own solver needs its heap the most",
        |maker| relay(maker, 0),
    ),
    Family::largest(
        "ever_closer",
        "ties in ever tighter blocks of stops, so that prices keep falling",
        |maker| relay(maker, 10),
    ),
    Family::largest(
        "straggler",
        "one lift is far from all others, so that no search ends early",
        straggler,
    ),
    Family::largest(
        "same_floors",
        "equal lifts, on floors 1024 apart: hard on our own solver's sorting",
        same_floors,
    ),
];

fn text(office: u32, costs: Costs, mut lifts: Vec<Vec<u32>>) -> String {
    for floors in &mut lifts {
        floors.sort_unstable();
    }
    Building { office, costs, lifts }.text()
}

pub fn small(maker: &mut Maker, regime: Regime) -> String {
    let (top, most_lifts, most_stops) = match regime {
        Regime::Ties => (12, 3, 4),
        Regime::Extremes if maker.one_in(40) => (MAX_FLOOR, 3, 3),
        Regime::Extremes => (maker.pick(&[10, 100, 1000]), 4, 4),
        Regime::Medium => (maker.pick(&[100, 3000]), 30, maker.pick(&[3, 10, 80])),
    };
    let mut cost = || maker.value(regime, 0..=MAX_COST);
    let costs = Costs { up: cost(), down: cost(), enter: cost(), leave: cost() };
    let any_floor = maker.int(1..=top);
    let lifts = maker.int(0..=most_lifts);
    let office = maker.pick(&[any_floor, any_floor, top]);
    text(office, costs, scattered(maker, top, lifts, most_stops))
}

/// A few short rides in the tallest building, with the dearest stairs.
pub fn sharp(maker: &mut Maker) -> String {
    let top = maker.pick(&[1000, 10_000, 10_000, 10_000, 100_000, MAX_FLOOR]);
    let mut cost = || maker.value(Regime::Extremes, 0..=MAX_COST);
    let costs = Costs { up: MAX_COST, down: cost(), enter: cost(), leave: cost() };
    let count = maker.int(0..=2);
    let low = maker.pick(&[1, top / 2, top - 50]);
    let lifts = (0..count).map(|_| maker.distinct(2, low..=low + 50)).collect();
    text(top - maker.int(0..=1), costs, lifts)
}

fn scattered(maker: &mut Maker, top: u32, lifts: u32, most_stops: u32) -> Vec<Vec<u32>> {
    maker
        .ints(lifts, 2..=most_stops)
        .into_iter()
        .map(|stops| maker.distinct(stops, 1..=top))
        .collect()
}

fn sparse(maker: &mut Maker, top: u32, lifts: u32, most_stops: u32) -> String {
    let costs = Costs {
        up: maker.int(500..=1000),
        down: maker.int(0..=300),
        enter: maker.int(0..=1000),
        leave: maker.int(0..=1000),
    };
    text(maker.int(top / 2..=top), costs, scattered(maker, top, lifts, most_stops))
}

fn zigzag(maker: &mut Maker) -> String {
    let mut lifts: Vec<_> =
        (0..MAX_LIFTS).map(|at| vec![1 + 1999 * at, 2002 + 1999 * at]).collect();
    maker.shuffle(&mut lifts);
    text(MAX_FLOOR, Costs { up: 1000, down: 1, enter: 1, leave: 1 }, lifts)
}

fn random(maker: &mut Maker, costs: Costs) -> String {
    let top = maker.scale(MAX_FLOOR);
    text(
        top,
        costs,
        (0..maker.scale(MAX_LIFTS)).map(|_| maker.distinct(200, 1..=top - 5000)).collect(),
    )
}

fn bands(maker: &mut Maker) -> String {
    let lifts =
        (0..maker.scale(MAX_LIFTS)).map(|at| maker.distinct(200, 2000 * at + 1..=2000 * at + 2000));
    let lifts = lifts.collect();
    text(maker.scale(MAX_FLOOR), Costs { up: 1000, down: 3, enter: 20, leave: 30 }, lifts)
}

fn shared_floors(maker: &mut Maker) -> String {
    let top = maker.scale(MAX_FLOOR);
    let mut floors = maker.distinct(1500, 2..=top - 5000);
    let lifts = (0..maker.scale(100)).map(|_| {
        maker.shuffle(&mut floors);
        floors[..1000].to_vec()
    });
    text(top, Costs { up: 500, down: 500, enter: 1000, leave: 1000 }, lifts.collect())
}

/// 200 blocks, each with a stop of every lift in the same order.
fn relay(maker: &mut Maker, tightening: u32) -> String {
    let top = maker.scale(MAX_FLOOR);
    let count = maker.scale(MAX_LIFTS);
    let stop = |lift: u32, block: u32| {
        let gap = if lift == 0 { 0 } else { tightening * (200 - block) };
        1 + block * (top / 200) + gap + 2 * lift
    };
    let lifts = (0..count).map(|lift| (0..200).map(|block| stop(lift, block)).collect());
    text(top, Costs { up: 1000, down: 1000, enter: 0, leave: 1 }, lifts.collect())
}

fn straggler(maker: &mut Maker) -> String {
    let top = maker.scale(MAX_FLOOR);
    let lifts = (1..maker.scale(MAX_LIFTS)).map(|_| maker.distinct(200, 1..=top / 2));
    text(
        top,
        Costs { up: 1, down: 1, enter: 1000, leave: 1000 },
        lifts.chain([vec![top - 9000, top]]).collect(),
    )
}

fn same_floors(maker: &mut Maker) -> String {
    let top = maker.scale(MAX_FLOOR);
    let floors: Vec<_> = (1..=200).map(|at| (at * 1024 - 1) % (top - 1) + 1).collect();
    let mut lifts = vec![floors; maker.scale(MAX_LIFTS) as usize - 1];
    lifts.push(vec![top - 1, top]);
    text(top, Costs { up: 3, down: 3, enter: 1, leave: 1 }, lifts)
}
