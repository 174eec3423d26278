//! What `test`, `debug`, `stress` and `run` are told about a solution, and how to tell it again.

use super::{limits::OwnLimits, report};
use crate::host;
use crate::host::embedded::Files;
use crate::running::attempt::Attempt;
use crate::running::compile_error::CompileError;
use crate::running::language::Language;
use crate::running::own_commands;
use crate::running::solution::Solution;
use crate::running::warnings::{self, Certainty};
use anyhow::Result;
use jury::model::problem::{Limits, Problem};
use std::path::{Path, PathBuf};

#[derive(Clone, clap::Args)]
pub struct Entry {
    /// The solution: a source, or any executable [default: ours, in dist/]
    #[arg(group = "given")]
    file: Option<PathBuf>,
    /// The same as FILE
    #[arg(long, value_name = "FILE", group = "given", requires = "problem")]
    solution: Option<PathBuf>,
    #[arg(long, value_name = "NAME", value_parser = Language::named, requires = "given")]
    #[arg(help = format!("Overrides the file's ending: {}", Language::list()))]
    language: Option<&'static Language>,
    /// For any other language: how to run it, as in 'ruby {source}' [default: '{program}']
    #[arg(long, value_name = "COMMAND", value_parser = own_commands::parse)]
    #[arg(requires = "given", conflicts_with = "language")]
    run: Option<String>,
    /// For any other compiler: how to build it, as in 'clang++ -O2 {source} -o {program}'
    #[arg(long, value_name = "COMMAND", value_parser = own_commands::parse)]
    #[arg(requires = "given", conflicts_with = "language")]
    build: Option<String>,
    #[command(flatten)]
    limits: OwnLimits,
    /// Show every line of a compile error
    #[arg(long)]
    pub all_errors: bool,
}

impl Entry {
    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref().or(self.solution.as_deref())
    }

    /// The same options, for another solution.
    pub fn with_file(&self, file: &Path) -> Entry {
        Entry { file: Some(file.into()), solution: None, ..self.clone() }
    }

    /// If so, the file's ending does not matter.
    pub fn names_the_language(&self) -> bool {
        self.language.is_some() || self.build.is_some() || self.run.is_some()
    }

    pub fn limits(&self, problem: &Problem) -> Limits {
        self.limits.of(problem)
    }

    /// Builds it, and shows the progress and the warnings that are sure.
    pub fn prepare(&self, problem: &'static Problem) -> Result<Solution> {
        let attempt = self.attempt(problem)?;
        let bar = report::spinner("compiling");
        let solution = self.build_attempt(problem, &attempt)?;
        bar.finish_and_clear();
        eprint!("{}", warnings::tell(&solution.warnings, Certainty::Sure));
        if let Some(remark) = &solution.remark_on_program {
            eprintln!("judge: {remark}");
        }
        Ok(solution)
    }

    /// Builds it, and shows nothing.
    pub fn build(&self, problem: &'static Problem) -> Result<Solution> {
        self.build_attempt(problem, &self.attempt(problem)?)
    }

    fn build_attempt(&self, problem: &'static Problem, attempt: &Attempt) -> Result<Solution> {
        let prepared = Solution::prepare(problem, attempt, self.limits(problem));
        if self.all_errors {
            return prepared.map_err(in_full);
        }
        prepared
    }

    fn attempt(&self, problem: &Problem) -> Result<Attempt> {
        let Some(file) = self.file() else { return ours(problem) };
        if self.build.is_none() && self.run.is_none() {
            return Attempt::read(file, self.language);
        }
        let language = own_commands::language(file, self.build.as_deref(), self.run.as_deref())?;
        Attempt::read(file, Some(language))
    }

    /// The one that gives the solution to a subcommand in just the same way.
    pub fn command_line(&self, subcommand: &str, problem: &Problem) -> String {
        let mut line = format!("{} {subcommand} {}", report::own_command(), problem.name);
        if let Some(file) = self.file() {
            line += &format!(" {}", report::quote(file));
        }
        if let Some(language) = self.language {
            line += &format!(" --language {}", language.name);
        }
        if let Some(command) = &self.build {
            line += &format!(" --build {}", report::quote(command));
        }
        if let Some(command) = &self.run {
            line += &format!(" --run {}", report::quote(command));
        }
        if let Some(seconds) = self.limits.time_limit {
            line += &format!(" --time-limit {seconds}");
        }
        if let Some(mebibytes) = self.limits.memory_limit {
            line += &format!(" --memory-limit {mebibytes}");
        }
        line
    }
}

/// Our submission. An installed judge has its own copy, so a line on stderr says which this is.
pub fn ours(problem: &Problem) -> Result<Attempt> {
    let attempt = Attempt::ours(Files::of(problem).submission)?;
    let path = attempt.path.display();
    match host::checkout() {
        Some(_) => eprintln!("judge: testing {path}"),
        None => eprintln!("judge: testing the judge's own copy of {path}, and no file of yours"),
    }
    Ok(attempt)
}

/// A compile error with all its lines. Any other error stays as it is.
fn in_full(error: anyhow::Error) -> anyhow::Error {
    match error.downcast::<CompileError>() {
        Ok(compile_error) => compile_error.in_full().into(),
        Err(other) => other,
    }
}
