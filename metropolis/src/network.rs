//! The segments, linked where they lie into a list of departures for each city.
//!
//! A city is renamed after the head of its list, and keeps its state there. So cities that follow
//! one another on a route tend to do so in memory.

use crate::input::Problem;
use crate::segment::{Ride, Segment, State, MAX_RECORDS};

/// Record 0. It ends every list, and stands for every city that no train leaves.
pub const END: u32 = 0;

/// A long list is a chain of cache misses. So each time a city has this many more departures, its
/// list gets a fork to a side list for the next ones. The side lists are walked side by side.
const SIDE_LIST: u32 = 8;

pub struct Network {
    pub segments: Vec<Segment>,
    pub start: u32,
    pub goal: u32,
}

/// A city's list while it grows: its head, whether that is a fork, and how many departures have
/// come since the last fork. One `u32`, as the table of a million of them is read at random.
#[derive(Clone, Copy)]
struct List(u32);

const _: () = assert!(MAX_RECORDS.checked_mul(2 * SIDE_LIST).is_some());

impl List {
    fn new(head: u32, is_forked: bool, recent: u32) -> List {
        List((2 * head + u32::from(is_forked)) * SIDE_LIST + recent)
    }

    fn head(self) -> u32 {
        self.0 / SIDE_LIST / 2
    }

    fn is_forked(self) -> bool {
        self.0 / SIDE_LIST % 2 == 1
    }

    fn recent(self) -> u32 {
        self.0 % SIDE_LIST
    }

    #[inline(always)]
    fn add(self, departure: u32, segments: &mut Vec<Segment>) -> List {
        let (head, recent) = (self.head(), (self.recent() + 1) % SIDE_LIST);
        // The last record is kept for the goal. Within the statement's limits there is always room.
        let (next, list) = if recent == 0 && segments.len() as u32 + 1 < MAX_RECORDS {
            let fork = segments.len() as u32;
            segments.push(Segment::new(Ride::fork(departure), State::Listed { next: head }));
            (END, List::new(fork, true, recent))
        } else if self.is_forked() {
            let fork = &mut segments[head as usize];
            let side_list = fork.ride().to;
            fork.set_ride(Ride::fork(departure));
            (side_list, List::new(head, true, recent))
        } else {
            (head, List::new(departure, false, recent))
        };
        segments[departure as usize].set_state(State::Listed { next });
        list
    }
}

impl Network {
    pub fn new(problem: Problem) -> Network {
        let Problem { cities, mut segments } = problem;
        let count = segments.len();
        let mut lists = vec![List::new(END, false, 0); cities];
        for departure in 1..count {
            let list = &mut lists[segments[departure].origin()];
            *list = list.add(departure as u32, &mut segments);
        }
        // The goal needs a name even if no train leaves it, and those that do are of no use.
        let goal = segments.len() as u32;
        segments.push(Segment::placeholder(State::Listed { next: END }));
        lists[cities - 1] = List::new(goal, false, 0);

        for segment in &mut segments[1..count] {
            let ride = segment.ride();
            segment.set_ride(Ride { to: lists[ride.to as usize].head(), ..ride });
        }
        Network { segments, start: lists[0].head(), goal }
    }
}
