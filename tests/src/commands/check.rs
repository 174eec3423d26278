use crate::checker::Mismatch;
use crate::folder;
use crate::problem::Problem;
use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;

/// Check an output as testlib does: exit 0 accepted, 1 wrong, 2 unreadable, 3 the jury's fault
#[derive(clap::Args)]
pub struct Check {
    #[arg(value_parser = Problem::named)]
    problem: &'static Problem,
    input: PathBuf,
    output: PathBuf,
    answer: PathBuf,
}

impl Check {
    pub fn run(self) -> ExitCode {
        let result = self.check();
        eprintln!("{}", result.as_ref().map_or_else(Mismatch::to_string, |()| "ok".into()));
        result.map_or_else(|mismatch| mismatch.exit_code(), |()| 0).into()
    }

    fn check(&self) -> Result<(), Mismatch> {
        let test = folder::load(self.problem, String::new(), &self.input, &self.answer);
        let test = test.map_err(|error| Mismatch::Jury(format!("{error:#}")))?;
        let unreadable = |error| format!("cannot read {}: {error}", self.output.display());
        let output =
            fs::read(&self.output).map_err(|error| Mismatch::Unreadable(unreadable(error)))?;
        let is_right = || test.case.check(&output, test.case.reference().answer.as_bytes()).is_ok();
        match test.case.check(&output, &test.answer) {
            Err(Mismatch::Wrong(why)) if is_right() => Err(Mismatch::Jury(format!(
                "the output is right and the jury's answer is not: {why}"
            ))),
            result => result,
        }
    }
}
