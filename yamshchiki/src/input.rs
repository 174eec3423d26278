//! The problem, its limits (ten times the statement's number of cities) and its parser.

use common_io::{Input, Refusal};

pub const FORMAT: &str = "\
Input:  N       the number of cities; city 1 is the capital
        T V     N times: the hours that a city's coachmen take to harness, and their speed
        A B S   N - 1 times: a road of S km between cities A and B
Output: the time at which the last traveller reaches the capital; on a second line
        his city, the cities where he changes coachmen, and the capital";

pub const MAX_CITIES: u32 = 20_000;
pub const MAX_WAIT: u32 = 100;
pub const MAX_SPEED: u32 = 100;
pub const MAX_LENGTH: u32 = 10_000;

pub struct Coachman {
    pub wait: u32,
    pub speed: u32,
}

pub struct Road {
    pub ends: [u32; 2],
    pub length: u32,
}

pub struct Problem {
    /// By city. City 0 is the capital.
    pub coachmen: Vec<Coachman>,
    /// They form a tree.
    pub roads: Vec<Road>,
}

impl Problem {
    pub fn read(input: &mut Input) -> Result<Problem, Refusal> {
        let cities = input.number("number of cities", 1..=MAX_CITIES)?;
        let mut coachmen = Vec::with_capacity(cities as usize);
        for _ in 0..cities {
            let wait = input.number("harnessing time", 0..=MAX_WAIT)?;
            let speed = input.number("speed", 1..=MAX_SPEED)?;
            coachmen.push(Coachman { wait, speed });
        }

        let mut roads = Vec::with_capacity(cities as usize);
        let mut leaders: Vec<u32> = (0..cities).collect();
        for _ in 1..cities {
            let ends = [input.index("city", cities)?, input.index("city", cities)?];
            let (one, other) = (leader(&mut leaders, ends[0]), leader(&mut leaders, ends[1]));
            if one == other {
                let [a, b] = ends.map(|city| city + 1);
                let cause = format!("the roads are not a tree: road {a}-{b} closes a cycle");
                return Err(input.refuse(&cause));
            }
            leaders[one as usize] = other;
            roads.push(Road { ends, length: input.number("road length", 1..=MAX_LENGTH)? });
        }
        Ok(Problem { coachmen, roads })
    }
}

/// The city that stands for all that are joined to `city`: union-find with path halving.
fn leader(leaders: &mut [u32], mut city: u32) -> u32 {
    while leaders[city as usize] != city {
        leaders[city as usize] = leaders[leaders[city as usize] as usize];
        city = leaders[city as usize];
    }
    city
}
