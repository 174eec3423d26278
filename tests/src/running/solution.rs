//! A solution: from a file to a program that can be run and judged.

use super::attempt::Attempt;
use super::builder::{self, Built};
use super::compiler::Compiler;
use super::environment;
use super::language::{Language, Profile};
use super::launcher::{End, Job, Role, Run};
use super::neighbours;
use super::placeholders::Placeholders;
use super::verdict::{self, Failure, Verdict};
use super::warnings::Warning;
use crate::host::scratch::Scratch;
use crate::model::checker::Mismatch;
use crate::model::problem::{Limits, Problem};
use crate::suites::test::Test;
use anyhow::{bail, ensure, Result};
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
        let mut solution =
            Solution { problem, attempt, limits, job, warnings: Vec::new(), scratch };
        match solution.attempt.language {
            Some(language) => solution.set_up_source(language, profile)?,
            None => solution.set_up_ready_program()?,
        }
        Ok(solution)
    }

    /// Builds it, and gives the job its runtime.
    fn set_up_source(&mut self, language: &'static Language, profile: Profile) -> Result<()> {
        let compiler = Compiler { scratch: self.scratch.path(), profile };
        let Built { language, warnings } = builder::build(&self.attempt, language, &compiler)?;
        self.attempt.language = Some(language);
        self.warnings = warnings;

        let mut placeholders = Placeholders::of(language, &compiler.folder());
        placeholders.set("{heap}", self.limits.mebibytes.to_string());
        placeholders.set("{heap:x}", format!("{:x}", self.limits.mebibytes));
        placeholders.set("{stack}", self.job.stack_mebibytes.to_string());
        self.job.command = placeholders.words(language.runtime.command)?;
        self.job.mebibytes += language.runtime.own_mebibytes;
        environment::set_up(&mut self.job, language);
        for variable in language.runtime.variables {
            self.job.set_variable(variable.name, placeholders.fill(variable.value));
        }

        let program = placeholders.fill("{program}");
        if self.job.command.contains(&program) && !Path::new(&program).exists() {
            bail!("the build succeeded, but wrote nothing to {{program}}");
        }
        Ok(())
    }

    fn set_up_ready_program(&mut self) -> Result<()> {
        self.job.command = vec![path::absolute(&self.attempt.path)?.into()];
        if is_script(&self.attempt.path, &self.attempt.bytes)? {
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

    pub fn judge(&self, test: &Test) -> Result<Outcome> {
        let run = self.job.run(&test.input)?;
        let mut failure = self.failure(&run);
        if failure.is_none() {
            failure = self.failure_of_output(&run, test)?;
        }
        let stderr = self.stderr(&run);
        Ok(match failure {
            Some(Failure { verdict, reason }) => Outcome { verdict, reason, run, stderr },
            None => Outcome { verdict: Verdict::OK, reason: String::new(), run, stderr },
        })
    }

    /// What went wrong, whatever the output says.
    pub fn failure(&self, run: &Run) -> Option<Failure> {
        let mut failure = verdict::failure(run, &self.job, self.limits)?;
        if let Some(advice) = neighbours::lacking(&self.attempt, &run.last_words()) {
            failure.reason += &format!(". {advice}");
        }
        Some(failure)
    }

    /// An error means that the jury's answer is at fault.
    fn failure_of_output(&self, run: &Run, test: &Test) -> Result<Option<Failure>> {
        let Err(mismatch) = test.check(self.problem, &run.output) else { return Ok(None) };
        if let Mismatch::Jury(_) = mismatch {
            bail!("{}: {mismatch}", test.name);
        }
        if let Some(failure) = verdict::hidden_failure(run, self.limits) {
            return Ok(Some(failure));
        }
        Ok(Some(Failure::new(Verdict::WA, mismatch.to_string())))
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

/// Tells a script from machine code, and refuses a file that is neither. The run bit says little:
/// on WSL, every file has it.
fn is_script(file: &Path, bytes: &[u8]) -> Result<bool> {
    // ELF; Mach-O, thin and fat; and a Windows program, which WSL can run.
    let marks: [&[u8]; 4] = [b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe\0\0\0\x02", b"MZ"];
    let is_machine_code = marks.iter().any(|mark| bytes.starts_with(mark));
    let ending = file.extension().unwrap_or_default().to_ascii_lowercase();
    let is_for_the_shell = matches!(ending.to_str(), Some("" | "sh" | "bash"));
    let names_an_interpreter = bytes.starts_with(b"#!") && !bytes.starts_with(b"#![");
    let name = file.display();
    ensure!(
        is_machine_code || is_for_the_shell || names_an_interpreter,
        "{name} is in none of the judge's languages: {}\n\
         Name one with --language, or give its commands, as in --run 'ruby {{source}}' or --build 'ghc {{source}} -o {{program}}'.\n\
         A wrapper will do too: an executable #! script that runs the solution.",
        Language::list()
    );
    #[cfg(unix)]
    ensure!(
        std::os::unix::fs::MetadataExt::mode(&file.metadata()?) & 0o111 != 0,
        "{name} is not executable: use chmod +x, or --language if it is a source"
    );
    Ok(!is_machine_code)
}
