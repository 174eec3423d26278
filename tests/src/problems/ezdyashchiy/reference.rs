use super::Race;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A bus, and the minute at which it arrives.
pub type Ride = (usize, u64);

/// Dijkstra's algorithm for each leg. Returns the rides of each, up to the first that has no route.
pub fn solve(race: &Race) -> Vec<Vec<Ride>> {
    let mut leaving = vec![Vec::new(); race.checkpoints as usize + 1];
    race.buses
        .iter()
        .enumerate()
        .for_each(|(number, bus)| leaving[bus.from as usize].push((number, *bus)));
    let mut clock = 0_u64;
    let rides_of = |leg: &[u32]| {
        let (start, goal) = (leg[0] as usize, leg[1] as usize);
        let (mut earliest, mut by_bus) = (vec![u64::MAX; leaving.len()], vec![0; leaving.len()]);
        earliest[start] = clock;
        let mut heap = BinaryHeap::from([Reverse((clock, start))]);
        loop {
            let Reverse((now, here)) = heap.pop()?;
            if here == goal {
                break;
            } else if now > earliest[here] {
                continue;
            }
            for &(number, bus) in &leaving[here] {
                let period = u64::from(bus.period);
                let (to, arrival) =
                    (bus.to as usize, now.div_ceil(period) * period + u64::from(bus.ride));
                if arrival < earliest[to] {
                    (earliest[to], by_bus[to]) = (arrival, number);
                    heap.push(Reverse((arrival, to)));
                }
            }
        }
        clock = earliest[goal];
        let (mut rides, mut here) = (Vec::new(), goal);
        while here != start {
            rides.push((by_bus[here], earliest[here]));
            here = race.buses[by_bus[here]].from as usize;
        }
        rides.reverse();
        Some(rides)
    };
    race.sheet.windows(2).map_while(rides_of).collect()
}
