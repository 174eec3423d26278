//! Wrong: it waits a whole period for a bus that leaves in the very minute of the arrival.
//!
//! Gets WA on `just_in_time`.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = text.split_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    let mut buses = vec![Vec::new(); next() as usize + 1];
    for _ in 0..next() {
        buses[next() as usize].push((next() as usize, next(), next()));
    }
    let sheet: Vec<usize> = (0..next()).map(|_| next() as usize).collect();

    let mut clock: u64 = 0;
    for leg in sheet.windows(2) {
        let mut earliest = vec![None; buses.len()];
        let mut heap = BinaryHeap::from([Reverse((clock, leg[0]))]);
        while let Some(Reverse((now, here))) = heap.pop() {
            if earliest[here].is_none() {
                earliest[here] = Some(now);
                for &(to, period, ride) in &buses[here] {
                    heap.push(Reverse(((now / period + 1) * period + ride, to)));
                }
            }
        }
        let Some(arrival) = earliest[leg[1]] else { return println!("-1") };
        clock = arrival;
    }
    println!("{clock}");
}
