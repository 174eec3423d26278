//! What `test` says when its tests are done: the score, and the costliest runs.

use crate::running::verdict::Verdict;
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
}

impl TestResult {
    pub fn passed(&self) -> bool {
        self.verdict == Verdict::OK
    }
}

/// Each group gives all its points or none. The results begin with the samples.
pub fn score(groups: &[Group], results: &[TestResult]) -> String {
    if groups.is_empty() {
        return String::new();
    }
    let mut text = String::new();
    let mut total = 0;
    for (number, &Group { points, needed_samples }) in (0..).zip(groups) {
        let members: Vec<_> = results.iter().filter(|result| result.group == number).collect();
        let count = members.len();
        let passed = members.iter().filter(|result| result.passed()).count();
        let failed_sample = results[..needed_samples].iter().find(|result| !result.passed());
        let earned = if passed == count && failed_sample.is_none() { points } else { 0 };
        total += earned;
        text += &format!("group {number}: {passed} of {count} tests, {earned} of {points} points");
        if let Some(sample) = failed_sample {
            text += &format!(" (needs {})", sample.name);
        }
        text += "\n";
    }
    let most: u32 = groups.iter().map(|group| group.points).sum();
    text + &format!("score: {total} of {most}\n")
}

pub fn totals(problem: &Problem, results: &[TestResult]) -> String {
    let with_most = |figure: fn(&TestResult) -> f64| {
        results.iter().max_by(|a, b| figure(a).total_cmp(&figure(b))).expect("there are tests")
    };
    let slowest = with_most(|result| result.cpu_ms);
    let heaviest = with_most(|result| result.peak_mib);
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
