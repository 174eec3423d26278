//! All the tests of one solution, in one row.

use super::narrow::Narrow;
use super::summary::{self, TestResult};
use crate::commands::build_failure::Refusal;
use console::{pad_str, style, Alignment};
use jury::model::problem::{Group, Limits};
use std::fmt;

/// The results of a solution's tests, or why it has none.
pub type Judged = Result<Vec<TestResult>, Refusal>;

/// What is the same for all the rows of a call.
pub struct Rules {
    pub tests: usize,
    /// Empty if these tests give no score.
    pub groups: &'static [Group],
    pub limits: Limits,
    pub fails_fast: bool,
}

#[derive(Default)]
pub struct Row {
    pub name: String,
    pub passed: usize,
    pub tests: usize,
    pub score: Option<u32>,
    pub slowest_ms: Option<u64>,
    failure: Option<Setback>,
    /// Another source of the same student is the solution, so this one does not count.
    pub is_set_aside: bool,
    pub narrow_in: Option<&'static str>,
    /// Whether these tests give a score, even if this row has none.
    is_scored: bool,
}

/// The first thing that went wrong.
enum Setback {
    FailedTest {
        verdict_and_name: String,
    },
    CompileError,
    /// The fault is not the solution's, as when its compiler is missing. So it gets no score.
    NotJudged,
}

impl fmt::Display for Setback {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Setback::FailedTest { verdict_and_name } => write!(out, "{verdict_and_name}"),
            Setback::CompileError => write!(out, "compile error"),
            Setback::NotJudged => write!(out, "not judged"),
        }
    }
}

impl Row {
    pub fn of(name: &str, judged: &Judged, rules: &Rules) -> Row {
        let is_scored = !rules.groups.is_empty();
        let mut row = Row { name: name.into(), tests: rules.tests, is_scored, ..Row::default() };
        match judged {
            Ok(results) => row.add_results(results, rules),
            Err(refusal) => row.add_refusal(refusal),
        }
        row
    }

    fn add_results(&mut self, results: &[TestResult], rules: &Rules) {
        self.passed = results.iter().filter(|result| result.passed()).count();
        self.slowest_ms = summary::slowest(results).map(|result| result.cpu_ms.round() as u64);
        self.narrow_in = Narrow::of(results, rules.limits).mark();
        if results.iter().any(|result| result.may_have_lacked_stack) {
            self.failure = Some(Setback::NotJudged);
            return;
        }
        if let Some(failed) = results.iter().find(|result| !result.passed()) {
            let verdict_and_name = format!("{:?} on {}", failed.verdict, failed.name);
            self.failure = Some(Setback::FailedTest { verdict_and_name });
        }
        let has_stopped = rules.fails_fast && self.failure.is_some();
        if self.is_scored && !has_stopped {
            self.score = Some(summary::points(rules.groups, results));
        }
    }

    fn add_refusal(&mut self, refusal: &Refusal) {
        if !refusal.is_the_sources_fault {
            self.failure = Some(Setback::NotJudged);
            return;
        }
        self.failure = Some(Setback::CompileError);
        if self.is_scored {
            self.score = Some(0);
        }
    }

    pub fn set_aside(&mut self) {
        self.is_set_aside = true;
        self.score = None;
    }

    pub fn counts_as_a_failure(&self) -> bool {
        self.failure.is_some() && !self.is_set_aside
    }

    pub fn first_failure(&self) -> Option<String> {
        let failure = self.failure.as_ref()?;
        if self.is_set_aside {
            return Some(format!("set aside: {failure}"));
        }
        Some(failure.to_string())
    }

    pub fn line(&self, width_of_names: usize) -> String {
        let name = pad_str(&self.name, width_of_names, Alignment::Left, None);
        let digits = self.tests.to_string().len();
        let mut line = format!("{name}  {:digits$} of {} tests", self.passed, self.tests);
        if self.is_scored {
            let score = self.score.map(|score| format!("{score} points"));
            line += &format!("  {:>10}", score.unwrap_or_default());
        }
        let slowest = self.slowest_ms.map(|ms| format!("{ms} ms"));
        line += &format!("  {:>8}", slowest.unwrap_or_default());
        match self.first_failure() {
            Some(failure) if self.is_set_aside => line += &format!("  {}", style(failure).dim()),
            Some(failure) => line += &format!("  {}", style(failure).red().bold()),
            None => line += &format!("  {}", style("OK").green()),
        }
        if let Some(what) = self.narrow_in {
            line += &format!(" (narrow pass: {what})");
        }
        line + "\n"
    }
}
