mod class;
mod single;
mod exam;
mod roster;
mod sheet;
mod row;
mod crash;
mod narrow;
mod summary;

pub use summary::{points, TestResult};

use super::entry::Entry;
use super::selection::Selection;
use super::{one_or_all, tell};
use anyhow::Result;
use exam::Exam;
use jury::model::problem::Problem;
use roster::Roster;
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
        let sources = selection.sources(problem)?;
        let mut given = Vec::from_iter(entry.file().map(PathBuf::from));
        given.extend_from_slice(&self.more_files);
        let roster = Roster::of(&given, entry.naming())?;

        let mut sheet = None;
        if let Some(path) = &self.csv {
            sheet = Some(Sheet::reserve(path, &roster.members, &sources)?);
        }
        let exam = Exam::new(problem, entry, selection, sources, sheet);
        let all_passed = if roster.is_a_class {
            class::mark(&exam, &roster.members)?
        } else {
            single::test(&exam)?
        };
        if let Some(line) = roster.line_on_files_left_out() {
            tell(&format!("judge: {line}\n"));
        }
        exam.finish()?;
        Ok(all_passed)
    }
}
