//! The options of the sandbox.

use super::report;
use crate::launching::sandbox::Sandbox;
use anyhow::{bail, Context, Result};
use clap::builder::BoolishValueParser;
use std::path::PathBuf;

#[derive(Clone, clap::Args)]
pub struct Confinement {
    /// Let the solution read this file or folder too. It may be repeated
    #[arg(long, value_name = "PATH")]
    allow_read: Vec<PathBuf>,
    /// Confine nothing: the solution can then do whatever you can
    #[arg(long, env = "JUDGE_NO_SANDBOX", value_parser = BoolishValueParser::new())]
    no_sandbox: bool,
}

impl Confinement {
    /// `solutions` are the files and folders that the user has given. No solution may read those,
    /// or the `other_secrets`.
    pub fn sandbox(&self, solutions: &[PathBuf], other_secrets: &[PathBuf]) -> Result<Sandbox> {
        if self.no_sandbox {
            return Ok(Sandbox::none());
        }
        for path in &self.allow_read {
            path.metadata()
                .with_context(|| format!("--allow-read: cannot read {}", path.display()))?;
        }
        if let Some(sandbox) = Sandbox::new(&self.allow_read, &[solutions, other_secrets].concat())
        {
            return Ok(sandbox);
        }
        // Then only our own solutions will run.
        if solutions.is_empty() {
            return Ok(Sandbox::none());
        }
        bail!(
            "this system cannot confine a solution: that takes Linux 5.13 or later, with Landlock\n\
             If you trust the solution with your files, add --no-sandbox, or set JUDGE_NO_SANDBOX=1."
        )
    }

    /// The same options, for another command line.
    pub fn options(&self) -> String {
        let mut options = String::new();
        for path in &self.allow_read {
            options += &format!(" --allow-read {}", report::quote(path));
        }
        if self.no_sandbox {
            options += " --no-sandbox";
        }
        options
    }
}
