use super::{report, show};
use crate::model::maker::Maker;
use crate::model::problem::{Family, Limits, Problem, Size};
use crate::running::attempt::Attempt;
use crate::running::solution::Solution;
use crate::running::verdict::Verdict;
use crate::suites::test::Test;
use anyhow::{bail, Result};
use std::path::PathBuf;

/// A slow opponent is still worth timing, so the limits are this many times the statement's.
const LENIENCE: u64 = 10;

/// Race our submission against another solution on the largest families
#[derive(clap::Args)]
pub struct Bench {
    /// [default: all]
    #[arg(value_parser = crate::problems::named)]
    problem: Option<&'static Problem>,
    /// A source, or any executable [default: textbook.cpp]
    #[arg(long, value_name = "FILE", requires = "problem")]
    vs: Option<PathBuf>,
    /// How many times each side runs on each family
    #[arg(long, value_name = "N", default_value_t = 7, value_parser = clap::value_parser!(u16).range(1..))]
    runs: u16,
    /// Race ours against itself: at a tenth of the largest size that it accepts, and at that size
    #[arg(long, conflicts_with = "vs")]
    growth: bool,
}

impl Bench {
    pub fn run(self) -> Result<bool> {
        for problem in self.problem.as_ref().map_or(crate::problems::ALL, std::slice::from_ref) {
            self.race(problem)?;
        }
        Ok(true)
    }

    fn race(&self, problem: &'static Problem) -> Result<()> {
        let ours = Attempt::ours(problem.files.submission)?;
        let opponent = match &self.vs {
            Some(file) => Attempt::read(file, None)?,
            None if self.growth => Attempt::ours(problem.files.submission)?,
            None => Attempt::ours(problem.files.textbook_in_cpp)?,
        };
        let limits = Limits {
            seconds: LENIENCE as f64 * problem.limits.seconds,
            mebibytes: LENIENCE * problem.limits.mebibytes,
        };
        let prepare = |attempt| Solution::prepare(problem, attempt, limits);
        let solutions = [prepare(&ours)?, prepare(&opponent)?];
        let name = opponent.name();
        let names = if self.growth { ["a tenth", "the largest"] } else { ["ours", &name] };
        show(&format!("{:15} {:>21} {:>21}   ratio\n", problem.name, names[0], names[1]))?;

        let families: Vec<_> = problem.families().filter(|it| it.size == Size::Largest).collect();
        let (bar, mut ratios) = (report::progress(families.len()), Vec::new());
        for family in bar.wrap_iter(families.into_iter()) {
            bar.set_message(family.name);
            let percents = if self.growth {
                vec![10 * problem.stretch, 100 * problem.stretch]
            } else {
                vec![100]
            };
            let tests = percents.iter().map(|&percent| scaled_test(problem, family, percent));
            let tests = tests.collect::<Result<Vec<_>>>()?;
            let (mut times, mut peaks) = ([Vec::new(), Vec::new()], [0.0_f64; 2]);
            for side in (0..self.runs).flat_map(|_| 0..2) {
                let test = &tests[side % tests.len()];
                let outcome = solutions[side].judge(test)?;
                if outcome.verdict != Verdict::OK {
                    let failure = report::failure(problem, test, &outcome);
                    bail!(
                        "{}: {:?} on {}\n{}",
                        names[side],
                        outcome.verdict,
                        family.name,
                        failure.trim_end()
                    );
                }
                times[side].push(outcome.run.cpu_ms);
                peaks[side] = peaks[side].max(outcome.run.peak_mib);
            }
            let times = times.map(median);
            let [left, right] =
                [0, 1].map(|side| format!("{:8.1} ms {:5.1} MiB", times[side], peaks[side]));
            let ratio = times[1] / times[0];
            bar.suspend(|| show(&format!("  {:13} {left} {right} {ratio:6.1}x\n", family.name)))?;
            ratios.push(ratio);
        }
        bar.finish_and_clear();
        let mean = ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
        show(&format!("  {:57} {mean:6.1}x\n", "geometric mean"))
    }
}

fn scaled_test(problem: &Problem, family: &Family, percent: u32) -> Result<Test> {
    let input = (family.make)(&mut Maker::scaled(1, percent));
    let answer = problem.accept(input.clone().into())?.case.reference().answer;
    Ok(Test::new(family.name.into(), input, &answer))
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
