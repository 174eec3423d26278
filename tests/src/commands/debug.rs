use super::counterexample::{Counterexample, Out, NO_REPEAT};
use super::entry::Entry;
use super::selection::Selection;
use super::{report, show, tell};
use crate::building::warnings::{self, Certainty};
use crate::debugging::address_space::Excess;
use crate::debugging::checked::Checks;
use crate::debugging::examiner::{EarlyCrash, Examiner, Fault};
use crate::debugging::growth;
use crate::debugging::hints::{self, GreatestRight, Trial, Trials};
use crate::debugging::search::Search;
use crate::debugging::shrink::SMALL;
use crate::debugging::small_cases;
use crate::debugging::trace::Crash;
use crate::running::verdict::Verdict;
use crate::suites::{test::Test, Source};
use anyhow::Result;
use jury::model::problem::{Limits, Problem};
use std::process::ExitCode;
use std::time::Duration;

/// With the runs before and after, these keep an explanation within two minutes.
const SMALL_CASES_TIME: Duration = Duration::from_secs(5);
const SHRINKING_TIME: Duration = Duration::from_secs(35);

/// Find a fault in a solution and explain it: the line, a small input, and facts about the numbers
#[derive(clap::Args)]
pub struct DebugCommand {
    #[arg(value_parser = jury::problems::named)]
    problem: &'static Problem,
    #[command(flatten)]
    entry: Entry,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    out: Out,
}

impl DebugCommand {
    pub fn run(self) -> Result<ExitCode> {
        let sources = self.selection.sources(self.problem)?;
        let sandbox = self.entry.sandbox(&self.selection.secrets(&sources))?;
        let mut examiner = Examiner::plain(self.entry.prepare(self.problem, &sandbox)?);
        let bar = report::spinner("making a checked build");
        let checks = examiner.add_checks(&sources[0].load(self.problem)?)?;
        bar.suspend(|| show(&missing_checks(checks)))?;

        let show_progress = |message| bar.set_message(message);
        let mut search = Search::new(&examiner, &show_progress);
        let mut fault = search.in_tests(&sources)?;
        if fault.is_none() && self.selection.is_the_whole_suite() {
            fault = search.in_small_cases()?;
        }
        bar.finish_and_clear();
        if let Some(excess) = &search.address_space.excess {
            show(&address_space_warning(excess, examiner.solution.limits))?;
        }

        let Some(fault) = fault else {
            show(&what_was_tried(&examiner, &search, sources.len()))?;
            return Ok(ExitCode::SUCCESS);
        };
        let source = sources.iter().find(|source| source.name() == fault.test.name);
        self.explain(&examiner, &fault, source, search.greatest_right)?;
        Ok(ExitCode::FAILURE)
    }

    /// `source` is that of the fault's test, unless it is a small random case.
    fn explain(
        &self,
        examiner: &Examiner,
        fault: &Fault,
        source: Option<&Source>,
        greatest_right: GreatestRight,
    ) -> Result<()> {
        let solution = &examiner.solution;
        tell(&warnings::tell(&solution.program.warnings, Certainty::Doubtful));
        show(&headline(fault, source))?;
        show(&lines_at_fault(examiner, fault))?;

        let shrunk = self.shrink(examiner, fault)?;
        if is_small(&shrunk.test) {
            show(&shrunk.tell(self.problem)?)?;
        } else {
            let numbers = shrunk.test.numbers();
            let smallest = format!("the smallest failing one that turned up has {numbers} numbers");
            show(&format!("\nno small input was found: {smallest}\n"))?;
            if shrunk.does_not_repeat {
                show(&format!("{NO_REPEAT}\n"))?;
            }
        }

        for hint in hints(examiner, fault, &shrunk, greatest_right) {
            show(&format!("hint: {hint}\n"))?;
        }
        if is_too_costly(fault) {
            // If a small input breaks the limit, the size is not to blame.
            if !is_small(&shrunk.test) {
                let bar = report::spinner("timing smaller sizes");
                let growth = growth::tell(solution, source)?;
                bar.finish_and_clear();
                show(&growth)?;
            }
            show(solution.advice(&fault.outcome.run))?;
        }
        show(&shrunk.save(self.problem, &self.entry, &self.out)?)
    }

    fn shrink(&self, examiner: &Examiner, fault: &Fault) -> Result<Counterexample> {
        let mut time = SHRINKING_TIME;
        // The other half is left for timing the smaller sizes.
        if is_too_costly(fault) && !is_small(&fault.test) {
            time /= 2;
        }
        let start = self.start_of_shrinking(examiner, fault)?;
        Counterexample::shrink(examiner, fault, start, time)
    }

    /// A random small case that fails alike is a better start than a large test.
    fn start_of_shrinking(&self, examiner: &Examiner, fault: &Fault) -> Result<Test> {
        if is_small(&fault.test) {
            return Ok(fault.test.clone());
        }
        let bar = report::spinner("trying small cases");
        for test in bar.wrap_iter(small_cases::within(self.problem, SMALL_CASES_TIME)) {
            let test = test?;
            if test.input.len() < fault.test.input.len() && examiner.fails_alike(fault, &test)? {
                return Ok(test);
            }
        }
        Ok(fault.test.clone())
    }
}

fn is_small(test: &Test) -> bool {
    test.numbers() <= SMALL
}

/// Whether it breaks a limit by itself, and not after a bad index or an overflow.
fn is_too_costly(fault: &Fault) -> bool {
    fault.outcome.verdict.breaks_a_limit()
        && fault.crash.as_ref().is_none_or(Crash::is_lack_of_room)
}

/// The repair that mends the first failing test, or else the facts.
fn hints(
    examiner: &Examiner,
    fault: &Fault,
    shrunk: &Counterexample,
    greatest_right: GreatestRight,
) -> Vec<String> {
    let Some(trials) = wrong_outputs(fault, shrunk) else { return Vec::new() };
    // A repair is worded for the output that the user sees.
    let fix = if is_small(&shrunk.test) {
        examiner.same_fix(fault, &shrunk.test, &shrunk.outcome)
    } else {
        examiner.fix(&fault.test, &fault.outcome)
    };
    match fix {
        Some(fix) => vec![fix.hint],
        None => hints::facts(examiner.solution.problem, trials, greatest_right),
    }
}

/// `None` unless both runs ended well, with an output that the checker refused.
fn wrong_outputs<'a>(fault: &'a Fault, shrunk: &'a Counterexample) -> Option<Trials<'a>> {
    let first = Trial { test: &fault.test, output: fault.outcome.wrong_output()? };
    let shrunk = Trial { test: &shrunk.test, output: shrunk.outcome.wrong_output()? };
    let shown = if is_small(shrunk.test) { shrunk } else { first };
    Some(Trials { first, shrunk, shown })
}

fn missing_checks(checks: Checks) -> String {
    match checks {
        Checks::All => String::new(),
        Checks::NoDebugMode { why } => {
            format!("no debug mode of the library, so a misuse of it may go unseen: {why}\n")
        }
        Checks::NoCheckedBuild { why } => {
            format!("no checked build, so a bad index or an overflow may go unseen: {why}\n")
        }
    }
}

fn address_space_warning(excess: &Excess, limits: Limits) -> String {
    let Excess { test_name, mebibytes } = excess;
    let limit = limits.mebibytes;
    format!(
        "warning: it reserves more than {mebibytes} MiB on {test_name}, as a huge untouched array does.\n    \
         That passes here, but fails on ejudge, which caps the address space at {limit} MiB.\n"
    )
}

fn headline(fault: &Fault, source: Option<&Source>) -> String {
    let Fault { test, outcome, .. } = fault;
    let verdict = report::verdict(outcome.verdict);
    let reason = if outcome.verdict == Verdict::OK {
        "but only by luck: the checked build stops"
    } else {
        &outcome.reason
    };
    let purpose = source.map(report::purpose).unwrap_or_default();
    format!("{verdict} on {}, of {} numbers\n    {reason}\n{purpose}", test.name, test.numbers())
}

fn lines_at_fault(examiner: &Examiner, fault: &Fault) -> String {
    let point_at = |crash: &Crash| examiner.solution.attempt().point_at(crash.line, &crash.cause);
    let mut text = String::new();
    if let Some(crash) = &fault.crash {
        text += &format!("\n{}", point_at(crash));
        if fault.outcome.verdict.breaks_a_limit() && !crash.is_lack_of_room() {
            text += "Mend this first: it can show as any verdict, and need not mean that the algorithm is slow.\n";
        }
        if fault.outcome.verdict == Verdict::WA {
            text += "Only the checked build stops here, so this may be a second fault, and not the cause of the wrong answer.\n";
        }
    }
    if let Some(EarlyCrash { test_name, crash }) = &examiner.crash_on_first_test {
        if !has_same_cause(fault, crash) {
            text += &format!("\nthe checked build stops on {test_name}, so mend this too:\n");
            text += &point_at(crash);
        }
    }
    text
}

/// On a large test, one line may fail for a new reason, such as an array that is too short.
fn has_same_cause(fault: &Fault, early: &Crash) -> bool {
    let Some(crash) = &fault.crash else { return false };
    crash.cause == early.cause || (crash.line == early.line && is_small(&fault.test))
}

fn what_was_tried(examiner: &Examiner, search: &Search, tests: usize) -> String {
    let mut text = format!("{}: no fault found in {tests} tests", examiner.solution.problem.name);
    if search.small_cases_tried > 0 {
        text += &format!(" and {} small random cases", search.small_cases_tried);
    }
    if examiner.checked.exist() {
        text += ", on the usual build and a checked one";
    }
    text += "\n";
    if !search.unchecked.is_empty() {
        text += &format!("the checked build did not get through {}\n", search.unchecked.join(", "));
    }
    text
}
