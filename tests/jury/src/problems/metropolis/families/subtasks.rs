//! Inputs at the limits of each subtask, against the mistakes that fit in it.

use super::super::{Subtask, MAX_MINUTES, SUBTASKS};
use super::pieces::Piece;
use super::{hop, hulls, plain_text, rescans, text_with_goal, Route};
use crate::model::maker::Maker;
use crate::model::problem::Family;

const TIES: &str = "single segments, with many equally fast journeys";
const EXPRESS: &str = "the most changes, beside slower expresses: against SPFA and sweeps";
const DECOYS: &str =
    "slower ways and dead ends, against SPFA with a deque, whichever rule fills its front";
const FALLING_HUB: &str = "a hub is reached ever sooner, and all other cities in one minute";
const LONGEST: &str = "the longest rides, and the greatest time and quality";
const PATCHY: &str = "overlapping routes, each too slow here and there";
const CROWD: &str = "the best boarding is in the middle of a crowd";
const CLOSE: &str = "the middle one of three distant boardings wins by 2";

pub const ALL: &[Family] = &[
    Family::chosen("ties_1", TIES, &[2, 3], |maker| ties(maker, 1)),
    Family::edge("ties_2", TIES, |maker| ties(maker, 2)),
    Family::edge("longest_1", LONGEST, |maker| longest_hops(maker, 1)),
    Family::edge("longest_2", LONGEST, |maker| longest_hops(maker, 2)),
    Family::edge("express_2", EXPRESS, |maker| express(maker, 2)),
    Family::edge("longest_3", LONGEST, |maker| longest(maker, 3)),
    Family::edge("patchy_3", PATCHY, |maker| patchy(maker, 3)),
    Family::edge("crowd_3", CROWD, |maker| crowd(maker, 3)),
    Family::edge("close_3", CLOSE, |maker| close(maker, 3)),
    Family::edge("express_4", EXPRESS, |maker| express(maker, 4)),
    Family::edge("longest_4", LONGEST, |maker| longest(maker, 4)),
    Family::edge("patchy_4", PATCHY, |maker| patchy(maker, 4)),
    Family::edge("crowd_4", CROWD, |maker| crowd(maker, 4)),
    Family::edge("close_4", CLOSE, |maker| close(maker, 4)),
    Family::edge("express_5", EXPRESS, |maker| express(maker, 5)),
    Family::edge("longest_5", LONGEST, |maker| longest(maker, 5)),
    Family::edge("patchy_5", PATCHY, |maker| patchy(maker, 5)),
    Family::edge("crowd_5", CROWD, |maker| crowd(maker, 5)),
    Family::edge("close_5", CLOSE, |maker| close(maker, 5)),
    Family::edge("express_6", EXPRESS, |maker| express(maker, 6)),
    Family::edge("decoys_6", DECOYS, |maker| decoys(maker, 6)),
    Family::edge("falling_hub_6", FALLING_HUB, |maker| falling_hub(maker, 6)),
    Family::edge("longest_6", LONGEST, |maker| longest(maker, 6)),
    Family::edge("patchy_6", PATCHY, |maker| patchy(maker, 6)),
    Family::edge("crowd_6", CROWD, |maker| crowd(maker, 6)),
    Family::edge("close_6", CLOSE, |maker| close(maker, 6)),
    Family::edge("express_7", EXPRESS, |maker| express(maker, 7)),
    Family::edge("decoys_7", DECOYS, |maker| decoys(maker, 7)),
    Family::edge("falling_hub_7", FALLING_HUB, |maker| falling_hub(maker, 7)),
    Family::edge("longest_7", LONGEST, |maker| longest(maker, 7)),
    Family::edge("patchy_7", PATCHY, |maker| patchy(maker, 7)),
    Family::edge("crowd_7", CROWD, |maker| crowd(maker, 7)),
    Family::edge("close_7", CLOSE, |maker| close(maker, 7)),
];

/// Only the large subtasks are ever scaled down.
pub fn limits(maker: &Maker, number: usize) -> Subtask {
    let subtask = &SUBTASKS[number - 1];
    let scaled = |count| if count > 10_000 { maker.scale(count).max(10_000) } else { count };
    Subtask { cities: scaled(subtask.cities), segments: scaled(subtask.segments), ..*subtask }
}

/// Copies of the routes fill the subtask, and change no answer. City `goal` becomes the last.
fn filled(maker: &mut Maker, subtask: usize, goal: u32, routes: Vec<Route>) -> String {
    let Subtask { cities, segments: mut room, .. } = limits(maker, subtask);
    let mut copies = Vec::new();
    for Route { cities, times } in routes.iter().cycle() {
        let length = times.len().min(room as usize);
        if length == 0 {
            break;
        }
        copies.push(Route { cities: cities[..=length].into(), times: times[..length].into() });
        room -= length as u32;
    }
    text_with_goal(maker, cities, goal, copies)
}

/// A line, with hops of two or three cities that are just as fast, or a little off, or backwards.
fn ties(maker: &mut Maker, subtask: usize) -> String {
    let Subtask { cities, segments, .. } = limits(maker, subtask);
    let goal = cities.min(segments / 2);
    let longest = maker.pick(&[3, 300]);
    let gaps = maker.ints(goal, 1..=longest);
    let mut routes: Vec<_> = (1..goal).map(|at| hop(at, at + 1, gaps[at as usize])).collect();
    while routes.len() < segments as usize {
        let from = maker.int(1..=goal - 2);
        let to = goal.min(from + maker.int(2..=3));
        let time = gaps[from as usize..to as usize].iter().sum();
        routes.push(match maker.int(1..=6) {
            1 => hop(to, from, 1),
            2 => hop(from, to, time + 1),
            3 => hop(from, to, time - 1),
            _ => hop(from, to, time),
        });
    }
    filled(maker, subtask, goal, routes)
}

fn longest_hops(maker: &mut Maker, subtask: usize) -> String {
    let cities = limits(maker, subtask).cities;
    filled(maker, subtask, cities, (1..cities).map(|at| hop(at, at + 1, MAX_MINUTES)).collect())
}

fn longest(maker: &mut Maker, subtask: usize) -> String {
    let cities = limits(maker, subtask).cities;
    let route = Route::new(1..=cities, vec![MAX_MINUTES; cities as usize - 1]);
    filled(maker, subtask, cities, vec![route])
}

/// An express skips a city and loses a minute, so each journey with more changes is faster.
fn express(maker: &mut Maker, subtask: usize) -> String {
    let Subtask { cities, segments, .. } = limits(maker, subtask);
    let goal = cities.min(segments * 2 / 3);
    let locals = (1..goal).map(|at| hop(at, at + 1, 1));
    let expresses = (1..goal - 1).step_by(2).map(|at| hop(at, at + 2, 3));
    filled(maker, subtask, goal, locals.chain(expresses).collect())
}

fn decoys(maker: &mut Maker, subtask: usize) -> String {
    let (cities, routes) = rescans::decoys(limits(maker, subtask).segments);
    plain_text(cities, &routes)
}

fn falling_hub(maker: &mut Maker, subtask: usize) -> String {
    let (cities, routes) = rescans::falling_hub(maker, limits(maker, subtask).segments);
    plain_text(cities, &routes)
}

/// Routes of every length run along one line. All but the first track lose a minute now and then.
fn patchy(maker: &mut Maker, subtask: usize) -> String {
    let Subtask { cities, segments, .. } = limits(maker, subtask);
    let goal = cities.min(segments / 4);
    let gaps = maker.ints(goal, 1..=MAX_MINUTES - 1);
    let mut routes = Vec::new();
    for track in 0..segments / goal {
        let mut at = 1;
        while at < goal {
            let most = if track == 0 { 5 } else { goal >> maker.int(2..=5) };
            let end = goal.min(at + maker.int(1..=most));
            let delay = |maker: &mut Maker| u32::from(track > 0 && maker.int(0..=most / 4) == 0);
            let times = (at..end).map(|city| gaps[city as usize] + delay(maker)).collect();
            routes.push(Route::new(at..=end, times));
            at = end;
        }
    }
    filled(maker, subtask, goal, routes)
}

fn crowd(maker: &mut Maker, subtask: usize) -> String {
    let Piece { goal, routes, .. } = hulls::crowd(limits(maker, subtask).cities);
    filled(maker, subtask, goal, routes)
}

fn close(maker: &mut Maker, subtask: usize) -> String {
    let Piece { goal, routes, .. } = hulls::close(limits(maker, subtask).cities);
    filled(maker, subtask, goal, routes)
}
