//! `test` on many solutions: a row for each. They run one at a time, so that their times are true.

use super::crash;
use super::exam::Exam;
use super::narrow::Narrow;
use super::row::{Judged, Row};
use crate::commands::{report, tell};
use crate::roster::{Roster, Student, Work};
use crate::running::low_stack;
use crate::running::verdict::Verdict;
use crate::suites::shelf::Shelf;
use anyhow::{anyhow, Result};
use indicatif::ProgressBar;

struct Marker<'a> {
    exam: &'a Exam<'a>,
    roster: &'a Roster,
    shelf: Shelf,
    bar: ProgressBar,
}

struct Marked<'a> {
    work: &'a Work,
    row: Row,
    /// What the row has no room for, and the coach must know.
    remarks: Vec<String>,
}

/// Whether every student has passed every test.
pub fn mark(exam: &Exam, roster: &Roster) -> Result<bool> {
    let widths = roster.works().map(|work| console::measure_text_width(&roster.name_of(work)));
    let width = widths.max().unwrap_or(0);
    let bar = report::progress(roster.students.len());
    bar.set_message("making the tests");
    exam.check_answer_files()?;
    let marker = Marker { exam, roster, shelf: Shelf::of(exam.problem, &exam.sources)?, bar };

    let mut all_passed = true;
    let mut first_failed_file = None;
    let mut has_set_aside = false;
    for student in &roster.students {
        for marked in marker.mark_student(student) {
            marker.bar.suspend(|| marked.publish(exam, width))?;
            has_set_aside |= marked.row.is_set_aside;
            if marked.row.counts_as_a_failure() {
                all_passed = false;
                if first_failed_file.is_none() && marked.work.obstacle.is_none() {
                    first_failed_file = Some(marked.work);
                }
            }
        }
        marker.bar.inc(1);
    }
    marker.bar.finish_and_clear();

    let first_file = roster.works().find(|work| work.obstacle.is_none());
    if let Some(example) = first_failed_file.or(first_file) {
        let command = exam.entry.in_a_class(&example.path).command_line("test", exam.problem);
        exam.output
            .show(&format!("to see a file's details: {command}{}\n", exam.selection.options()))?;
    }
    // Unpacking often wraps the class in one more folder.
    if has_set_aside && roster.students.len() == 1 {
        tell("judge: all these files were taken as one student's; if their folder is the class, name that folder\n");
    }
    Ok(all_passed)
}

impl<'a> Marker<'a> {
    /// A source that passes a test is a solution of this problem. If there is one, the rest are not.
    fn mark_student(&self, student: &'a Student) -> Vec<Marked<'a>> {
        let mut all = Vec::from_iter(student.works.iter().map(|work| self.mark_work(work)));
        let has_a_solution = all.iter().any(|marked| marked.row.passed > 0);
        if !has_a_solution {
            all.extend(student.untried.iter().map(|work| self.mark_work(work)));
            return all;
        }
        for marked in &mut all {
            // What could not be tried may be the better solution, so it is not hidden.
            if marked.row.passed == 0 && marked.work.obstacle.is_none() {
                marked.row.set_aside();
            }
        }
        all
    }

    fn mark_work(&self, work: &'a Work) -> Marked<'a> {
        let name = self.roster.name_of(work);
        let mut remarks = Vec::new();
        let judged = self.judge(work, &name, &mut remarks);
        if let Err(refusal) = &judged {
            remarks.push(refusal.message.clone());
        }
        Marked { work, row: self.exam.row(&name, &judged), remarks }
    }

    fn judge(&self, work: &Work, name: &str, remarks: &mut Vec<String>) -> Judged {
        let Marker { exam, shelf, bar, .. } = self;
        if let Some(obstacle) = &work.obstacle {
            return Err(anyhow!("{obstacle}").into());
        }
        bar.set_message(format!("{name}: compiling"));
        let solution =
            exam.entry.in_a_class(&work.path).prepare_quietly(exam.problem, &exam.sandbox)?;

        let mut first_crash = String::new();
        let mut remark_on_stack = None;
        let mut has_read_nothing = true;
        let results = exam.run(&solution, shelf.tests(), |step| {
            bar.set_message(format!("{name}: {}", step.test.name));
            let run = &step.outcome.run;
            if step.earlier.is_empty() && step.outcome.verdict == Verdict::RE {
                first_crash = crash::in_one_line(step.outcome);
            }
            if remark_on_stack.is_none() {
                remark_on_stack = low_stack::remark(run, &solution.job, solution.limits);
            }
            has_read_nothing &= run.has_read_input == Some(false);
            Ok(())
        })?;
        remarks.extend(remark_on_stack);
        if results.iter().all(|result| result.verdict == Verdict::RE) {
            let has_run_all = results.len() == exam.sources.len();
            let tests = if has_run_all { "every test" } else { "the first test" };
            remarks.push(format!("it crashes on {tests}: {first_crash}"));
        }
        if has_read_nothing && results.iter().any(|result| !result.passed()) {
            remarks.push(report::UNREAD_INPUT.into());
        }
        remarks.extend(Narrow::of(&results, solution.limits).warning());
        Ok(results)
    }
}

impl Marked<'_> {
    fn publish(&self, exam: &Exam, width_of_names: usize) -> Result<()> {
        exam.output.save(&self.row)?;
        exam.output.show(&self.row.line(width_of_names))?;
        for remark in &self.remarks {
            tell(&format!("judge: {}: {remark}\n", self.row.name));
        }
        Ok(())
    }
}
