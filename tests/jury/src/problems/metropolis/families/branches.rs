//! Builds railways in which a main line feeds a branch at several stops.
//!
//! ```text
//! 1 ------- o --- o --- o                main line
//!            \     \     \               feeders
//!             o --- o --- o ------- goal branch
//! ```

use super::super::MAX_MINUTES;
use super::pieces::Piece;
use super::Route;

/// Their places among the routes.
pub const MAIN: usize = 0;
pub const BRANCH: usize = 1;

pub struct Branching {
    cities: u32,
    routes: Vec<Route>,
}

impl Branching {
    /// The main line starts in city 1, and the branch in city 2.
    pub fn new() -> Branching {
        Branching { cities: 2, routes: vec![Route::new([1], vec![]), Route::new([2], vec![])] }
    }

    fn end_of(&self, route: usize) -> u32 {
        *self.routes[route].cities.last().expect("it has a first city")
    }

    /// Lengthens a route through new cities, and returns the last.
    pub fn extend(&mut self, route: usize, mut minutes: u32) -> u32 {
        while minutes > 0 {
            let time = minutes.min(MAX_MINUTES);
            minutes -= time;
            self.cities += 1;
            self.routes[route].cities.push(self.cities);
            self.routes[route].times.push(time);
        }
        self.end_of(route)
    }

    /// Joins the end of the main line to the end of the branch.
    pub fn feed(&mut self, rides: &[u32]) {
        self.feed_from(self.end_of(MAIN), rides);
    }

    /// Joins a city to the end of the branch, with a route for each ride.
    pub fn feed_from(&mut self, mut city: u32, rides: &[u32]) {
        for &minutes in rides {
            self.routes.push(Route::new([city], vec![]));
            city = self.extend(self.routes.len() - 1, minutes);
        }
        // The last ride ends at the branch's stop, in place of a new city.
        let stop = self.end_of(BRANCH);
        let last = self.routes.len() - 1;
        self.routes[last].cities.pop();
        self.routes[last].cities.push(stop);
        self.cities -= 1;
    }

    /// The end of the branch becomes the goal. The branch runs on for so many minutes, so that a
    /// boarding cannot be judged by where it ends.
    pub fn finish(mut self, beyond: u32) -> Piece {
        let goal = self.end_of(BRANCH);
        self.extend(BRANCH, beyond);
        self.routes.retain(|route| !route.times.is_empty());
        Piece { cities: self.cities, goal, routes: self.routes }
    }
}

pub fn square(minutes: u32) -> u64 {
    u64::from(minutes).pow(2)
}
