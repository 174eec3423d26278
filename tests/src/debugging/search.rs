//! Looks for a test on which a solution fails, or passes only by luck.

use super::address_space::AddressSpace;
use super::examiner::{Examiner, Fault};
use super::hints::GreatestRight;
use super::small_cases;
use crate::host::cores::in_parallel;
use crate::launching::launcher::End;
use crate::running::verdict::Verdict;
use crate::suites::{self, Source};
use anyhow::Result;
use std::time::Duration;

const SMALL_CASES_TIME: Duration = Duration::from_secs(15);
/// How many checked runs share the cores before their results are read.
const CHECKED_BATCH: usize = 8;

pub struct Search<'a> {
    examiner: &'a Examiner,
    show_progress: &'a dyn Fn(String),
    pub address_space: AddressSpace<'a>,
    /// The tests that the checked build did not get through.
    pub unchecked: Vec<String>,
    pub small_cases_tried: usize,
    pub greatest_right: GreatestRight,
}

impl<'a> Search<'a> {
    pub fn new(examiner: &'a Examiner, show_progress: &'a dyn Fn(String)) -> Search<'a> {
        Search {
            examiner,
            show_progress,
            address_space: AddressSpace::of(&examiner.solution),
            unchecked: Vec::new(),
            small_cases_tried: 0,
            greatest_right: GreatestRight::default(),
        }
    }

    /// A test that fails is worth more than one that passes by luck, so the usual build goes first.
    pub fn in_tests(&mut self, sources: &[Source]) -> Result<Option<Fault>> {
        if let Some(fault) = self.on_the_usual_build(sources)? {
            return Ok(Some(fault));
        }
        if !self.examiner.checked.exist() {
            return Ok(None);
        }
        self.on_the_checked_build(sources)
    }

    fn on_the_usual_build(&mut self, sources: &[Source]) -> Result<Option<Fault>> {
        let problem = self.examiner.solution.problem;
        for (number, test) in (1..).zip(suites::load(problem, sources)) {
            let test = test?;
            (self.show_progress)(format!("test {number} of {}: {}", sources.len(), test.name));
            let outcome = self.address_space.judge(&test)?;
            if outcome.verdict != Verdict::OK {
                return Ok(Some(self.examiner.locate(test, outcome)?));
            }
            self.greatest_right.add(&test.answer);
            self.examiner.printouts.add_if_passed(&test, &outcome);
        }
        Ok(None)
    }

    fn on_the_checked_build(&mut self, sources: &[Source]) -> Result<Option<Fault>> {
        let examiner = self.examiner;
        let problem = examiner.solution.problem;
        let checked = &examiner.checked;
        for batch in sources.chunks(CHECKED_BATCH) {
            (self.show_progress)(format!("the checked build, from {} on", batch[0].name()));
            let runs = in_parallel(batch, |source| checked.run(&source.load(problem)?));
            for (source, run) in batch.iter().zip(runs) {
                let Some(run) = run? else { continue };
                if let Some(crash) = examiner.failed_check(&run) {
                    let test = source.load(problem)?;
                    let outcome = examiner.solution.judge(&test)?;
                    return Ok(Some(examiner.fault(test, outcome, Some(crash))));
                }
                if run.end != End::Exited(0) {
                    self.unchecked.push(source.name());
                }
            }
        }
        Ok(None)
    }

    pub fn in_small_cases(&mut self) -> Result<Option<Fault>> {
        for test in small_cases::within(self.examiner.solution.problem, SMALL_CASES_TIME) {
            self.small_cases_tried += 1;
            (self.show_progress)(format!("small case {}", self.small_cases_tried));
            let test = test?;
            let outcome = self.examiner.solution.judge(&test)?;
            self.examiner.printouts.add_if_passed(&test, &outcome);
            let fault = self.examiner.locate(test, outcome)?;
            if fault.outcome.verdict != Verdict::OK || fault.crash.is_some() {
                return Ok(Some(fault));
            }
        }
        Ok(None)
    }
}
