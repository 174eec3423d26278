use super::{limits::OwnLimits, report, show, tell};
use crate::packages::package::Package;
use crate::packages::statement::{Locale, Statement};
use crate::packages::system::System;
use crate::packages::{destination, ejudge, icpc, oj};
use crate::suites;
use anyhow::{ensure, Result};
use jury::model::problem::{Limits, Problem};
use std::path::PathBuf;
use std::process::ExitCode;

/// Write the statement and the suite with its answers, for another judge
#[derive(clap::Args)]
pub struct ExportCommand {
    #[arg(value_parser = jury::problems::named)]
    problem: &'static Problem,
    /// A folder, or an archive if it ends in .zip
    dir: PathBuf,
    #[arg(long, value_enum, default_value_t = Layout::Oj)]
    layout: Layout,
    /// The language of the statement. A Kattis package has both, and takes its name from this one
    #[arg(long, value_enum, value_name = "LANGUAGE", default_value_t = Locale::En)]
    statement: Locale,
    #[command(flatten)]
    limits: OwnLimits,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Layout {
    /// NAME.in and NAME.out, and statement/problem.md
    Oj,
    /// tests/001.dat and tests/001.ans, problem.cfg, statement.xml, and any valuer.cfg or check.cpp
    Ejudge,
    /// A package in the legacy ICPC format, with validators and submissions
    Kattis,
    /// The same format as DOMjudge reads it, with an HTML statement and 128 MiB more, for the JVM
    Domjudge,
}

impl ExportCommand {
    pub fn run(self) -> Result<ExitCode> {
        let problem = self.problem;
        let limits = self.limits.of(problem);
        check_limits(problem, limits)?;
        let statement = Statement::of(problem, self.statement, limits, None)?;

        let sources = suites::sources(problem);
        let bar = report::progress(sources.len());
        let tests = bar.wrap_iter(suites::load(problem, &sources)).collect::<Result<_>>()?;
        let Package { files, listing, remarks } = match self.layout {
            Layout::Oj => oj::package(problem, tests, &statement),
            Layout::Ejudge => ejudge::package(problem, tests, &statement),
            Layout::Kattis => icpc::package(System::Kattis, problem, tests, &statement)?,
            Layout::Domjudge => icpc::package(System::Domjudge, problem, tests, &statement)?,
        };

        let bar = report::spinner("writing");
        destination::write(files, &self.dir)?;
        bar.finish_and_clear();
        let count = listing.lines().count();
        show(&format!("{listing}{count} tests are in {}\n", self.dir.display()))?;
        tell(&remarks);
        Ok(ExitCode::SUCCESS)
    }
}

fn check_limits(problem: &Problem, limits: Limits) -> Result<()> {
    let Limits { seconds, mebibytes } = problem.least_limits;
    ensure!(
        limits.seconds >= seconds && limits.mebibytes >= mebibytes,
        "{} needs at least {seconds} s and {mebibytes} MiB, or even our solution may fail",
        problem.name
    );
    let is_in_millis = (1e3 * limits.seconds).round() / 1e3 == limits.seconds;
    ensure!(is_in_millis, "the time limit must be a whole number of milliseconds");
    Ok(())
}
