//! Inputs against searches that stop too early, or that scan a floor many times.

use super::super::{Costs, MAX_COST, MAX_FLOOR, MAX_LIFTS, MAX_STOPS, MAX_STOPS_OF_ONE};
use super::text;
use crate::model::maker::Maker;
use crate::model::problem::Family;

pub const ALL: &[Family] = &[
    Family::edge("low_maze", "all 99 lifts are needed, up and down, on 100 floors", |maker| {
        maze(maker, 100, 99, 2)
    }),
    Family::edge("middle_maze", "all 499 lifts are needed, up and down, on 1000 floors", |maker| {
        maze(maker, 1000, 499, 3)
    }),
    Family::edge("middle_crowd", "100 lifts that stop on each of 1000 floors", |_| {
        text(
            1000,
            Costs { up: 7, down: 7, enter: 900, leave: 900 },
            vec![Vec::from_iter(1..=1000); 100],
        )
    }),
    Family::edge("far_overshoot", "the best route goes to the top floor and walks down", |_| {
        "1100 1000 1 5 5 1\n2 1 1000000\n".into()
    }),
    Family::edge("maze", "all 500 lifts are needed, up and down, between inner stops", |maker| {
        maze(maker, MAX_FLOOR, MAX_LIFTS, MAX_STOPS / MAX_LIFTS)
    }),
    Family::edge("long_rides", "all lifts are needed, each for two of its 1000 stops", |maker| {
        maze(maker, MAX_FLOOR, MAX_STOPS / MAX_STOPS_OF_ONE, MAX_STOPS_OF_ONE)
    }),
    Family::edge("waves", "ever cheaper routes with ever more steps, against SPFA", |_| {
        let (top, lifts) = waves();
        text(top, Costs { up: 1, down: MAX_COST, enter: MAX_COST, leave: MAX_COST }, lifts)
    }),
    Family::edge("waves_down", "ever cheaper routes from the top floor down, against SPFA", |_| {
        let (top, lifts) = waves();
        let flip = |floor| MAX_FLOOR + 1 - floor;
        let lifts = lifts.into_iter().map(|floors| floors.into_iter().map(flip).collect());
        let lifts = lifts.chain([vec![1, MAX_FLOOR]]).collect();
        text(flip(top), Costs { up: MAX_COST, down: 1, enter: MAX_COST, leave: MAX_COST }, lifts)
    }),
];

/// Each lift shares one floor with the next, and a single stair costs more than all the rides.
pub fn maze(maker: &mut Maker, top: u32, count: u32, stops: u32) -> String {
    let floors = [vec![1], maker.distinct(count * (stops - 1), 2..=top)].concat();
    let lifts = floors.windows(stops as usize).step_by(stops as usize - 1);
    let mut lifts: Vec<_> = lifts.map(Vec::from).collect();
    maker.shuffle(&mut lifts);
    text(
        floors[floors.len() - 1],
        Costs { up: MAX_COST, down: MAX_COST, enter: 1, leave: 0 },
        lifts,
    )
}

/// A ride costs 2000 and takes two steps of a search. Walking past its s stops takes s steps, and
/// saves s. So each step brings a cheaper price, which then runs along a row of 70 000 stops.
/// Returns the end of that row, and the lifts.
fn waves() -> (u32, Vec<Vec<u32>>) {
    let mut floor = 1;
    let mut lifts = Vec::new();
    for saving in [900; 30].into_iter().chain((1..=9).rev().map(|power| 1 << power)) {
        let exit = floor + 2 * MAX_COST - saving;
        lifts.push((floor..floor + saving).chain([exit]).collect());
        floor = exit;
    }
    for _ in 0..70 {
        lifts.push(Vec::from_iter(floor + 1..=floor + MAX_STOPS_OF_ONE));
        floor += MAX_STOPS_OF_ONE;
    }
    (floor, lifts)
}
