//! Inputs against the linked lists of our solver, and against its eager boardings.

use super::super::MAX_COUNT;
use super::{hop, plain_text, Route};
use crate::model::maker::Maker;

pub fn short_lists(maker: &mut Maker, trains: u32) -> String {
    let cities = maker.scale(MAX_COUNT) / trains;
    let starts = (1..cities).flat_map(|city| (0..trains).map(move |_| city));
    let mut routes: Vec<_> = starts.map(|city| hop(city, city + 1, maker.int(1..=9))).collect();
    maker.shuffle(&mut routes);
    plain_text(cities, &routes)
}

/// Each ten routes are a minute slower on every segment than the ten before.
pub fn late_trains(maker: &mut Maker) -> String {
    let cities = maker.scale(MAX_COUNT) / 1000 + 1;
    let times = maker.ints(cities - 1, 1..=900);
    let slower = |by: u32| Route::new(1..=cities, times.iter().map(|time| time + by).collect());
    plain_text(cities, &Vec::from_iter((0..1000).map(|route| slower(route / 10))))
}
