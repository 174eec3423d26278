//! Slow: with a queue in place of a heap, a floor is scanned again whenever its price falls.
//!
//! Gets TLE on `waves_down`, and 80 points.

use std::collections::VecDeque;
use std::io::{self, Read};

#[derive(Clone)]
struct Edge {
    to: usize,
    cost: usize,
}

fn main() {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text).unwrap();
    let mut words = text.split_ascii_whitespace();
    let mut next = || words.next().unwrap().parse::<usize>().unwrap();

    let (office, up, down, enter, leave) = (next(), next(), next(), next(), next());
    let mut lifts: Vec<Vec<usize>> = Vec::new();
    for _ in 0..next() {
        let stops = next();
        lifts.push((0..stops).map(|_| next()).collect());
    }

    let mut floors = lifts.concat();
    floors.extend([1, office]);
    floors.sort();
    floors.dedup();
    let vertex_of = |floor: usize| floors.binary_search(&floor).unwrap();

    // The floors come first, from the bottom up, and then the lifts.
    let mut edges = vec![Vec::new(); floors.len() + lifts.len()];
    for upper in 1..floors.len() {
        let lower = upper - 1;
        let flights = floors[upper] - floors[lower];
        edges[lower].push(Edge { to: upper, cost: flights * up });
        edges[upper].push(Edge { to: lower, cost: flights * down });
    }
    for (number, stops) in lifts.iter().enumerate() {
        let cabin = floors.len() + number;
        for &floor in stops {
            let landing = vertex_of(floor);
            edges[landing].push(Edge { to: cabin, cost: enter });
            edges[cabin].push(Edge { to: landing, cost: leave });
        }
    }

    println!("{}", least_cost(&edges, vertex_of(1), vertex_of(office)));
}

/// SPFA: a vertex is queued whenever its cost falls.
fn least_cost(edges: &[Vec<Edge>], start: usize, goal: usize) -> usize {
    let mut paid = vec![usize::MAX; edges.len()];
    let mut is_queued = vec![false; edges.len()];
    paid[start] = 0;
    let mut queue = VecDeque::from([start]);
    // The mistake: the oldest vertex need not be the cheapest, so its cost may fall again.
    while let Some(here) = queue.pop_front() {
        is_queued[here] = false;
        for edge in &edges[here] {
            if paid[here] + edge.cost < paid[edge.to] {
                paid[edge.to] = paid[here] + edge.cost;
                if !is_queued[edge.to] {
                    is_queued[edge.to] = true;
                    queue.push_back(edge.to);
                }
            }
        }
    }
    paid[goal]
}
