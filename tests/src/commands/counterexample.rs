//! What `stress` and `debug` do with a failing input: shrink it, show it and save it.

use super::entry::Entry;
use super::report;
use crate::debugging::examiner::{Examiner, Fault};
use crate::debugging::shrink::{shrink, Shrunk};
use crate::host::cache;
use crate::host::saving::{self, Planned};
use crate::running::solution::Outcome;
use crate::running::verdict::Verdict;
use crate::suites::test::Test;
use anyhow::{Context, Result};
use jury::model::journey::middle;
use jury::model::problem::Problem;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// How many lines a long input and a long journey keep at each end.
const KEPT_LINES: usize = 7;
const KEPT_STEPS: usize = 4;

pub const NO_REPEAT: &str = "the failure did not repeat: on another run, the same input passed";

#[derive(clap::Args)]
pub struct Out {
    /// Where to save a failing input and its answer [default: failures/PROBLEM]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub struct Counterexample {
    pub test: Test,
    pub outcome: Outcome,
    ran_out_of_time: bool,
    /// Whether the usual build has failed on this input, and then passed it.
    pub does_not_repeat: bool,
}

impl Counterexample {
    /// `start` must fail as `fault` does.
    pub fn shrink(
        examiner: &Examiner,
        fault: &Fault,
        start: Test,
        time: Duration,
    ) -> Result<Counterexample> {
        let problem = examiner.solution.problem;
        let bar = report::spinner("");
        let Shrunk { mut test, ran_out_of_time } = shrink(problem, start, time, &mut |test| {
            bar.set_message(format!("shrinking: trying {} numbers", test.numbers()));
            examiner.fails_alike(fault, test)
        })?;
        // Of equally good answers, show the one that the journey tells of.
        test.answer = test.reference(problem).unwrap_or(test.answer);
        let outcome = examiner.solution.judge(&test)?;
        let does_not_repeat =
            outcome.verdict == Verdict::OK && fault.outcome.verdict != Verdict::OK;
        Ok(Counterexample { test, outcome, ran_out_of_time, does_not_repeat })
    }

    pub fn tell(&self, problem: &Problem) -> Result<String> {
        let Counterexample { test, outcome, .. } = self;
        let input = String::from_utf8_lossy(&test.input);
        let mut lines: Vec<_> = input.lines().collect();
        let folded = middle(lines.len(), KEPT_LINES);
        let gap = format!("... {} more lines, which the saved file has ...", folded.len());
        if !folded.is_empty() {
            lines.splice(folded, [gap.as_str()]);
        }
        let title = if self.ran_out_of_time {
            "input, shrunk as far as time allowed"
        } else {
            "shrunk input"
        };
        let result = match outcome.verdict {
            Verdict::OK if self.does_not_repeat => format!("    {NO_REPEAT}\n"),
            Verdict::OK => "    the output is right, but the checked build stops\n".into(),
            _ => report::failure(problem, test, outcome),
        };
        let journey = problem.accept(test.input.clone())?.case.reference().tell(KEPT_STEPS);
        let input = indent(lines);
        let journey = indent(journey.lines());
        Ok(format!("\n{title}:\n{input}\nresult:\n{result}\nan optimal journey:\n{journey}\n"))
    }

    /// Returns the lines that say where. The name comes from the input, so each failure has its own.
    pub fn save(&self, problem: &Problem, entry: &Entry, Out { out }: &Out) -> Result<String> {
        let Test { input, answer, .. } = &self.test;
        let folder = out.clone().unwrap_or(Path::new("failures").join(problem.name));
        let path = folder.join(format!("{:08x}.in", cache::digest(input) as u32));
        let files = vec![
            Planned { path: path.clone(), bytes: input.clone() },
            Planned { path: path.with_extension("out"), bytes: answer.clone() },
        ];
        saving::write_new(files)
            .with_context(|| format!("cannot write to {}", folder.display()))?;

        let saved = report::quote(path);
        let command = entry.command_line("run", problem);
        let mut text = format!("saved as {saved}, with its answer\n");
        if self.outcome.verdict != Verdict::OK {
            text += &format!("reproduce: {command} < {saved}\n");
        }
        Ok(text)
    }
}

fn indent<'a>(lines: impl IntoIterator<Item = &'a str>) -> String {
    lines.into_iter().map(|line| format!("    {line}\n")).collect()
}
