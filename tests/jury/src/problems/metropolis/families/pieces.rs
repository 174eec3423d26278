//! A railway that can be joined to others.

use super::{text_with_goal, Route};
use crate::model::maker::Maker;

/// A journey leads from city 1 to `goal`, which need not be the last city.
#[derive(Clone)]
pub struct Piece {
    pub cities: u32,
    pub goal: u32,
    pub routes: Vec<Route>,
}

impl Piece {
    pub fn text(self, maker: &mut Maker) -> String {
        text_with_goal(maker, self.cities, self.goal, self.routes)
    }

    pub fn segments(&self) -> u32 {
        self.routes.iter().map(|route| route.times.len() as u32).sum()
    }

    /// Neither its cities nor its segments pass this, even if its routes are chained.
    pub fn size(&self) -> u32 {
        self.cities.max(self.segments() + self.routes.len() as u32)
    }

    /// Makes the goal the start of another piece. Both the times and the qualities add up.
    pub fn append(&mut self, next: Piece) {
        let name = |city: u32| if city == 1 { self.goal } else { self.cities + city - 1 };
        for Route { cities, times } in next.routes {
            self.routes.push(Route::new(cities.into_iter().map(name), times));
        }
        self.goal = name(next.goal);
        self.cities += next.cities - 1;
    }
}
