//! How the cost of a solution grows with the size of a family.

use crate::running::solution::Solution;
use crate::suites::{test::Test, Source};
use anyhow::Result;
use jury::model::maker::Maker;
use jury::model::problem::{Family, Size};

/// Each is about twice the one before. No family is built for less than a hundredth of its size.
const PERCENTS: [u32; 7] = [1, 2, 5, 10, 20, 40, 80];
const MOST_ROWS: usize = 4;
/// Of CPU time, for looking among the largest families.
const MOST_SECONDS: f64 = 15.0;

/// On the family of the test that failed. If that has one size, on another that fails alike, or
/// else on the one that comes nearest to a limit.
pub fn tell(solution: &Solution, failed: Option<&Source>) -> Result<String> {
    if let Some(&Source::Generated { family, seed }) = failed {
        if can_be_scaled(family, seed) {
            return table(solution, family, seed, "");
        }
    }
    let limits = solution.limits;
    let mut nearest = None;
    let mut greatest_share = 0.0;
    let mut seconds_spent = 0.0;
    for family in solution.problem.families().filter(|it| it.size == Size::Largest) {
        let test = Source::Generated { family, seed: 1 }.load(solution.problem)?;
        let outcome = solution.judge(&test)?;
        if outcome.verdict.breaks_a_limit() {
            return table(solution, family, 1, ", which also breaks a limit");
        }
        let seconds = outcome.run.cpu_ms / 1e3;
        let share_of_time = seconds / limits.seconds;
        let share_of_memory = outcome.run.peak_mib / limits.mebibytes as f64;
        let share = share_of_time.max(share_of_memory);
        if share >= greatest_share {
            nearest = Some(family);
            greatest_share = share;
        }
        seconds_spent += seconds;
        if seconds_spent > MOST_SECONDS {
            break;
        }
    }
    let family = nearest.expect("every problem has largest families");
    table(solution, family, 1, ", which keeps within the limits, unlike that test")
}

fn can_be_scaled(family: &Family, seed: u64) -> bool {
    let input_at = |percent| (family.make)(&mut Maker::scaled(seed, percent));
    input_at(10) != input_at(20)
}

struct Cost {
    numbers: usize,
    cpu_ms: f64,
    peak_mib: f64,
}

impl Cost {
    fn compared_with(&self, before: &Cost) -> String {
        let size = self.numbers as f64 / before.numbers as f64;
        let time = self.cpu_ms / before.cpu_ms;
        let memory = self.peak_mib / before.peak_mib;
        format!("   {size:.1}x the size: {time:.1}x the time, {memory:.1}x the memory")
    }
}

/// A line for each of the last few sizes, up to the first that is too much.
fn table(solution: &Solution, family: &Family, seed: u64, remark: &str) -> Result<String> {
    let mut costs = Vec::new();
    let mut row_past_a_limit = None;
    for percent in PERCENTS {
        let input = (family.make)(&mut Maker::scaled(seed, percent));
        let Ok(case) = solution.problem.validate(input.as_bytes()) else { continue };
        let test = Test::new(family.name.into(), input, &case.reference().answer);
        let outcome = solution.judge(&test)?;
        let numbers = test.numbers();
        if outcome.verdict.breaks_a_limit() {
            row_past_a_limit = Some(format!("    {numbers:8} numbers: {}\n", outcome.reason));
            break;
        }
        costs.push(Cost { numbers, cpu_ms: outcome.run.cpu_ms, peak_mib: outcome.run.peak_mib });
    }

    let room = MOST_ROWS - usize::from(row_past_a_limit.is_some());
    let shown = &costs[costs.len().saturating_sub(room)..];
    let mut text = format!("how the cost grows on smaller sizes of {}{remark}:\n", family.name);
    for (row, cost) in shown.iter().enumerate() {
        let Cost { numbers, cpu_ms, peak_mib } = cost;
        text += &format!("    {numbers:8} numbers: {cpu_ms:7.1} ms {peak_mib:6.1} MiB");
        if row > 0 {
            text += &cost.compared_with(&shown[row - 1]);
        }
        text += "\n";
    }
    text.extend(row_past_a_limit);
    Ok(text)
}
