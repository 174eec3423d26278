//! What `test`, `debug`, `stress` and `run` are told about a solution, and how to tell it again.

use super::{limits::OwnLimits, report};
use crate::host;
use crate::running::attempt::Attempt;
use crate::running::compile_error::CompileError;
use crate::running::language::Language;
use crate::running::own_commands;
use crate::running::solution::Solution;
use crate::running::warnings::{self, Certainty};
use anyhow::Result;
use jury::model::problem::Problem;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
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
    all_errors: bool,
}

impl Entry {
    fn file(&self) -> Option<&Path> {
        self.file.as_deref().or(self.solution.as_deref())
    }

    /// Builds it, and shows the warnings that are sure.
    pub fn prepare(&self, problem: &'static Problem) -> Result<Solution> {
        let attempt = self.attempt(problem)?;
        let bar = report::spinner("compiling");
        let mut prepared = Solution::prepare(problem, &attempt, self.limits.of(problem));
        bar.finish_and_clear();
        if self.all_errors {
            prepared = prepared.map_err(in_full);
        }
        let solution = prepared?;
        eprint!("{}", warnings::tell(&solution.warnings, Certainty::Sure));
        Ok(solution)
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
    let attempt = Attempt::ours(problem.files.submission)?;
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
