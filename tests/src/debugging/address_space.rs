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
        // An error there means that the program is too large even to start.
        let capped = self.judge_capped(test, self.solution.limits.mebibytes);
        let capped_verdict = capped.as_ref().ok().map(|outcome| outcome.verdict);
        if capped_verdict == Some(Verdict::OK) {
            return capped;
        }
        let uncapped = self.solution.judge(test)?;
        // The cap is no cause if the test fails without it too, or if it only ran out of time.
        if uncapped.verdict != Verdict::OK || capped_verdict == Some(Verdict::TLE) {
            return Ok(uncapped);
        }
        self.excess = self.measure_excess(test);
        let fails_now_and_then = self.excess.is_none() && capped.is_ok();
        if fails_now_and_then {
            return capped;
        }
        Ok(uncapped)
    }

    fn can_be_capped(&self) -> bool {
        let language = self.solution.attempt().language;
        cfg!(target_os = "linux") && language.is_some_and(|it| !it.runtime.reserves_address_space)
    }

    /// Doubles the cap until the test passes. `None` if it passes under the first.
    fn measure_excess(&self, test: &Test) -> Option<Excess> {
        let mut excess = None;
        for doublings in 0..MOST_DOUBLINGS {
            let mebibytes = self.solution.limits.mebibytes << doublings;
            if self.judge_capped(test, mebibytes).is_ok_and(|it| it.verdict == Verdict::OK) {
                break;
            }
            excess = Some(Excess { test_name: test.name.clone(), mebibytes });
        }
        excess
    }

    fn judge_capped(&self, test: &Test, mebibytes: u64) -> Result<Outcome> {
        let mut capped = self.solution.clone();
        capped.job.address_mebibytes = Some(mebibytes);
        capped.judge(test)
    }
}
