//! `test` on many solutions: a row for each. They run one at a time, so that their times are true.

use super::narrow::Narrow;
use super::row::{self, Row, Setback};
use super::sheet::Sheet;
use super::summary::TestResult;
use crate::commands::entry::Entry;
use crate::commands::selection::Selection;
use crate::commands::{report, show};
use crate::running::verdict::Verdict;
use crate::suites::{shelf::Shelf, Source};
use crate::text::clipped;
use anyhow::Result;
use indicatif::ProgressBar;
use jury::model::problem::Problem;
use std::path::PathBuf;

pub struct Class<'a> {
    pub problem: &'static Problem,
    pub entry: &'a Entry,
    pub selection: &'a Selection,
    pub sources: &'a [Source],
}

impl Class<'_> {
    /// Whether every file has passed every test.
    pub fn mark(&self, files: &[PathBuf], mut sheet: Option<Sheet>) -> Result<bool> {
        let Class { problem, entry, selection, sources } = *self;
        let rules = row::Rules::of(problem, entry, selection, sources);
        let names = names(files);
        let width = names.iter().map(|name| console::measure_text_width(name)).max().unwrap_or(0);
        let bar = report::progress(files.len());
        bar.set_message("making the tests");
        let shelf = Shelf::of(problem, sources)?;

        let mut first_failed = None;
        for (file, name) in files.iter().zip(names) {
            let judged = self.judge(&entry.with_file(file), &name, &shelf, &bar);
            let row = Row::of(name, &judged, &rules);
            if let Some(sheet) = &mut sheet {
                sheet.add(&row)?;
            }
            bar.suspend(|| show(&row.line(width, &rules)))?;
            if let Some(remark) = self.remark(&row, &judged) {
                bar.suspend(|| eprintln!("judge: {}: {remark}", row.name));
            }
            if row.failure.is_some() && first_failed.is_none() {
                first_failed = Some(file);
            }
            bar.inc(1);
        }
        bar.finish_and_clear();

        let example = entry.with_file(first_failed.unwrap_or(&files[0]));
        let command = example.command_line("test", problem) + &selection.options();
        show(&format!("to see a file's details: {command}\n"))?;
        Ok(first_failed.is_none())
    }

    fn judge(
        &self,
        entry: &Entry,
        name: &str,
        shelf: &Shelf,
        bar: &ProgressBar,
    ) -> Result<Vec<TestResult>> {
        bar.set_message(format!("{name}: compiling"));
        let solution = entry.build(self.problem)?;
        if let Some(remark) = &solution.remark_on_program {
            bar.suspend(|| eprintln!("judge: {name}: {remark}"));
        }
        let mut results = Vec::new();
        for test in shelf.tests() {
            let test = test?;
            bar.set_message(format!("{name}: {}", test.name));
            let outcome = solution.judge(&test)?;
            results.push(TestResult::of(&solution, &test, &outcome));
            if self.selection.fail_fast && outcome.verdict != Verdict::OK {
                break;
            }
        }
        Ok(results)
    }

    /// What the row has no room for, and the coach must know.
    fn remark(&self, row: &Row, judged: &Result<Vec<TestResult>>) -> Option<String> {
        match judged {
            Ok(results) => Narrow::of(results, self.entry.limits(self.problem)).warning(),
            Err(_)
                if matches!(row.failure, Some(Setback::CompileError)) && !self.entry.all_errors =>
            {
                None
            }
            Err(error) => Some(format!("{error:#}")),
        }
    }
}

/// Without the folder, if all share one.
fn names(files: &[PathBuf]) -> Vec<String> {
    if files.iter().all(|file| file.parent() == files[0].parent()) {
        return files.iter().map(|file| row::file_name(file)).collect();
    }
    files.iter().map(|file| clipped(&file.to_string_lossy())).collect()
}
