use super::entry::Entry;
use super::selection::Selection;
use super::{report, show};
use crate::model::problem::{Group, Problem};
use crate::running::verdict::Verdict;
use crate::running::warnings::{self, Certainty};
use crate::suites::{self, listing::Location, Source};
use anyhow::Result;

/// Of the failures with one verdict, so many get their details.
const MOST_DETAILED: usize = 3;

/// Run a solution on the samples and the generated suite, or on a folder of tests
#[derive(clap::Args)]
pub struct Test {
    /// [default: all]
    #[arg(value_parser = crate::problems::named)]
    problem: Option<&'static Problem>,
    #[command(flatten)]
    entry: Entry,
    #[command(flatten)]
    selection: Selection,
}

struct Row {
    name: String,
    group: u8,
    verdict: Verdict,
    cpu_ms: f64,
    peak_mib: f64,
    advice: &'static str,
}

impl Row {
    fn passed(&self) -> bool {
        self.verdict == Verdict::OK
    }
}

impl Test {
    pub fn run(self) -> Result<bool> {
        let mut all_passed = true;
        for problem in self.problem.as_ref().map_or(crate::problems::ALL, std::slice::from_ref) {
            let sources = self.selection.sources(problem)?;
            let rows = self.judge(problem, &sources)?;
            let passed = rows.iter().all(Row::passed);
            let is_cut_short = self.selection.fail_fast && !passed;
            if is_cut_short {
                let (name, last, count) = (problem.name, rows.len(), sources.len());
                show(&format!("{name}: stopped at the first failure, test {last} of {count}\n"))?;
            } else {
                let groups = if self.selection.tests.is_none() { problem.groups } else { &[] };
                show(&(score(groups, &rows) + &summary(problem, &rows)))?;
            }
            if !passed {
                show(rows.iter().map(|row| row.advice).max().unwrap_or_default())?;
                let (debug, tests) = (self.entry.call("debug", problem), self.selection.option());
                show(&format!("to find out why: {debug}{tests}\n"))?;
            }
            all_passed &= passed;
            if is_cut_short {
                break;
            }
        }
        Ok(all_passed)
    }

    fn judge(&self, problem: &'static Problem, sources: &[Source]) -> Result<Vec<Row>> {
        let solution = self.entry.prepare(problem)?;
        let (bar, mut rows) = (report::progress(sources.len()), Vec::<Row>::new());
        for (source, test) in bar.wrap_iter(sources.iter().zip(suites::load(problem, sources))) {
            bar.set_message(source.name());
            let test = test?;
            let outcome = solution.judge(&test)?;
            let (verdict, cpu_ms, peak_mib) =
                (outcome.verdict, outcome.run.cpu_ms, outcome.run.peak_mib);
            let (word, name) = (report::verdict(verdict), source.name());
            let mut text = format!("{word} {name:18} {cpu_ms:7.1} ms {peak_mib:6.1} MiB\n");
            let alike = rows.iter().filter(|row| row.verdict == verdict).count();
            if verdict != Verdict::OK && alike < MOST_DETAILED {
                text += &report::failure(problem, &test, &outcome);
                text +=
                    &(report::repair(problem, &test, &outcome, "    ") + &report::purpose(source));
                text += &format!("    reproduce: {}\n", self.reproduction(problem, source));
            } else if verdict != Verdict::OK {
                text += &report::purpose(source);
                if alike == MOST_DETAILED {
                    text +=
                        &format!("    (from here on, the details of {verdict:?} are left out)\n");
                }
            }
            bar.suspend(|| show(&text))?;
            let advice = solution.advice(&outcome.run);
            rows.push(Row { name, group: test.group, verdict, cpu_ms, peak_mib, advice });
            if self.selection.fail_fast && verdict != Verdict::OK {
                break;
            }
        }
        bar.finish_and_clear();
        if !rows.iter().all(Row::passed) {
            eprint!("{}", warnings::tell(&solution.warnings, Certainty::Doubtful));
        }
        Ok(rows)
    }

    fn reproduction(&self, problem: &Problem, source: &Source) -> String {
        let run = self.entry.call("run", problem);
        let generate = format!("{} gen {}", report::own_command(), problem.name);
        match source {
            Source::Sample { .. } => format!("{generate} {} | {run}", source.name()),
            Source::Generated { family, seed } => {
                format!("{generate} {} --seed {seed} | {run}", family.name)
            }
            Source::Files(pair) => match &pair.input {
                Location::File(path) => format!("{run} < {}", report::quote(path)),
                Location::Zipped { archive, name, .. } => {
                    format!("unzip -p {} {} | {run}", report::quote(archive), report::quote(name))
                }
            },
        }
    }
}

/// Each group gives all its points or none. The rows begin with the samples.
fn score(groups: &[Group], rows: &[Row]) -> String {
    let (mut text, mut total) = (String::new(), 0);
    for (number, &Group { points, needed_samples }) in (0..).zip(groups) {
        let tests = || rows.iter().filter(|row| row.group == number);
        let (passed, count) = (tests().filter(|row| row.passed()).count(), tests().count());
        let failed_sample = rows[..needed_samples].iter().find(|row| !row.passed());
        let earned = if passed == count && failed_sample.is_none() { points } else { 0 };
        let why = failed_sample.map_or(String::new(), |row| format!(" (needs {})", row.name));
        text += &format!(
            "group {number}: {passed} of {count} tests, {earned} of {points} points{why}\n"
        );
        total += earned;
    }
    if !groups.is_empty() {
        let most: u32 = groups.iter().map(|group| group.points).sum();
        text += &format!("score: {total} of {most}\n");
    }
    text
}

fn summary(problem: &Problem, rows: &[Row]) -> String {
    let most = |figure: fn(&Row) -> f64| {
        rows.iter().max_by(|a, b| figure(a).total_cmp(&figure(b))).expect("there are tests")
    };
    let (slowest, heaviest) = (most(|row| row.cpu_ms), most(|row| row.peak_mib));
    let passed = rows.iter().filter(|row| row.passed()).count();
    format!(
        "{}: {passed} of {} tests passed; slowest {} ({:.1} ms), heaviest {} ({:.1} MiB)\n",
        problem.name,
        rows.len(),
        slowest.name,
        slowest.cpu_ms,
        heaviest.name,
        heaviest.peak_mib
    )
}
