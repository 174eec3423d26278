use super::show;
use crate::problem::Problem;
use crate::solution::{Solution, Verdict};
use crate::suite::{self, Source};
use crate::{folder, report};
use anyhow::Result;
use std::path::PathBuf;

/// Run a solution on the samples and the generated suite, or on a folder of tests
#[derive(clap::Args)]
pub struct Test {
    /// [default: all]
    #[arg(value_parser = Problem::named)]
    problem: Option<&'static Problem>,
    /// A .rs, .cpp or .py file, or any executable [default: ours, in dist/]
    #[arg(long, value_name = "FILE", requires = "problem")]
    solution: Option<PathBuf>,
    /// NAME.in with NAME.out or NAME.ans, or ejudge's names
    #[arg(long, value_name = "DIR", requires = "problem")]
    tests: Option<PathBuf>,
}

struct Row {
    name: String,
    group: usize,
    passed: bool,
    cpu_ms: f64,
    peak_mib: f64,
}

impl Test {
    pub fn run(self) -> Result<bool> {
        let mut all_passed = true;
        for problem in self.problem.as_ref().map_or(Problem::all(), std::slice::from_ref) {
            let rows = self.judge(problem)?;
            let points = if self.tests.is_none() { problem.points } else { &[] };
            show(&(score(points, &rows) + &summary(problem, &rows)))?;
            all_passed &= rows.iter().all(|row| row.passed);
        }
        Ok(all_passed)
    }

    fn judge(&self, problem: &Problem) -> Result<Vec<Row>> {
        let sources =
            self.tests.as_deref().map_or_else(|| suite::sources(problem), folder::sources)?;
        let bar = report::progress(sources.len());
        bar.set_message("compiling");
        let solution = Solution::or_ours(self.solution.as_deref(), problem)?;
        let command = report::command_line(&solution);
        let mut rows = Vec::new();
        for source in bar.wrap_iter(sources.iter()) {
            bar.set_message(source.name());
            let test = source.load(problem)?;
            let outcome = solution.judge(problem, &test)?;
            let (cpu_ms, peak_mib) = (outcome.run.cpu_ms, outcome.run.peak_mib);
            let (verdict, name) = (report::verdict(outcome.verdict), source.name());
            let mut text = format!("{verdict} {name:18} {cpu_ms:7.1} ms {peak_mib:6.1} MiB\n");
            let passed = outcome.verdict == Verdict::OK;
            if !passed {
                let again = match source {
                    Source::Files { input, .. } => format!("{command} < {}", report::quote(input)),
                    Source::Generated { family, seed } => {
                        format!(
                            "cargo judge gen {} {} --seed {seed} | {command}",
                            problem.name, family.name
                        )
                    }
                };
                text += &format!("{}    reproduce: {again}\n", report::failure(&test, &outcome));
            }
            bar.suspend(|| show(&text))?;
            rows.push(Row { name, group: source.group(&test), passed, cpu_ms, peak_mib });
        }
        Ok(rows)
    }
}

/// Each group gives all its points or none.
fn score(points: &[u32], rows: &[Row]) -> String {
    let (mut text, mut total) = (String::new(), 0);
    for (group, &worth) in points.iter().enumerate() {
        let tests = || rows.iter().filter(|row| row.group == group);
        let (passed, count) = (tests().filter(|row| row.passed).count(), tests().count());
        let earned = if passed == count { worth } else { 0 };
        text += &format!("group {group}: {passed} of {count} tests, {earned} of {worth} points\n");
        total += earned;
    }
    if !points.is_empty() {
        text += &format!("score: {total} of {}\n", points.iter().sum::<u32>());
    }
    text
}

fn summary(problem: &Problem, rows: &[Row]) -> String {
    let most = |figure: fn(&Row) -> f64| {
        rows.iter().max_by(|a, b| figure(a).total_cmp(&figure(b))).expect("there are tests")
    };
    let (slowest, heaviest) = (most(|row| row.cpu_ms), most(|row| row.peak_mib));
    let passed = rows.iter().filter(|row| row.passed).count();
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
