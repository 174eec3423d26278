//! What `test` says when its tests are done: the score, and the costliest runs.

use crate::running::low_stack;
use crate::running::solution::{Outcome, Solution};
use crate::running::verdict::Verdict;
use crate::suites::test::Test;
use jury::model::problem::{Group, Problem};

/// How one test went.
pub struct TestResult {
    pub name: String,
    pub group: u8,
    pub verdict: Verdict,
    pub cpu_ms: f64,
    pub peak_mib: f64,
    /// A line for a run that was too slow, or else nothing.
    pub advice: &'static str,
    /// Whether it has crashed in a way that this machine's small stack may have caused.
    pub may_have_lacked_stack: bool,
}

impl TestResult {
    pub fn of(solution: &Solution, test: &Test, outcome: &Outcome) -> TestResult {
        TestResult {
            name: test.name.clone(),
            group: test.group,
            verdict: outcome.verdict,
            cpu_ms: outcome.run.cpu_ms,
            peak_mib: outcome.run.peak_mib,
            advice: solution.advice(&outcome.run),
            may_have_lacked_stack: low_stack::remark(&outcome.run, &solution.job, solution.limits)
                .is_some(),
        }
    }

    pub fn passed(&self) -> bool {
        self.verdict == Verdict::OK
    }
}

pub fn slowest<'a>(results: impl IntoIterator<Item = &'a TestResult>) -> Option<&'a TestResult> {
    results.into_iter().max_by(|a, b| a.cpu_ms.total_cmp(&b.cpu_ms))
}

pub fn heaviest<'a>(results: impl IntoIterator<Item = &'a TestResult>) -> Option<&'a TestResult> {
    results.into_iter().max_by(|a, b| a.peak_mib.total_cmp(&b.peak_mib))
}

/// How one group went. It gives all its points or none.
struct GroupResult<'a> {
    tests: usize,
    passed: usize,
    /// One of those that the group needs.
    failed_sample: Option<&'a TestResult>,
    earned: u32,
}

impl GroupResult<'_> {
    /// The results are those of the whole suite, which begins with the samples.
    fn of<'a>(number: u8, group: &Group, results: &'a [TestResult]) -> GroupResult<'a> {
        let members: Vec<_> = results.iter().filter(|result| result.group == number).collect();
        let tests = members.len();
        let passed = members.iter().filter(|result| result.passed()).count();
        let failed_sample = results[..group.needed_samples].iter().find(|result| !result.passed());
        let earned = if passed == tests && failed_sample.is_none() { group.points } else { 0 };
        GroupResult { tests, passed, failed_sample, earned }
    }
}

pub fn points(groups: &[Group], results: &[TestResult]) -> u32 {
    (0..).zip(groups).map(|(number, group)| GroupResult::of(number, group, results).earned).sum()
}

/// A line for each group, and one for the sum.
pub fn score(groups: &[Group], results: &[TestResult]) -> String {
    if groups.is_empty() {
        return String::new();
    }
    let mut text = String::new();
    for (number, group) in (0..).zip(groups) {
        let GroupResult { tests, passed, failed_sample, earned } =
            GroupResult::of(number, group, results);
        text += &format!(
            "group {number}: {passed} of {tests} tests, {earned} of {} points",
            group.points
        );
        if let Some(sample) = failed_sample {
            text += &format!(" (needs {})", sample.name);
        }
        text += "\n";
    }
    let most: u32 = groups.iter().map(|group| group.points).sum();
    text + &format!("score: {} of {most}\n", points(groups, results))
}

pub fn totals(problem: &Problem, results: &[TestResult]) -> String {
    let slowest = slowest(results).expect("there are tests");
    let heaviest = heaviest(results).expect("there are tests");
    let passed = results.iter().filter(|result| result.passed()).count();
    format!(
        "{}: {passed} of {} tests passed; slowest {} ({:.1} ms), heaviest {} ({:.1} MiB)\n",
        problem.name,
        results.len(),
        slowest.name,
        slowest.cpu_ms,
        heaviest.name,
        heaviest.peak_mib
    )
}
