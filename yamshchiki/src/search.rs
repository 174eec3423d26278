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
    let tree = Tree::new(&problem.roads);
    let coachman = |place: usize| &problem.coachmen[tree.city[place] as usize];
    let mut offers = Offers::new(&tree);
    let mut by_speed = vec![Vec::new(); MAX_SPEED as usize + 1];
    let mut last = 0;
    for (place, &city) in tree.city.iter().enumerate() {
        if city == 0 {
            offers.finish(place, 0.0);
            last = place;
        } else {
            by_speed[coachman(place).speed as usize].push(place as u16);
        }
    }

    let mut next = vec![None; tree.city.len()];
    for (speed, group) in by_speed.iter().enumerate().rev().filter(|(_, group)| !group.is_empty()) {
        let speed = speed as f64;
        offers.spread(speed, group);
        for place in group.iter().map(|&place| place as usize) {
            let (change, km) = offers.choice(place, speed);
            let hours = offers.hours[change] + f64::from(coachman(place).wait) + km as f64 / speed;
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
