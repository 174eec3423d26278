//! One call of `test` on one problem: its tests, and how they are run.

use super::output::Output;
use super::row::{Judged, Row, Rules};
use super::summary::TestResult;
use crate::commands::entry::Entry;
use crate::commands::selection::Selection;
use crate::host::cores::in_parallel;
use crate::launching::sandbox::Sandbox;
use crate::running::solution::{Outcome, Solution};
use crate::running::verdict::Verdict;
use crate::suites::{test::Test, Source};
use anyhow::Result;
use jury::model::problem::Problem;

pub struct Exam<'a> {
    pub problem: &'static Problem,
    pub entry: &'a Entry,
    pub selection: &'a Selection,
    pub sources: Vec<Source>,
    pub sandbox: Sandbox,
    pub fails_fast: bool,
    pub output: Output,
}

/// One test that has just ended.
pub struct Step<'a> {
    pub source: &'a Source,
    pub test: &'a Test,
    pub outcome: &'a Outcome,
    pub earlier: &'a [TestResult],
}

impl Exam<'_> {
    /// To be called before any mark is given, so that none rests on a wrong file.
    pub fn check_answer_files(&self) -> Result<()> {
        let has_files = |source: &Source| !source.files().is_empty();
        if !self.sources.iter().any(has_files) {
            return Ok(());
        }
        let check = |source: &Source| source.load(self.problem)?.check_answer_file(self.problem);
        in_parallel(&self.sources, check).into_iter().collect()
    }

    /// Runs a solution on `tests`, which are those of the sources.
    pub fn run(
        &self,
        solution: &Solution,
        tests: impl Iterator<Item = Result<Test>>,
        mut after_each: impl FnMut(Step) -> Result<()>,
    ) -> Result<Vec<TestResult>> {
        let mut results = Vec::new();
        for (source, test) in self.sources.iter().zip(tests) {
            let test = test?;
            let outcome = solution.judge(&test)?;
            after_each(Step { source, test: &test, outcome: &outcome, earlier: &results })?;
            results.push(TestResult::of(solution, &test, &outcome));
            if self.fails_fast && outcome.verdict != Verdict::OK {
                break;
            }
        }
        Ok(results)
    }

    pub fn row(&self, name: &str, judged: &Judged) -> Row {
        let is_scored = self.selection.is_the_whole_suite();
        let rules = Rules {
            tests: self.sources.len(),
            groups: if is_scored { self.problem.groups } else { &[] },
            limits: self.entry.limits(self.problem),
            fails_fast: self.fails_fast,
        };
        Row::of(name, judged, &rules)
    }
}
