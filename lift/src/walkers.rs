//! Walkers who carry the safe along the stairs and put a price on each lift that they pass.

use crate::event::{Event, DOWN, EXIT, UP};
use crate::input::Problem;
use crate::stairwell::Stairwell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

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
    events: BinaryHeap<Reverse<Event>>,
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
            let (cost, place) = (event.cost(), event.place());
            if cost >= limit || self.are_too_late(cost) {
                return None;
            }
            match event.kind() {
                UP => self.walk::<UP>(place, cost),
                DOWN => self.walk::<DOWN>(place, cost),
                EXIT if cost == self.price[place] => return Some(place),
                _ => {} // an exit at a price that has been beaten since
            }
        }
    }

    /// Sends walkers up and down from the stops of a lift that has its final price.
    pub fn send_from(&mut self, stops: &[u32], price: u64) {
        for &stop in stops {
            if self.are_too_late(price) {
                return;
            }
            self.walk::<UP>(stop as usize, price);
            self.walk::<DOWN>(stop as usize, price);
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
        let start = cost;
        // No price set from now on is below this. Up to it nobody can cut in front of the walker,
        // who need not wait in the heap.
        let horizon = start + self.fare;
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
            let lift_is_no_dearer = self.price[lift] <= cost;
            // While the way is free, going on prices all the lifts of a shared floor at once.
            let has_paid_for_stairs = cost > start;
            let is_second_to_pass = self.passed[stop] & WAY != 0;
            if (lift_is_no_dearer && has_paid_for_stairs) || is_second_to_pass {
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
        self.events.push(Reverse(Event::new(cost, place, kind)));
    }
}
