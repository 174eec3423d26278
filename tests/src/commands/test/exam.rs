//! One call of `test` on one problem: its tests, and where its results go.

use super::row::{Row, Rules};
use super::sheet::Sheet;
use super::summary::TestResult;
use crate::commands::entry::Entry;
use crate::commands::selection::Selection;
use crate::commands::show;
use crate::running::solution::{Outcome, Solution};
use crate::running::verdict::Verdict;
use crate::suites::{test::Test, Source};
use anyhow::Result;
use jury::model::problem::Problem;
use std::cell::RefCell;

pub struct Exam<'a> {
    pub problem: &'static Problem,
    pub entry: &'a Entry,
    pub selection: &'a Selection,
    pub sources: Vec<Source>,
    sheet: Option<RefCell<Sheet>>,
    /// It waits here until the sheet is whole.
    error_of_stdout: RefCell<Option<anyhow::Error>>,
}

/// One test that has just ended.
pub struct Step<'a> {
    pub source: &'a Source,
    pub test: &'a Test,
    pub outcome: &'a Outcome,
    pub earlier: &'a [TestResult],
}

impl<'a> Exam<'a> {
    pub fn new(
        problem: &'static Problem,
        entry: &'a Entry,
        selection: &'a Selection,
        sources: Vec<Source>,
        sheet: Option<Sheet>,
    ) -> Exam<'a> {
        let sheet = sheet.map(RefCell::new);
        Exam { problem, entry, selection, sources, sheet, error_of_stdout: RefCell::new(None) }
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
            if self.selection.fail_fast && outcome.verdict != Verdict::OK {
                break;
            }
        }
        Ok(results)
    }

    pub fn row(&self, name: &str, judged: &Result<Vec<TestResult>>) -> Row {
        let is_scored = self.selection.is_the_whole_suite();
        let rules = Rules {
            tests: self.sources.len(),
            groups: if is_scored { self.problem.groups } else { &[] },
            limits: self.entry.limits(self.problem),
            fails_fast: self.selection.fail_fast,
        };
        Row::of(name, judged, &rules)
    }

    /// Adds the row to the sheet, if there is one.
    pub fn save(&self, row: &Row) -> Result<()> {
        match &self.sheet {
            Some(sheet) => sheet.borrow_mut().add(row),
            None => Ok(()),
        }
    }

    /// A stdout that is closed ends the call at once only if there is no sheet to finish.
    pub fn show(&self, text: &str) -> Result<()> {
        let Err(error) = show(text) else { return Ok(()) };
        if self.sheet.is_none() {
            return Err(error);
        }
        self.error_of_stdout.replace(Some(error));
        Ok(())
    }

    pub fn finish(self) -> Result<()> {
        match self.error_of_stdout.into_inner() {
            Some(error) => Err(error),
            None => Ok(()),
        }
    }
}
