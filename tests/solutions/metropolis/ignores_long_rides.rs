//! Wrong: a plain Dijkstra, for which each segment is a ride of its own.
//!
//! Gets WA on `longest_3`, and 20 points.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = text.split_whitespace().map(|word| word.parse::<usize>().unwrap());
    let mut next = || numbers.next().unwrap();
    let mut segments = vec![Vec::new(); next() + 1];
    for _ in 0..next() {
        let (count, mut from) = (next(), next());
        for _ in 0..count {
            let (minutes, to) = (next(), next());
            segments[std::mem::replace(&mut from, to)].push((to, minutes));
        }
    }

    let mut is_settled = vec![false; segments.len()];
    let mut heap = BinaryHeap::from([(Reverse(0), 0, 1)]);
    while let Some((Reverse(time), quality, city)) = heap.pop() {
        if city == segments.len() - 1 {
            return println!("{time} {quality}");
        } else if !std::mem::replace(&mut is_settled[city], true) {
            for &(to, minutes) in &segments[city] {
                heap.push((Reverse(time + minutes), quality + minutes * minutes, to));
            }
        }
    }
}
