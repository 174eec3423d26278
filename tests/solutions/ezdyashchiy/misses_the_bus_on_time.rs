//! Wrong: it waits a whole period for a bus that leaves in the very minute of the arrival.
//!
//! Gets WA on `just_in_time`.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::{self, Read};

#[derive(Clone)]
struct Bus {
    to: usize,
    period: u64,
    ride: u64,
}

impl Bus {
    /// When it delivers a passenger who is at the stop from minute `now` on.
    fn arrival(&self, now: u64) -> u64 {
        // The mistake: if the period divides `now`, the wait must be 0.
        let wait = self.period - now % self.period;
        now + wait + self.ride
    }
}

fn main() {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text).unwrap();
    let mut words = text.split_ascii_whitespace();
    let mut next = || words.next().unwrap().parse::<usize>().unwrap();

    let checkpoints = next();
    let mut buses_from = vec![Vec::new(); checkpoints + 1];
    for _ in 0..next() {
        let (from, to, period, ride) = (next(), next(), next() as u64, next() as u64);
        buses_from[from].push(Bus { to, period, ride });
    }
    let sheet: Vec<usize> = (0..next()).map(|_| next()).collect();

    match finish(&buses_from, &sheet) {
        Some(minute) => println!("{}", minute),
        None => println!("-1"),
    }
}

/// `None` if some leg has no route.
fn finish(buses_from: &[Vec<Bus>], sheet: &[usize]) -> Option<u64> {
    let mut clock = 0;
    for leg in sheet.windows(2) {
        clock = earliest_arrival(buses_from, leg[0], leg[1], clock)?;
    }
    Some(clock)
}

/// Dijkstra's algorithm, for a competitor who is at `start` in minute `clock`.
fn earliest_arrival(buses_from: &[Vec<Bus>], start: usize, goal: usize, clock: u64) -> Option<u64> {
    let mut earliest = vec![u64::MAX; buses_from.len()];
    earliest[start] = clock;
    let mut heap = BinaryHeap::from([Reverse((clock, start))]);
    while let Some(Reverse((now, here))) = heap.pop() {
        if here == goal {
            return Some(now);
        }
        if now > earliest[here] {
            continue; // a better way here was found after this one was queued
        }
        for bus in &buses_from[here] {
            let arrival = bus.arrival(now);
            if arrival < earliest[bus.to] {
                earliest[bus.to] = arrival;
                heap.push(Reverse((arrival, bus.to)));
            }
        }
    }
    None
}
