use super::counterexample::{Counterexample, Out};
use super::entry::Entry;
use super::{report, show};
use crate::debugging::examiner::Examiner;
use crate::debugging::small_cases::small_cases;
use crate::model::problem::Problem;
use crate::running::verdict::Verdict;
use anyhow::Result;
use std::time::Duration;

/// A solution that hangs costs seconds a try, so shrinking has to stop somewhere.
const SHRINKING_TIME: Duration = Duration::from_secs(60);

/// Run a solution on random small cases against a brute force, and shrink the first failure
#[derive(clap::Args)]
pub struct Stress {
    #[arg(value_parser = crate::problems::named)]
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

impl Stress {
    pub fn run(self) -> Result<bool> {
        let Stress { problem, entry, cases, seed, out } = self;
        let (examiner, bar) =
            (Examiner::plain(entry.prepare(problem)?), report::progress(cases as usize));
        for test in bar.wrap_iter(small_cases(problem, seed).take(cases as usize)) {
            let test = test?;
            let outcome = examiner.solution.judge(&test)?;
            if outcome.verdict != Verdict::OK {
                bar.finish_and_clear();
                show(&format!("{} on {}\n", report::verdict(outcome.verdict), test.name))?;
                let fault = examiner.fault(test.clone(), outcome, None);
                let small = Counterexample::shrink(&examiner, &fault, test, SHRINKING_TIME)?;
                show(&small.tell(problem)?)?;
                show(&report::repair(problem, &small.test, &small.outcome, ""))?;
                show(&small.save(problem, &entry, &out)?)?;
                return Ok(false);
            }
        }
        bar.finish_and_clear();
        show(&format!(
            "{}: {cases} cases agree with the brute force\n\
             These were small cases only. To try large ones and a checked build: {}\n",
            problem.name,
            entry.call("debug", problem)
        ))?;
        Ok(true)
    }
}
