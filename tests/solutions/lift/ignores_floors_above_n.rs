//! Wrong: it drops the stops above the office, though a ride past it and a walk down may be best.
//!
//! Gets WA on `overshoot`, and 0 points.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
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
        let mut floors: Vec<usize> = (0..stops).map(|_| next()).collect();
        // The mistake: the building does not end at the office.
        floors.retain(|&floor| floor <= office);
        lifts.push(floors);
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

/// Dijkstra's algorithm: the first time a vertex leaves the heap, it has its least cost.
fn least_cost(edges: &[Vec<Edge>], start: usize, goal: usize) -> usize {
    let mut is_visited = vec![false; edges.len()];
    let mut heap = BinaryHeap::from([Reverse((0, start))]);
    while let Some(Reverse((paid, here))) = heap.pop() {
        if here == goal {
            return paid;
        }
        if !is_visited[here] {
            is_visited[here] = true;
            for edge in &edges[here] {
                heap.push(Reverse((paid + edge.cost, edge.to)));
            }
        }
    }
    unreachable!("the stairs lead to every floor")
}
