//! A solution together with its checked build, which stops at a bad index or an overflow.

use super::repairs;
use super::trace::{self, Crash};
use crate::host::cores::in_parallel;
use crate::model::problem::Limits;
use crate::running::clipped;
use crate::running::launcher::{End, Run};
use crate::running::solution::{Outcome, Solution, Variants};
use crate::running::verdict::Verdict;
use crate::suites::test::Test;
use anyhow::Result;

/// A shrunk input must miss the time limit by this much, so that it does so on every run.
const SURELY_SLOW: f64 = 1.5;

/// The library's debug mode makes each step of a heap or of a binary search linear.
const MOST_STRICT_NUMBERS: usize = 10_000;

const CHECKED_ENVIRONMENT: [(&str, &str); 4] = [
    (
        "ASAN_OPTIONS",
        "detect_leaks=0:handle_abort=1:handle_sigill=1:\
        alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:color=never",
    ),
    ("UBSAN_OPTIONS", "print_stacktrace=1:color=never"),
    ("RUST_BACKTRACE", "1"),
    ("GLIBCXX_DEBUG_MESSAGE_LENGTH", "999"),
];

pub struct Examiner {
    pub solution: Solution,
    pub checked: Option<Solution>,
    /// The same with more checks, for small tests.
    strict: Option<Solution>,
    /// The name of the first test, and where the checks stop on it.
    pub early: Option<(String, Crash)>,
}

/// What is known of a solution on one test.
pub struct Fault {
    pub test: Test,
    /// That of the usual build, which may pass by luck.
    pub outcome: Outcome,
    pub crash: Option<Crash>,
    /// The rows of the repair that mends the output. Shrinking asks for them at every try.
    repair: Option<Vec<usize>>,
}

impl Examiner {
    pub fn plain(solution: Solution) -> Examiner {
        Examiner { solution, checked: None, strict: None, early: None }
    }

    /// Adds the checked build, if the language has one. The error says why it, or the strict one,
    /// cannot be had here.
    pub fn add_checks(&mut self, probe: &Test) -> Result<(), String> {
        let Solution { attempt, limits, .. } = &self.solution;
        let language = attempt.language.ok_or("it needs a source, and this is a ready program")?;
        if language.name.is_empty() {
            return Err("the judge adds no flags to your own commands".into());
        }
        let roomy = Limits {
            seconds: (3.0 * limits.seconds).max(10.0),
            mebibytes: 4 * limits.mebibytes + 2048,
        };
        let first_lines =
            |text: &str| clipped(&text.trim().lines().take(2).collect::<Vec<_>>().join(" "));
        let explain = |error: anyhow::Error| first_lines(&format!("{error:#}"));
        let mut kinds: Vec<Variants> = vec![|row| row.checked_variants, |row| row.strict_variants];
        kinds.retain(|variants| !variants(language).is_empty());
        let mut builds = in_parallel(&kinds, |&variants| {
            let mut build = self.solution.rebuilt(roomy, variants).map_err(explain)?;
            let environment = CHECKED_ENVIRONMENT.map(|(name, value)| (name.into(), value.into()));
            build.job.environment.extend(environment);
            Ok::<_, String>(build)
        })
        .into_iter();
        let Some(checked) = builds.next().transpose()? else { return Ok(()) };
        let run = checked.job.run(&probe.input).map_err(explain)?;
        if run.has_died()
            && trace::read(&run, "").is_none()
            && self.solution.job.run(&probe.input).is_ok_and(|usual| !usual.has_died())
        {
            return Err(format!("it does not run: {}", first_lines(&run.last_words())));
        }
        self.checked = Some(checked);
        let strict = builds.next().transpose();
        self.strict =
            strict.iter().flatten().next().map(|it| it.with_seconds(limits.seconds.max(2.0)));
        let run = self.checked_run(probe).map_err(explain)?;
        self.early = run.and_then(|run| Some((probe.name.clone(), self.bad_step(&run)?)));
        strict.map(drop)
    }

    /// The strict build may be too slow, and its arrays have other sizes. So it speaks only when it
    /// gets through, or has an error of its own.
    pub fn checked_run(&self, test: &Test) -> Result<Option<Run>> {
        if let Some(strict) = self.strict.as_ref().filter(|_| test.numbers() <= MOST_STRICT_NUMBERS)
        {
            let run = strict.job.run(&test.input)?;
            if run.end == End::Exited(0) || run.has_died() && run.last_words().contains("\nError: ")
            {
                return Ok(Some(run));
            }
        }
        self.checked.as_ref().map(|checked| checked.job.run(&test.input)).transpose()
    }

    /// Looks for the line behind an outcome.
    pub fn locate(&self, test: Test, outcome: Outcome) -> Result<Fault> {
        let crash = self.crash(&test, &outcome)?;
        Ok(self.fault(test, outcome, crash))
    }

    pub fn fault(&self, test: Test, outcome: Outcome, crash: Option<Crash>) -> Fault {
        Fault { repair: self.repair(&test, &outcome), test, outcome, crash }
    }

    fn repair(&self, test: &Test, outcome: &Outcome) -> Option<Vec<usize>> {
        repairs::of(self.solution.problem, test, outcome).map(|(rows, _)| rows)
    }

    fn crash(&self, test: &Test, outcome: &Outcome) -> Result<Option<Crash>> {
        let run = self.checked_run(test)?;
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
        Ok(match &fault.crash {
            None if verdict.is_costly() => outcome.verdict.is_costly(),
            None => outcome.verdict == verdict && self.repair(test, &outcome) == fault.repair,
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
