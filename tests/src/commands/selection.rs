//! Which tests `test` and `debug` run.

use super::report;
use crate::suites::{self, listing::Listing, pairing::Pairing, Source};
use anyhow::{ensure, Result};
use jury::model::problem::Problem;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Selection {
    /// A folder or a .zip of inputs with their answers, in place of the suite
    #[arg(long, value_name = "DIR", requires = "problem")]
    pub tests: Option<PathBuf>,
    /// Stop at the first test that fails, as `debug` always does
    #[arg(long)]
    pub fail_fast: bool,
}

impl Selection {
    pub fn sources(&self, problem: &Problem) -> Result<Vec<Source>> {
        let Some(path) = &self.tests else { return Ok(suites::sources(problem)) };
        let Pairing { pairs, skipped, .. } = Pairing::of(Listing::of(path)?)?;
        for file in skipped {
            eprintln!("judge: skipped {file}");
        }
        let names = "such names as 1.in with 1.out, input1.txt with output1.txt, or 01 with 01.a";
        ensure!(!pairs.is_empty(), "no tests in {}: expected {names}", path.display());
        Ok(pairs.into_iter().map(Source::Files).collect())
    }

    /// The option that selects the same tests again.
    pub fn option(&self) -> String {
        match &self.tests {
            Some(path) => format!(" --tests {}", report::quote(path)),
            None => String::new(),
        }
    }
}
