use super::entry::Entry;
use super::{read_input, report, tell};
use crate::launching::launcher::End;
use crate::running::verdict::Failure;
use anyhow::Result;
use jury::model::problem::Problem;
use std::io::{self, Write};
use std::process::ExitCode;

/// Run a solution on stdin just as `test` would, and pass on its output and exit code
#[derive(clap::Args)]
pub struct RunCommand {
    #[arg(value_parser = jury::problems::named)]
    problem: &'static Problem,
    #[command(flatten)]
    entry: Entry,
}

impl RunCommand {
    pub fn run(self) -> Result<ExitCode> {
        let solution = self.entry.prepare(self.problem)?;
        let input = self.problem.plain_input(read_input(None)?)?;
        let run = solution.run(&input)?;
        io::stdout().write_all(&run.output)?;
        io::stderr().write_all(&solution.stderr(&run))?;
        if let Some(Failure { verdict, reason }) = solution.failure(&run) {
            tell(&format!("judge: {verdict:?}: {reason}\n"));
        }
        if run.is_folder_full {
            tell("judge: the temporary folder is full, so the output may be cut short\n");
        }
        tell(&report::strays(&run));
        Ok(match run.end {
            End::Exited(code) => ExitCode::from(code as u8),
            End::Signalled(signal) => ExitCode::from(128 + signal as u8),
            _ => ExitCode::FAILURE,
        })
    }
}
