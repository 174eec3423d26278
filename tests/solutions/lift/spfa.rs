//! Slow: with a queue in place of a heap, a floor is scanned again whenever its price falls.
//!
//! Gets TLE on `waves_down`, and 80 points.

use std::collections::VecDeque;

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = text.split_whitespace().map(|word| word.parse::<usize>().unwrap());
    let mut next = || numbers.next().unwrap();
    let (office, up, down, enter, leave) = (next(), next(), next(), next(), next());
    let lifts: Vec<Vec<usize>> =
        (0..next()).map(|_| (0..next()).map(|_| next()).collect()).collect();
    let mut floors = [vec![1, office], lifts.concat()].concat();
    floors.sort_unstable();
    floors.dedup();

    let vertex = |floor: usize| floors.binary_search(&floor).unwrap();
    let mut edges = vec![Vec::new(); floors.len() + lifts.len()];
    for (lower, pair) in floors.windows(2).enumerate() {
        edges[lower].push((lower + 1, (pair[1] - pair[0]) * up));
        edges[lower + 1].push((lower, (pair[1] - pair[0]) * down));
    }
    for (lift, stops) in (floors.len()..).zip(&lifts) {
        for &floor in stops {
            edges[vertex(floor)].push((lift, enter));
            edges[lift].push((vertex(floor), leave));
        }
    }

    let (mut cost, mut is_queued) = (vec![usize::MAX; edges.len()], vec![false; edges.len()]);
    cost[0] = 0;
    let mut queue = VecDeque::from([0]);
    while let Some(from) = queue.pop_front() {
        is_queued[from] = false;
        for &(to, price) in &edges[from] {
            if cost[from] + price < cost[to] {
                cost[to] = cost[from] + price;
                if !std::mem::replace(&mut is_queued[to], true) {
                    queue.push_back(to);
                }
            }
        }
    }
    println!("{}", cost[vertex(office)]);
}
