use super::{Building, Costs};

/// Tries every stair and every ride, on every floor, until nothing gets cheaper.
pub fn solve(building: &Building) -> u64 {
    let Costs { up, down, enter, leave } = building.costs;
    let top = building.top() as usize;
    let mut cost = vec![u64::MAX / 2; top + 1];
    cost[1] = 0;
    loop {
        let mut changed = false;
        let mut carry = |from: usize, to: usize, price: u32| {
            if cost[from] + u64::from(price) < cost[to] {
                cost[to] = cost[from] + u64::from(price);
                changed = true;
            }
        };
        for floor in 1..top {
            carry(floor, floor + 1, up);
        }
        for floor in (1..top).rev() {
            carry(floor + 1, floor, down);
        }
        for floors in &building.lifts {
            for &from in floors {
                for &to in floors {
                    carry(from as usize, to as usize, enter + leave);
                }
            }
        }
        if !changed {
            return cost[building.office as usize];
        }
    }
}
