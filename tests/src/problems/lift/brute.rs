use super::Building;

/// Tries every stair and every ride, on every floor, until nothing gets cheaper.
pub fn solve(building: &Building) -> u64 {
    let top = building.top() as usize;
    let mut cost = vec![u64::MAX / 2; top + 1];
    cost[1] = 0;
    loop {
        let mut changed = false;
        let mut carry = |from: usize, to: usize, price: u32| {
            if cost[from] + u64::from(price) < cost[to] {
                (cost[to], changed) = (cost[from] + u64::from(price), true);
            }
        };
        (1..top).for_each(|floor| carry(floor, floor + 1, building.up));
        (1..top).rev().for_each(|floor| carry(floor + 1, floor, building.down));
        for floors in &building.lifts {
            for (&from, &to) in
                floors.iter().flat_map(|from| floors.iter().map(move |to| (from, to)))
            {
                carry(from as usize, to as usize, building.enter + building.leave);
            }
        }
        if !changed {
            return cost[building.office as usize];
        }
    }
}
