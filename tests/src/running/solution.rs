//! A solution: from a file to a program that can be run and judged.

use super::verdict::{self, Failure, Verdict};
use super::{old_program, ready_program};
use crate::building::attempt::Attempt;
use crate::building::builder::{self, Built};
use crate::building::compiler::Compiler;
use crate::building::neighbours;
use crate::building::toolchain;
use crate::building::warnings::Warning;
use crate::host::scratch::{build_folder, Scratch};
use crate::languages::{Language, Profile};
use crate::launching::environment;
use crate::launching::launcher::{End, Job, Role, Run};
use crate::launching::placeholders::Placeholders;
use crate::launching::shell;
use crate::launching::surroundings;
use crate::suites::test::Test;
use anyhow::{anyhow, bail, ensure, Result};
use jury::model::checker::Mismatch;
use jury::model::problem::{Limits, Problem};
use std::path::{self, Path};
use std::sync::Arc;

/// The stack is a little larger than the memory limit, so that endless recursion meets that first.
const SPARE_STACK_MEBIBYTES: u64 = 4;
/// Java takes no more.
const MOST_STACK_MEBIBYTES: u64 = 1024;

#[derive(Clone)]
pub struct Solution {
    pub problem: &'static Problem,
    pub attempt: Attempt,
    pub limits: Limits,
    pub job: Job,
    pub warnings: Vec<Warning>,
    /// A line that says that the program which runs may not be this solution at all.
    pub remark_on_program: Option<String>,
    /// Holds the build.
    scratch: Arc<Scratch>,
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
    pub fn prepare(
        problem: &'static Problem,
        attempt: &Attempt,
        limits: Limits,
    ) -> Result<Solution> {
        Solution::new(problem, attempt.clone(), limits, Profile::Usual)
    }

    /// In the same dialect, with other flags.
    pub fn rebuilt(&self, limits: Limits, profile: Profile) -> Result<Solution> {
        Solution::new(self.problem, self.attempt.clone(), limits, profile)
    }

    fn new(
        problem: &'static Problem,
        attempt: Attempt,
        limits: Limits,
        profile: Profile,
    ) -> Result<Solution> {
        ensure!(cfg!(unix), "running solutions needs Linux or macOS; on Windows, use WSL");
        let scratch = Arc::new(Scratch::new()?);
        let job = Job {
            seconds: limits.seconds,
            sleep_seconds: limits.sleep_seconds(),
            mebibytes: limits.mebibytes,
            stack_mebibytes: MOST_STACK_MEBIBYTES.min(limits.mebibytes + SPARE_STACK_MEBIBYTES),
            problem: problem.name.into(),
            scratch: scratch.path().into(),
            ..Job::default()
        };
        let mut solution = Solution {
            problem,
            attempt,
            limits,
            job,
            warnings: Vec::new(),
            remark_on_program: None,
            scratch,
        };
        match solution.attempt.language {
            Some(language) => solution.set_up_source(language, profile)?,
            None => solution.set_up_ready_program()?,
        }
        Ok(solution)
    }

    /// Builds it, and gives the job its runtime.
    fn set_up_source(&mut self, language: &'static Language, profile: Profile) -> Result<()> {
        let compiler = Compiler { scratch: self.scratch.path(), profile };
        let suspect = old_program::suspect(language);
        let Built { language, warnings } = builder::build(&self.attempt, language, &compiler)?;
        self.attempt.language = Some(language);
        self.warnings = warnings;

        let mut placeholders = Placeholders::of(language, &compiler.folder());
        placeholders.set("{heap}", self.limits.mebibytes.to_string());
        placeholders.set("{heap:x}", format!("{:x}", self.limits.mebibytes));
        placeholders.set("{stack}", self.job.stack_mebibytes.to_string());
        self.job.command = placeholders.words(language.runtime.command, &compiler.folder())?;
        if let Some(runtime) = toolchain::runtime_behind_a_shim(language, &compiler) {
            self.job.command[0] = runtime.into();
        }
        self.remark_on_program = old_program::remark(language, suspect, &compiler.folder());
        self.job.mebibytes += language.runtime.own_mebibytes;
        environment::set_up(&mut self.job, language);
        for variable in language.runtime.variables {
            self.job.set_variable(variable.name, placeholders.fill(variable.value));
        }

        let program = placeholders.fill("{program}");
        let is_lacking = self.job.command.contains(&program) && !Path::new(&program).exists();
        ensure!(!is_lacking, "the build succeeded, but wrote nothing to {{program}}");
        Ok(())
    }

    fn set_up_ready_program(&mut self) -> Result<()> {
        self.job.command = vec![path::absolute(&self.attempt.path)?.into()];
        if ready_program::is_script(&self.attempt.path, &self.attempt.bytes)? {
            self.job.role = Role::Script;
        }
        Ok(())
    }

    /// The same build, with another time limit.
    pub fn with_seconds(&self, seconds: f64) -> Solution {
        let limits = Limits { seconds, ..self.limits };
        let job = Job { seconds, sleep_seconds: limits.sleep_seconds(), ..self.job.clone() };
        Solution { job, limits, ..self.clone() }
    }

    pub fn run(&self, input: &[u8]) -> Result<Run> {
        let run = self.job.run(input);
        run.map_err(|error| anyhow!(self.advised(format!("{error:#}"))))
    }

    pub fn judge(&self, test: &Test) -> Result<Outcome> {
        let run = self.run(&test.input)?;
        let mut failure = self.failure(&run);
        if failure.is_none() {
            failure = self.failure_of_output(&run, test)?;
        }
        if failure.is_some() {
            surroundings::check_failed(&run, &self.job, self.attempt.language)?;
        }
        let stderr = self.stderr(&run);
        Ok(match failure {
            Some(Failure { verdict, reason }) => Outcome { verdict, reason, run, stderr },
            None => Outcome { verdict: Verdict::OK, reason: String::new(), run, stderr },
        })
    }

    /// What went wrong, whatever the output says.
    pub fn failure(&self, run: &Run) -> Option<Failure> {
        let mut failure = verdict::failure(run, &self.job, self.attempt.language, self.limits)?;
        if let Some(advice) = neighbours::lacking(&self.attempt, &run.last_words()) {
            failure.reason += &format!(". {advice}");
        }
        if failure.verdict == Verdict::RE {
            failure.reason = self.advised(failure.reason);
        }
        Some(failure)
    }

    /// An error means that the jury's answer is at fault.
    fn failure_of_output(&self, run: &Run, test: &Test) -> Result<Option<Failure>> {
        let Err(mismatch) = test.check(self.problem, &run.output) else { return Ok(None) };
        if let Mismatch::Jury(_) = mismatch {
            bail!("{}: {mismatch}", test.name);
        }
        if let Some(failure) = verdict::hidden_failure(run, self.attempt.language, self.limits) {
            return Ok(Some(failure));
        }
        let mut reason = mismatch.to_string();
        // A wrong number in the right form is the solution's own doing.
        if let Mismatch::Unreadable(_) = mismatch {
            reason = self.advised(reason);
        }
        Ok(Some(Failure::new(Verdict::WA, reason)))
    }

    /// For a failure that may come of a command which was written for a shell.
    fn advised(&self, message: String) -> String {
        let folder = build_folder(self.scratch.path());
        match self.attempt.language.and_then(|language| shell::advice_on_run(language, &folder)) {
            Some(advice) => format!("{message}\n    {advice}"),
            None => message,
        }
    }

    /// A line for a run that was too slow, or else nothing.
    pub fn advice(&self, run: &Run) -> &'static str {
        match self.attempt.language {
            Some(language) if run.end == End::OutOfTime => language.runtime.advice_if_slow,
            _ => "",
        }
    }

    /// That of the run, with the solution's own file name in it.
    pub fn stderr(&self, run: &Run) -> Vec<u8> {
        match std::str::from_utf8(&run.stderr) {
            Ok(text) => self.attempt.renamed(text, self.scratch.path()).into_bytes(),
            Err(_) => run.stderr.clone(),
        }
    }
}
