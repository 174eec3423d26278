//! Outputs that a solution has got right. They are evidence against a repair that works by chance.

use crate::running::solution::{Outcome, Solution};
use crate::running::verdict::Verdict;
use crate::suites::{test::Test, Source};
use std::cell::{Cell, Ref, RefCell};

/// A few small tests show how a solution prints as well as all would, and are quick to check.
const MOST_KEPT: usize = 32;
const LONGEST_TEXT: usize = 4 << 10;

pub struct Pass {
    pub test: Test,
    pub output: String,
}

#[derive(Default)]
pub struct Passes {
    kept: RefCell<Vec<Pass>>,
    has_tried_samples: Cell<bool>,
}

impl Passes {
    pub fn add_if_passed(&self, test: &Test, outcome: &Outcome) {
        if self.kept.borrow().len() < MOST_KEPT {
            self.kept.borrow_mut().extend(small_pass(test, outcome));
        }
    }

    /// The test in doubt may be the first one, or the only one. So the samples are run too, once.
    pub fn with_samples(&self, solution: &Solution) -> Ref<'_, Vec<Pass>> {
        if !self.has_tried_samples.get() {
            self.has_tried_samples.set(true);
            for index in 0..solution.problem.samples.len() {
                let sample = Source::Sample { index };
                let Ok(test) = sample.load(solution.problem) else { continue };
                let Ok(outcome) = solution.judge(&test) else { continue };
                self.kept.borrow_mut().extend(small_pass(&test, &outcome));
            }
        }
        self.kept.borrow()
    }
}

fn small_pass(test: &Test, outcome: &Outcome) -> Option<Pass> {
    let output = &outcome.run.output;
    if outcome.verdict != Verdict::OK || test.input.len().max(output.len()) > LONGEST_TEXT {
        return None;
    }
    Some(Pass { test: test.clone(), output: String::from_utf8_lossy(output).into() })
}
