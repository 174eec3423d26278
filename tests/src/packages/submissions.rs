//! The solutions that a package carries, each under the verdict that it must get.

use super::header::Header;
use super::package::Package;
use super::system::System;
use crate::model::problem::{Limits, Problem};
use crate::running::{attempt::Attempt, verdict::Verdict};
use anyhow::Result;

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
    let ours = Attempt::ours(problem.files.submission)?;
    package.add(format!("submissions/accepted/{}", ours.name()), ours.bytes);

    let mut add_other = |name: &str, text: &str| -> Result<()> {
        let header = Header::read(text)?;
        let folder = folder(system, header.as_ref());
        let is_slow = header.is_some_and(|header| header.verdict == Verdict::TLE);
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
    let in_cpp = Attempt::ours(problem.files.textbook_in_cpp)?;
    add_other(&in_cpp.name(), &in_cpp.text())?;
    for file in SOLUTIONS.iter().filter(|file| file.problem == problem.name) {
        add_other(file.name, file.text)?;
    }
    Ok(())
}

fn folder(system: System, header: Option<&Header>) -> &'static str {
    let Some(header) = header else { return "accepted" };
    if header.earns_points() && system.knows_partially_accepted() {
        "partially_accepted"
    } else if header.verdict == Verdict::TLE {
        TOO_SLOW
    } else {
        "wrong_answer"
    }
}
