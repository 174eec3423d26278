use super::{read_input, show};
use crate::model::problem::Problem;
use anyhow::Result;
use std::path::PathBuf;
use std::process::ExitCode;

/// Hold an input strictly to the statement
#[derive(clap::Args)]
pub struct Validate {
    #[arg(value_parser = crate::problems::named)]
    problem: &'static Problem,
    /// [default: stdin]
    file: Option<PathBuf>,
}

impl Validate {
    pub fn run(self) -> Result<ExitCode> {
        self.problem.validate(&read_input(self.file.as_deref())?)?;
        show(&format!("a legal input of {}\n", self.problem.name))?;
        Ok(ExitCode::SUCCESS)
    }
}
