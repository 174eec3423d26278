//! Limits in place of the statement's.

use anyhow::{ensure, Result};
use jury::model::problem::{Limits, Problem};

#[derive(Clone, clap::Args)]
pub struct OwnLimits {
    /// CPU time for each test [default: the statement's]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<f64>,
    /// [default: the statement's]
    #[arg(long, value_name = "MIB", value_parser = clap::value_parser!(u64).range(1..=1 << 20))]
    pub memory_limit: Option<u64>,
}

impl OwnLimits {
    pub fn of(&self, problem: &Problem) -> Limits {
        Limits {
            seconds: self.time_limit.unwrap_or(problem.limits.seconds),
            mebibytes: self.memory_limit.unwrap_or(problem.limits.mebibytes),
        }
    }
}

fn seconds(text: &str) -> Result<f64> {
    let seconds = text.parse()?;
    ensure!(0.0 < seconds && seconds <= 86_400.0, "it must be above 0, and at most a day");
    Ok(seconds)
}
