//! # Metropolis
//!
//! **Task.** Trains run along routes through n cities, and can be boarded and left at any stop.
//! Find the least time on trains from city 1 to city n, and among such journeys the greatest
//! quality: the sum of the squares of the unbroken rides.
//!
//! **Insight.** A fastest journey reaches each of its cities at that city's least time. Boarding
//! at time x with quality q and leaving at time t gives q + (t - x)^2, which apart from t^2 is a
//! line in t. So each train carries the upper hull of its boardings, and one run of Dijkstra's
//! algorithm, on time and then quality, finds both answers.
//!
//! **Why it is right.** Every segment takes a minute at least, so a city's time and quality are
//! final before any train leaves it. A train that reaches a city later than the city's least time
//! carries no fastest journey: its hull is thrown away, and a new one starts from that city.
//!
//! **Complexity.** With S segments in all, each boarding enters and leaves a hull once, and the
//! queue is a wheel of buckets: O(n + S) time and memory.
//!
//! **Widths.** Time is at most 2 * 10^6 segments of 1000 minutes, under 2^31. Quality is at most
//! its square, under 2^62. The hull multiplies a quality by a time, which takes a `u128`.

use crate::input::{Problem, FORMAT};
use common_io::Refusal;
use std::process::ExitCode;

fn main() -> ExitCode {
    common_io::run("metropolis", FORMAT, |input| {
        let answer = search::solve(Problem::read(input)?);
        let cause = "Metropolis is unreachable: no trains lead there from city 1";
        let answer = answer.ok_or_else(|| Refusal(cause.into()))?;
        Ok(format!("{} {}", answer.time, answer.quality))
    })
}

mod input;
mod search;
mod hull;
mod network;
mod segment;
mod wheel;
mod prefetch;
