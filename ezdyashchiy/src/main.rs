//! # Ezdyashchiy gorod
//!
//! **Task.** Buses run one way between N checkpoints, each leaving every C minutes from minute 0
//! and taking D minutes. Visit M given checkpoints in order, as early as possible.
//!
//! **Read first.** This solver is tuned for speed. Its editorial, `docs/problems/ezdyashchiy.md`,
//! teaches the plain algorithm, and then the way from there to here.
//!
//! **Insight.** Arriving later never lets one leave earlier. So each leg is one run of Dijkstra's
//! algorithm for the earliest arrival, starting when the last leg ended, in which a bus costs the
//! wait for it plus the ride. A short search backwards from the goal gives lower bounds on the time
//! that is left, and these steer the run towards the goal (A*).
//!
//! **Why it is right.** Checkpoints are visited in order of arrival plus lower bound. A bus lowers
//! the bound by no more than it adds to the arrival, so that sum never falls along a route, and a
//! checkpoint's arrival is final when its turn comes.
//!
//! **Complexity.** A checkpoint waits for its turn in one node of a heap, however often its
//! arrival improves. With K buses that takes O(M * (N + K log N)) time, and O(N + K) memory.
//!
//! **Widths.** A leg takes under 10^5 trips of under 20 000 minutes, so time within a leg fits a
//! `u32`, bound included. The clock runs for up to 500 legs, passes 2^32, and is a `u64`.

use crate::input::{Problem, FORMAT};
use std::process::ExitCode;

fn main() -> ExitCode {
    common_io::run("ezdyashchiy", FORMAT, |input| {
        let finish = search::solve(Problem::read(input)?);
        Ok(finish.map_or("-1".to_string(), |minute| minute.to_string()))
    })
}

mod input;
mod search;
mod timetable;
mod estimate;
mod frontier;
mod heap;
