use super::{Bus, Race};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

#[derive(Clone, Copy)]
pub struct Ride {
    /// Its place in the input, from 0.
    pub bus: usize,
    pub arrival: u64,
}

/// The rides of each leg, up to the first leg that has no route.
pub fn solve(race: &Race) -> Vec<Vec<Ride>> {
    let mut leaving = vec![Vec::new(); race.checkpoints as usize + 1];
    for (number, &bus) in race.buses.iter().enumerate() {
        leaving[bus.from as usize].push((number, bus));
    }
    let search = Search { race, leaving };
    let mut legs = Vec::new();
    let mut clock = 0;
    for ends in race.sheet.windows(2) {
        let Some(rides) = search.fastest(ends[0] as usize, ends[1] as usize, clock) else { break };
        if let Some(last) = rides.last() {
            clock = last.arrival;
        }
        legs.push(rides);
    }
    legs
}

struct Search<'a> {
    race: &'a Race,
    /// The buses from each checkpoint, with their places in the input.
    leaving: Vec<Vec<(usize, Bus)>>,
}

impl Search<'_> {
    /// Dijkstra's algorithm, for one who is at `start` in the minute `clock`.
    fn fastest(&self, start: usize, goal: usize, clock: u64) -> Option<Vec<Ride>> {
        let mut earliest = vec![u64::MAX; self.leaving.len()];
        let mut last_bus = vec![0; self.leaving.len()];
        earliest[start] = clock;
        let mut heap = BinaryHeap::from([Reverse((clock, start))]);
        loop {
            let Reverse((now, here)) = heap.pop()?;
            if here == goal {
                break;
            }
            if now > earliest[here] {
                continue;
            }
            for &(number, bus) in &self.leaving[here] {
                let period = u64::from(bus.period);
                let arrival = now.div_ceil(period) * period + u64::from(bus.ride);
                let to = bus.to as usize;
                if arrival < earliest[to] {
                    earliest[to] = arrival;
                    last_bus[to] = number;
                    heap.push(Reverse((arrival, to)));
                }
            }
        }

        let mut rides = Vec::new();
        let mut here = goal;
        while here != start {
            rides.push(Ride { bus: last_bus[here], arrival: earliest[here] });
            here = self.race.buses[last_bus[here]].from as usize;
        }
        rides.reverse();
        Some(rides)
    }
}
