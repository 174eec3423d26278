//! Tiny railways in which many journeys are equally fast, and the best of them is intricate.

use super::super::{reference, Railway, MAX_MINUTES};
use super::pieces::Piece;
use super::rides::score;
use super::{hop, hulls, stops, Route};
use crate::model::climbing::{best_of, climb};
use crate::model::maker::Maker;
use std::cell::OnceCell;

impl Piece {
    /// The more effort, the more intricate it is.
    pub fn tiny(maker: &mut Maker, only_hops: bool, effort: u32) -> Piece {
        if !only_hops && maker.one_in(8) {
            return Piece::dead_heat(maker);
        }
        if !only_hops && maker.one_in(5) {
            return best_of(maker, effort / 4, Piece::tangle, Piece::boardings_passed);
        }
        loop {
            let timetable = Timetable::new(maker, only_hops);
            let changed = |maker: &mut Maker, piece: &Piece| {
                let mut piece = piece.clone();
                let route = maker.index(&piece.routes);
                piece.routes[route] = timetable.route(maker);
                piece
            };
            let start = timetable.piece(maker);
            let piece = climb(maker, start, effort, changed, |piece| score(&piece.railway()));
            if score(&piece.railway()) > 0 {
                return piece;
            }
        }
    }

    /// Each stop of one route is fed from city 1 by two hops. Their times are such that all
    /// boardings end with nearly the same quality: half the square of the whole time.
    fn dead_heat(maker: &mut Maker) -> Piece {
        let end = maker.any_size(20..=MAX_MINUTES);
        let count = maker.int(3..=8);
        let mut minutes = maker.distinct(count, end / 2..=end * 9 / 10);
        minutes.sort_unstable();
        let goal = 2 * count + 2;
        let mut routes = Vec::new();
        for (stop, &minute) in (count + 2..).zip(&minutes) {
            let quality = |hop: u32| hop.pow(2) + (minute - hop).pow(2) + (end - minute).pow(2);
            let first = (1..minute).min_by_key(|&hop| quality(hop).abs_diff(end * end / 2));
            let first = first.expect("no stop is in minute 1");
            routes.extend([hop(1, stop - count, first), hop(stop - count, stop, minute - first)]);
        }
        minutes.push(end);
        let times = minutes.windows(2).map(|ends| ends[1] - ends[0]).collect();
        routes.push(Route::new(count + 2..=goal, times));
        Piece { cities: goal, goal, routes }
    }

    fn tangle(maker: &mut Maker) -> Piece {
        let start = maker.any_size(10..=400);
        hulls::tangle(maker, start)
    }

    /// It is greatest if the last ride starts in the middle of its route, deep in the hull.
    fn boardings_passed(&self) -> usize {
        let railway = self.railway();
        let ride = reference::solve(&railway).pop().expect("a tangle has a journey");
        let before = railway.stops[..=ride.first].iter().rev();
        let before = before.take_while(|stop| !stop.starts_a_route()).count();
        before.min(2) + (ride.last - ride.first).min(4)
    }

    fn railway(&self) -> Railway {
        let stops = stops(&self.routes);
        let earliest = OnceCell::from(reference::earliest(self.cities, &stops));
        Railway { cities: self.goal, stops, earliest }
    }
}

/// Each city has its minute, and most segments take just the time between their ends.
struct Timetable {
    cities: u32,
    minutes: Vec<u32>,
    widest_gap: u32,
    /// One segment in so many is slower.
    rarity: u32,
    only_hops: bool,
    /// If so, city 2 has minute 0, and trains leave it but none comes.
    has_a_ghost: bool,
}

impl Timetable {
    fn new(maker: &mut Maker, only_hops: bool) -> Timetable {
        let most_cities = if only_hops { 10 } else { maker.pick(&[10, 18]) };
        let cities = maker.int(4..=most_cities);
        let widest_gap = maker.pick(&[2, 3, 6, 20, MAX_MINUTES / 10]);
        let has_a_ghost = maker.one_in(5);
        let mut minutes = vec![0; if has_a_ghost { 3 } else { 2 }];
        while minutes.len() <= cities as usize {
            minutes.push(minutes[minutes.len() - 1] + maker.any_size(0..=widest_gap));
        }
        let rarity = maker.pick(&[3, 8, 30]);
        Timetable { cities, minutes, widest_gap, rarity, only_hops, has_a_ghost }
    }

    fn piece(&self, maker: &mut Maker) -> Piece {
        let cities = self.cities;
        let count = maker.int(if self.only_hops { cities..=20 } else { cities / 2..=cities + 2 });
        let routes = (0..count).map(|_| self.route(maker)).collect();
        Piece { cities, goal: cities - maker.pick(&[0, 0, 1]), routes }
    }

    /// It keeps within 9 cities. It may turn back, so that two of its runs are under way at once.
    fn route(&self, maker: &mut Maker) -> Route {
        let middle = maker.int(1..=self.cities);
        let first = middle.saturating_sub(4).max(1);
        let last = self.cities.min(middle + 4);
        let length = if self.only_hops { 2 } else { maker.any_size(2..=last - first + 1) };
        let mut way = maker.distinct(length, first..=last);
        let turns_back = maker.one_in(if self.only_hops { 8 } else { 4 });
        let turn = if turns_back { maker.index(&way) } else { 0 };
        way[..turn].sort_unstable();
        way[turn..].sort_unstable();
        if self.has_a_ghost {
            way.sort_by_key(|&city| city != 2);
        }
        let mut times = Vec::new();
        for ends in way.windows(2) {
            let [from, to] = [ends[0], ends[1]].map(|city| self.minutes[city as usize]);
            let is_slow = to <= from || maker.one_in(self.rarity);
            let delay = if is_slow { maker.any_size(1..=self.widest_gap) } else { 0 };
            times.push(to.saturating_sub(from) + delay);
        }
        Route::new(way, times)
    }
}
