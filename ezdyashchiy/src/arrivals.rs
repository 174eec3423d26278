//! The earliest known arrival at each checkpoint, in minutes from the start of the leg.

use crate::timetable::{Lists, Trip, HAS_TWIN};

const NEVER: u32 = 3 << 30;
/// Of more buses than this few gain anything, so it pays to test them before dividing.
const CROWD: usize = 16;

/// A checkpoint and an arrival there.
pub type Visit = (u32, u32);

pub struct Arrivals<'a> {
    trips: &'a Lists<Trip>,
    pub minutes: &'a mut [u32],
    goal: usize,
    /// When the leg began.
    clock: u64,
}

impl<'a> Arrivals<'a> {
    pub fn new(
        trips: &'a Lists<Trip>,
        minutes: &'a mut [u32],
        [start, goal]: [usize; 2],
        clock: u64,
    ) -> Self {
        minutes.fill(NEVER);
        minutes[start] = 0;
        Arrivals { trips, minutes, goal, clock }
    }

    pub fn is_best(&self, (checkpoint, minutes): Visit) -> bool {
        self.minutes[checkpoint as usize] == minutes
    }

    /// Takes every bus from a checkpoint. Reports each visit, and whether it is the best so far.
    #[inline(always)]
    pub fn scan(&mut self, (from, now): Visit, mut report: impl FnMut(Visit, bool)) {
        let (mut trips, clock) =
            (self.trips.get(from as usize).iter(), self.clock + u64::from(now));
        let (crowded, deadline) = (trips.len() > CROWD, self.minutes[self.goal]);
        loop {
            let may_gain = |trip: &&Trip| {
                let soonest = now + u32::from(trip.ride);
                soonest < deadline && soonest < self.minutes[trip.target()]
            };
            let next = if crowded { trips.find(may_gain) } else { trips.next() };
            let mut trip = match next {
                Some(&trip) => trip,
                None => return,
            };
            let mut least = trip.minutes(clock);
            while trip.to >= HAS_TWIN {
                trip = *trips.next().expect("a twin follows");
                least = least.min(trip.minutes(clock));
            }
            let known = &mut self.minutes[trip.to as usize];
            report((trip.to, now + least), now + least < *known);
            *known = (now + least).min(*known);
        }
    }
}
