//! A solution: from a file to a program that can be run and judged.

use super::attempt::Attempt;
use super::compiler::{self, Compiler};
use super::language::{Language, Profile};
use super::launcher::{End, Job, Role, Run};
use super::neighbours;
use super::verdict::{self, Verdict};
use super::warnings::Warning;
use crate::host::scratch::Scratch;
use crate::model::checker::Mismatch;
use crate::model::problem::{Limits, Problem};
use crate::suites::test::Test;
use anyhow::{bail, ensure, Result};
use std::iter;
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
        (self.verdict == Verdict::WA && self.run.end == End::Exited(0)).then_some(&self.run.output)
    }
}

impl Solution {
    pub fn prepare(
        problem: &'static Problem,
        attempt: &Attempt,
        limits: Limits,
    ) -> Result<Solution> {
        let rows = attempt.language.into_iter().flat_map(|it| iter::once(it).chain(it.others));
        Solution::build(problem, attempt, limits, rows.collect(), Profile::Usual)
    }

    /// In the same dialect, with other flags.
    pub fn rebuilt(&self, limits: Limits, profile: Profile) -> Result<Solution> {
        let rows = Vec::from_iter(self.attempt.language);
        Solution::build(self.problem, &self.attempt, limits, rows, profile)
    }

    fn build(
        problem: &'static Problem,
        attempt: &Attempt,
        limits: Limits,
        rows: Vec<&'static Language>,
        profile: Profile,
    ) -> Result<Solution> {
        ensure!(cfg!(unix), "running solutions needs Linux or macOS; on Windows, use WSL");
        let scratch = Arc::new(Scratch::new()?);
        let mut job = Job {
            mebibytes: limits.mebibytes,
            stack_mebibytes: MOST_STACK_MEBIBYTES.min(limits.mebibytes + SPARE_STACK_MEBIBYTES),
            problem: problem.name.into(),
            scratch: scratch.path().into(),
            command: vec![path::absolute(&attempt.path)?.into()],
            ..Job::default()
        };
        let (mut attempt, mut warnings, folder) = (attempt.clone(), Vec::new(), scratch.path());
        if !rows.is_empty() {
            let language;
            (language, warnings) = Compiler { attempt: &attempt, rows, profile, folder }.build()?;
            attempt.language = Some(language);
            let sizes = [
                ("{heap}", job.mebibytes.to_string()),
                ("{heap:x}", format!("{:x}", job.mebibytes)),
                ("{stack}", job.stack_mebibytes.to_string()),
            ];
            job.command = language.words(language.run, folder, &sizes);
            let program = folder.join(language.program);
            let is_lacking = job.command.contains(&program.clone().into()) && !program.exists();
            ensure!(!is_lacking, "the build succeeded, but wrote nothing to {{program}}");
            job.mebibytes += language.runtime_mebibytes;
            job.environment.push(compiler::locale());
        } else if is_script(&attempt.path, &attempt.bytes)? {
            job.role = Role::Script;
        }
        let solution = Solution { problem, attempt, limits, job, warnings, scratch };
        Ok(solution.with_seconds(limits.seconds))
    }

    /// The same build, with another time limit.
    pub fn with_seconds(&self, seconds: f64) -> Solution {
        let limits = Limits { seconds, ..self.limits };
        let job = Job { seconds, sleep_seconds: limits.sleep_seconds(), ..self.job.clone() };
        Solution { job, limits, ..self.clone() }
    }

    pub fn judge(&self, test: &Test) -> Result<Outcome> {
        let run = self.job.run(&test.input)?;
        let (verdict, reason) = match self.fault(&run) {
            Some(fault) => fault,
            None => match test.check(self.problem, &run.output) {
                Ok(()) => (Verdict::OK, String::new()),
                Err(fault @ Mismatch::Jury(_)) => bail!("{}: {fault}", test.name),
                Err(mismatch) => verdict::fault_behind_success(&run, self.limits)
                    .unwrap_or((Verdict::WA, mismatch.to_string())),
            },
        };
        Ok(Outcome { verdict, reason, stderr: self.stderr(&run), run })
    }

    /// What went wrong, whatever the output says.
    pub fn fault(&self, run: &Run) -> Option<(Verdict, String)> {
        let (verdict, reason) = verdict::fault(run, &self.job, self.limits)?;
        Some(match neighbours::lacking(&self.attempt, &run.last_words()) {
            Some(advice) => (verdict, format!("{reason}. {advice}")),
            None => (verdict, reason),
        })
    }

    /// A line for a run that was too slow, or else nothing.
    pub fn advice(&self, run: &Run) -> &'static str {
        self.attempt.language.filter(|_| run.end == End::OutOfTime).map_or("", |it| it.if_slow)
    }

    pub fn stderr(&self, run: &Run) -> Vec<u8> {
        let rename = |text| self.attempt.renamed(text, self.scratch.path()).into_bytes();
        std::str::from_utf8(&run.stderr).map_or_else(|_| run.stderr.clone(), rename)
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
