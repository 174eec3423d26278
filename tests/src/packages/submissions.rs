//! The solutions that a package carries, each under the verdict that it must get.

use super::claim::Claim;
use super::package::Package;
use super::system::System;
use crate::building::attempt::Attempt;
use crate::host::embedded::Files;
use crate::running::verdict::Verdict;
use anyhow::Result;
use jury::model::problem::{Limits, Problem};

/// A Rust file in `tests/solutions`.
struct SolutionFile {
    problem: &'static str,
    name: &'static str,
    text: &'static str,
}

/// The build script lists them.
const SOLUTIONS: &[SolutionFile] = include!(concat!(env!("OUT_DIR"), "/solutions.rs"));
const TOO_SLOW: &str = "time_limit_exceeded";

pub fn add(package: &mut Package, system: System, problem: &Problem, limits: Limits) -> Result<()> {
    // Ours is never left out, since `export` takes no limits that it might miss.
    let ours = Attempt::ours(Files::of(problem).submission)?;
    package.add(format!("submissions/accepted/{}", ours.name()), ours.bytes);

    let mut add_other = |name: &str, text: &str| -> Result<()> {
        let claim = Claim::read(text)?;
        let folder = folder(system, claim.as_ref());
        let is_slow = claim.is_some_and(|claim| claim.verdict == Verdict::TLE);
        let may_do_worse = limits.mebibytes < problem.limits.mebibytes
            || (limits.seconds < problem.limits.seconds && folder != TOO_SLOW);
        let may_do_better = limits.seconds > problem.limits.seconds && is_slow;

        let path = format!("submissions/{folder}/{name}");
        if may_do_worse || may_do_better {
            package.remark(&format!("left out {path}: these limits may change its verdict"));
        } else {
            package.add(path, text);
        }
        Ok(())
    };
    let in_cpp = Attempt::ours(Files::of(problem).textbook_in_cpp)?;
    add_other(&in_cpp.name(), &in_cpp.text())?;
    for file in SOLUTIONS.iter().filter(|file| file.problem == problem.name) {
        add_other(file.name, file.text)?;
    }
    Ok(())
}

fn folder(system: System, claim: Option<&Claim>) -> &'static str {
    let Some(claim) = claim else { return "accepted" };
    if claim.earns_points() && system.knows_partially_accepted() {
        "partially_accepted"
    } else if claim.verdict == Verdict::TLE {
        TOO_SLOW
    } else {
        "wrong_answer"
    }
}
