//! Inputs for each group, against wrong ideas and against solutions that count on a thin test.

use super::super::{Building, Costs, MAX_COST, MAX_FLOOR, MAX_LIFTS, MAX_STOPS, MAX_STOPS_OF_ONE};
use super::early_stops_and_spfa::maze;
use super::planted::Plan;
use super::text;
use crate::model::maker::Maker;
use crate::model::problem::{Case, Family};

const SHAPES: &str = "the best journey is the only one, and its rivals are close";
const CLUTTER: &str = "the best journey is the only one, among many stops of no use";
const JOINED: &str = "many small buildings, one above another, each of which counts";
const HUB: &str = "500 lifts stop on one floor, and only the last of them leads on";

const DEAREST: Costs = Costs { up: MAX_COST, down: MAX_COST, enter: MAX_COST, leave: MAX_COST };

pub const ALL: &[Family] = &[
    Family::chosen("shapes_1", SHAPES, &[59, 268, 473, 699, 735], |maker| {
        shapes(maker, 1, Stops::Few)
    }),
    Family::chosen("shapes_2", SHAPES, &[28, 34, 179, 210, 329, 686], |maker| {
        shapes(maker, 2, Stops::Few)
    }),
    Family::chosen("shapes_3", SHAPES, &[249, 268, 277, 290, 551, 590, 627], |maker| {
        shapes(maker, 3, Stops::Few)
    }),
    Family::chosen("shapes_4", SHAPES, &[49, 65, 102, 103, 109, 283, 286, 517, 566], |maker| {
        shapes(maker, 4, Stops::Few)
    }),
    Family::chosen("clutter_1", CLUTTER, &[1255, 1269, 1273, 1318, 1327, 1331, 1395], |maker| {
        shapes(maker, 1, Stops::Many)
    }),
    Family::chosen("clutter_2", CLUTTER, &[2142, 2251, 2316, 2369], |maker| {
        shapes(maker, 2, Stops::Many)
    }),
    Family::chosen("clutter_3", CLUTTER, &[3010, 3114, 3185], |maker| {
        shapes(maker, 3, Stops::Many)
    }),
    Family::chosen("clutter_4", CLUTTER, &[4282, 4305], |maker| shapes(maker, 4, Stops::Many)),
    Family::chosen("joined_2", JOINED, &[25, 27], |maker| joined(maker, 1000, MAX_STOPS)),
    Family::chosen("joined_3", JOINED, &[17, 37], |maker| joined(maker, MAX_FLOOR, 1000)),
    Family::chosen("joined_4", JOINED, &[9, 21], |maker| joined(maker, MAX_FLOOR, MAX_STOPS)),
    Family::edge("hub_1", HUB, |maker| hub(maker, 100, 2)),
    Family::edge("hub_2", HUB, |maker| hub(maker, 1000, MAX_STOPS / MAX_LIFTS)),
    Family::edge("hub_3", HUB, |maker| hub(maker, MAX_FLOOR, 2)),
    Family::edge("hub_4", HUB, |maker| hub(maker, MAX_FLOOR, MAX_STOPS / MAX_LIFTS)),
    Family::edge("full_1", "500 lifts that stop on each of 100 floors", |_| {
        text(100, DEAREST, vec![Vec::from_iter(1..=100); MAX_LIFTS as usize])
    }),
    Family::edge("full_3", "one lift with 1000 stops, in the tallest building", |maker| {
        let stops = maker.distinct(MAX_STOPS_OF_ONE - 1, 2..=MAX_FLOOR - 1);
        text(MAX_FLOOR - 5000, DEAREST, vec![[stops, vec![MAX_FLOOR]].concat()])
    }),
];

#[derive(Clone, Copy, PartialEq)]
enum Stops {
    Few,
    Many,
}

/// A few of these have long journeys.
pub fn intricate(maker: &mut Maker) -> String {
    if maker.one_in(30) {
        return joined(maker, 2500, 400);
    }
    if maker.one_in(30) {
        let lifts = maker.int(10..=150);
        return maze(maker, 300, lifts, 2);
    }
    let top = maker.pick(&[12, 30, 100, 100, 1000, 3000]);
    let lifts = if maker.one_in(10) { 100 } else { 0 };
    let stops = if maker.one_in(10) { Stops::Many } else { Stops::Few };
    let Building { office, costs, lifts } = planted(maker, top, None, lifts, stops);
    text(office, costs, lifts)
}

fn shapes(maker: &mut Maker, group: u8, stops: Stops) -> String {
    let top = [100, 1000, MAX_FLOOR, MAX_FLOOR][usize::from(group) - 1];
    loop {
        let lifts = maker.pick(&[0, 0, MAX_LIFTS]);
        // In a low building, prices are often equal or 1 apart. An attic puts it into any group.
        let building = if group > 1 && maker.one_in(2) {
            planted(maker, 100, Some(top), lifts, stops)
        } else {
            planted(maker, top, None, lifts, stops)
        };
        if building.group() == group {
            return text(building.office, building.costs, building.lifts);
        }
    }
}

fn planted(
    maker: &mut Maker,
    top: u32,
    attic: Option<u32>,
    least_lifts: u32,
    stops: Stops,
) -> Building {
    let mut heights = heights(maker, top);
    let costs = costs(maker, heights[heights.len() - 1]);
    heights.extend(attic);
    let mut plan = Plan::new(maker, &heights, costs);
    if stops == Stops::Many {
        plan.add_clutter(maker);
    }
    plan.crowd(maker, least_lifts as usize);
    plan.building(maker)
}

/// Up to 100 floors, with gaps of every order of size.
fn heights(maker: &mut Maker, top: u32) -> Vec<u32> {
    let widest = maker.any_size(1..=top / 4);
    let mut heights = vec![1];
    for _ in 1..maker.pick(&[15, 40, 100]) {
        heights.push(top.min(heights[heights.len() - 1] + maker.any_size(1..=widest)));
    }
    heights.dedup();
    heights
}

/// The fare is mostly low enough for a few rides to pay.
fn costs(maker: &mut Maker, top: u32) -> Costs {
    let up = if maker.one_in(40) { 0 } else { maker.any_size(1..=MAX_COST) };
    let dearest = (up * top / maker.pick(&[4, 12, 40])).clamp(1, MAX_COST);
    let mut cost = |most| {
        let draws = [0, maker.any_size(1..=most), maker.int(1..=most), maker.int(1..=most)];
        maker.pick(&draws)
    };
    let [enter, leave] = [cost(dearest), cost(dearest)];
    let down = if maker.one_in(8) { 0 } else { maker.any_size(1..=MAX_COST) };
    Costs { up, down, enter, leave }
}

/// A lift leads from the office of each piece to the first floor of the next, too far for a walk.
fn joined(maker: &mut Maker, top: u32, most_stops: u32) -> String {
    let height = (top / 25).min(100);
    let costs = costs(maker, height);
    let mut lifts: Vec<Vec<u32>> = Vec::new();
    let mut office = 1;
    for base in (0..top).step_by(height as usize * 5 / 2) {
        let heights = heights(maker, height);
        let piece = Plan::new(maker, &heights, costs).building(maker);
        let raised = |stops: &Vec<u32>| Vec::from_iter(stops.iter().map(|floor| base + floor));
        let mut more = lifts.clone();
        more.extend(piece.lifts.iter().map(raised));
        if base > 0 {
            more.push(vec![office, base + 1]);
        }
        if more.len() > MAX_LIFTS as usize || more.concat().len() > most_stops as usize {
            break;
        }
        lifts = more;
        office = base + piece.office;
    }
    maker.shuffle(&mut lifts);
    text(office, costs, lifts)
}

/// The first lift leads to the hub, and the last from there to the office. The others go from the
/// hub to floors that are of no use.
fn hub(maker: &mut Maker, top: u32, stops: u32) -> String {
    let hub = top / 5;
    let mut lifts = vec![vec![1, hub]];
    for _ in 2..MAX_LIFTS {
        lifts.push([vec![hub], maker.distinct(stops - 1, hub + 1..=top - 2)].concat());
    }
    lifts.push(vec![hub, top]);
    // Those two have only two stops, so others take the rest of their share.
    for lift in lifts[1..].iter_mut().take(2 * (stops as usize - 2)) {
        lift.push(hub - 1);
    }
    text(top, DEAREST, lifts)
}
