use super::{read_input, show};
use anyhow::Result;
use jury::model::problem::Problem;
use std::path::PathBuf;
use std::process::ExitCode;

/// Hold an input strictly to the statement
#[derive(clap::Args)]
pub struct ValidateCommand {
    #[arg(value_parser = jury::problems::named)]
    problem: &'static Problem,
    /// [default: stdin]
    file: Option<PathBuf>,
}

impl ValidateCommand {
    pub fn run(self) -> Result<ExitCode> {
        self.problem.validate(&read_input(self.file.as_deref())?)?;
        show(&format!("a legal input of {}\n", self.problem.name))?;
        Ok(ExitCode::SUCCESS)
    }
}
