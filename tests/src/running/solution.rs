//! A program under a problem's limits: it can be run, and judged on a test.

use super::verdict::{self, Failure, Verdict};
use super::{advice, runtime_trial};
use crate::building::attempt::Attempt;
use crate::building::program::Program;
use crate::building::{neighbours, surroundings};
use crate::launching::launcher::{End, Job, Run};
use crate::suites::test::Test;
use anyhow::{anyhow, bail, Result};
use jury::model::checker::Mismatch;
use jury::model::problem::{Limits, Problem};

#[derive(Clone)]
pub struct Solution {
    pub problem: &'static Problem,
    pub program: Program,
    pub limits: Limits,
    pub job: Job,
}

pub struct Outcome {
    pub verdict: Verdict,
    pub reason: String,
    pub run: Run,
    /// That of the run, with the solution's own file name in it.
    pub stderr: Vec<u8>,
}

impl Outcome {
    /// The output, if it is whole and the checker has refused it.
    pub fn wrong_output(&self) -> Option<&[u8]> {
        if self.verdict == Verdict::WA && self.run.end == End::Exited(0) {
            return Some(&self.run.output);
        }
        None
    }
}

impl Solution {
    pub fn new(problem: &'static Problem, program: Program, limits: Limits) -> Result<Solution> {
        let job = program.job(problem, limits)?;
        Ok(Solution { problem, program, limits, job })
    }

    pub fn attempt(&self) -> &Attempt {
        &self.program.attempt
    }

    /// The same build, with another time limit.
    pub fn with_seconds(&self, seconds: f64) -> Solution {
        let limits = Limits { seconds, ..self.limits };
        let job = Job { seconds, sleep_seconds: limits.sleep_seconds(), ..self.job.clone() };
        Solution { job, limits, ..self.clone() }
    }

    pub fn run(&self, input: &[u8]) -> Result<Run> {
        self.job.run(input).map_err(|error| {
            let message =
                self.attempt().renamed(&format!("{error:#}"), self.program.scratch.path());
            let advice = advice::on_the_start(&self.program, &message);
            anyhow!(advice::added(message, advice))
        })
    }

    pub fn judge(&self, test: &Test) -> Result<Outcome> {
        let run = self.run(&test.input)?;
        let mut failure = self.failure(&run);
        if failure.is_none() {
            failure = self.failure_of_output(&run, test)?;
        }
        if failure.is_some() {
            self.check_surroundings(&run)?;
        }
        let stderr = self.stderr(&run);
        Ok(match failure {
            Some(Failure { verdict, reason }) => Outcome { verdict, reason, run, stderr },
            None => Outcome { verdict: Verdict::OK, reason: String::new(), run, stderr },
        })
    }

    /// An error if a failed run is not the solution's fault.
    fn check_surroundings(&self, run: &Run) -> Result<()> {
        if let Err(error) = surroundings::check_failed(run, &self.job, self.attempt().language) {
            bail!(advice::added(error.to_string(), advice::on_the_sandbox(&self.program, run)));
        }
        if run.has_died() && run.has_read_input != Some(true) {
            runtime_trial::check(&self.program, self.problem)?;
        }
        Ok(())
    }

    /// What went wrong, whatever the output says.
    pub fn failure(&self, run: &Run) -> Option<Failure> {
        let mut failure = verdict::failure(run, &self.job, self.attempt(), self.limits)?;
        if let Some(advice) = neighbours::lacking(self.attempt(), &run.last_words()) {
            failure.reason += &format!(". {advice}");
        }
        if failure.verdict == Verdict::RE {
            failure.reason = self.advised(failure.reason, run);
        }
        Some(failure)
    }

    /// An error means that the jury's answer is at fault.
    fn failure_of_output(&self, run: &Run, test: &Test) -> Result<Option<Failure>> {
        let Err(mismatch) = test.check(self.problem, &run.output) else { return Ok(None) };
        if let Mismatch::Jury(_) = mismatch {
            bail!("{}: {mismatch}", test.name);
        }
        if let Some(failure) = verdict::hidden_failure(run, self.attempt().language, self.limits) {
            return Ok(Some(failure));
        }
        let mut reason = mismatch.to_string();
        // A wrong number in the right form is the solution's own doing.
        if let Mismatch::Unreadable(_) = mismatch {
            reason = self.advised(reason, run);
        }
        Ok(Some(Failure::new(Verdict::WA, reason)))
    }

    fn advised(&self, reason: String, run: &Run) -> String {
        let advice =
            advice::on_the_shell(&self.program).or(advice::on_the_sandbox(&self.program, run));
        advice::added(reason, advice)
    }

    /// A line for a run that was too slow, or else nothing.
    pub fn advice(&self, run: &Run) -> &'static str {
        match self.attempt().language {
            Some(language) if run.end == End::OutOfTime => language.runtime.advice_if_slow,
            _ => "",
        }
    }

    /// That of the run, with the solution's own file name in it.
    pub fn stderr(&self, run: &Run) -> Vec<u8> {
        match std::str::from_utf8(&run.stderr) {
            Ok(text) => self.attempt().renamed(text, self.program.scratch.path()).into_bytes(),
            Err(_) => run.stderr.clone(),
        }
    }
}
