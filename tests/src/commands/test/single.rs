//! `test` on one solution: a line for each test, with the details of the failures.

use super::narrow::Narrow;
use super::row::{self, Row};
use super::sheet::Sheet;
use super::summary::{self, TestResult};
use crate::commands::entry::Entry;
use crate::commands::selection::Selection;
use crate::commands::{report, show};
use crate::debugging::examiner::Examiner;
use crate::host::embedded::Files;
use crate::running::launcher::Run;
use crate::running::solution::Outcome;
use crate::running::verdict::Verdict;
use crate::running::warnings::{self, Certainty};
use crate::suites::{self, listing::Location, test::Test, Source};
use anyhow::Result;
use jury::model::problem::Problem;
use std::path::Path;

/// Of the failures with one verdict, so many get their details.
const MOST_DETAILED: usize = 3;

pub struct Single<'a> {
    pub problem: &'static Problem,
    pub entry: &'a Entry,
    pub selection: &'a Selection,
    pub sources: &'a [Source],
}

impl Single<'_> {
    /// Whether it has passed every test.
    pub fn test(&self, sheet: Option<Sheet>) -> Result<bool> {
        let Single { problem, entry, selection, sources } = *self;
        let judged = self.judge();
        if let Some(mut sheet) = sheet {
            let file = entry.file().unwrap_or(Path::new(Files::of(problem).submission.path));
            let rules = row::Rules::of(problem, entry, selection, sources);
            sheet.add(&Row::of(row::file_name(file), &judged, &rules))?;
        }
        let results = judged?;

        let all_passed = results.iter().all(TestResult::passed);
        if selection.fail_fast && !all_passed {
            let place = format!("test {} of {}", results.len(), sources.len());
            show(&format!("{}: stopped at the first failure, {place}\n", problem.name))?;
        } else {
            show(&self.summary(&results))?;
        }
        if !all_passed {
            show(&self.next_steps(&results))?;
        }
        if let Some(warning) = Narrow::of(&results, entry.limits(problem)).warning() {
            eprintln!("judge: {warning}");
        }
        Ok(all_passed)
    }

    /// Runs the tests, and shows each as it ends.
    fn judge(&self) -> Result<Vec<TestResult>> {
        let Single { problem, sources, .. } = *self;
        let examiner = Examiner::plain(self.entry.prepare(problem)?);
        let solution = &examiner.solution;
        let bar = report::progress(sources.len());
        let mut results: Vec<TestResult> = Vec::new();
        for (source, test) in bar.wrap_iter(sources.iter().zip(suites::load(problem, sources))) {
            let name = source.name();
            bar.set_message(name.clone());
            let test = test?;
            let outcome = solution.judge(&test)?;
            examiner.printouts.add_if_passed(&test, &outcome);
            let verdict = outcome.verdict;
            let Run { cpu_ms, peak_mib, .. } = outcome.run;

            let mut text = report::verdict(verdict);
            text += &format!(" {name:18} {cpu_ms:7.1} ms {peak_mib:6.1} MiB\n");
            if verdict != Verdict::OK {
                let earlier = results.iter().filter(|result| result.verdict == verdict).count();
                if earlier < MOST_DETAILED {
                    text += &self.details(&examiner, source, &test, &outcome);
                } else {
                    text += &report::purpose(source);
                }
                if earlier == MOST_DETAILED {
                    text +=
                        &format!("    (from here on, the details of {verdict:?} are left out)\n");
                }
            }
            bar.suspend(|| show(&text))?;

            results.push(TestResult::of(solution, &test, &outcome));
            if self.selection.fail_fast && verdict != Verdict::OK {
                break;
            }
        }
        bar.finish_and_clear();
        if !results.iter().all(TestResult::passed) {
            eprint!("{}", warnings::tell(&solution.warnings, Certainty::Doubtful));
        }
        Ok(results)
    }

    fn details(
        &self,
        examiner: &Examiner,
        source: &Source,
        test: &Test,
        outcome: &Outcome,
    ) -> String {
        let mut text = report::failure(self.problem, test, outcome);
        if let Some(fix) = examiner.fix(test, outcome) {
            text += &format!("    hint: {}\n", fix.hint);
        }
        text += &report::purpose(source);
        text + &format!("    reproduce: {}\n", self.reproduction(source))
    }

    fn summary(&self, results: &[TestResult]) -> String {
        let mut text = String::new();
        if self.selection.is_the_whole_suite() {
            text += &summary::score(self.problem.groups, results);
        }
        text + &summary::totals(self.problem, results)
    }

    fn next_steps(&self, results: &[TestResult]) -> String {
        let advice = results.iter().map(|result| result.advice).find(|advice| !advice.is_empty());
        let debug = self.entry.command_line("debug", self.problem) + &self.selection.options();
        format!("{}to find out why: {debug}\n", advice.unwrap_or_default())
    }

    fn reproduction(&self, source: &Source) -> String {
        let run = self.entry.command_line("run", self.problem);
        let generate = format!("{} gen {}", report::own_command(), self.problem.name);
        match source {
            Source::Sample { .. } => format!("{generate} {} | {run}", source.name()),
            Source::Generated { family, seed } => {
                format!("{generate} {} --seed {seed} | {run}", family.name)
            }
            Source::Files(pair) => match &pair.input {
                Location::File(path) => format!("{run} < {}", report::quote(path)),
                Location::Zipped { archive, name, .. } => {
                    format!("unzip -p {} {} | {run}", report::quote(archive), report::quote(name))
                }
            },
        }
    }
}
