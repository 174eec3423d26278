//! `test` on many solutions: a row for each. They run one at a time, so that their times are true.

use super::crash;
use super::exam::Exam;
use super::narrow::Narrow;
use super::roster::Member;
use super::summary::TestResult;
use crate::building::compile_error::CompileError;
use crate::commands::{report, tell};
use crate::running::low_stack;
use crate::running::verdict::Verdict;
use crate::suites::shelf::Shelf;
use anyhow::{ensure, Result};
use indicatif::ProgressBar;

/// Whether every member has passed every test.
pub fn mark(exam: &Exam, members: &[Member]) -> Result<bool> {
    let widths = members.iter().map(|member| console::measure_text_width(&member.name));
    let width = widths.max().unwrap_or(0);
    let bar = report::progress(members.len());
    bar.set_message("making the tests");
    let shelf = Shelf::of(exam.problem, &exam.sources)?;

    let mut all_passed = true;
    let mut first_failed_file = None;
    for member in members {
        let mut remarks = Vec::new();
        let judged = judge(exam, member, &shelf, &bar, &mut remarks);
        if let Err(error) = &judged {
            remarks.push(remark_on_error(error, exam.entry.all_errors));
        }
        let row = exam.row(&member.name, &judged);
        exam.save(&row)?;
        bar.suspend(|| exam.show(&row.line(width)))?;
        for remark in remarks {
            bar.suspend(|| tell(&format!("judge: {}: {remark}\n", member.name)));
        }
        if row.failure.is_some() {
            all_passed = false;
            if first_failed_file.is_none() && member.has_a_solution {
                first_failed_file = Some(member);
            }
        }
        bar.inc(1);
    }
    bar.finish_and_clear();

    let first_file = members.iter().find(|member| member.has_a_solution);
    if let Some(example) = first_failed_file.or(first_file) {
        let command = exam.entry.in_a_class(&example.path).command_line("test", exam.problem);
        exam.show(&format!("to see a file's details: {command}{}\n", exam.selection.options()))?;
    }
    Ok(all_passed)
}

/// `remarks` gets what the row has no room for, and the coach must know.
fn judge(
    exam: &Exam,
    member: &Member,
    shelf: &Shelf,
    bar: &ProgressBar,
    remarks: &mut Vec<String>,
) -> Result<Vec<TestResult>> {
    ensure!(member.has_a_solution, "no solution was found in this folder");
    bar.set_message(format!("{}: compiling", member.name));
    let solution = exam.entry.in_a_class(&member.path).build(exam.problem)?;
    remarks.extend(solution.remark_on_program.clone());

    let mut first_crash = String::new();
    let mut remark_on_stack = None;
    let results = exam.run(&solution, shelf.tests(), |step| {
        bar.set_message(format!("{}: {}", member.name, step.test.name));
        if step.earlier.is_empty() && step.outcome.verdict == Verdict::RE {
            first_crash = crash::in_one_line(step.outcome);
        }
        if remark_on_stack.is_none() {
            remark_on_stack = low_stack::remark(&step.outcome.run, &solution.job, solution.limits);
        }
        Ok(())
    })?;
    remarks.extend(remark_on_stack);
    if results.iter().all(|result| result.verdict == Verdict::RE) {
        let has_run_all = results.len() == exam.sources.len();
        let tests = if has_run_all { "every test" } else { "the first test" };
        remarks.push(format!("it crashes on {tests}: {first_crash}"));
    }
    remarks.extend(Narrow::of(&results, solution.limits).warning());
    Ok(results)
}

fn remark_on_error(error: &anyhow::Error, in_full: bool) -> String {
    match error.downcast_ref::<CompileError>() {
        Some(compile_error) if !in_full => compile_error.in_one_line(),
        _ => format!("{error:#}"),
    }
}
