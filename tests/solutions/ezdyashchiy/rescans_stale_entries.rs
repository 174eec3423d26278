//! Slow: it scans a checkpoint for each of its entries in the heap, and not just for the first.
//!
//! Gets TLE on `falling_hub`.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = text.split_whitespace().map(|word| word.parse::<usize>().unwrap());
    let mut next = || numbers.next().unwrap();
    let mut buses = vec![Vec::new(); next() + 1];
    for _ in 0..next() {
        buses[next()].push((next(), next(), next()));
    }
    let sheet: Vec<usize> = (0..next()).map(|_| next()).collect();

    let mut clock = 0;
    for leg in sheet.windows(2) {
        let mut earliest = vec![usize::MAX; buses.len()];
        earliest[leg[0]] = clock;
        let mut heap = BinaryHeap::from([Reverse((clock, leg[0]))]);
        while let Some(Reverse((now, here))) = heap.pop() {
            for &(to, period, ride) in &buses[here] {
                let arrival = now.div_ceil(period) * period + ride;
                if arrival < earliest[to] {
                    earliest[to] = arrival;
                    heap.push(Reverse((arrival, to)));
                }
            }
        }
        clock = earliest[leg[1]];
        if clock == usize::MAX {
            return println!("-1");
        }
    }
    println!("{clock}");
}
