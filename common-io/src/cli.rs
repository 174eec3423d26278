//! The wrapper round `main`: output and exit codes.

#[cfg(not(submission))]
use super::person::answer;
use super::{Input, Refusal};
use std::io::{self, Write};
use std::process::ExitCode;

type Solve = fn(&mut Input) -> Result<String, Refusal>;

/// Gives `solve` the input, whose format `help` describes, and prints its answer.
/// A refusal is one line on stderr and exit code 1.
pub fn run(name: &str, help: &str, solve: Solve) -> ExitCode {
    let print = |text: String| io::stdout().write_all((text + "\n").as_bytes());
    let cause = match answer(name, help, solve).map(print) {
        Ok(Ok(())) => return ExitCode::SUCCESS,
        Ok(Err(error)) => format!("cannot write the answer: {error}"),
        Err(Refusal(cause)) => cause,
    };
    let _ = writeln!(io::stderr(), "{name}: {cause}");
    ExitCode::FAILURE
}

/// Whatever follows a complete input is ignored, as the jury's own solution ignores it.
#[cfg(submission)]
fn answer(_name: &str, _help: &str, solve: Solve) -> Result<String, Refusal> {
    solve(&mut Input::new(io::stdin()))
}
