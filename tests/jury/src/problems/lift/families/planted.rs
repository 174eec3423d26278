//! Buildings that are made round their best journey, so that it is the only one.
//!
//! First the journey is laid, a ride at a time. Then come the rivals: more stops and more lifts,
//! each of which opens a way that is dearer, if only just.

use super::super::{Building, Costs};
use crate::model::climbing::{best_of, variety};
use crate::model::maker::Maker;
use std::cmp::Ordering;

/// A floor is named here by its place in `heights`.
#[derive(Clone)]
pub struct Plan<'a> {
    /// The floors that may be used, from floor 1 up.
    heights: &'a [u32],
    costs: Costs,
    /// Floor 1, the two ends of each ride, and the office.
    journey: Vec<usize>,
    /// Those of the journey come first.
    lifts: Vec<Vec<usize>>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Shape {
    is_a_ride: bool,
    direction: Ordering,
    start_to_office: Ordering,
    end_to_office: Ordering,
    /// Whether the stairs would be cheaper than a ride if they were walked the other way.
    is_short: bool,
}

/// For each floor, the least that it costs to get there and to get on from there.
struct Prices {
    from_start: Vec<u32>,
    to_office: Vec<u32>,
}

impl<'a> Plan<'a> {
    pub fn new(maker: &mut Maker, heights: &'a [u32], costs: Costs) -> Plan<'a> {
        let most_rides = maker.pick(&[0, 1, 1, 2, 3, 4, 6, 10, 10, 30, 30, 30]);
        let draws = maker.pick(&[1, 10, 50]);
        let draw = |maker: &mut Maker| Plan::bare(maker, heights, costs, most_rides);
        let mut plan = best_of(maker, draws, draw, |plan| variety(plan.shapes()));
        for _ in 0..maker.pick(&[0, 3, 10, 25]) * plan.lifts.len() {
            plan.try_a_stop(maker);
        }
        for _ in 0..maker.pick(&[1, 4, 12, 30, 60]) {
            plan.try_a_lift(maker);
        }
        plan
    }

    /// The journey alone. Each ride starts on a floor that the ride before has made cheaper, and
    /// so none of them can be left out.
    fn bare(maker: &mut Maker, heights: &'a [u32], costs: Costs, most_rides: u32) -> Plan<'a> {
        let mut plan = Plan { heights, costs, journey: vec![0], lifts: Vec::new() };
        let mut prices = Vec::from_iter(plan.floors().map(|floor| plan.walk(0, floor)));
        let mut cheaper = Vec::from_iter(plan.floors());
        let mut here = 0;
        for _ in 0..most_rides {
            cheaper.sort_by_key(|&floor| plan.walk(here, floor));
            let entry = maker.pick_early(&cheaper);
            let paid = prices[entry] + plan.fare();
            let exits = Vec::from_iter(plan.floors().filter(|&floor| prices[floor] > paid));
            if exits.is_empty() {
                continue;
            }
            here = if maker.one_in(2) { maker.pick(&exits) } else { maker.pick_early(&exits) };
            plan.journey.extend([entry, here]);
            plan.lifts.push(vec![entry, here]);
            let new_price = |floor| paid + plan.walk(here, floor);
            cheaper = plan.floors().filter(|&floor| new_price(floor) < prices[floor]).collect();
            for &floor in &cheaper {
                prices[floor] = new_price(floor);
            }
        }
        cheaper.sort_by_key(|&floor| plan.walk(here, floor));
        let offices = [maker.pick(&cheaper), maker.pick_early(&cheaper)];
        plan.journey.push(maker.pick(&offices));
        plan
    }

    fn shapes(&self) -> impl Iterator<Item = Shape> + '_ {
        self.journey.windows(2).enumerate().map(|(number, step)| Shape {
            is_a_ride: number % 2 == 1,
            direction: step[1].cmp(&step[0]),
            start_to_office: step[0].cmp(&self.office()),
            end_to_office: step[1].cmp(&self.office()),
            is_short: self.walk(step[1], step[0]) <= self.fare(),
        })
    }

    /// Gives a lift one more stop, unless a journey through that stop would be as good as the best.
    fn try_a_stop(&mut self, maker: &mut Maker) {
        let lift = maker.index(&self.lifts);
        let stop = self.any_floor(maker);
        let prices = self.prices();
        let is_harmless = |&other: &usize| other != stop && self.loss(&prices, stop, other) > 0;
        if self.lifts[lift].iter().all(is_harmless) {
            self.lifts[lift].push(stop);
        }
    }

    /// Of a few new lifts, adds the one that comes nearest to the best journey without matching it.
    fn try_a_lift(&mut self, maker: &mut Maker) {
        let prices = self.prices();
        let least_loss = |stops: &Vec<usize>| {
            let pairs = (0..stops.len()).flat_map(|a| (0..a).map(move |b| (stops[a], stops[b])));
            pairs.map(|(a, b)| if a == b { 0 } else { self.loss(&prices, a, b) }).min()
        };
        let are_twins = !self.lifts.is_empty() && maker.one_in(2);
        let draw = if are_twins { Plan::twin } else { Plan::any_lift };
        let lifts = (0..maker.pick(&[2, 5, 20])).map(|_| draw(self, maker));
        let harmless = lifts.filter(|stops| least_loss(stops) > Some(0));
        let nearest = harmless.min_by_key(least_loss);
        self.lifts.extend(nearest);
    }

    fn any_lift(&self, maker: &mut Maker) -> Vec<usize> {
        (0..maker.pick(&[2, 2, 3, 4])).map(|_| self.any_floor(maker)).collect()
    }

    /// It has all stops of another lift but one, and may have more.
    fn twin(&self, maker: &mut Maker) -> Vec<usize> {
        let mut twin = maker.pick_early(&Vec::from_iter(&self.lifts)).clone();
        let moved = maker.index(&twin);
        twin[moved] = self.any_floor(maker);
        for _ in 0..maker.pick(&[0, 0, 1, 2]) {
            twin.push(self.any_floor(maker));
        }
        twin
    }

    /// The floors of the journey, and those near them, are the likeliest.
    fn any_floor(&self, maker: &mut Maker) -> usize {
        let any = maker.index(self.heights);
        let on_the_way = maker.pick(&self.journey);
        let known = maker.pick(&[0, self.office(), on_the_way, on_the_way]);
        let gap = maker.any_size(1..=7) as usize;
        let near = maker.pick(&[known.saturating_sub(gap), known + gap]);
        maker.pick(&[known, near.min(self.heights.len() - 1), any])
    }

    /// How much dearer than the best journey is the best one with a ride between these floors.
    fn loss(&self, prices: &Prices, a: usize, b: usize) -> u32 {
        let Prices { from_start, to_office } = prices;
        let rest = u32::min(from_start[a] + to_office[b], from_start[b] + to_office[a]);
        (rest + self.fare()).saturating_sub(to_office[0])
    }

    fn prices(&self) -> Prices {
        Prices {
            from_start: self.spread(0, |from, to| self.walk(from, to)),
            to_office: self.spread(self.office(), |from, to| self.walk(to, from)),
        }
    }

    /// The least price of each floor, from this one.
    fn spread(&self, source: usize, walk: impl Fn(usize, usize) -> u32) -> Vec<u32> {
        let mut prices = Vec::from_iter(self.floors().map(|floor| walk(source, floor)));
        let mut unused = Vec::from_iter(&self.lifts);
        while !unused.is_empty() {
            let entry = |stops: &[usize]| stops.iter().fold(u32::MAX, |p, &at| p.min(prices[at]));
            let nearest = (0..unused.len()).min_by_key(|&lift| entry(unused[lift]));
            let stops = unused.swap_remove(nearest.expect("some lift is unused"));
            let paid = entry(stops) + self.fare();
            for &stop in stops {
                if paid < prices[stop] {
                    for floor in self.floors() {
                        prices[floor] = prices[floor].min(paid + walk(stop, floor));
                    }
                }
            }
        }
        prices
    }

    fn floors(&self) -> std::ops::Range<usize> {
        0..self.heights.len()
    }

    fn office(&self) -> usize {
        self.journey[self.journey.len() - 1]
    }

    fn fare(&self) -> u32 {
        self.costs.enter + self.costs.leave
    }

    fn walk(&self, from: usize, to: usize) -> u32 {
        let price = if from < to { self.costs.up } else { self.costs.down };
        self.heights[from].abs_diff(self.heights[to]) * price
    }

    /// Adds stops that change nothing: hundreds to the lifts that there are, and then a lift between
    /// any two neighbouring floors where the stairs are cheaper.
    pub fn add_clutter(&mut self, maker: &mut Maker) {
        for _ in 0..(100 * self.lifts.len()).min(400) {
            self.try_a_stop(maker);
        }
        for upper in self.floors().skip(1) {
            let lower = upper - 1;
            if self.walk(lower, upper).max(self.walk(upper, lower)) < self.fare() {
                self.lifts.push(vec![lower, upper]);
            }
        }
    }

    /// Adds copies of the lifts that the best journey does not use, up to so many lifts in all.
    pub fn crowd(&mut self, maker: &mut Maker, lifts: usize) {
        let rivals = self.lifts[self.journey.len() / 2 - 1..].to_vec();
        while !rivals.is_empty() && self.lifts.len() < lifts {
            self.lifts.push(rivals[maker.index(&rivals)].clone());
        }
    }

    pub fn building(&self, maker: &mut Maker) -> Building {
        let heights = |stops: &Vec<usize>| stops.iter().map(|&stop| self.heights[stop]).collect();
        let mut lifts: Vec<Vec<u32>> = self.lifts.iter().map(heights).collect();
        maker.shuffle(&mut lifts);
        Building { office: self.heights[self.office()], costs: self.costs, lifts }
    }
}
