//! Finds out how a solution fails on a test: at what line, and what would mend its output.

use super::checked::{CheckedBuilds, Checks};
use super::printouts::{Printout, Printouts};
use super::python_recursion;
use super::repairs::{self, Fix};
use super::trace::{self, Crash};
use crate::launching::launcher::Run;
use crate::running::solution::{Outcome, Solution};
use crate::running::verdict::Verdict;
use crate::suites::test::Test;
use anyhow::Result;

/// A shrunk input must miss the time limit by this much, so that it does so on every run.
const SURELY_SLOW: f64 = 1.5;

pub struct Examiner {
    pub solution: Solution,
    pub checked: CheckedBuilds,
    pub crash_on_first_test: Option<EarlyCrash>,
    pub printouts: Printouts,
}

/// Where the checked build stops on the first test. The usual one may pass it, and fail much later.
pub struct EarlyCrash {
    pub test_name: String,
    pub crash: Crash,
}

/// What is known of a solution on one test.
pub struct Fault {
    pub test: Test,
    /// That of the usual build, which may pass by luck.
    pub outcome: Outcome,
    pub crash: Option<Crash>,
    /// Found once, since shrinking compares with it at every try.
    fix: Option<Fix>,
}

impl Examiner {
    pub fn plain(solution: Solution) -> Examiner {
        Examiner {
            solution,
            checked: CheckedBuilds::default(),
            crash_on_first_test: None,
            printouts: Printouts::default(),
        }
    }

    /// Adds the checked builds that can be had here, and tells which those are.
    pub fn add_checks(&mut self, first_test: &Test) -> Result<Checks> {
        let checks = self.checked.build(&self.solution, first_test);
        if let Some(crash) = self.checked_crash(first_test)? {
            let test_name = first_test.name.clone();
            self.crash_on_first_test = Some(EarlyCrash { test_name, crash });
        }
        Ok(checks)
    }

    /// Looks for the line behind an outcome.
    pub fn locate(&self, test: Test, outcome: Outcome) -> Result<Fault> {
        let crash = match self.crash(&test, &outcome)? {
            Some(crash) => Some(python_recursion::refine(crash, &self.solution, &test)?),
            None => None,
        };
        Ok(self.fault(test, outcome, crash))
    }

    pub fn fault(&self, test: Test, outcome: Outcome, crash: Option<Crash>) -> Fault {
        let fix = self.fix(&test, &outcome);
        Fault { test, outcome, crash, fix }
    }

    /// What mends the output. On a tiny test several things may, and the samples help to choose.
    pub fn fix(&self, test: &Test, outcome: &Outcome) -> Option<Fix> {
        let mut fixes = self.fixes(test, outcome);
        if fixes.len() > 1 {
            let problem = self.solution.problem;
            let mut of_samples = Vec::new();
            for Printout { test, output } in self.printouts.wrong_on_samples(&self.solution) {
                of_samples.extend(repairs::find(problem, test, output.as_bytes(), &[]));
            }
            let mends_a_sample = |fix: &Fix| of_samples.iter().any(|other| other.is_like(fix));
            if fixes.iter().any(mends_a_sample) {
                fixes.retain(mends_a_sample);
            }
        }
        fixes.into_iter().next()
    }

    /// What mends the output on another test, if it mends that of `fault` too.
    pub fn same_fix(&self, fault: &Fault, test: &Test, outcome: &Outcome) -> Option<Fix> {
        let known = fault.fix.as_ref()?;
        self.fixes(test, outcome).into_iter().find(|fix| fix.is_like(known))
    }

    fn fixes(&self, test: &Test, outcome: &Outcome) -> Vec<Fix> {
        let problem = self.solution.problem;
        let Some(output) = outcome.wrong_output() else { return Vec::new() };
        // Most wrong outputs have no repair at all, and need no evidence against one.
        if repairs::find(problem, test, output, &[]).is_empty() {
            return Vec::new();
        }
        repairs::find(problem, test, output, &self.printouts.right(&self.solution))
    }

    /// Whether the solution fails on a test as it did in `fault`: at the same line if that is
    /// known, and otherwise with the same verdict and repairs.
    pub fn fails_alike(&self, fault: &Fault, test: &Test) -> Result<bool> {
        let verdict = fault.outcome.verdict;
        let mut seconds = self.solution.limits.seconds;
        if verdict == Verdict::TLE {
            seconds *= SURELY_SLOW;
        }
        let outcome = self.solution.with_seconds(seconds).judge(test)?;

        if let Some(crash) = &fault.crash {
            // A real failure must not shrink to a pass by luck.
            if verdict != Verdict::OK && outcome.verdict == Verdict::OK {
                return Ok(false);
            }
            return Ok(self.crash(test, &outcome)?.is_some_and(|new| new.line == crash.line));
        }
        // Whether time or memory runs out first is chance.
        if verdict.breaks_a_limit() {
            return Ok(outcome.verdict.breaks_a_limit());
        }
        if outcome.verdict != verdict {
            return Ok(false);
        }
        if fault.fix.is_none() {
            return Ok(self.fixes(test, &outcome).is_empty());
        }
        Ok(self.same_fix(fault, test, &outcome).is_some())
    }

    fn crash(&self, test: &Test, outcome: &Outcome) -> Result<Option<Crash>> {
        if !matches!(outcome.verdict, Verdict::RE | Verdict::MLE) {
            return self.checked_crash(test);
        }
        // The usual build has died too, so even a lack of room is worth its line.
        let attempt = self.solution.attempt();
        if let Some(run) = self.checked.run(test)? {
            if let Some(crash) = trace::read(&run, attempt) {
                return Ok(Some(crash));
            }
        }
        Ok(trace::read(&outcome.run, attempt))
    }

    fn checked_crash(&self, test: &Test) -> Result<Option<Crash>> {
        let Some(run) = self.checked.run(test)? else { return Ok(None) };
        Ok(self.failed_check(&run))
    }

    /// The crash of a checked run, unless it only ran out of room, of which it needs far more.
    pub fn failed_check(&self, run: &Run) -> Option<Crash> {
        if !run.has_died() {
            return None;
        }
        let crash = trace::read(run, self.solution.attempt())?;
        if crash.is_lack_of_room() {
            return None;
        }
        Some(crash)
    }
}
