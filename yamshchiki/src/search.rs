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
    // From here on, cities go by their places in the tree.
    let capital = tree.place[0];
    let mut by_speed = vec![Vec::new(); MAX_SPEED as usize + 1];
    for (coachman, &city) in problem.coachmen.iter().zip(&tree.place).skip(1) {
        by_speed[coachman.speed as usize].push((city, coachman.wait));
    }

    let mut offers = Offers::new(&tree);
    offers.finish(capital, 0.0);
    let mut next_change = vec![None; tree.city.len()];
    let mut last = capital;
    for speed in (1..=MAX_SPEED).rev().filter(|&speed| !by_speed[speed as usize].is_empty()) {
        offers.spread(speed);
        for &(city, wait) in &by_speed[speed as usize] {
            let (change, km) = offers.choice(city, speed);
            let hours =
                f64::from(wait) + km as f64 / f64::from(speed) + offers.hours[change as usize];
            offers.finish(city, hours);
            next_change[city as usize] = Some(change);
            if hours > offers.hours[last as usize] {
                last = city;
            }
        }
    }
    let places = successors(Some(last), |&city| next_change[city as usize]);
    let path = places.map(|place| tree.city[place as usize]).collect();
    Answer { hours: offers.hours[last as usize], path }
}
