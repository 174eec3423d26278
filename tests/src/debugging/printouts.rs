//! What a solution prints on other tests. It is evidence against a repair that works by chance.

use crate::running::solution::{Outcome, Solution};
use crate::running::verdict::Verdict;
use crate::suites::{test::Test, Source};
use std::cell::{OnceCell, RefCell};

/// A few small tests show how a solution prints as well as all would, and are quick to check.
const MOST_KEPT: usize = 32;
const LONGEST_TEXT: usize = 4 << 10;

/// A test, and what the solution printed on it.
#[derive(Clone)]
pub struct Printout {
    pub test: Test,
    pub output: String,
}

#[derive(Default)]
pub struct Printouts {
    right: RefCell<Vec<Printout>>,
    /// The test in doubt may be the first one, or the only one. So the samples are run too, once.
    samples: OnceCell<Samples>,
}

#[derive(Default)]
struct Samples {
    right: Vec<Printout>,
    wrong: Vec<Printout>,
}

impl Printouts {
    pub fn add_if_passed(&self, test: &Test, outcome: &Outcome) {
        if outcome.verdict == Verdict::OK && self.right.borrow().len() < MOST_KEPT {
            self.right.borrow_mut().extend(if_small(test, outcome));
        }
    }

    /// Those of the tests so far, and of the samples.
    pub fn right(&self, solution: &Solution) -> Vec<Printout> {
        let mut all = self.right.borrow().clone();
        all.extend_from_slice(&self.samples(solution).right);
        all
    }

    pub fn wrong_on_samples(&self, solution: &Solution) -> &[Printout] {
        &self.samples(solution).wrong
    }

    fn samples(&self, solution: &Solution) -> &Samples {
        self.samples.get_or_init(|| run_samples(solution))
    }
}

fn run_samples(solution: &Solution) -> Samples {
    let mut samples = Samples::default();
    for index in 0..solution.problem.samples.len() {
        let sample = Source::Sample { index };
        let Ok(test) = sample.load(solution.problem) else { continue };
        let Ok(outcome) = solution.judge(&test) else { continue };
        if outcome.verdict == Verdict::OK {
            samples.right.extend(if_small(&test, &outcome));
        } else if outcome.wrong_output().is_some() {
            samples.wrong.extend(if_small(&test, &outcome));
        }
    }
    samples
}

fn if_small(test: &Test, outcome: &Outcome) -> Option<Printout> {
    let output = &outcome.run.output;
    if test.input.len().max(output.len()) > LONGEST_TEXT {
        return None;
    }
    Some(Printout { test: test.clone(), output: String::from_utf8_lossy(output).into() })
}
