use super::{Building, Costs};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

#[derive(Clone, Copy)]
pub enum Place {
    Floor(u32),
    Lift(usize),
}

#[derive(Clone, Copy)]
pub struct Visit {
    pub place: Place,
    /// Since floor 1.
    pub paid: u64,
}

#[derive(Clone, Copy)]
struct Edge {
    to: usize,
    price: u64,
}

/// Among equally cheap routes, the one with the fewest edges reads best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Distance {
    paid: u64,
    edges: u32,
}

/// Dijkstra's algorithm. Returns a cheapest route.
pub fn solve(building: &Building) -> Vec<Visit> {
    let floors = building.floors();
    let edges = edges(building, &floors);
    let mut best = vec![Distance { paid: u64::MAX, edges: 0 }; edges.len()];
    let mut previous = vec![None; edges.len()];
    best[0].paid = 0;
    let mut heap = BinaryHeap::from([Reverse((best[0], 0))]);
    while let Some(Reverse((distance, from))) = heap.pop() {
        if distance > best[from] {
            continue;
        }
        for &Edge { to, price } in &edges[from] {
            let offer = Distance { paid: distance.paid + price, edges: distance.edges + 1 };
            if offer < best[to] {
                best[to] = offer;
                previous[to] = Some(from);
                heap.push(Reverse((offer, to)));
            }
        }
    }

    let mut route = Vec::new();
    let mut vertex = Some(vertex_of(building.office, &floors));
    while let Some(at) = vertex {
        let place = match floors.get(at) {
            Some(&floor) => Place::Floor(floor),
            None => Place::Lift(at - floors.len()),
        };
        route.push(Visit { place, paid: best[at].paid });
        vertex = previous[at];
    }
    route.reverse();
    route
}

/// Those that leave each vertex. The vertices are the floors that matter, and then the lifts.
fn edges(building: &Building, floors: &[u32]) -> Vec<Vec<Edge>> {
    let Costs { up, down, enter, leave } = building.costs;
    let mut edges = vec![Vec::new(); floors.len() + building.lifts.len()];
    for upper in 1..floors.len() {
        let lower = upper - 1;
        let flights = u64::from(floors[upper] - floors[lower]);
        edges[lower].push(Edge { to: upper, price: flights * u64::from(up) });
        edges[upper].push(Edge { to: lower, price: flights * u64::from(down) });
    }
    for (lift, stops) in (floors.len()..).zip(&building.lifts) {
        for &floor in stops {
            let stop = vertex_of(floor, floors);
            edges[stop].push(Edge { to: lift, price: enter.into() });
            edges[lift].push(Edge { to: stop, price: leave.into() });
        }
    }
    edges
}

fn vertex_of(floor: u32, floors: &[u32]) -> usize {
    floors.partition_point(|&other| other < floor)
}
