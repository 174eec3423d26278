//! The command line. Each subcommand has a file of its own.

mod bench;
mod check;
mod counterexample;
mod debug;
mod entry;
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

use crate::host::scratch;
use anyhow::{ensure, Context, Result};
use clap::{CommandFactory, FromArgMatches, Parser};
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::ExitCode;

/// A local judge for lift, ezdyashchiy, yamshchiki and metropolis
#[derive(Parser)]
enum Command {
    Test(test::Test),
    Debug(debug::Debug),
    Stress(stress::Stress),
    Run(run::Run),
    Explain(explain::Explain),
    Gen(generate::Generate),
    Validate(validate::Validate),
    Check(check::Check),
    Export(export::Export),
    Bench(bench::Bench),
}

pub fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().collect();
    let first = arguments.get(1).and_then(|first| first.to_str());
    if let (Some(scratch::MARK), Some(folder)) = (first, arguments.get(2)) {
        scratch::sweep(folder.as_ref());
        return ExitCode::SUCCESS;
    }
    #[cfg(unix)]
    if first == Some(crate::running::launcher::MARK) {
        return exit_code(crate::running::launcher::launch(&arguments[2..]).map(|()| true), "");
    }
    let parser = Command::command().bin_name(report::own_command());
    let matches = parser.try_get_matches_from(&arguments);
    let passed = match matches.and_then(|matches| Command::from_arg_matches(&matches)) {
        Ok(Command::Test(command)) => command.run(),
        Ok(Command::Debug(command)) => command.run(),
        Ok(Command::Stress(command)) => command.run(),
        Ok(Command::Run(command)) => match command.run() {
            Ok(code) => return code,
            Err(error) => Err(error),
        },
        Ok(Command::Explain(command)) => command.run(),
        Ok(Command::Gen(command)) => command.run(),
        Ok(Command::Validate(command)) => command.run(),
        Ok(Command::Check(command)) => return command.run(),
        Ok(Command::Export(command)) => command.run(),
        Ok(Command::Bench(command)) => command.run(),
        // From a checker, the usual 2 would blame the solution.
        Err(error) if first == Some("check") && error.use_stderr() => {
            eprint!("{error}");
            return ExitCode::from(3);
        }
        Err(error) => error.exit(),
    };
    exit_code(passed, "judge: ")
}

fn exit_code(passed: Result<bool>, prefix: &str) -> ExitCode {
    let is_closed_pipe = |error: &io::Error| error.kind() == io::ErrorKind::BrokenPipe;
    match passed {
        Ok(true) => return ExitCode::SUCCESS,
        Err(error) if !error.downcast_ref().is_some_and(is_closed_pipe) => {
            eprintln!("{prefix}{error:#}")
        }
        _ => {}
    }
    ExitCode::FAILURE
}

/// Unlike `print!`, it does not panic when the reader has gone.
fn show(text: &str) -> Result<()> {
    Ok(io::stdout().write_all(text.as_bytes())?)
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
    let (mut source, mut text) = (file_or_stdin(file)?.take(MOST_MEBIBYTES << 20), Vec::new());
    source.read_to_end(&mut text).context("cannot read the input")?;
    ensure!(source.limit() > 0, "the input is longer than {MOST_MEBIBYTES} MiB");
    Ok(text)
}
