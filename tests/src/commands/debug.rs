use super::counterexample::{Counterexample, Out};
use super::entry::Entry;
use super::selection::Selection;
use super::{report, show};
use crate::debugging::examiner::{Examiner, Fault};
use crate::debugging::growth;
use crate::debugging::hints::{self, Record};
use crate::debugging::search::Search;
use crate::debugging::shrink::SMALL;
use crate::debugging::small_cases;
use crate::debugging::trace::Crash;
use crate::model::problem::Problem;
use crate::running::verdict::Verdict;
use crate::running::warnings;
use crate::suites::{test::Test, Source};
use anyhow::Result;
use std::time::Duration;

/// With the runs before and after, these keep an explanation within two minutes.
const SMALL_CASES_TIME: Duration = Duration::from_secs(5);
const SHRINKING_TIME: Duration = Duration::from_secs(35);

/// Find a fault in a solution and explain it: the line, a small input, and facts about the numbers
#[derive(clap::Args)]
pub struct Debug {
    #[arg(value_parser = crate::problems::named)]
    problem: &'static Problem,
    #[command(flatten)]
    entry: Entry,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    out: Out,
}

impl Debug {
    pub fn run(self) -> Result<bool> {
        let sources = self.selection.sources(self.problem)?;
        let mut examiner = Examiner::plain(self.entry.prepare(self.problem)?);
        let bar = report::progress(0).with_message("making a checked build");
        if let Err(why) = examiner.add_checks(&sources[0].load(self.problem)?) {
            let lack = match examiner.checked {
                None => "no checked build, so a bad index or an overflow",
                Some(_) => "no debug mode of the library, so a misuse of it",
            };
            bar.suspend(|| show(&format!("{lack} may go unseen: {why}\n")))?;
        }
        let progress = |message| bar.set_message(message);
        let mut search = Search::new(&examiner, &progress);
        let mut fault = search.in_tests(&sources)?;
        if fault.is_none() && self.selection.tests.is_none() {
            fault = search.in_small_cases()?;
        }
        bar.finish_and_clear();
        if let Some((test, mebibytes)) = &search.reserved {
            let limit = examiner.solution.limits.mebibytes;
            show(&format!(
                "warning: it reserves more than {mebibytes} MiB on {test}, as a huge untouched array does.\n    \
                 That passes here, but fails on ejudge, which caps the address space at {limit} MiB.\n"
            ))?;
        }
        match &fault {
            Some(fault) => self.explain(
                &examiner,
                fault,
                sources.iter().find(|it| it.name() == fault.test.name),
                search.record,
            )?,
            None => show(&what_was_tried(&examiner, &search, sources.len()))?,
        }
        Ok(fault.is_none())
    }

    fn explain(
        &self,
        examiner: &Examiner,
        fault: &Fault,
        source: Option<&Source>,
        record: Record,
    ) -> Result<()> {
        let Fault { test, outcome, crash, .. } = fault;
        let solution = &examiner.solution;
        eprint!("{}", warnings::tell(&solution.warnings, true));
        let (verdict, numbers) = (report::verdict(outcome.verdict), test.numbers());
        let reason = if outcome.verdict == Verdict::OK {
            "but only by luck: the checked build stops"
        } else {
            &outcome.reason
        };
        let purpose = source.map(report::purpose).unwrap_or_default();
        show(&format!(
            "{verdict} on {}, of {numbers} numbers\n    {reason}\n{purpose}",
            test.name
        ))?;
        if let Some(crash) = crash {
            show(&format!("\n{}", solution.attempt.point_at(crash.line, &crash.cause)))?;
            if outcome.verdict.is_costly() && !crash.is_lack_of_room() {
                show("Mend this first: it can show as any verdict, and need not mean that the algorithm is slow.\n")?;
            }
        }

        let is_told = |early: &Crash| {
            crash.as_ref().is_some_and(|it| {
                it.cause == early.cause || it.line == early.line && numbers <= SMALL
            })
        };
        if let Some((name, early)) = examiner.early.as_ref().filter(|it| !is_told(&it.1)) {
            let place = solution.attempt.point_at(early.line, &early.cause);
            show(&format!("\nthe checked build stops on {name}, so mend this too:\n{place}"))?;
        }

        let is_costly =
            outcome.verdict.is_costly() && crash.as_ref().is_none_or(Crash::is_lack_of_room);
        let time = if is_costly && numbers > SMALL { SHRINKING_TIME / 2 } else { SHRINKING_TIME };
        let small =
            Counterexample::shrink(examiner, fault, self.small_start(examiner, fault)?, time)?;
        let least = small.test.numbers();
        let is_small = least <= SMALL;
        show(&match is_small {
            true => small.tell(self.problem)?,
            false => {
                format!("\nno small input was found: the smallest failing one that turned up has {least} numbers\n")
            }
        })?;

        if let (Some(first), Some(last)) = (outcome.wrong_output(), small.outcome.wrong_output()) {
            let trials = [(test, first), (&small.test, last)];
            for hint in hints::confirmed(self.problem, trials, is_small, record) {
                show(&format!("hint: {hint}\n"))?;
            }
        }
        if is_costly {
            let bar = report::progress(0).with_message("timing smaller sizes");
            let growth = growth::tell(solution, source)?;
            bar.finish_and_clear();
            show(&(growth + solution.advice(&outcome.run)))?;
        }
        show(&small.save(self.problem, &self.entry, &self.out)?)
    }

    /// A random small case that fails alike is a better start than a large test.
    fn small_start(&self, examiner: &Examiner, fault: &Fault) -> Result<Test> {
        let bar = report::progress(0).with_message("trying small cases");
        let (cases, is_large) =
            (small_cases::within(self.problem, SMALL_CASES_TIME), fault.test.numbers() > SMALL);
        for test in bar.wrap_iter(cases.take_while(|_| is_large)) {
            let test = test?;
            if test.input.len() < fault.test.input.len() && examiner.fails_alike(fault, &test)? {
                return Ok(test);
            }
        }
        Ok(fault.test.clone())
    }
}

fn what_was_tried(examiner: &Examiner, search: &Search, tests: usize) -> String {
    let mut text = format!("{}: no fault found in {tests} tests", examiner.solution.problem.name);
    if search.small_cases > 0 {
        text += &format!(" and {} small random cases", search.small_cases);
    }
    text +=
        if examiner.checked.is_some() { ", on the usual build and a checked one\n" } else { "\n" };
    if !search.unchecked.is_empty() {
        text += &format!("the checked build did not get through {}\n", search.unchecked.join(", "));
    }
    text
}
