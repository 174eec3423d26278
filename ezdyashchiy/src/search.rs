//! The earliest finish, leg by leg and window by window.

use crate::arrivals::{Arrivals, Visit};
use crate::estimate::Estimator;
use crate::input::Problem;
use crate::queue::Queue;
use crate::timetable;

/// `None` if the route cannot be finished.
pub fn solve(problem: Problem) -> Option<u64> {
    let (trips, sheet) = timetable::build(problem)?;
    let checkpoints = trips.bounds.len() - 1;
    let (estimator, mut queue) = (Estimator::new(&trips), Queue::new(checkpoints, &trips.items));
    let (mut minutes, mut gains) = (vec![0; checkpoints], vec![(0, 0); trips.items.len() + 1]);
    sheet.windows(2).try_fold(0, |clock, leg| {
        let (start, goal) = (leg[0], leg[1]);
        queue.clear();
        estimator.fill(&mut queue.estimate, start, goal);
        let arrivals = Arrivals::new(&trips, &mut minutes, [start, goal], clock);
        Some(clock + u64::from(leg_minutes(arrivals, &mut queue, &mut gains, start, goal)?))
    })
}

/// `gains` is room for the visits that improve an arrival, on their way into the queue.
#[inline(never)]
fn leg_minutes(
    mut arrivals: Arrivals,
    queue: &mut Queue,
    gains: &mut [Visit],
    start: usize,
    goal: usize,
) -> Option<u32> {
    let mut batch = vec![(start as u32, 0)];
    loop {
        let mut count = 0;
        if batch.len() == 1 && queue.is_empty() {
            // While the only visit leads to only one more, that one is final and needs no queue.
            let (mut visit, mut next) = (batch[0], batch[0]);
            count = 1;
            while count == 1 {
                if next.0 as usize == goal {
                    return Some(next.1);
                }
                (visit, count) = (next, 0);
                arrivals.scan(visit, |gain, is_best| {
                    if is_best {
                        (gains[count], count, next) = (gain, count + 1, gain);
                    }
                });
            }
            queue.skip_to(visit);
        } else {
            // Writing every visit and keeping only the best spares a branch that is hard to predict.
            for &visit in &batch {
                arrivals.scan(visit, |gain, is_best| {
                    (gains[count], count) = (gain, count + usize::from(is_best));
                });
            }
        }
        gains[..count].iter().for_each(|&gain| queue.push(gain));
        if queue.is_past(arrivals.minutes[goal]) {
            return Some(arrivals.minutes[goal]);
        }
        queue.take(&mut batch, &arrivals)?;
    }
}
