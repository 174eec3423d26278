use super::{file_or_stdin, show};
use crate::problem::Problem;
use anyhow::{ensure, Context, Result};
use std::io::Read;
use std::path::PathBuf;

/// Far more than any legal input takes.
const MOST_BYTES: u64 = 128 << 20;

/// Hold an input strictly to the statement
#[derive(clap::Args)]
pub struct Validate {
    #[arg(value_parser = Problem::named)]
    problem: &'static Problem,
    /// [default: stdin]
    file: Option<PathBuf>,
}

impl Validate {
    pub fn run(self) -> Result<bool> {
        let (mut source, mut text) =
            (file_or_stdin(self.file.as_deref())?.take(MOST_BYTES), Vec::new());
        source.read_to_end(&mut text).context("cannot read the input")?;
        self.problem.validate(&text)?;
        ensure!(source.limit() > 0, "the input is longer than {} MiB", MOST_BYTES >> 20);
        show(&format!("a legal input of {}\n", self.problem.name))?;
        Ok(true)
    }
}
