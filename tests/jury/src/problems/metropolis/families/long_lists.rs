//! Inputs in which one list is nearly as long as the input: the trains that pass through a city,
//! the cities that wait for a minute, or the runs of a route. They fail whoever gives it a fixed
//! room, or scans it for each item.

use super::super::{Subtask, MAX_MINUTES};
use super::subtasks::limits;
use super::{hop, text, text_with_goal, Route};
use crate::model::maker::Maker;
use crate::model::problem::Family;

const JUNCTION: &str = "all trains pass one city in the same minute, and one goes on to the goal";
const RUNS: &str = "one route has a run for every fifth segment, and half are under way at once";

pub const ALL: &[Family] = &[
    Family::edge("junction_6", JUNCTION, |maker| junction(maker, 6)),
    Family::edge("junction_7", JUNCTION, |maker| junction(maker, 7)),
    Family::edge("many_runs_6", RUNS, |maker| many_runs(maker, 6)),
    Family::edge("many_runs_7", RUNS, |maker| many_runs(maker, 7)),
];

/// Half of the trains come straight from city 1, and the others through a city of their own. The dead
/// ends beyond the junction all wait for minute 12, and are then improved.
fn junction(maker: &mut Maker, subtask: usize) -> String {
    let Subtask { cities, segments, .. } = limits(maker, subtask);
    let [junction, goal] = [2, cities];
    let mut routes = vec![Route::new([1, junction, goal], vec![10, 5]), hop(junction, goal, 5)];
    for pair in 1..segments / 6 {
        let [stop, dead_end] = [2 * pair + 1, 2 * pair + 2];
        let first = maker.int(1..=9);
        routes.push(Route::new([1, junction, dead_end], vec![10, 1]));
        routes.push(Route::new([1, stop, junction, dead_end], vec![first, 10 - first, 1]));
        routes.push(hop(1, dead_end, 12));
    }
    text(maker, cities, routes)
}

/// The journey goes in stages. Each can be made by any of several runs of the one long route, with
/// a hop before it and a hop after. The segments between the runs are too slow.
fn many_runs(maker: &mut Maker, subtask: usize) -> String {
    const STAGE: u32 = 450;
    let Subtask { cities, segments, .. } = limits(maker, subtask);
    let mut long_route = Route::new([1], Vec::new());
    let mut routes = Vec::new();
    let mut start = 1;
    let mut runs_left = segments / 5;
    while runs_left > 0 {
        let runs = runs_left.div_ceil(2);
        let end = start + 3 * runs + 1;
        for first in (start + 1..end).step_by(3) {
            let [before, one, other] = [(); 3].map(|()| maker.int(1..=STAGE / 3 - 1));
            long_route.cities.extend(first..first + 3);
            long_route.times.extend([MAX_MINUTES, one, other]);
            routes.push(hop(start, first, before));
            routes.push(hop(first + 2, end, STAGE - before - one - other));
        }
        runs_left -= runs;
        start = end;
    }
    routes.push(long_route);
    text_with_goal(maker, cities, start, routes)
}
