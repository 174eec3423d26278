//! Lower bounds on the time to the goal, which draw the search towards it (A*).
//!
//! They come from a short search backwards from the goal that ignores waiting. Where the number of
//! checkpoints within reach grows fast, two small searches cost far less than one large one.

use crate::frontier::Frontier;
use crate::heap::Visit;
use crate::timetable::Timetable;

/// The backward search sees one bus in this many, which bounds the loss where it does not help.
const SHARE: usize = 64;

/// By checkpoint: the least minutes of riding to `goal`, capped at the radius searched. With the
/// cap or without, a trip lowers the estimate by no more than its ride.
pub fn estimates(
    timetable: &Timetable,
    frontier: &mut Frontier,
    start: usize,
    goal: usize,
) -> Vec<u32> {
    frontier.start(Visit { checkpoint: goal, key: 0 });
    let mut budget = timetable.arrivals.size() / SHARE;
    let mut visits = Vec::new();
    while let Some(visit) = frontier.visit_next() {
        visits.push(visit);
        let Visit { checkpoint, key: minutes } = visit;
        let trips = timetable.arrivals.at(checkpoint);
        if checkpoint == start || trips.len() > budget {
            break;
        }
        budget -= trips.len();
        for trip in trips {
            let key = minutes + u32::from(trip.ride);
            frontier.offer(Visit { checkpoint: trip.other_end as usize, key });
        }
    }
    let radius = visits.last().map_or(0, |last| last.key);
    let mut estimate = vec![radius; timetable.checkpoints];
    for visit in visits {
        estimate[visit.checkpoint] = visit.key;
    }
    estimate
}
