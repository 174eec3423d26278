//! Walkers who carry the safe along the stairs and put a price on each lift that they pass.

use crate::input::Problem;
use crate::stairwell::Stairwell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The kinds of event: a walker reaches a stop on the way up or down, or a lift lets the safe out.
const UP: u8 = 1;
const DOWN: u8 = 2;
const EXIT: u8 = 0;

pub struct Walkers<'a> {
    floor: &'a [u32],
    lift: &'a [u16],
    up: u64,
    down: u64,
    fare: u64,
    /// By lift: the least known cost of a route that ends by leaving it.
    pub price: Vec<u64>,
    /// The prices of this many lifts, from the first on, are too low for any walker to beat.
    unbeatable: usize,
    /// By stop: the directions in which a walker has left it.
    passed: Vec<u8>,
    /// The cost, the stop or lift, and the kind, in one number that compares fast.
    events: BinaryHeap<Reverse<u64>>,
}

impl<'a> Walkers<'a> {
    pub fn new(problem: &Problem, stairwell: &'a Stairwell) -> Self {
        let lifts = problem.bounds.len() - 1;
        let mut walkers = Walkers {
            floor: &stairwell.floor,
            lift: &stairwell.lift,
            up: problem.up.into(),
            down: problem.down.into(),
            fare: problem.fare.into(),
            price: vec![u64::MAX; lifts],
            unbeatable: 0,
            passed: vec![0; stairwell.floor.len()],
            events: BinaryHeap::new(),
        };
        walkers.set_price(0, 0);
        walkers
    }

    /// Lets the walkers go on until the price of one more lift is final, and returns that lift.
    /// `None` once all prices below `limit` are final.
    pub fn next_lift(&mut self, limit: u64) -> Option<usize> {
        loop {
            let Reverse(event) = self.events.pop()?;
            let (cost, place) = (event >> 24, (event & 0xff_ffff) as usize >> 2);
            if cost >= limit || self.are_too_late(cost) {
                return None;
            }
            match event as u8 & 3 {
                UP => self.walk::<UP>(place, cost),
                DOWN => self.walk::<DOWN>(place, cost),
                _ if cost == self.price[place] => return Some(place),
                _ => {}
            }
        }
    }

    /// Sends walkers up and down from the stops of a lift that has its final price.
    pub fn send_from(&mut self, stops: &[u32], price: u64) {
        for stops in stops.chunks(64) {
            if self.are_too_late(price) {
                return;
            }
            for &stop in stops {
                self.walk::<UP>(stop as usize, price);
                self.walk::<DOWN>(stop as usize, price);
            }
        }
    }

    /// Whether a walker who has spent `cost` can lower no price. Costs must not decrease.
    fn are_too_late(&mut self, cost: u64) -> bool {
        let rest = self.price[self.unbeatable..].iter();
        self.unbeatable += rest.take_while(|&&price| price <= cost + self.fare).count();
        self.unbeatable == self.price.len()
    }

    #[inline(always)]
    fn walk<const WAY: u8>(&mut self, mut stop: usize, mut cost: u64) {
        // No price set from now on is below this. Up to it nobody can cut in front of the walker,
        // who need not wait in the heap.
        let (start, horizon) = (cost, cost + self.fare);
        loop {
            let next = if WAY == UP { stop + 1 } else { stop.wrapping_sub(1) };
            if next >= self.floor.len() {
                return;
            }
            cost += match WAY {
                UP => self.up * u64::from(self.floor[next] - self.floor[stop]),
                _ => self.down * u64::from(self.floor[stop] - self.floor[next]),
            };
            let lift = self.lift[next] as usize;
            // While the way is free, going on prices all lifts of a shared floor at once.
            if cost >= self.price[lift] && cost > start || self.passed[stop] & WAY != 0 {
                return;
            }
            self.passed[stop] |= WAY;
            if cost + self.fare < self.price[lift] {
                self.set_price(lift, cost + self.fare);
            }
            if cost > horizon {
                return self.schedule(cost, next, WAY);
            }
            stop = next;
        }
    }

    fn set_price(&mut self, lift: usize, price: u64) {
        self.price[lift] = price;
        self.schedule(price, lift, EXIT);
    }

    fn schedule(&mut self, cost: u64, place: usize, kind: u8) {
        self.events.push(Reverse(cost << 24 | (place as u64) << 2 | u64::from(kind)));
    }
}
