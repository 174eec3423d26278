//! Wrong: it tries the first 50 and the last 50 boardings, though the best may lie between them.
//!
//! Gets WA on `crowd_3`, and 20 points.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::{self, Read};
use std::mem::take;

struct Segment {
    to: usize,
    minutes: i64,
    /// Whether the next segment of the list belongs to the same route.
    goes_on: bool,
}

/// Getting on a train at `time`, after rides worth `quality`.
#[derive(Clone, Copy)]
struct Boarding {
    time: i64,
    quality: i64,
}

impl Boarding {
    fn quality_at(self, time: i64) -> i64 {
        self.quality + (time - self.time).pow(2)
    }
}

/// Adds a boarding to a train's list, and returns the best quality on leaving at `arrival`.
fn ride(boardings: &mut Vec<Boarding>, new: Boarding, arrival: i64) -> i64 {
    boardings.push(new);
    // The mistake: those in the middle are never tried.
    let first = boardings.iter().take(50);
    let last = boardings.iter().rev().take(50);
    first.chain(last).map(|boarding| boarding.quality_at(arrival)).max().unwrap()
}

fn main() {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text).unwrap();
    let mut words = text.split_ascii_whitespace();
    let mut next = || words.next().unwrap().parse::<usize>().unwrap();

    let cities = next();
    let (mut segments, mut departures) = (Vec::new(), vec![Vec::new(); cities + 1]);
    for _ in 0..next() {
        let (length, mut from) = (next(), next());
        for number in 1..=length {
            let (minutes, to) = (next() as i64, next());
            departures[from].push(segments.len());
            segments.push(Segment { to, minutes, goes_on: number < length });
            from = to;
        }
    }

    let (time, quality) = best_journey(&segments, departures, cities);
    println!("{} {}", time, quality);
}

fn best_journey(segments: &[Segment], mut departures: Vec<Vec<usize>>, goal: usize) -> (i64, i64) {
    // For each segment: when its train came to its start, and with what boardings.
    let mut trains = vec![(0, Vec::new()); segments.len()];
    // The least time comes first, and then the greatest quality.
    let mut heap = BinaryHeap::from([(Reverse(0), 0, 1)]);
    while let Some((Reverse(time), quality, city)) = heap.pop() {
        if city == goal {
            return (time, quality);
        }
        // The first visit is the best, so it takes the departures and leaves none for the others.
        for at in take(&mut departures[city]) {
            let (came, mut boardings) = take(&mut trains[at]);
            if came > time {
                boardings.clear(); // those on board are too late for a fastest journey
            }
            let arrival = time + segments[at].minutes;
            let best = ride(&mut boardings, Boarding { time, quality }, arrival);
            heap.push((Reverse(arrival), best, segments[at].to));
            if segments[at].goes_on {
                trains[at + 1] = (arrival, boardings);
            }
        }
    }
    unreachable!("the statement promises a journey")
}
