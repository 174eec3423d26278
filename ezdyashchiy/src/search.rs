//! The earliest finish, leg by leg.

use crate::estimate::estimates;
use crate::frontier::Frontier;
use crate::heap::{Visit, UNREACHED};
use crate::input::{Problem, Trip, MAX_CHECKPOINTS, MAX_MINUTES};
use crate::timetable::Timetable;
use std::slice::Iter;

// A key is at most a wait and a ride for each checkpoint, and an estimate of a ride for each.
const _: () = assert!(3 * MAX_MINUTES * MAX_CHECKPOINTS < UNREACHED);

/// `None` if the route cannot be finished.
pub fn solve(problem: Problem) -> Option<u64> {
    let timetable = Timetable::new(problem.checkpoints, &problem.origins, problem.trips);
    let mut frontier = Frontier::new(timetable.checkpoints);
    let mut clock = 0;
    for leg in problem.sheet.windows(2) {
        let (start, goal) = (leg[0] as usize, leg[1] as usize);
        clock += u64::from(leg_minutes(&timetable, &mut frontier, clock, start, goal)?);
    }
    Some(clock)
}

/// A checkpoint's key is the minutes from `clock` to the arrival there, plus its estimate.
#[inline(never)]
fn leg_minutes(
    timetable: &Timetable,
    frontier: &mut Frontier,
    clock: u64,
    start: usize,
    goal: usize,
) -> Option<u32> {
    let estimate = estimates(timetable, frontier, start, goal);
    frontier.start(Visit { checkpoint: start, key: estimate[start] });
    loop {
        let Visit { checkpoint, key } = frontier.visit_next()?;
        let elapsed = key - estimate[checkpoint];
        if checkpoint == goal {
            return Some(elapsed);
        }
        let mut trips = timetable.departures.at(checkpoint).iter();
        while let Some((to, minutes)) = take_parallel(&mut trips, clock + u64::from(elapsed)) {
            frontier.offer(Visit { checkpoint: to, key: elapsed + minutes + estimate[to] });
        }
    }
}

/// Takes the leading trips that share a destination. Returns it, with the least minutes to it.
#[inline(always)]
fn take_parallel(trips: &mut Iter<Trip>, now: u64) -> Option<(usize, u32)> {
    let minutes = |trip: &Trip| wait(trip.period.into(), now) + u32::from(trip.ride);
    let first = trips.next()?;
    let mut least = minutes(first);
    while trips.as_slice().first().map(|next| next.other_end) == Some(first.other_end) {
        least = least.min(minutes(trips.next()?));
    }
    Some((first.other_end as usize, least))
}

/// The minutes from `now` to the next multiple of `period`.
#[inline(always)]
fn wait(period: u64, now: u64) -> u32 {
    (period - 1 - (now + period - 1) % period) as u32
}
