//! The wrapper round `main`: arguments, output and exit codes.

use super::{Input, Refusal};
use std::fs::File;
use std::io::{self, Write};
use std::process::ExitCode;

/// Gives `solve` the file named on the command line, or else stdin, and prints its answer.
/// `help` describes the input format. A refusal is one line on stderr and exit code 1.
pub fn run(name: &str, help: &str, solve: fn(&mut Input) -> Result<String, Refusal>) -> ExitCode {
    let report = |message: &str| drop(writeln!(io::stderr(), "{name}: {message}"));
    let answer = || {
        let arguments: Vec<_> = std::env::args_os().skip(1).collect();
        let mut input = match &arguments[..] {
            [] => Input::new(io::stdin()),
            [flag] if flag == "--help" || flag == "-h" => {
                return Ok(format!("Usage: {name} [FILE], or {name} < FILE\n\n{help}"));
            }
            [path] => match File::open(path) {
                Ok(file) => Input::new(file),
                Err(error) => return Err(Refusal(format!("cannot read {path:?}: {error}"))),
            },
            _ => return Err(Refusal("too many arguments; try --help".into())),
        };
        let answer = solve(&mut input)?;
        input.finish().iter().for_each(|warning| report(&format!("warning: {warning}")));
        Ok(answer)
    };
    match answer().map(|text| io::stdout().write_all((text + "\n").as_bytes())) {
        Ok(Ok(())) => return ExitCode::SUCCESS,
        Ok(Err(error)) => report(&format!("cannot write the answer: {error}")),
        Err(Refusal(cause)) => report(&cause),
    }
    ExitCode::FAILURE
}
