//! Inputs against a heap with too little room, walks that are cut short, and ties that multiply.

use super::super::{Costs, MAX_COST, MAX_FLOOR, MAX_STOPS, MAX_STOPS_OF_ONE};
use super::text;
use crate::model::maker::Maker;
use crate::model::problem::Family;

const DESCENT: &str = "the walk between two lifts passes nearly all the stops";
const TWIN_LIFTS: &str = "each ride can be made by two lifts, so 2^49 journeys are the cheapest";

pub const ALL: &[Family] = &[
    Family::edge("descent_1", DESCENT, |maker| descent(maker, 100, 100)),
    Family::edge("descent_2", DESCENT, |maker| descent(maker, 1000, 1000)),
    Family::edge("descent_3", DESCENT, |maker| descent(maker, 1000, MAX_FLOOR)),
    Family::edge("twin_lifts_1", TWIN_LIFTS, |maker| twin_lifts(maker, 100, 2)),
    Family::edge("twin_lifts_2", TWIN_LIFTS, |maker| twin_lifts(maker, 1000, 2)),
    Family::edge("twin_lifts_3", TWIN_LIFTS, |maker| twin_lifts(maker, MAX_FLOOR, 2)),
    Family::edge("twin_lifts_4", TWIN_LIFTS, |maker| twin_lifts(maker, MAX_FLOOR, 20)),
    Family::edge(
        "stale_heap",
        "a heap holds half as many entries again as there are stops",
        stale_heap,
    ),
];

/// One lift ends a little below the office, and the one that reaches it starts a little above floor
/// 1. The others go up one floor, and cost more than the stairs.
fn descent(maker: &mut Maker, office: u32, top: u32) -> String {
    let mut lifts = vec![vec![1, office - 5], vec![5, office], vec![top - 1, top]];
    lifts.extend((6..office - 6).step_by(2).map(|floor| vec![floor, floor + 1]));
    maker.shuffle(&mut lifts);
    text(office, Costs { up: MAX_COST, down: 1, enter: 700, leave: 800 }, lifts)
}

/// Two lifts join each landing to the next. Their other stops are between the two, and of no use.
fn twin_lifts(maker: &mut Maker, top: u32, stops: u32) -> String {
    let landings = Vec::from_iter((0..50).map(|landing| 1 + landing * (top / 50)));
    let mut lifts = Vec::new();
    for ends in landings.windows(2) {
        for _ in 0..2 {
            let between = maker.distinct(stops - 2, ends[0] + 1..=ends[1] - 1);
            lifts.push([ends, &between].concat());
        }
    }
    maker.shuffle(&mut lifts);
    text(top, Costs { up: MAX_COST, down: MAX_COST, enter: 3, leave: 4 }, lifts)
}

/// Every other stop is offered three prices before any of them is due: by the stairs from a far
/// stop that one ride reaches, by the stairs from a near one that two rides reach, and by a third
/// ride. The stops come in blocks of four: far, offered, near, offered.
fn stale_heap(maker: &mut Maker) -> String {
    let blocks = maker.scale(MAX_STOPS) / 4 - 30;
    let in_each_block = |place: u32| (0..blocks).map(move |block| 20 * block + place);
    let far = Vec::from_iter(in_each_block(1));
    let near = Vec::from_iter(in_each_block(11));
    let offered = Vec::from_iter(in_each_block(10).chain(in_each_block(12)));

    let mut lifts = Vec::new();
    for (entry, exits) in [(far[0], &far[1..]), (far[1], &near[..]), (near[0], &offered[..])] {
        for exits in exits.chunks(MAX_STOPS_OF_ONE as usize - 1) {
            lifts.push([&[entry], exits].concat());
        }
    }
    let office = offered[offered.len() - 1];
    text(office, Costs { up: MAX_COST, down: MAX_COST, enter: 1, leave: 1 }, lifts)
}
