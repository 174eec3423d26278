//! What `test`, `debug`, `stress` and `run` are told about a solution, and how to tell it again.

use super::build_failure::Refusal;
use super::confinement::Confinement;
use super::{limits::OwnLimits, report, tell};
use crate::building::attempt::Attempt;
use crate::building::builder;
use crate::building::compile_error::Detail;
use crate::building::warnings::{self, Certainty};
use crate::host;
use crate::host::embedded::Files;
use crate::languages::{own_commands, Language, Profile};
use crate::launching::sandbox::Sandbox;
use crate::roster::Naming;
use crate::running::solution::Solution;
use anyhow::Result;
use jury::model::problem::{Limits, Problem};
use std::path::{Path, PathBuf};

#[derive(Clone, clap::Args)]
pub struct Entry {
    /// The solution: a source, or any executable [default: ours, in dist/]
    file: Option<PathBuf>,
    #[arg(long, value_name = "NAME", value_parser = Language::named, requires = "file")]
    #[arg(help = format!("Overrides the file's ending: {}", Language::list()))]
    language: Option<&'static Language>,
    /// For any other language: how to run it, as in 'ruby {source}' [default: '{program}']
    #[arg(long, value_name = "COMMAND", value_parser = own_commands::parse)]
    #[arg(requires = "file", conflicts_with = "language")]
    run: Option<String>,
    /// For any other compiler: how to build it, as in 'clang++ -O2 {source} -o {program}'
    #[arg(long, value_name = "COMMAND", value_parser = own_commands::parse)]
    #[arg(requires = "file", conflicts_with = "language")]
    build: Option<String>,
    #[command(flatten)]
    limits: OwnLimits,
    /// Show every line of a compile error
    #[arg(long)]
    all_errors: bool,
    #[command(flatten)]
    pub confinement: Confinement,
}

impl Entry {
    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref()
    }

    /// The same options for a file of a class, which may be in another language than they name.
    pub fn in_a_class(&self, file: &Path) -> Entry {
        let mut entry = Entry { file: Some(file.into()), ..self.clone() };
        if let (Some(named), Some(by_ending)) = (self.language, Language::of(file)) {
            if named.family != by_ending.family {
                entry.language = None;
            }
        }
        entry
    }

    pub fn naming(&self) -> Naming {
        if self.build.is_some() || self.run.is_some() {
            return Naming::OwnCommands;
        }
        match self.language {
            Some(_) => Naming::Language,
            None => Naming::ByEnding,
        }
    }

    pub fn limits(&self, problem: &Problem) -> Limits {
        self.limits.of(problem)
    }

    /// For this one solution, which must not read the `secrets`.
    pub fn sandbox(&self, secrets: &[PathBuf]) -> Result<Sandbox> {
        self.confinement.sandbox(self.file.as_slice(), secrets)
    }

    /// Builds it, and shows the progress and the warnings that are sure.
    pub fn prepare(
        &self,
        problem: &'static Problem,
        sandbox: &Sandbox,
    ) -> Result<Solution, Refusal> {
        let attempt = self.attempt(problem)?;
        let bar = report::spinner("compiling");
        let solution = build(
            problem,
            &attempt,
            sandbox,
            self.limits(problem),
            self.detail(Detail::Screenful),
        )?;
        bar.finish_and_clear();
        tell(&warnings::tell(&solution.program.warnings, Certainty::Sure));
        Ok(solution)
    }

    /// Builds it for a class, and shows nothing.
    pub fn prepare_quietly(
        &self,
        problem: &'static Problem,
        sandbox: &Sandbox,
    ) -> Result<Solution, Refusal> {
        build(
            problem,
            &self.attempt(problem)?,
            sandbox,
            self.limits(problem),
            self.detail(Detail::OneLine),
        )
    }

    fn detail(&self, usual: Detail) -> Detail {
        if self.all_errors {
            return Detail::Whole;
        }
        usual
    }

    fn attempt(&self, problem: &Problem) -> Result<Attempt> {
        let Some(file) = self.file() else { return ours(problem) };
        if self.naming() != Naming::OwnCommands {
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
        line + &self.confinement.options()
    }
}

pub fn build(
    problem: &'static Problem,
    attempt: &Attempt,
    sandbox: &Sandbox,
    limits: Limits,
    detail: Detail,
) -> Result<Solution, Refusal> {
    match builder::build(attempt, sandbox, Profile::Usual) {
        Ok(program) => Ok(Solution::new(problem, program, limits)?),
        Err(failure) => Err(Refusal::of(&failure, attempt, sandbox, detail)),
    }
}

/// Our submission. An installed judge has its own copy, so a line on stderr says which this is.
pub fn ours(problem: &Problem) -> Result<Attempt> {
    let attempt = Attempt::ours(Files::of(problem).submission)?;
    let path = attempt.path.display();
    match host::checkout() {
        Some(_) => tell(&format!("judge: testing {path}\n")),
        None => {
            tell(&format!("judge: testing the judge's own copy of {path}, and no file of yours\n"))
        }
    }
    Ok(attempt)
}
