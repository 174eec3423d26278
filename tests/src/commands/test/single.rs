//! `test` on one solution: a line for each test, with the details of the failures.

use super::exam::{Exam, Step};
use super::narrow::Narrow;
use super::row::Judged;
use super::summary::{self, TestResult};
use crate::building::warnings::{self, Certainty};
use crate::commands::{report, tell};
use crate::debugging::examiner::Examiner;
use crate::host::embedded::Files;
use crate::launching::launcher::Run;
use crate::running::verdict::Verdict;
use crate::suites::{self, listing::Location, Source};
use crate::text::spelt_out;
use anyhow::Result;
use std::path::Path;

/// Of the failures with one verdict, so many get their details.
const MOST_DETAILED: usize = 3;

/// Whether it has passed every test.
pub fn test(exam: &Exam) -> Result<bool> {
    let Exam { problem, entry, sources, output, .. } = exam;
    if output.has_a_sheet() {
        exam.check_answer_files()?;
    }
    let judged = judge(exam);
    let file = entry.file().unwrap_or(Path::new(Files::of(problem).submission.path));
    output.save(&exam.row(&spelt_out(file.file_name().unwrap_or_default()), &judged))?;
    let results = judged?;

    let all_passed = results.iter().all(TestResult::passed);
    if exam.fails_fast && !all_passed {
        let place = format!("test {} of {}", results.len(), sources.len());
        exam.output.show(&format!("{}: stopped at the first failure, {place}\n", problem.name))?;
    } else {
        exam.output.show(&summary(exam, &results))?;
    }
    if !all_passed {
        exam.output.show(&next_steps(exam, &results))?;
    }
    if let Some(warning) = Narrow::of(&results, entry.limits(problem)).warning() {
        tell(&format!("judge: {warning}\n"));
    }
    Ok(all_passed)
}

/// Runs the tests, and shows each as it ends.
fn judge(exam: &Exam) -> Judged {
    let examiner = Examiner::plain(exam.entry.prepare(exam.problem, &exam.sandbox)?);
    let solution = &examiner.solution;
    let bar = report::progress(exam.sources.len());
    let tests = bar.wrap_iter(suites::load(exam.problem, &exam.sources));
    let results = exam.run(solution, tests, |step| {
        bar.set_message(step.source.name());
        examiner.printouts.add_if_passed(step.test, step.outcome);
        let text = report_on(exam, &examiner, &step);
        bar.suspend(|| exam.output.show(&text))
    })?;
    bar.finish_and_clear();
    if !results.iter().all(TestResult::passed) {
        tell(&warnings::tell(&solution.program.warnings, Certainty::Doubtful));
    }
    Ok(results)
}

fn report_on(exam: &Exam, examiner: &Examiner, step: &Step) -> String {
    let verdict = step.outcome.verdict;
    let Run { cpu_ms, peak_mib, .. } = step.outcome.run;
    let mut text = report::verdict(verdict);
    text += &format!(" {:18} {cpu_ms:7.1} ms {peak_mib:6.1} MiB\n", step.source.name());
    if verdict == Verdict::OK {
        return text;
    }
    let earlier = step.earlier.iter().filter(|result| result.verdict == verdict).count();
    if earlier < MOST_DETAILED {
        return text + &details(exam, examiner, step);
    }
    text += &report::purpose(step.source);
    if earlier == MOST_DETAILED {
        text += &format!("    (from here on, the details of {verdict:?} are left out)\n");
    }
    text
}

fn details(exam: &Exam, examiner: &Examiner, step: &Step) -> String {
    let mut text = report::failure(exam.problem, step.test, step.outcome);
    if let Some(fix) = examiner.fix(step.test, step.outcome) {
        text += &format!("    hint: {}\n", fix.hint);
    }
    text += &report::purpose(step.source);
    text + &format!("    reproduce: {}\n", reproduction(exam, step.source))
}

fn summary(exam: &Exam, results: &[TestResult]) -> String {
    let mut text = String::new();
    if results.iter().any(|result| result.may_have_lacked_stack) {
        text += "not judged: a crash may come from this machine's small stack\n";
    } else if exam.selection.is_the_whole_suite() {
        text += &summary::score(exam.problem.groups, results);
    }
    text + &summary::totals(exam.problem, results)
}

fn next_steps(exam: &Exam, results: &[TestResult]) -> String {
    let advice = results.iter().map(|result| result.advice).find(|advice| !advice.is_empty());
    let debug = exam.entry.command_line("debug", exam.problem) + &exam.selection.options();
    format!("{}to find out why: {debug}\n", advice.unwrap_or_default())
}

fn reproduction(exam: &Exam, source: &Source) -> String {
    let run = exam.entry.command_line("run", exam.problem);
    let generate = format!("{} gen {}", report::own_command(), exam.problem.name);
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
