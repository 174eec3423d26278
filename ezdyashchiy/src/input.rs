//! The problem, its limits (ten times the statement's counts) and its parser.

use common_io::{Input, Refusal};

pub const FORMAT: &str = "\
Input:  N K         the numbers of checkpoints and of buses
        A B C D     K times: a bus that leaves A every C minutes and reaches B in D minutes
        M           the length of the route sheet
        P1 ... PM   the checkpoints to visit, in order
Output: the earliest minute at which the route can be finished, or -1";

pub const MAX_CHECKPOINTS: u32 = 100_000;
const MAX_BUSES: u32 = 500_000;
const MAX_SHEET: u32 = 500;
pub const MAX_MINUTES: u32 = 10_000;
const _: () = assert!(MAX_MINUTES <= u16::MAX as u32);

/// A bus, as one of its two checkpoints sees it.
#[derive(Clone, Copy)]
pub struct Trip {
    pub other_end: u32,
    pub period: u16,
    pub ride: u16,
}

pub struct Problem {
    pub checkpoints: usize,
    /// By bus: the checkpoint that it leaves, and the trip from there.
    pub origins: Vec<u32>,
    pub trips: Vec<Trip>,
    /// Never empty.
    pub sheet: Vec<u32>,
}

impl Problem {
    pub fn read(input: &mut Input) -> Result<Problem, Refusal> {
        let checkpoints = input.number("number of checkpoints", 1..=MAX_CHECKPOINTS)?;
        let count = input.number("number of buses", 0..=MAX_BUSES)?;
        let mut origins = Vec::with_capacity(count as usize);
        let mut trips = Vec::with_capacity(count as usize);
        for _ in 0..count {
            origins.push(input.index("checkpoint", checkpoints)?);
            let other_end = input.index("checkpoint", checkpoints)?;
            let period = input.number("bus period", 1..=MAX_MINUTES)? as u16;
            let ride = input.number("ride time", 1..=MAX_MINUTES)? as u16;
            trips.push(Trip { other_end, period, ride });
        }
        let length = input.number("length of the route sheet", 1..=MAX_SHEET)?;
        let sheet = (0..length).map(|_| input.index("checkpoint", checkpoints));
        let sheet = sheet.collect::<Result<_, _>>()?;
        Ok(Problem { checkpoints: checkpoints as usize, origins, trips, sheet })
    }
}
