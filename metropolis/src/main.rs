//! # Metropolis
//!
//! **Task.** Trains run along routes through n cities, and can be boarded and left at any stop.
//! Find the least time on trains from city 1 to city n, and among such journeys the greatest
//! quality: the sum of the squares of the unbroken rides.
//!
//! **Read first.** This solver is tuned for speed. Its editorial, `docs/problems/metropolis.md`,
//! teaches the plain algorithm, and then the way from there to here.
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
//! **One array.** Most of the time goes to cache misses, so there is no table of cities. Each
//! segment is a record, linked to the next that leaves the same city. A city is named after the
//! first record of its list, and keeps its state there. Take the routes A -3- B -4- C -5- D and
//! A -9- C, where the goal D gets a record of its own:
//!
//! ```text
//! record   segment   leads to   next    it is also
//!   1      A -3- B   record 2   none
//!   2      B -4- C   record 3   none    city B
//!   3      C -5- D   record 5   none    city C
//!   4      A -9- C   record 3   1       city A
//!   5                           none    city D
//! ```
//!
//! All start as *listed*. Leaving A walks records 4 and 1, and *queues* C for minute 9 and B for
//! minute 3. Record 1 is now *done*, and holds its train's hull and its arrival, 3. B is left in
//! just that minute, so record 2 takes over the hull of the record before it, and queues C for 7.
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
mod record;
mod ride;
mod lists;
mod wheel;
mod limits;
mod prefetch;
