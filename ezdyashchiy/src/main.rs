//! # Ezdyashchiy gorod
//!
//! **Task.** Buses run one way between N checkpoints, each leaving every C minutes from minute 0
//! and taking D minutes. Visit M given checkpoints in order, as early as possible.
//!
//! **Insight.** Arriving later never lets one leave earlier, so each leg is a search for the
//! earliest arrival, starting when the last leg ended. Dijkstra's algorithm spends most of its time
//! on keeping an exact order that seldom matters. Here time is cut into windows shorter than most
//! trips, and all checkpoints reached in a window are scanned as one batch, free of hard branches.
//! A short search backwards from the goal adds lower bounds that steer it (A*).
//!
//! **Why it is right.** Only a trip that starts and ends within the window can spoil a batch. Where
//! one improves an arrival, that checkpoint is scanned again, this time in exact order, from a
//! heap. So when a window closes, every arrival in it is final.
//!
//! **Complexity.** A leg scans a checkpoint at most twice: O(M * (N + K log K)) time at worst for K
//! buses, near O(M * (N + K)) when few trips are short, and O(N + K) memory.
//!
//! **Widths.** A leg takes at most 10^5 trips of under 20 000 minutes, so time within a leg fits a
//! `u32`. The clock runs for 500 legs at most, stays below 2^40, and is a `u64`.

mod arrivals;
mod estimate;
mod input;
mod queue;
mod search;
mod timetable;

use crate::input::{Problem, FORMAT};
use std::process::ExitCode;

fn main() -> ExitCode {
    common_io::run("ezdyashchiy", FORMAT, |input| {
        let finish = search::solve(Problem::read(input)?);
        Ok(finish.map_or("-1".to_string(), |minute| minute.to_string()))
    })
}
