use super::{limits::OwnLimits, report, show};
use crate::model::problem::{Limits, Problem};
use crate::packages::icpc::{self, System};
use crate::packages::statement::{Statement, Tongue};
use crate::packages::{destination, ejudge, oj};
use crate::suites;
use anyhow::{ensure, Result};
use std::path::PathBuf;

/// Write the statement and the suite with its answers, for another judge
#[derive(clap::Args)]
pub struct Export {
    #[arg(value_parser = crate::problems::named)]
    problem: &'static Problem,
    /// A folder, or an archive if it ends in .zip
    dir: PathBuf,
    #[arg(long, value_enum, default_value_t = Layout::Oj)]
    layout: Layout,
    /// The language of the statement. A Kattis package has both, and takes its name from this one
    #[arg(long, value_enum, value_name = "LANGUAGE", default_value_t = Tongue::En)]
    statement: Tongue,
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

impl Export {
    pub fn run(self) -> Result<bool> {
        let Export { problem, dir, layout, statement: tongue, limits } = self;
        let (limits, Limits { seconds, mebibytes }) = (limits.of(problem), problem.least_limits);
        ensure!(
            limits.seconds >= seconds && limits.mebibytes >= mebibytes,
            "{} needs at least {seconds} s and {mebibytes} MiB, or even our solution may fail",
            problem.name
        );
        let is_in_millis = (1e3 * limits.seconds).round() / 1e3 == limits.seconds;
        ensure!(is_in_millis, "the time limit must be a whole number of milliseconds");

        let (sources, statement) =
            (suites::sources(problem), Statement::of(problem, tongue, limits, None));
        let bar = report::progress(sources.len());
        let tests = bar.wrap_iter(suites::load(problem, &sources)).collect::<Result<_>>()?;
        let mut package = match layout {
            Layout::Oj => oj::package(problem, tests, &statement),
            Layout::Ejudge => ejudge::package(problem, tests, &statement),
            Layout::Kattis => icpc::package(System::Kattis, problem, tests, tongue, limits)?,
            Layout::Domjudge => icpc::package(System::Domjudge, problem, tests, tongue, limits)?,
        };
        let [listing, remarks] = [&mut package.listing, &mut package.remarks].map(std::mem::take);
        let bar = report::spinner("writing");
        destination::write(package, &dir)?;
        bar.finish_and_clear();
        show(&format!("{listing}{} tests are in {}\n", listing.lines().count(), dir.display()))?;
        eprint!("{remarks}");
        Ok(true)
    }
}
