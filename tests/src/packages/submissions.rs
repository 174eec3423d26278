//! The solutions that a package carries, each under the verdict that it must get.

use super::package::Package;
use crate::model::problem::{Limits, Problem};
use crate::running::{attempt::Attempt, pattern};
use anyhow::Result;

/// The problem, the name and the text of each Rust file in `tests/solutions`.
const SOLUTIONS: &[[&str; 3]] = include!(concat!(env!("OUT_DIR"), "/solutions.rs"));
const TOO_SLOW: &str = "time_limit_exceeded";

/// A wrong or slow solution names in its header the verdict and any points that it gets with the
/// statement's limits. `export` takes no limits that our own solution might miss.
pub fn add(
    package: &mut Package,
    problem: &Problem,
    limits: Limits,
    has_partial: bool,
) -> Result<()> {
    let [ours, in_cpp] =
        [problem.files.submission, problem.files.textbook_in_cpp].map(Attempt::ours);
    let (ours, in_cpp, usual) = (ours?, in_cpp?, problem.limits);
    package.add(format!("submissions/accepted/{}", ours.name()), ours.bytes);

    let in_rust = SOLUTIONS.iter().filter(|it| it[0] == problem.name).map(|it| [it[1], it[2]]);
    let earns_points = pattern(r"//! Gets .*, and [1-9]\d* points");
    for [name, text] in [[&*in_cpp.name(), &*in_cpp.text()]].into_iter().chain(in_rust) {
        let is_slow = text.contains("//! Gets TLE");
        let verdict = match text {
            _ if has_partial && earns_points.is_match(text) => "partially_accepted",
            _ if text.contains("//! Gets WA") => "wrong_answer",
            _ if is_slow => TOO_SLOW,
            _ => "accepted",
        };
        let may_change = limits.mebibytes < usual.mebibytes
            || limits.seconds < usual.seconds && verdict != TOO_SLOW
            || limits.seconds > usual.seconds && is_slow;
        let path = format!("submissions/{verdict}/{name}");
        match may_change {
            true => {
                package.remark(&format!("left out {path}: these limits may change its verdict"))
            }
            false => package.add(path, text),
        }
    }
    Ok(())
}
