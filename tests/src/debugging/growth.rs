//! How the cost of a solution grows with the size of a family.

use crate::model::maker::Maker;
use crate::model::problem::{Family, Size};
use crate::running::solution::Solution;
use crate::suites::{test::Test, Source};
use anyhow::Result;
use std::fmt::Write;

/// Each is about twice the one before. No family is built for less than a hundredth of its size.
const PERCENTS: [u32; 7] = [1, 2, 5, 10, 20, 40, 80];
const MOST_ROWS: usize = 4;
/// Of CPU time, for looking among the largest families.
const MOST_SECONDS: f64 = 15.0;

/// On the family of the test that failed. If that has one size, on another that fails alike, or
/// else on the one that comes nearest to a limit.
pub fn tell(solution: &Solution, failed: Option<&Source>) -> Result<String> {
    if let Some(&Source::Generated { family, seed }) = failed {
        let [small, large] = [10, 20].map(|it| (family.make)(&mut Maker::scaled(seed, it)));
        if small != large {
            return table(solution, family, seed, "");
        }
    }
    let (mut shares, mut seconds, limits) = (Vec::new(), 0.0, solution.limits);
    for family in solution.problem.families().filter(|it| it.size == Size::Largest) {
        let test = Source::Generated { family, seed: 1 }.load(solution.problem)?;
        let outcome = solution.judge(&test)?;
        if outcome.verdict.is_costly() {
            return table(solution, family, 1, ", which also breaks a limit");
        }
        let (spent, peak) = (outcome.run.cpu_ms / 1e3, outcome.run.peak_mib);
        shares.push((f64::max(spent / limits.seconds, peak / limits.mebibytes as f64), family));
        seconds += spent;
        if seconds > MOST_SECONDS {
            break;
        }
    }
    let (_, family) = shares.iter().max_by(|a, b| a.0.total_cmp(&b.0)).expect("there are some");
    table(solution, family, 1, ", which keeps within the limits, unlike that test")
}

/// A line for each of the last few sizes, up to the first that is too much.
fn table(solution: &Solution, family: &Family, seed: u64, remark: &str) -> Result<String> {
    let (mut rows, mut before) = (Vec::new(), None);
    for percent in PERCENTS {
        let input = (family.make)(&mut Maker::scaled(seed, percent));
        let Ok(case) = solution.problem.validate(input.as_bytes()) else { continue };
        let test = Test::new(family.name.into(), input, &case.reference().answer);
        let outcome = solution.judge(&test)?;
        let mut row = format!("    {:8} numbers: ", test.numbers());
        if outcome.verdict.is_costly() {
            rows.push(format!("{row}{}\n", outcome.reason));
            break;
        }
        let now = [test.numbers() as f64, outcome.run.cpu_ms, outcome.run.peak_mib];
        write!(row, "{:7.1} ms {:6.1} MiB", now[1], now[2])?;
        if let Some(before) = before.replace(now) {
            let [size, time, memory] = [0, 1, 2].map(|at| now[at] / before[at]);
            write!(row, "   {size:.1}x the size: {time:.1}x the time, {memory:.1}x the memory")?;
        }
        rows.push(row + "\n");
    }
    let rows = rows[rows.len().saturating_sub(MOST_ROWS)..].concat();
    Ok(format!("how the cost grows on smaller sizes of {}{remark}:\n{rows}", family.name))
}
