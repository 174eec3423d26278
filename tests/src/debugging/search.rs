//! Looks for a test on which a solution fails, or passes only by luck.

use super::examiner::{Examiner, Fault};
use super::hints::Record;
use super::small_cases;
use crate::host::cores::in_parallel;
use crate::running::launcher::End;
use crate::running::solution::{Outcome, Solution};
use crate::running::verdict::Verdict;
use crate::suites::{self, test::Test, Source};
use anyhow::Result;
use std::time::Duration;

const SMALL_CASES_TIME: Duration = Duration::from_secs(15);
/// How many checked runs share the cores before their results are read.
const CHECKED_BATCH: usize = 8;

pub struct Search<'a> {
    examiner: &'a Examiner,
    progress: &'a dyn Fn(String),
    /// The solution with its address space capped, until that makes it fail.
    capped: Option<Solution>,
    /// The test on which it did, and a number of MiB that is too few there.
    pub reserved: Option<(String, u64)>,
    /// The tests that the checked build did not get through.
    pub unchecked: Vec<String>,
    pub small_cases: usize,
    pub record: Record,
}

impl<'a> Search<'a> {
    pub fn new(examiner: &'a Examiner, progress: &'a dyn Fn(String)) -> Search<'a> {
        let solution = &examiner.solution;
        let can_cap =
            cfg!(target_os = "linux") && solution.attempt.language.is_some_and(|it| it.is_bare);
        let capped = can_cap.then(|| capped(solution, solution.limits.mebibytes));
        let (unchecked, record) = (Vec::new(), Record::default());
        Search { examiner, progress, capped, reserved: None, unchecked, small_cases: 0, record }
    }

    /// A test that fails is worth more than one that passes by luck, so the usual build goes first.
    pub fn in_tests(&mut self, sources: &[Source]) -> Result<Option<Fault>> {
        let problem = self.examiner.solution.problem;
        for (number, test) in (1..).zip(suites::load(problem, sources)) {
            let test = test?;
            (self.progress)(format!("test {number} of {}: {}", sources.len(), test.name));
            let outcome = self.judge(&test)?;
            if outcome.verdict != Verdict::OK {
                return self.examiner.locate(test, outcome).map(Some);
            }
            let answer = String::from_utf8_lossy(&test.answer);
            for (most, word) in self.record.iter_mut().zip(answer.split_whitespace()) {
                *most = word.parse().map_or(*most, |value| most.max(value));
            }
        }
        let examiner = self.examiner;
        for batch in sources.chunks(CHECKED_BATCH).filter(|_| examiner.checked.is_some()) {
            (self.progress)(format!("the checked build, from {} on", batch[0].name()));
            let runs = in_parallel(batch, |source| examiner.checked_run(&source.load(problem)?));
            for (source, run) in batch.iter().zip(runs) {
                let Some(run) = run? else { continue };
                if let crash @ Some(_) = self.examiner.bad_step(&run) {
                    let test = source.load(problem)?;
                    let outcome = examiner.solution.judge(&test)?;
                    return Ok(Some(examiner.fault(test, outcome, crash)));
                }
                self.unchecked.extend((run.end != End::Exited(0)).then(|| source.name()));
            }
        }
        Ok(None)
    }

    pub fn in_small_cases(&mut self) -> Result<Option<Fault>> {
        for test in small_cases::within(self.examiner.solution.problem, SMALL_CASES_TIME) {
            self.small_cases += 1;
            (self.progress)(format!("small case {}", self.small_cases));
            let test = test?;
            let outcome = self.examiner.solution.judge(&test)?;
            let fault = self.examiner.locate(test, outcome)?;
            if fault.outcome.verdict != Verdict::OK || fault.crash.is_some() {
                return Ok(Some(fault));
            }
        }
        Ok(None)
    }

    /// A pass under the cap is a pass without it, so most tests are run just once.
    fn judge(&mut self, test: &Test) -> Result<Outcome> {
        let solution = &self.examiner.solution;
        let passes =
            |capped: &Solution| capped.judge(test).ok().filter(|it| it.verdict == Verdict::OK);
        let Some(strict) = &self.capped else { return solution.judge(test) };
        let is_slow = match strict.judge(test) {
            Ok(outcome) if outcome.verdict == Verdict::OK => return Ok(outcome),
            outcome => outcome.is_ok_and(|it| it.verdict == Verdict::TLE),
        };
        let outcome = solution.judge(test)?;
        if outcome.verdict == Verdict::OK && !is_slow {
            let limit = solution.limits.mebibytes;
            let doublings = (0..12).map(|power| limit << power);
            let too_few = doublings.take_while(|&cap| passes(&capped(solution, cap)).is_none());
            if let Some(mebibytes) = too_few.last() {
                (self.capped, self.reserved) = (None, Some((test.name.clone(), mebibytes)));
            }
        }
        Ok(outcome)
    }
}

fn capped(solution: &Solution, mebibytes: u64) -> Solution {
    let mut capped = solution.clone();
    capped.job.address_mebibytes = Some(mebibytes);
    capped
}
