//! The buses within reach of the start, grouped by the checkpoint that they leave.
//!
//! Checkpoints are renumbered breadth first, so that neighbours tend to share cache lines.

use crate::input::Problem;
use std::mem::replace;

const NONE: u32 = u32::MAX;
/// The bit of `Trip::to` which says that the next trip goes to the same checkpoint.
pub const HAS_TWIN: u32 = 1 << 31;

#[derive(Clone, Copy)]
pub struct Trip {
    pub to: u32,
    pub period: u16,
    pub ride: u16,
}

impl Trip {
    pub fn target(self) -> usize {
        (self.to & !HAS_TWIN) as usize
    }

    /// The wait from `clock` on, and the ride.
    #[inline(always)]
    pub fn minutes(self, clock: u64) -> u32 {
        let period = u64::from(self.period);
        (period - 1 - (clock + period - 1) % period) as u32 + u32::from(self.ride)
    }
}

/// Lists in one array: list `i` is `items[bounds[i]..bounds[i + 1]]`.
pub struct Lists<T> {
    pub bounds: Vec<u32>,
    pub items: Vec<T>,
}

impl<T> Lists<T> {
    #[inline(always)]
    pub fn get(&self, list: usize) -> &[T] {
        let bounds = &self.bounds[list..list + 2];
        &self.items[bounds[0] as usize..bounds[1] as usize]
    }
}

/// The trips by checkpoint, and the sheet in the new numbers. `None` if some of it is out of reach.
pub fn build(problem: Problem) -> Option<(Lists<Trip>, Vec<usize>)> {
    let Problem { checkpoints, mut buses, sheet } = problem;
    // From here on a bus's `from` is the next bus that leaves the same checkpoint.
    let mut first = vec![NONE; checkpoints];
    for (at, bus) in (0..).zip(&mut buses) {
        bus.from = replace(&mut first[bus.from as usize], at);
    }

    let mut new_number = vec![NONE; checkpoints];
    new_number[sheet[0] as usize] = 0;
    let mut order = vec![sheet[0]];
    // By destination: a time in which one of the buses so far is sure to get there.
    let mut sure = vec![u16::MAX; checkpoints];
    let (mut bounds, mut trips) = (vec![0], Vec::with_capacity(buses.len()));
    while let Some(&from) = order.get(bounds.len() - 1) {
        let (start, mut at, mut twins) = (trips.len(), first[from as usize], false);
        while let Some(bus) = buses.get(at as usize) {
            let to = &mut new_number[bus.to as usize];
            if *to == NONE {
                *to = order.len() as u32;
                order.push(bus.to);
            }
            let sure = &mut sure[*to as usize];
            if bus.ride < *sure {
                twins |= *sure != u16::MAX;
                *sure = (bus.period + bus.ride).min(*sure);
                trips.push(Trip { to: *to, period: bus.period, ride: bus.ride });
            }
            at = bus.from;
        }
        trips[start..].iter().for_each(|trip| sure[trip.to as usize] = u16::MAX);
        // Along a road, order also puts the way back before the way on: a predictable branch.
        if twins || trips.len() - start < 4 {
            sort_and_join(&mut trips[start..]);
        }
        bounds.push(trips.len() as u32);
    }
    let sheet = sheet.iter().map(|&checkpoint| new_number[checkpoint as usize] as usize);
    let sheet: Vec<_> = sheet.collect();
    sheet.iter().all(|&stop| stop < order.len()).then_some((Lists { bounds, items: trips }, sheet))
}

/// Brings trips to one checkpoint together, the shortest ride first.
fn sort_and_join(trips: &mut [Trip]) {
    trips.sort_unstable_by_key(|trip| trip.to << 14 | u32::from(trip.ride));
    for at in 1..trips.len() {
        if trips[at - 1].to == trips[at].to {
            trips[at - 1].to |= HAS_TWIN;
        }
    }
}
