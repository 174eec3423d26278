use super::Building;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

#[derive(Clone, Copy)]
pub enum Place {
    Floor(u32),
    Lift(usize),
}

/// Dijkstra's algorithm, with a vertex for each floor that matters and for each lift.
/// Returns a cheapest route, with the cost so far at each place.
pub fn solve(building: &Building) -> Vec<(Place, u64)> {
    let floors = building.floors();
    let vertex = |floor: u32| floors.partition_point(|&other| other < floor);
    let mut edges = vec![Vec::new(); floors.len() + building.lifts.len()];
    for (lower, pair) in floors.windows(2).enumerate() {
        let flights = u64::from(pair[1] - pair[0]);
        edges[lower].push((lower + 1, flights * u64::from(building.up)));
        edges[lower + 1].push((lower, flights * u64::from(building.down)));
    }
    for (lift, stops) in (floors.len()..).zip(&building.lifts) {
        for &floor in stops {
            edges[vertex(floor)].push((lift, building.enter.into()));
            edges[lift].push((vertex(floor), building.leave.into()));
        }
    }

    // Among equally cheap routes the one with the fewest edges reads best.
    let mut best = vec![(u64::MAX, 0); edges.len()];
    let mut previous = vec![None; edges.len()];
    best[0] = (0, 0_u32);
    let mut heap = BinaryHeap::from([Reverse((best[0], 0))]);
    while let Some(Reverse(((cost, count), from))) = heap.pop() {
        if (cost, count) > best[from] {
            continue;
        }
        for &(to, price) in &edges[from] {
            if (cost + price, count + 1) < best[to] {
                (best[to], previous[to]) = ((cost + price, count + 1), Some(from));
                heap.push(Reverse((best[to], to)));
            }
        }
    }

    let place = |at: usize| {
        floors.get(at).map_or_else(|| Place::Lift(at - floors.len()), |&f| Place::Floor(f))
    };
    let backwards = std::iter::successors(Some(vertex(building.office)), |&at| previous[at]);
    let mut route: Vec<_> = backwards.map(|at| (place(at), best[at].0)).collect();
    route.reverse();
    route
}
