//! Sees whether a solution passes only because its address space is not capped, as ejudge may cap it.

use crate::running::solution::{Outcome, Solution};
use crate::running::verdict::Verdict;
use crate::suites::test::Test;
use anyhow::Result;

const MOST_DOUBLINGS: u32 = 12;

pub struct AddressSpace<'a> {
    solution: &'a Solution,
    /// The first test that the cap alone made fail.
    pub excess: Option<Excess>,
}

pub struct Excess {
    pub test_name: String,
    /// The greatest cap that was too small there.
    pub mebibytes: u64,
}

impl<'a> AddressSpace<'a> {
    pub fn of(solution: &'a Solution) -> AddressSpace<'a> {
        AddressSpace { solution, excess: None }
    }

    /// Judges as usual, and notes any excess. A pass under the cap is a pass without it, so most
    /// tests are run just once.
    pub fn judge(&mut self, test: &Test) -> Result<Outcome> {
        if self.excess.is_some() || !self.can_be_capped() {
            return self.solution.judge(test);
        }
        let capped_failure = match self.judge_capped(test, self.solution.limits.mebibytes) {
            Ok(outcome) if outcome.verdict == Verdict::OK => return Ok(outcome),
            Ok(outcome) => Some(outcome),
            // The program may be too large even to start.
            Err(_) => None,
        };
        let outcome = self.solution.judge(test)?;
        let was_too_slow = capped_failure.as_ref().is_some_and(|it| it.verdict == Verdict::TLE);
        if outcome.verdict != Verdict::OK || was_too_slow {
            return Ok(outcome);
        }
        self.measure_excess(test);
        match capped_failure {
            // It has now passed under the same cap, so it fails only now and then.
            Some(failure) if self.excess.is_none() => Ok(failure),
            _ => Ok(outcome),
        }
    }

    fn can_be_capped(&self) -> bool {
        let language = self.solution.attempt.language;
        cfg!(target_os = "linux") && language.is_some_and(|it| !it.runtime.reserves_address_space)
    }

    /// Doubles the cap until the test passes.
    fn measure_excess(&mut self, test: &Test) {
        for doublings in 0..MOST_DOUBLINGS {
            let mebibytes = self.solution.limits.mebibytes << doublings;
            if self.judge_capped(test, mebibytes).is_ok_and(|it| it.verdict == Verdict::OK) {
                return;
            }
            self.excess = Some(Excess { test_name: test.name.clone(), mebibytes });
        }
    }

    fn judge_capped(&self, test: &Test, mebibytes: u64) -> Result<Outcome> {
        let mut capped = self.solution.clone();
        capped.job.address_mebibytes = Some(mebibytes);
        capped.judge(test)
    }
}
