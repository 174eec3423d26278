use super::entry::Entry;
use super::selection::Selection;
use super::summary::{self, TestResult};
use super::{one_or_all, report, show};
use crate::debugging::examiner::Examiner;
use crate::running::launcher::Run;
use crate::running::solution::Outcome;
use crate::running::verdict::Verdict;
use crate::running::warnings::{self, Certainty};
use crate::suites::{self, listing::Location, Source};
use anyhow::Result;
use jury::model::problem::Problem;
use std::process::ExitCode;

/// Of the failures with one verdict, so many get their details.
const MOST_DETAILED: usize = 3;

/// Run a solution on the samples and the generated suite, or on a folder of tests
#[derive(clap::Args)]
pub struct TestCommand {
    /// [default: all]
    #[arg(value_parser = jury::problems::named)]
    problem: Option<&'static Problem>,
    #[command(flatten)]
    entry: Entry,
    #[command(flatten)]
    selection: Selection,
}

impl TestCommand {
    pub fn run(self) -> Result<ExitCode> {
        let mut code = ExitCode::SUCCESS;
        for problem in one_or_all(self.problem) {
            let sources = self.selection.sources(problem)?;
            let results = self.judge(problem, &sources)?;
            if results.iter().all(TestResult::passed) {
                show(&self.summary(problem, &results))?;
                continue;
            }
            code = ExitCode::FAILURE;
            if self.selection.fail_fast {
                let place = format!("test {} of {}", results.len(), sources.len());
                show(&format!("{}: stopped at the first failure, {place}\n", problem.name))?;
                show(&self.next_steps(problem, &results))?;
                break;
            }
            show(&self.summary(problem, &results))?;
            show(&self.next_steps(problem, &results))?;
        }
        Ok(code)
    }

    /// Runs the tests, and shows each as it ends.
    fn judge(&self, problem: &'static Problem, sources: &[Source]) -> Result<Vec<TestResult>> {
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

            let advice = solution.advice(&outcome.run);
            results.push(TestResult { name, group: test.group, verdict, cpu_ms, peak_mib, advice });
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
        test: &suites::test::Test,
        outcome: &Outcome,
    ) -> String {
        let problem = examiner.solution.problem;
        let mut text = report::failure(problem, test, outcome);
        if let Some(fix) = examiner.fix(test, outcome) {
            text += &format!("    hint: {}\n", fix.hint);
        }
        text += &report::purpose(source);
        text + &format!("    reproduce: {}\n", self.reproduction(problem, source))
    }

    fn summary(&self, problem: &Problem, results: &[TestResult]) -> String {
        let mut text = String::new();
        // Only the suite has groups.
        if self.selection.tests.is_none() {
            text += &summary::score(problem.groups, results);
        }
        text + &summary::totals(problem, results)
    }

    fn next_steps(&self, problem: &Problem, results: &[TestResult]) -> String {
        let advice = results.iter().map(|result| result.advice).find(|advice| !advice.is_empty());
        let debug = self.entry.command_line("debug", problem) + &self.selection.option();
        format!("{}to find out why: {debug}\n", advice.unwrap_or_default())
    }

    fn reproduction(&self, problem: &Problem, source: &Source) -> String {
        let run = self.entry.command_line("run", problem);
        let generate = format!("{} gen {}", report::own_command(), problem.name);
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
