//! Lower bounds on the time to the goal, which draw the search towards it (A*).
//!
//! They come from a short search backwards from the goal that ignores waiting. Where the number of
//! checkpoints within reach grows fast, two small searches cost far less than one large one.

use crate::timetable::{Lists, Trip};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub const MAX_RADIUS: u32 = 16_000;
/// The backward search sees one bus in this many, which bounds the loss where it does not help.
const SHARE: usize = 64;
/// Minutes above a checkpoint make one `u32`.
const CHECKPOINT_BITS: u32 = 17;

/// By checkpoint: the rides that end there, each with the checkpoint that it starts from.
pub struct Estimator(Lists<u32>);

impl Estimator {
    pub fn new(trips: &Lists<Trip>) -> Estimator {
        let mut bounds = vec![0; trips.bounds.len()];
        trips.items.iter().for_each(|trip| bounds[trip.target()] += 1);
        (1..bounds.len()).for_each(|at| bounds[at] += bounds[at - 1]);
        let mut items = vec![0; trips.items.len()];
        for from in 0..bounds.len() - 1 {
            for trip in trips.get(from) {
                let end = &mut bounds[trip.target()];
                *end -= 1;
                items[*end as usize] = u32::from(trip.ride) << CHECKPOINT_BITS | from as u32;
            }
        }
        Estimator(Lists { bounds, items })
    }

    /// Fills `estimate` with the least minutes of riding to `goal`, capped at the radius searched.
    /// With the cap or without, a trip lowers the estimate by no more than its ride.
    pub fn fill(&self, estimate: &mut [u16], start: usize, goal: usize) {
        let split =
            |entry: u32| (entry >> CHECKPOINT_BITS, entry as usize % (1 << CHECKPOINT_BITS));
        let (mut budget, mut radius) = (self.0.items.len() / SHARE, MAX_RADIUS);
        estimate.fill(radius as u16);
        estimate[goal] = 0;
        let mut heap = BinaryHeap::from(vec![Reverse(goal as u32)]);
        while let Some((minutes, checkpoint)) = heap.pop().map(|entry| split(entry.0)) {
            let rides = self.0.get(checkpoint);
            if minutes > estimate[checkpoint].into() {
                continue;
            } else if checkpoint == start || rides.len() > budget {
                radius = minutes;
                break;
            }
            budget -= rides.len();
            for &ride in rides {
                let entry = ride + (minutes << CHECKPOINT_BITS);
                let (minutes, from) = split(entry);
                if minutes < estimate[from].into() {
                    estimate[from] = minutes as u16;
                    heap.push(Reverse(entry));
                }
            }
        }
        estimate.iter_mut().for_each(|minutes| *minutes = (radius as u16).min(*minutes));
    }
}
