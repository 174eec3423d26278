//! Wrong: it keeps one stack for each route. But the search can be in two runs of a route at once,
//! and then each throws away the stack of the other.
//!
//! Gets WA on `joined_3`, and 20 points.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::{self, Read};
use std::mem::take;

struct Segment {
    to: usize,
    minutes: i64,
    route: usize,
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

/// Apart from t^2, `quality_at(t)` is a line in t. Is the middle line never above both others?
fn is_hidden(early: Boarding, middle: Boarding, late: Boarding) -> bool {
    // Each side can reach 10^27.
    let [a, b, c] = [early, middle, late].map(|line| i128::from(line.quality_at(0)));
    (b - a) * i128::from(late.time - middle.time) <= (c - b) * i128::from(middle.time - early.time)
}

/// Adds a boarding to a train's hull, and returns the best quality on leaving at `arrival`.
fn ride(hull: &mut Vec<Boarding>, new: Boarding, arrival: i64) -> i64 {
    while matches!(hull[..], [.., early, middle] if is_hidden(early, middle, new)) {
        hull.pop();
    }
    hull.push(new);
    // An earlier boarding gains on a later one, so once it draws level it has won for good.
    while matches!(hull[..], [.., a, b] if a.quality_at(arrival) >= b.quality_at(arrival)) {
        hull.pop();
    }
    hull[hull.len() - 1].quality_at(arrival)
}

fn main() {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text).unwrap();
    let mut words = text.split_ascii_whitespace();
    let mut next = || words.next().unwrap().parse::<usize>().unwrap();

    let cities = next();
    let (mut segments, mut departures) = (Vec::new(), vec![Vec::new(); cities + 1]);
    for route in 0..next() {
        let (length, mut from) = (next(), next());
        for _ in 0..length {
            let (minutes, to) = (next() as i64, next());
            departures[from].push(segments.len());
            segments.push(Segment { to, minutes, route });
            from = to;
        }
    }

    let (time, quality) = best_journey(&segments, departures, cities);
    println!("{} {}", time, quality);
}

fn best_journey(segments: &[Segment], mut departures: Vec<Vec<usize>>, goal: usize) -> (i64, i64) {
    // The mistake: for each route, where its train has got to, when, and with what hull.
    let mut trains = vec![(0, 0, Vec::new()); segments.len()];
    // The least time comes first, and then the greatest quality.
    let mut heap = BinaryHeap::from([(Reverse(0), 0, 1)]);
    while let Some((Reverse(time), quality, city)) = heap.pop() {
        if city == goal {
            return (time, quality);
        }
        // The first visit is the best, so it takes the departures and leaves none for the others.
        for at in take(&mut departures[city]) {
            let (place, came, mut hull) = take(&mut trains[segments[at].route]);
            if place != city || came > time {
                hull.clear(); // those on board are elsewhere, or too late for a fastest journey
            }
            let arrival = time + segments[at].minutes;
            let best = ride(&mut hull, Boarding { time, quality }, arrival);
            heap.push((Reverse(arrival), best, segments[at].to));
            trains[segments[at].route] = (segments[at].to, arrival, hull);
        }
    }
    unreachable!("the statement promises a journey")
}
