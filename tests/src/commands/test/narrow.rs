//! Passes that another run, or another judge, may not repeat.

use super::summary::{self, TestResult};
use jury::model::problem::Limits;

/// Times move by about a fifth from run to run.
const SAFE_SHARE_OF_TIME: f64 = 0.8;

pub struct Narrow<'a> {
    limits: Limits,
    /// The slowest test that passed, if it came near the limit.
    in_time: Option<&'a TestResult>,
    /// The heaviest test that passed, if only the runtime's own room let it.
    in_memory: Option<&'a TestResult>,
}

impl<'a> Narrow<'a> {
    pub fn of(results: &'a [TestResult], limits: Limits) -> Narrow<'a> {
        let passed = || results.iter().filter(|result| result.passed());
        let safe_ms = SAFE_SHARE_OF_TIME * 1e3 * limits.seconds;
        Narrow {
            limits,
            in_time: summary::slowest(passed()).filter(|it| it.cpu_ms > safe_ms),
            in_memory: summary::heaviest(passed())
                .filter(|it| it.peak_mib > limits.mebibytes as f64),
        }
    }

    /// In what it is narrow, for a row.
    pub fn mark(&self) -> Option<&'static str> {
        match (self.in_time, self.in_memory) {
            (Some(_), Some(_)) => Some("time and memory"),
            (Some(_), None) => Some("time"),
            (None, Some(_)) => Some("memory"),
            (None, None) => None,
        }
    }

    /// One line, without its end.
    pub fn warning(&self) -> Option<String> {
        let Limits { seconds, mebibytes } = self.limits;
        let mut reasons = Vec::new();
        if let Some(TestResult { name, cpu_ms, .. }) = self.in_time {
            reasons.push(format!(
                "test {name} took {cpu_ms:.0} ms of the time limit of {seconds} s, so another run may fail"
            ));
        }
        if let Some(TestResult { name, peak_mib, .. }) = self.in_memory {
            reasons.push(format!(
                "test {name} took {peak_mib:.1} MiB, over the memory limit of {mebibytes} MiB, \
                 and another judge may not give the runtime that extra room"
            ));
        }
        if reasons.is_empty() {
            return None;
        }
        Some(format!("a narrow pass: {}", reasons.join("; ")))
    }
}
