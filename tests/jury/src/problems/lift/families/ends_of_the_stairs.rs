//! Inputs against stairs that go on past the top floor or below floor 1.
//!
//! Many solutions number the floors and the lifts in one row, so such a step lands in a lift. Which
//! lift that is depends on the numbering. So here nearly all of them lead to the office, and there
//! are as many as there can be, to leave no place in the row unused.

use super::super::{Costs, MAX_COST, MAX_FLOOR, MAX_LIFTS};
use super::text;
use crate::model::problem::Family;

pub const ALL: &[Family] = &[
    Family::edge("past_the_bottom", "a step down from floor 1 must not lead into a lift", |_| {
        let lifts = vec![vec![99, 100]; MAX_LIFTS as usize];
        text(100, Costs { up: MAX_COST, down: 0, enter: 1, leave: 1 }, lifts)
    }),
    Family::edge(
        "past_a_low_top",
        "a step up from the highest floor must not lead into a lift",
        |_| express_to_the_top(100),
    ),
    Family::edge(
        "past_the_top",
        "a step up from floor 1 000 000 must not lead into a lift",
        |_| express_to_the_top(MAX_FLOOR),
    ),
];

/// One lift goes from floor 1 to the top. The others serve the office, which is half way up.
fn express_to_the_top(top: u32) -> String {
    let office = top / 2;
    let mut lifts = vec![vec![office - 1, office]; MAX_LIFTS as usize];
    lifts[MAX_LIFTS as usize / 2] = vec![1, top];
    text(office, Costs { up: MAX_COST, down: MAX_COST, enter: 1, leave: 1 }, lifts)
}
