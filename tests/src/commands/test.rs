mod class;
mod single;
mod exam;
mod output;
mod sheet;
mod row;
mod crash;
mod narrow;
mod summary;

pub use summary::{points, TestResult};

use super::entry::Entry;
use super::selection::Selection;
use super::{one_or_all, tell};
use crate::roster::{self, Roster};
use anyhow::Result;
use exam::Exam;
use jury::model::problem::Problem;
use output::Output;
use sheet::Sheet;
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
    /// Stop at the first test that fails
    #[arg(long)]
    fail_fast: bool,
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
                if self.fail_fast {
                    break;
                }
            }
        }
        Ok(code)
    }

    /// Whether every student has passed every test.
    fn test(&self, problem: &'static Problem) -> Result<bool> {
        let TestCommand { entry, selection, .. } = self;
        let sources = selection.sources(problem)?;
        let mut given = Vec::from_iter(entry.file().map(PathBuf::from));
        given.extend_from_slice(&self.more_files);
        let roster = self.roster(&given)?;

        let works = roster.iter().flat_map(Roster::works);
        given.extend(works.map(|work| work.path.clone()));
        let tests = selection.secrets(&sources);
        let mut sheet = None;
        if let Some(path) = &self.csv {
            sheet = Some(Sheet::reserve(path, given.iter().chain(&tests))?);
        }
        let sandbox = entry.confinement.sandbox(&given, &[&tests, self.csv.as_slice()].concat())?;

        let fails_fast = self.fail_fast;
        let exam = Exam {
            problem,
            entry,
            selection,
            sources,
            sandbox,
            fails_fast,
            output: Output::new(sheet),
        };
        let all_passed = match &roster {
            Some(roster) => class::mark(&exam, roster)?,
            None => single::test(&exam)?,
        };
        exam.output.finish()?;
        Ok(all_passed)
    }

    /// `None` if one solution is to get its full report.
    fn roster(&self, given: &[PathBuf]) -> Result<Option<Roster>> {
        match given {
            [] => Ok(None),
            [file] if !file.is_dir() => {
                roster::check_alone(file, self.entry.naming())?;
                Ok(None)
            }
            _ => {
                let roster = Roster::of(given, self.entry.naming())?;
                for note in &roster.notes {
                    tell(&format!("judge: {note}\n"));
                }
                Ok(Some(roster))
            }
        }
    }
}
