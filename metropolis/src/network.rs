//! The segments, linked where they lie into a list of departures for each city.
//!
//! A city is renamed after the head of its list. Its state then shares a cache line with its first
//! departure, and cities that follow one another on a route tend to do so in memory.

use crate::input::Problem;
use crate::segment::Segment;

/// A long list is a chain of cache misses. So after every this many departures it gets a fork: a
/// segment of no minutes whose `to` is a side list. The side lists are then walked side by side.
const SIDE_LIST: u32 = 32;
/// A city's entry holds the head of its list above a count of departures and a "has a fork" bit.
const HEAD: u32 = 2 * SIDE_LIST;

pub struct Network {
    pub segments: Vec<Segment>,
    pub start: u32,
    pub goal: u32,
}

impl Network {
    pub fn new(problem: Problem) -> Network {
        let Problem { cities, mut segments } = problem;
        let count = segments.len();
        let mut entries = vec![0; cities];
        for at in 1..count {
            let entry = &mut entries[segments[at].link() as usize];
            let (head, tally) = (*entry / HEAD, *entry % HEAD + 1);
            if tally < SIDE_LIST {
                segments[at].set_link(head);
                *entry = at as u32 * HEAD + tally;
            } else if tally % SIDE_LIST == 0 {
                segments[at].set_link(0);
                *entry = segments.len() as u32 * HEAD + SIDE_LIST;
                segments.push(Segment::new(head, at as u32, 0, false));
            } else {
                let side_list = segments[head as usize].to();
                segments[at].set_link(side_list);
                segments[head as usize].set_to(at as u32);
                *entry += 1;
            }
        }
        // The goal needs a name even if no train leaves it, and those that do are of no use.
        let goal = segments.len() as u32;
        entries[cities - 1] = goal * HEAD;
        segments.push(Segment::new(0, 0, 1, false));
        for segment in &mut segments[1..count] {
            segment.set_to(entries[segment.to() as usize] / HEAD);
        }
        Network { segments, start: entries[0] / HEAD, goal }
    }
}
