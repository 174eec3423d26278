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
    tests: Option<PathBuf>,
    /// Just this test, by the name that `test` prints. It may be repeated
    #[arg(long, value_name = "NAME", requires = "problem")]
    only: Vec<String>,
}

impl Selection {
    /// Only the whole suite gives a score.
    pub fn is_the_whole_suite(&self) -> bool {
        self.tests.is_none() && self.only.is_empty()
    }

    pub fn sources(&self, problem: &Problem) -> Result<Vec<Source>> {
        let mut sources = self.all_sources(problem)?;
        for name in &self.only {
            ensure!(
                sources.iter().any(|source| source.name() == *name),
                "no test is named {name:?}; `{} test {}{}` lists the names",
                report::own_command(),
                problem.name,
                self.option_of_tests()
            );
        }
        if !self.only.is_empty() {
            sources.retain(|source| self.only.contains(&source.name()));
        }
        Ok(sources)
    }

    fn all_sources(&self, problem: &Problem) -> Result<Vec<Source>> {
        let Some(path) = &self.tests else { return Ok(suites::sources(problem)) };
        let Pairing { pairs, skipped, .. } = Pairing::of(Listing::of(path)?)?;
        for file in skipped {
            super::tell(&format!("judge: skipped {file}\n"));
        }
        let names = "such names as 1.in with 1.out, input1.txt with output1.txt, or 01 with 01.a";
        ensure!(!pairs.is_empty(), "no tests in {}: expected {names}", path.display());
        Ok(pairs.into_iter().map(Source::Files).collect())
    }

    /// The user's files and folders from which the sources come.
    pub fn secrets(&self, sources: &[Source]) -> Vec<PathBuf> {
        let files = sources.iter().flat_map(Source::files).map(PathBuf::from);
        files.chain(self.tests.clone()).collect()
    }

    /// The options that select the same tests again.
    pub fn options(&self) -> String {
        let mut options = self.option_of_tests();
        for name in &self.only {
            // After a blank, a name with a dash would be taken for an option.
            let separator = if name.starts_with('-') { '=' } else { ' ' };
            options += &format!(" --only{separator}{}", report::quote_word(name));
        }
        options
    }

    fn option_of_tests(&self) -> String {
        match &self.tests {
            Some(path) => format!(" --tests {}", report::quote(path)),
            None => String::new(),
        }
    }
}
