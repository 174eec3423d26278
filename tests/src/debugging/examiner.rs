//! A solution together with its checked build, which stops at a bad index or an overflow.

use super::repairs;
use super::trace::{self, Crash};
use crate::model::problem::Limits;
use crate::running::clipped;
use crate::running::launcher::Run;
use crate::running::solution::{Outcome, Solution};
use crate::running::verdict::Verdict;
use crate::suites::test::Test;
use anyhow::Result;

/// A shrunk input must miss the time limit by this much, so that it does so on every run.
const SURELY_SLOW: f64 = 1.5;

const CHECKED_ENVIRONMENT: [(&str, &str); 3] = [
    (
        "ASAN_OPTIONS",
        "detect_leaks=0:handle_abort=1:handle_sigill=1:\
        alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:color=never",
    ),
    ("UBSAN_OPTIONS", "print_stacktrace=1:color=never"),
    ("RUST_BACKTRACE", "1"),
];

pub struct Examiner {
    pub solution: Solution,
    pub checked: Option<Solution>,
}

/// What is known of a solution on one test.
pub struct Fault {
    pub test: Test,
    /// That of the usual build, which may pass by luck.
    pub outcome: Outcome,
    pub crash: Option<Crash>,
}

impl Examiner {
    pub fn plain(solution: Solution) -> Examiner {
        Examiner { solution, checked: None }
    }

    /// Adds the checked build, if the language has one. The error says why it cannot be had here.
    pub fn add_checks(&mut self, probe: &Test) -> Result<(), String> {
        let Solution { problem, attempt, limits, .. } = &self.solution;
        let language = attempt.language.ok_or("it needs a source, and this is a ready program")?;
        if language.checked_variants.is_empty() {
            return Ok(());
        }
        let roomy = Limits {
            seconds: (3.0 * limits.seconds).max(10.0),
            mebibytes: 4 * limits.mebibytes + 2048,
        };
        let first_lines =
            |text: &str| clipped(&text.trim().lines().take(2).collect::<Vec<_>>().join(" "));
        let explain = |error: anyhow::Error| first_lines(&format!("{error:#}"));
        let mut checked =
            Solution::build(problem, attempt, roomy, |it| it.checked_variants).map_err(explain)?;
        checked
            .job
            .environment
            .extend(CHECKED_ENVIRONMENT.map(|(name, value)| (name.into(), value.into())));
        let run = checked.job.run(&probe.input).map_err(explain)?;
        if run.has_died()
            && trace::read(&run, "").is_none()
            && self.solution.job.run(&probe.input).is_ok_and(|usual| !usual.has_died())
        {
            return Err(format!("it does not run: {}", first_lines(&run.last_words())));
        }
        self.checked = Some(checked);
        Ok(())
    }

    /// Looks for the line behind an outcome.
    pub fn locate(&self, test: Test, outcome: Outcome) -> Result<Fault> {
        Ok(Fault { crash: self.crash(&test, &outcome)?, test, outcome })
    }

    fn crash(&self, test: &Test, outcome: &Outcome) -> Result<Option<Crash>> {
        let run = self.checked.as_ref().map(|checked| checked.job.run(&test.input)).transpose()?;
        if !matches!(outcome.verdict, Verdict::RE | Verdict::MLE) {
            return Ok(run.and_then(|run| self.bad_step(&run)));
        }
        let source = self.solution.attempt.text();
        Ok(run
            .and_then(|run| trace::read(&run, &source))
            .or_else(|| trace::read(&outcome.run, &source)))
    }

    /// Whether the solution fails on a test as it did in `fault`: at the same line if that is
    /// known, and otherwise with the same verdict and repair. Whether time or memory runs out
    /// first is chance.
    pub fn fails_alike(&self, fault: &Fault, test: &Test) -> Result<bool> {
        let (verdict, seconds) = (fault.outcome.verdict, self.solution.limits.seconds);
        let patience = if verdict == Verdict::TLE { SURELY_SLOW } else { 1.0 };
        let outcome = self.solution.with_seconds(patience * seconds).judge(test)?;
        let repair = |test, outcome| Some(repairs::of(self.solution.problem, test, outcome)?.0);
        Ok(match &fault.crash {
            None if verdict.is_costly() => outcome.verdict.is_costly(),
            None => {
                outcome.verdict == verdict
                    && repair(test, &outcome) == repair(&fault.test, &fault.outcome)
            }
            Some(_) if outcome.verdict == Verdict::OK && verdict != Verdict::OK => false,
            Some(crash) => self.crash(test, &outcome)?.is_some_and(|it| it.line == crash.line),
        })
    }

    /// The crash of a checked run, unless it only ran out of room, of which it needs far more.
    pub fn bad_step(&self, run: &Run) -> Option<Crash> {
        trace::read(run, &self.solution.attempt.text())
            .filter(|crash| run.has_died() && !crash.is_lack_of_room())
    }
}
