use super::tell;
use crate::host::{read, saving::Renewable};
use crate::suites::{listing::Location, test::Test};
use crate::text::pattern;
use jury::model::checker::Mismatch;
use jury::model::problem::Problem;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

const REPORT: Renewable = Renewable { title: "report", is_own: is_a_report };

/// Check an output as testlib does: exit 0 accepted, 1 wrong, 2 unreadable, 3 the jury's fault
#[derive(clap::Args)]
pub struct CheckCommand {
    #[arg(value_parser = jury::problems::named)]
    problem: &'static Problem,
    input: PathBuf,
    output: PathBuf,
    answer: PathBuf,
    /// A file that gets the message too: a new or empty one, or an earlier report
    report: Option<PathBuf>,
}

impl CheckCommand {
    pub fn run(self) -> ExitCode {
        let (message, code) = match self.check() {
            Ok(()) => ("ok".into(), 0),
            Err(mismatch) => (mismatch.to_string(), mismatch.exit_code()),
        };
        tell(&format!("{message}\n"));
        if let Some(report) = &self.report {
            if let Err(error) = write_report(report, &message) {
                let fault = Mismatch::Jury(format!("the report cannot be written: {error:#}"));
                tell(&format!("{fault}\n"));
                return fault.exit_code().into();
            }
        }
        code.into()
    }

    fn check(&self) -> Result<(), Mismatch> {
        let input = Location::File(self.input.clone());
        let answer = Location::File(self.answer.clone());
        let test = Test::read(self.problem, String::new(), &input, &answer);
        let test = test.map_err(|error| Mismatch::Jury(format!("{error:#}")))?;
        let output =
            read(&self.output).map_err(|error| Mismatch::Unreadable(format!("{error:#}")))?;
        test.check(self.problem, &output)
    }
}

fn write_report(path: &Path, message: &str) -> anyhow::Result<()> {
    REPORT.check_place(path)?;
    Ok(fs::write(path, message.replace('\n', " ") + "\n")?)
}

fn is_a_report(text: &str) -> bool {
    pattern(r"^(ok|(wrong answer|wrong output format|cannot judge): .*)\n$").is_match(text)
}
