//! Wrong: it stops after 20 rounds, which is enough for random lifts, though a route may need 500.
//!
//! Gets WA on `low_maze`, and 0 points.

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

/// The Bellman-Ford algorithm. Each round goes through the vertices upwards and then downwards.
fn least_cost(edges: &[Vec<Edge>], start: usize, goal: usize) -> usize {
    let mut paid = vec![usize::MAX / 2; edges.len()];
    paid[start] = 0;
    // The mistake: the rounds must go on until nothing changes.
    for _ in 0..20 {
        let upwards = 0..edges.len();
        let downwards = (0..edges.len()).rev();
        for here in upwards.chain(downwards) {
            for edge in &edges[here] {
                paid[edge.to] = paid[edge.to].min(paid[here] + edge.cost);
            }
        }
    }
    paid[goal]
}
