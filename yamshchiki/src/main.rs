//! # Yamshchiki
//!
//! **Task.** N cities form a tree. The coachmen of city i take Ti hours to harness and then drive
//! anywhere at Vi km/h. A traveller leaves every city for the capital, and may change coachmen
//! in any city. Find the one who arrives last, and where he changes.
//!
//! **Read first.** This solver is tuned for speed. Its editorial, `docs/problems/yamshchiki.md`,
//! teaches the plain algorithm, and then the way from there to here.
//!
//! **Insight.** A change pays only to a strictly faster coachman. So take the speeds from the
//! fastest down. All coachmen of one speed face the same question: which finished city, or the
//! capital, has the least sum of its own time and the drive to it? One sweep from the leaves to
//! the root and one back answer it for every city at once.
//!
//! **Why it is right.** If the next coachman is no faster, keeping the present one over the same
//! roads saves the wait and loses nothing. The way between two cities climbs and then descends,
//! so the two sweeps try every pair, also those that lead away from the capital or through it.
//!
//! **Complexity.** O(N * S) time for S <= 100 different speeds, and O(N) memory.
//!
//! **Widths.** The sweeps compare in fixed point, which `offers.rs` fits into a `u64`. The time
//! printed is summed in `f64` from the exact distances of the path printed: at most 100 terms.

use crate::input::{Problem, FORMAT};
use std::process::ExitCode;

fn main() -> ExitCode {
    common_io::run("yamshchiki", FORMAT, |input| {
        let answer = search::solve(&Problem::read(input)?);
        let path: Vec<_> = answer.path.iter().map(|city| (city + 1).to_string()).collect();
        Ok(format!("{:.10}\n{}", answer.hours, path.join(" ")))
    })
}

mod input;
mod search;
mod offers;
mod tree;
