//! What to say of a wrong output that no repair mends: facts about its numbers.

mod facts;
mod difference;

pub use difference::GreatestRight;

use crate::suites::test::Test;
use difference::Difference;
use facts::Evidence;
use jury::model::problem::Problem;

/// A test, and what the solution printed on it.
#[derive(Clone, Copy)]
pub struct Trial<'a> {
    pub test: &'a Test,
    pub output: &'a [u8],
}

/// Chance can make a fact true of one test, so facts are held against two.
pub struct Trials<'a> {
    /// The first test that failed.
    pub first: Trial<'a>,
    pub shrunk: Trial<'a>,
    /// Whichever of the two the user sees. The hints quote its numbers.
    pub shown: Trial<'a>,
}

/// The facts that hold on both tests, and that nothing refutes.
pub fn facts(problem: &Problem, trials: Trials, greatest_right: GreatestRight) -> Vec<String> {
    match evidence(problem, trials, greatest_right) {
        Some(evidence) => facts::tell(&evidence),
        None => Vec::new(),
    }
}

fn evidence(problem: &Problem, trials: Trials, greatest_right: GreatestRight) -> Option<Evidence> {
    let difference = |trial: Trial| Difference::of(problem, trial.test, trial.output);
    Some(Evidence {
        first: difference(trials.first)?,
        shrunk: difference(trials.shrunk)?,
        shown: difference(trials.shown)?,
        greatest_right,
    })
}
