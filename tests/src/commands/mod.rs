//! The command line. Each subcommand has a file of its own.

mod bench;
mod build_failure;
mod check;
mod confinement;
mod counterexample;
mod debug;
mod entry;
mod excerpt;
mod explain;
mod export;
mod generate;
mod limits;
mod report;
mod run;
mod selection;
mod stress;
mod test;
mod validate;

pub use test::{points, TestResult};

use crate::host::scratch;
use crate::text::printable;
use anyhow::{ensure, Context, Result};
use clap::{CommandFactory, FromArgMatches, Parser};
use jury::model::problem::Problem;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::ExitCode;

/// A local judge for lift, ezdyashchiy, yamshchiki and metropolis
#[derive(Parser)]
enum Command {
    Test(test::TestCommand),
    Debug(debug::DebugCommand),
    Stress(stress::StressCommand),
    Run(run::RunCommand),
    Explain(explain::ExplainCommand),
    Gen(generate::GenerateCommand),
    Validate(validate::ValidateCommand),
    Check(check::CheckCommand),
    Export(export::ExportCommand),
    Bench(bench::BenchCommand),
}

pub fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().collect();
    if let Some(code) = serve_as_a_helper(&arguments) {
        return code;
    }
    let command = match parse(&arguments) {
        Ok(command) => command,
        Err(error) => {
            let is_a_checker = arguments.get(1).is_some_and(|first| first == "check");
            if !is_a_checker || !error.use_stderr() {
                error.exit();
            }
            // From a checker, the usual 2 would blame the solution.
            tell(&error.to_string());
            return ExitCode::from(3);
        }
    };
    command.run().unwrap_or_else(|error| fail(error, "judge: "))
}

/// The judge starts copies of itself, which their first argument marks as a sweeper or a launcher.
fn serve_as_a_helper(arguments: &[OsString]) -> Option<ExitCode> {
    let mark = arguments.get(1)?;
    if mark == scratch::MARK {
        scratch::sweep(arguments.get(2)?.as_ref());
        return Some(ExitCode::SUCCESS);
    }
    #[cfg(unix)]
    if mark == crate::launching::launcher::MARK {
        return Some(match crate::launching::launcher::launch() {
            Ok(()) => ExitCode::SUCCESS,
            Err(error) => fail(error, ""),
        });
    }
    None
}

fn parse(arguments: &[OsString]) -> Result<Command, clap::Error> {
    let parser = Command::command().bin_name(report::own_command());
    Command::from_arg_matches(&parser.try_get_matches_from(arguments)?)
}

impl Command {
    fn run(self) -> Result<ExitCode> {
        match self {
            Command::Test(command) => command.run(),
            Command::Debug(command) => command.run(),
            Command::Stress(command) => command.run(),
            Command::Run(command) => command.run(),
            Command::Explain(command) => command.run(),
            Command::Gen(command) => command.run(),
            Command::Validate(command) => command.run(),
            Command::Check(command) => Ok(command.run()),
            Command::Export(command) => command.run(),
            Command::Bench(command) => command.run(),
        }
    }
}

/// Shows the error, unless it only says that the reader of our output has gone.
fn fail(error: anyhow::Error, prefix: &str) -> ExitCode {
    let kind = error.downcast_ref::<io::Error>().map(io::Error::kind);
    if kind != Some(io::ErrorKind::BrokenPipe) {
        tell(&format!("{prefix}{error:#}\n"));
    }
    ExitCode::FAILURE
}

/// The problem that was named, or else all.
fn one_or_all(problem: Option<&'static Problem>) -> Vec<&'static Problem> {
    match problem {
        Some(problem) => vec![problem],
        None => jury::problems::ALL.to_vec(),
    }
}

/// Unlike `print!`, it does not panic when the reader has gone.
fn show(text: &str) -> Result<()> {
    Ok(io::stdout().write_all(text.as_bytes())?)
}

/// The same for stderr, where a source may be quoted. If its reader has gone, the work goes on.
fn tell(text: &str) {
    let _ = io::stderr().write_all(printable(text).as_bytes());
}

fn file_or_stdin(file: Option<&Path>) -> Result<Box<dyn Read>> {
    Ok(match file {
        Some(path) => {
            Box::new(File::open(path).with_context(|| format!("cannot read {}", path.display()))?)
        }
        None => Box::new(io::stdin()),
    })
}

fn read_input(file: Option<&Path>) -> Result<Vec<u8>> {
    // Far more than any legal input takes.
    const MOST_MEBIBYTES: u64 = 128;
    let mut source = file_or_stdin(file)?.take(MOST_MEBIBYTES << 20);
    let mut text = Vec::new();
    source.read_to_end(&mut text).context("cannot read the input")?;
    ensure!(source.limit() > 0, "the input is longer than {MOST_MEBIBYTES} MiB");
    Ok(text)
}
