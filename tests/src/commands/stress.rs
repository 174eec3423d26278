use super::counterexample::{Counterexample, Out};
use super::entry::Entry;
use super::{report, show};
use crate::debugging::examiner::{Examiner, Fault};
use crate::debugging::small_cases::small_cases;
use crate::running::verdict::Verdict;
use anyhow::Result;
use jury::model::problem::Problem;
use std::process::ExitCode;
use std::time::Duration;

/// A solution that hangs costs seconds a try, so shrinking has to stop somewhere.
const SHRINKING_TIME: Duration = Duration::from_secs(60);

/// Run a solution on random small cases against a brute force, and shrink the first failure
#[derive(clap::Args)]
pub struct StressCommand {
    #[arg(value_parser = jury::problems::named)]
    problem: &'static Problem,
    #[command(flatten)]
    entry: Entry,
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = clap::value_parser!(u32).range(1..))]
    cases: u32,
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    #[command(flatten)]
    out: Out,
}

impl StressCommand {
    pub fn run(self) -> Result<ExitCode> {
        let StressCommand { problem, cases, seed, .. } = self;
        let sandbox = self.entry.sandbox(&[])?;
        let examiner = Examiner::plain(self.entry.prepare(problem, &sandbox)?);
        let bar = report::progress(cases as usize);
        for test in bar.wrap_iter(small_cases(problem, seed).take(cases as usize)) {
            let test = test?;
            let outcome = examiner.solution.judge(&test)?;
            examiner.printouts.add_if_passed(&test, &outcome);
            if outcome.verdict != Verdict::OK {
                bar.finish_and_clear();
                self.explain(&examiner, &examiner.fault(test, outcome, None))?;
                return Ok(ExitCode::FAILURE);
            }
        }
        bar.finish_and_clear();
        show(&format!(
            "{}: {cases} cases agree with the brute force\n\
             These were small cases only. To try large ones and a checked build: {}\n",
            problem.name,
            self.entry.command_line("debug", problem)
        ))?;
        Ok(ExitCode::SUCCESS)
    }

    fn explain(&self, examiner: &Examiner, fault: &Fault) -> Result<()> {
        show(&format!("{} on {}\n", report::verdict(fault.outcome.verdict), fault.test.name))?;
        let shrunk = Counterexample::shrink(examiner, fault, fault.test.clone(), SHRINKING_TIME)?;
        show(&shrunk.tell(self.problem)?)?;
        if let Some(fix) = examiner.same_fix(fault, &shrunk.test, &shrunk.outcome) {
            show(&format!("hint: {}\n", fix.hint))?;
        }
        show(&shrunk.save(self.problem, &self.entry, &self.out)?)
    }
}
