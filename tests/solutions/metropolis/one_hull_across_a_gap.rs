//! Wrong: it keeps one hull for a whole route, and so rides through segments that are not on any
//! fastest journey.
//!
//! Gets WA on `patchy_3`, and 0 points.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::{self, Read};
use std::mem::take;

#[derive(Clone, Default)]
struct City {
    departures: Vec<Segment>,
    /// The numbers of those that stop here.
    routes: Vec<usize>,
}

#[derive(Clone)]
struct Segment {
    to: usize,
    minutes: i64,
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

fn board(hull: &mut Vec<Boarding>, new: Boarding) {
    while matches!(hull[..], [.., early, middle] if is_hidden(early, middle, new)) {
        hull.pop();
    }
    hull.push(new);
}

/// The best quality on leaving at `arrival`, or 0 if nobody has boarded.
fn leave(hull: &mut Vec<Boarding>, arrival: i64) -> i64 {
    // An earlier boarding gains on a later one, so once it draws level it has won for good.
    while matches!(hull[..], [.., a, b] if a.quality_at(arrival) >= b.quality_at(arrival)) {
        hull.pop();
    }
    hull.last().map_or(0, |best| best.quality_at(arrival))
}

fn main() {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text).unwrap();
    let mut words = text.split_ascii_whitespace();
    let mut next = || words.next().unwrap().parse::<usize>().unwrap();

    let goal = next();
    let routes = next();
    let mut cities = vec![City::default(); goal + 1];
    for route in 0..routes {
        let (length, mut from) = (next(), next());
        cities[from].routes.push(route);
        for _ in 0..length {
            let (minutes, to) = (next() as i64, next());
            cities[from].departures.push(Segment { to, minutes });
            cities[to].routes.push(route);
            from = to;
        }
    }

    let (time, quality) = best_journey(cities, routes, goal);
    println!("{} {}", time, quality);
}

fn best_journey(mut cities: Vec<City>, routes: usize, goal: usize) -> (i64, i64) {
    // The mistake: a route needs a fresh hull after each segment that is on no fastest journey.
    let mut hulls = vec![Vec::new(); routes];
    let mut heap = BinaryHeap::from([Reverse((0, 1))]);
    while let Some(Reverse((time, here))) = heap.pop() {
        // The first visit is the best, so it takes the city and leaves nothing for the others.
        let city = take(&mut cities[here]);
        let mut quality = 0;
        for &route in &city.routes {
            quality = quality.max(leave(&mut hulls[route], time));
        }
        if here == goal {
            return (time, quality);
        }
        for &route in &city.routes {
            board(&mut hulls[route], Boarding { time, quality });
        }
        for segment in &city.departures {
            heap.push(Reverse((time + segment.minutes, segment.to)));
        }
    }
    unreachable!("the statement promises a journey")
}
