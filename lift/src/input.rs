//! The problem, its limits (ten times the statement's) and its parser.

use common_io::{Input, Refusal};

pub const FORMAT: &str = "\
Input:  N U D I J L   the office's floor; the costs of a floor up, a floor down,
                      entering a lift and leaving it; the number of lifts
        K F1 ... FK   L times: a lift's number of stops, and their floors
Output: the least cost of moving the safe from floor 1 to floor N";

pub const MAX_FLOOR: u32 = 10_000_000;
pub const MAX_COST: u32 = 10_000;
pub const MAX_LIFTS: u32 = 5_000;
pub const MAX_STOPS: u32 = 1_000_000;

pub struct Problem {
    pub office: u32,
    pub up: u32,
    pub down: u32,
    /// Entering a lift and leaving it.
    pub fare: u32,
    /// Lift `i` stops at `floors[bounds[i]..bounds[i + 1]]`. Lift 0 is the start, on floor 1.
    pub floors: Vec<u32>,
    pub bounds: Vec<usize>,
}

impl Problem {
    pub fn read(input: &mut Input) -> Result<Problem, Refusal> {
        let office = input.number("office floor", 1..=MAX_FLOOR)?;
        let up = input.number("cost of a floor up", 0..=MAX_COST)?;
        let down = input.number("cost of a floor down", 0..=MAX_COST)?;
        let enter = input.number("cost of entering a lift", 0..=MAX_COST)?;
        let leave = input.number("cost of leaving a lift", 0..=MAX_COST)?;
        let lifts = input.number("number of lifts", 0..=MAX_LIFTS)?;

        // Room that is never touched costs nothing, unlike moving a vector that grows.
        let mut floors = Vec::with_capacity(MAX_STOPS as usize + 1);
        floors.push(1);
        let mut bounds = vec![0, 1];
        for _ in 0..lifts {
            let stops = input.number("number of stops", 0..=MAX_STOPS)?;
            if floors.len() as u32 - 1 + stops > MAX_STOPS {
                return Err(input.refuse(&format!("more than {MAX_STOPS} stops in all")));
            }
            input.extend(&mut floors, stops, "floor", 1..=MAX_FLOOR)?;
            bounds.push(floors.len());
        }
        Ok(Problem { office, up, down, fare: enter + leave, floors, bounds })
    }
}
