//! The problem, its limits (twice the statement's counts) and its parser.

use crate::segment::{Ride, Segment, State};
use common_io::{Input, Refusal};

pub const FORMAT: &str = "\
Input:  n m                      the numbers of cities and of routes
        s v1 t1 v2 ... ts v(s+1) m times: a route of s segments, as its cities
                                 with the minutes from each to the next
Output: the least time on trains from city 1 to city n, and the greatest sum of
        the squares of the unbroken rides among journeys that take that time";

/// For cities, routes and segments alike.
pub const MAX_COUNT: u32 = 2_000_000;
pub const MAX_MINUTES: u32 = 1_000;

pub struct Problem {
    pub cities: usize,
    /// A settled placeholder, and then route after route.
    pub segments: Vec<Segment>,
}

impl Problem {
    pub fn read(input: &mut Input) -> Result<Problem, Refusal> {
        let cities = input.number("number of cities", 1..=MAX_COUNT)?;
        let routes = input.number("number of routes", 0..=MAX_COUNT)?;
        // Room that is never touched costs nothing, unlike moving a vector that grows.
        let mut segments = Vec::with_capacity(MAX_COUNT as usize + 1);
        segments.push(Segment::placeholder(State::Settled));
        for _ in 0..routes {
            let length = input.number("number of segments", 0..=MAX_COUNT)?;
            if segments.len() as u32 - 1 + length > MAX_COUNT {
                return Err(input.refuse(&format!("more than {MAX_COUNT} segments in all")));
            }
            let mut origin = input.index("city", cities)?;
            for left in (0..length).rev() {
                let minutes = input.number("segment time", 1..=MAX_MINUTES)?;
                let to = input.index("city", cities)?;
                let ride = Ride { to, minutes, goes_on: left > 0 };
                segments.push(Segment::new(ride, State::Unlisted { origin }));
                origin = to;
            }
        }
        Ok(Problem { cities: cities as usize, segments })
    }
}
