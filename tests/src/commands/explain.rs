use super::{file_or_stdin, show, tell};
use anyhow::Result;
use jury::model::problem::{Accepted, Problem};
use jury::model::{drawing, journey};
use std::path::PathBuf;
use std::process::ExitCode;

/// Print an optimal journey for an input, a step a line
#[derive(clap::Args)]
pub struct ExplainCommand {
    #[arg(value_parser = jury::problems::named)]
    problem: &'static Problem,
    /// [default: stdin]
    file: Option<PathBuf>,
    /// Print a Graphviz drawing of the network with the journey highlighted
    #[arg(long)]
    dot: bool,
    /// Print every step, even of a very long journey
    #[arg(long, conflicts_with = "dot")]
    all: bool,
}

impl ExplainCommand {
    pub fn run(self) -> Result<ExitCode> {
        let source = file_or_stdin(self.file.as_deref())?;
        let Accepted { case, warnings, .. } =
            self.problem.accept_from(source, self.file.is_none())?;
        for warning in warnings {
            tell(&format!("judge: warning: {warning}\n"));
        }
        let journey = case.reference();
        if self.dot {
            show(&drawing::draw(case.network(), journey))?;
        } else {
            let kept_steps = if self.all { usize::MAX } else { journey::KEPT };
            show(&journey.tell(kept_steps))?;
        }
        Ok(ExitCode::SUCCESS)
    }
}
