use super::confinement::Confinement;
use super::{entry, one_or_all, report, show};
use crate::building::attempt::Attempt;
use crate::building::compile_error::Detail;
use crate::host::embedded::Files;
use crate::running::solution::Solution;
use crate::running::verdict::Verdict;
use crate::suites::test::Test;
use anyhow::{bail, Result};
use jury::model::maker::Maker;
use jury::model::problem::{Family, Limits, Problem};
use std::path::PathBuf;
use std::process::ExitCode;

/// A slow opponent is still worth timing, so the limits are this many times the statement's.
const LENIENCE: u64 = 10;

/// Race our submission against another solution on the largest families
#[derive(clap::Args)]
pub struct BenchCommand {
    /// [default: all]
    #[arg(value_parser = jury::problems::named)]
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
    #[command(flatten)]
    confinement: Confinement,
}

/// One of the two in a race.
struct Side {
    name: String,
    solution: Solution,
    /// The size of its inputs, against the statement's.
    percent: u32,
}

/// The runs of one side on one family.
struct Timing<'a> {
    side: &'a Side,
    test: Test,
    cpu_ms: Vec<f64>,
    peak_mib: f64,
}

impl BenchCommand {
    pub fn run(self) -> Result<ExitCode> {
        for problem in one_or_all(self.problem) {
            self.race(problem)?;
        }
        Ok(ExitCode::SUCCESS)
    }

    fn race(&self, problem: &'static Problem) -> Result<()> {
        let [left, right] = self.sides(problem)?;
        show(&format!("{:15} {:>21} {:>21}   ratio\n", problem.name, left.name, right.name))?;

        let families: Vec<_> = problem.families().filter(|it| it.is_at_the_limits()).collect();
        let bar = report::progress(families.len());
        let mut ratios = Vec::new();
        for family in bar.wrap_iter(families.into_iter()) {
            bar.set_message(family.name);
            let left_test = scaled_test(problem, family, left.percent)?;
            let right_test = if right.percent == left.percent {
                left_test.clone()
            } else {
                scaled_test(problem, family, right.percent)?
            };
            let mut left = Timing::new(&left, left_test);
            let mut right = Timing::new(&right, right_test);
            for _ in 0..self.runs {
                left.run_once()?;
                right.run_once()?;
            }
            let ratio = right.median_ms() / left.median_ms();
            let figures = format!("{} {} {ratio:6.1}x", left.figures(), right.figures());
            bar.suspend(|| show(&format!("  {:13} {figures}\n", family.name)))?;
            ratios.push(ratio);
        }
        bar.finish_and_clear();
        let mean = ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
        show(&format!("  {:57} {mean:6.1}x\n", "geometric mean"))
    }

    fn sides(&self, problem: &'static Problem) -> Result<[Side; 2]> {
        let limits = Limits {
            seconds: LENIENCE as f64 * problem.limits.seconds,
            mebibytes: LENIENCE * problem.limits.mebibytes,
        };
        let sandbox = self.confinement.sandbox(self.vs.as_slice(), &[])?;
        let side = |name: &str, attempt: &Attempt, percent: u32| -> Result<Side> {
            let solution = entry::build(problem, attempt, &sandbox, limits, Detail::Screenful)?;
            Ok(Side { name: name.into(), solution, percent })
        };
        let ours = entry::ours(problem)?;
        if self.growth {
            let most = 100 * problem.stretch;
            return Ok([side("a tenth", &ours, most / 10)?, side("the largest", &ours, most)?]);
        }
        let opponent = match &self.vs {
            Some(file) => Attempt::read(file, None)?,
            None => Attempt::ours(Files::of(problem).textbook_in_cpp)?,
        };
        Ok([side("ours", &ours, 100)?, side(&opponent.name(), &opponent, 100)?])
    }
}

impl<'a> Timing<'a> {
    fn new(side: &'a Side, test: Test) -> Timing<'a> {
        Timing { side, test, cpu_ms: Vec::new(), peak_mib: 0.0 }
    }

    fn run_once(&mut self) -> Result<()> {
        let Side { name, solution, .. } = self.side;
        let outcome = solution.judge(&self.test)?;
        if outcome.verdict != Verdict::OK {
            let failure = report::failure(solution.problem, &self.test, &outcome);
            bail!("{name}: {:?} on {}\n{}", outcome.verdict, self.test.name, failure.trim_end());
        }
        self.cpu_ms.push(outcome.run.cpu_ms);
        self.peak_mib = self.peak_mib.max(outcome.run.peak_mib);
        Ok(())
    }

    fn median_ms(&self) -> f64 {
        let mut sorted = self.cpu_ms.clone();
        sorted.sort_by(f64::total_cmp);
        sorted[sorted.len() / 2]
    }

    fn figures(&self) -> String {
        format!("{:8.1} ms {:5.1} MiB", self.median_ms(), self.peak_mib)
    }
}

fn scaled_test(problem: &Problem, family: &Family, percent: u32) -> Result<Test> {
    let input = (family.make)(&mut Maker::scaled(1, percent));
    let answer = problem.accept(input.clone().into())?.case.reference().answer;
    Ok(Test::new(family.name.into(), input, &answer))
}
