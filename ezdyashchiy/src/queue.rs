//! Visits in order of arrival plus estimate: by whole windows, and exactly within the present one.

use crate::arrivals::{Arrivals, Visit};
use crate::estimate::MAX_RADIUS;
use crate::input::MAX_MINUTES;
use crate::timetable::Trip;
use common_io::wheel::Wheel;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub struct Queue {
    /// By checkpoint: a lower bound on the minutes to the goal.
    pub estimate: Vec<u16>,
    /// A window lasts `1 << bits` minutes.
    bits: u32,
    window: u32,
    /// Later windows, up to `span` ahead. A visit beyond that waits there, and is filed again.
    wheel: Wheel<Visit>,
    span: u32,
    /// Visits that fell into the present window after it opened: the key above the checkpoint.
    heap: BinaryHeap<Reverse<u64>>,
}

impl Queue {
    /// Windows are made so short that 15 trips in 16 take longer on average.
    pub fn new(checkpoints: usize, trips: &[Trip]) -> Queue {
        let mut by_bits = [0; 16];
        for trip in trips {
            by_bits[15 - (trip.ride + trip.period / 2).leading_zeros() as usize] += 1;
        }
        let mut short = 0;
        let too_many = |count: &usize| {
            short += count;
            short * 16 > trips.len()
        };
        let bits = by_bits.iter().position(too_many).unwrap_or(0) as u32;
        let span = (((2 * MAX_MINUTES + MAX_RADIUS) >> bits) + 1).min(Wheel::<Visit>::MAX_SPAN);
        let (wheel, heap) = (Wheel::new(span), BinaryHeap::new());
        Queue { estimate: vec![0; checkpoints], bits, window: 0, wheel, span, heap }
    }

    pub fn is_empty(&self) -> bool {
        self.wheel.is_empty() && self.heap.is_empty()
    }

    pub fn clear(&mut self) {
        self.wheel.clear();
        self.heap.clear();
    }

    /// Opens the window of this visit, in an empty queue.
    pub fn skip_to(&mut self, visit: Visit) {
        self.window = self.key(visit) >> self.bits;
    }

    /// Whether nothing in the queue can reach the goal earlier than this.
    pub fn is_past(&self, minutes: u32) -> bool {
        self.heap.is_empty() && minutes >> self.bits <= self.window
    }

    #[inline(always)]
    pub fn push(&mut self, visit: Visit) {
        let key = self.key(visit);
        if key >> self.bits == self.window {
            self.heap.push(Reverse(u64::from(key) << 32 | u64::from(visit.0)));
        } else {
            self.wheel.push((key >> self.bits).min(self.window + self.span), visit);
        }
    }

    /// Replaces `batch` with the least visit of the present window, or else with the whole next
    /// window. Leaves out visits that have been beaten since. `None` if the queue is empty.
    #[inline(always)]
    pub fn take(&mut self, batch: &mut Vec<Visit>, arrivals: &Arrivals) -> Option<()> {
        if let Some(Reverse(entry)) = self.heap.pop() {
            let (key, checkpoint) = ((entry >> 32) as u32, entry as u32);
            batch.clear();
            batch.push((checkpoint, key - self.key((checkpoint, 0))));
        } else {
            self.window = self.wheel.take(self.window, batch)?;
        }
        let mut kept = 0;
        for at in 0..batch.len() {
            let visit = batch[at];
            if self.key(visit) >> self.bits == self.window {
                (batch[kept], kept) = (visit, kept + usize::from(arrivals.is_best(visit)));
            } else if arrivals.is_best(visit) {
                self.push(visit);
            }
        }
        batch.truncate(kept);
        Some(())
    }

    fn key(&self, (checkpoint, minutes): Visit) -> u32 {
        minutes + u32::from(self.estimate[checkpoint as usize])
    }
}
