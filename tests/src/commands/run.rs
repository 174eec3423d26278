use super::entry::Entry;
use super::{read_input, report, tell};
use crate::launching::launcher::End;
use crate::running::verdict::Failure;
use crate::text::printable;
use anyhow::Result;
use jury::model::problem::Problem;
use std::io::{self, IsTerminal, Write};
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
        let solution = self.entry.prepare(self.problem, &self.entry.sandbox(&[])?)?;
        let input = self.problem.plain_input(read_input(None)?)?;
        let run = solution.run(&input)?;
        pass_on(&run.output, io::stdout())?;
        pass_on(&solution.stderr(&run), io::stderr())?;
        if let Some(Failure { verdict, reason }) = solution.failure(&run) {
            tell(&format!("judge: {verdict:?}: {reason}\n"));
            tell(&report::unread_input(&run));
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

/// A file or a pipe gets the very bytes. A terminal would obey their control codes.
fn pass_on(bytes: &[u8], mut stream: impl Write + IsTerminal) -> io::Result<()> {
    if stream.is_terminal() {
        return stream.write_all(printable(&String::from_utf8_lossy(bytes)).as_bytes());
    }
    stream.write_all(bytes)
}
