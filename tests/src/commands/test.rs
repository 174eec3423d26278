mod class;
mod roster;
mod single;
mod sheet;
mod row;
mod narrow;
mod summary;

use super::entry::Entry;
use super::one_or_all;
use super::selection::Selection;
use crate::suites::Source;
use anyhow::Result;
use class::Class;
use jury::model::problem::Problem;
use sheet::Sheet;
use single::Single;
use std::path::PathBuf;
use std::process::ExitCode;

/// Run a solution, or a whole class of them, on the suite or on a folder of tests
#[derive(clap::Args)]
pub struct TestCommand {
    /// [default: all]
    #[arg(value_parser = jury::problems::named)]
    problem: Option<&'static Problem>,
    #[command(flatten)]
    entry: Entry,
    /// More solutions. With these, or with a folder as FILE, each solution gets one row
    #[arg(value_name = "MORE")]
    more_files: Vec<PathBuf>,
    #[command(flatten)]
    selection: Selection,
    /// Write the row of each solution to this file too, for a spreadsheet
    #[arg(long, value_name = "FILE", requires = "problem")]
    csv: Option<PathBuf>,
}

impl TestCommand {
    pub fn run(self) -> Result<ExitCode> {
        let mut code = ExitCode::SUCCESS;
        for problem in one_or_all(self.problem) {
            let all_passed = self.test(problem)?;
            if !all_passed {
                code = ExitCode::FAILURE;
                if self.selection.fail_fast {
                    break;
                }
            }
        }
        Ok(code)
    }

    /// Whether every solution has passed every test.
    fn test(&self, problem: &'static Problem) -> Result<bool> {
        let TestCommand { entry, selection, .. } = self;
        let sources = &selection.sources(problem)?;
        let mut given = Vec::from_iter(entry.file().map(PathBuf::from));
        given.extend_from_slice(&self.more_files);

        let is_a_class = given.len() > 1 || given.iter().any(|path| path.is_dir());
        if !is_a_class {
            let sheet = self.sheet(&given, sources)?;
            return Single { problem, entry, selection, sources }.test(sheet);
        }
        let files = roster::solutions(&given, entry.names_the_language())?;
        let sheet = self.sheet(&files, sources)?;
        Class { problem, entry, selection, sources }.mark(&files, sheet)
    }

    fn sheet(&self, solutions: &[PathBuf], sources: &[Source]) -> Result<Option<Sheet>> {
        let Some(path) = &self.csv else { return Ok(None) };
        Ok(Some(Sheet::create(path, solutions, sources)?))
    }
}
