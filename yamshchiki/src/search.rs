//! Every city's time to the capital, from the fastest coachmen to the slowest.

use crate::input::{Problem, MAX_SPEED};
use crate::offers::Offers;
use crate::tree::Tree;
use std::iter::successors;

pub struct Answer {
    pub hours: f64,
    /// Where the last traveller hires coachmen, and then the capital.
    pub path: Vec<u16>,
}

pub fn solve(problem: &Problem) -> Answer {
    let coachman = |city: u16| &problem.coachmen[city as usize];
    let (mut order, bounds) = slowest_first(problem);
    let tree = Tree::new(&problem.roads, &order);
    order.iter_mut().for_each(|city| *city = tree.place[*city as usize]);

    let (mut offers, mut next) = (Offers::new(&tree), vec![None; order.len()]);
    let mut last = tree.place[0] as usize;
    offers.finish(last, 0.0);
    for speed in (1..=MAX_SPEED as usize).rev().filter(|&speed| bounds[speed] < bounds[speed + 1]) {
        let is_slower = |&city: &u16| city != 0 && (coachman(city).speed as usize) < speed;
        let slower_leaves = tree.city[..tree.leaves].partition_point(is_slower);
        let (group, speed) = (&order[bounds[speed]..bounds[speed + 1]], speed as f64);
        offers.spread(speed, group, slower_leaves);
        for place in group.iter().map(|&place| place as usize) {
            let (change, km) = offers.choice(place, speed);
            let wait = coachman(tree.city[place]).wait;
            let hours = offers.hours[change] + f64::from(wait) + km as f64 / speed;
            offers.finish(place, hours);
            next[place] = Some(change as u16);
            if hours > offers.hours[last] {
                last = place;
            }
        }
    }
    let places = successors(Some(last as u16), |&place| next[place as usize]);
    let path = places.map(|place| tree.city[place as usize]).collect();
    Answer { hours: offers.hours[last], path }
}

/// The cities by speed, with the capital last, and where in that order each speed begins.
fn slowest_first(problem: &Problem) -> (Vec<u16>, Vec<usize>) {
    let mut bounds = vec![0; MAX_SPEED as usize + 2];
    problem.coachmen[1..].iter().for_each(|coachman| bounds[coachman.speed as usize] += 1);
    (1..bounds.len()).for_each(|speed| bounds[speed] += bounds[speed - 1]);
    let mut order = vec![0; problem.coachmen.len()];
    for (city, coachman) in problem.coachmen.iter().enumerate().skip(1) {
        bounds[coachman.speed as usize] -= 1;
        order[bounds[coachman.speed as usize]] = city as u16;
    }
    (order, bounds)
}
