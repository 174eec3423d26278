//! Wrong: a plain Dijkstra, for which each segment is a ride of its own.
//!
//! Gets WA on `longest_3`, and 20 points.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::{self, Read};
use std::mem::take;

struct Segment {
    to: usize,
    minutes: i64,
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
        for _ in 0..length {
            let (minutes, to) = (next() as i64, next());
            departures[from].push(segments.len());
            segments.push(Segment { to, minutes });
            from = to;
        }
    }

    let (time, quality) = best_journey(&segments, departures, cities);
    println!("{} {}", time, quality);
}

fn best_journey(segments: &[Segment], mut departures: Vec<Vec<usize>>, goal: usize) -> (i64, i64) {
    // The least time comes first, and then the greatest quality.
    let mut heap = BinaryHeap::from([(Reverse(0), 0, 1)]);
    while let Some((Reverse(time), quality, city)) = heap.pop() {
        if city == goal {
            return (time, quality);
        }
        // The first visit is the best, so it takes the departures and leaves none for the others.
        for at in take(&mut departures[city]) {
            let Segment { to, minutes } = segments[at];
            // The mistake: staying on a train makes one long ride, whose square is greater.
            heap.push((Reverse(time + minutes), quality + minutes * minutes, to));
        }
    }
    unreachable!("the statement promises a journey")
}
