//! What `test`, `debug`, `stress` and `run` are told about a solution, and how to tell it again.

use super::{limits::OwnLimits, report};
use crate::model::problem::Problem;
use crate::running::attempt::Attempt;
use crate::running::compile_error::CompileError;
use crate::running::language::Language;
use crate::running::own_commands;
use crate::running::solution::Solution;
use crate::running::warnings::{self, Certainty};
use anyhow::Result;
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
        let limits = self.limits.of(problem);
        let attempt = match self.file() {
            Some(file) if self.build.is_some() || self.run.is_some() => {
                let given =
                    own_commands::language(file, self.build.as_deref(), self.run.as_deref())?;
                Attempt::read(file, Some(given))?
            }
            Some(file) => Attempt::read(file, self.language)?,
            None => Attempt::ours(problem.files.submission)?,
        };
        let bar = report::spinner("compiling");
        let solution = Solution::prepare(problem, &attempt, limits).map_err(|error| {
            match error.downcast::<CompileError>() {
                Ok(error) if self.all_errors => error.in_full().into(),
                Ok(error) => error.into(),
                Err(error) => error,
            }
        })?;
        bar.finish_and_clear();
        eprint!("{}", warnings::tell(&solution.warnings, Certainty::Sure));
        Ok(solution)
    }

    /// The command line that gives the solution to a subcommand in just the same way.
    pub fn call(&self, subcommand: &str, problem: &Problem) -> String {
        let words = [
            Some(format!("{} {subcommand} {}", report::own_command(), problem.name)),
            self.file().map(report::quote),
            self.language.map(|language| format!("--language {}", language.name)),
            self.build.as_ref().map(|command| format!("--build {}", report::quote(command))),
            self.run.as_ref().map(|command| format!("--run {}", report::quote(command))),
            self.limits.time_limit.map(|seconds| format!("--time-limit {seconds}")),
            self.limits.memory_limit.map(|mebibytes| format!("--memory-limit {mebibytes}")),
        ];
        words.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }
}
