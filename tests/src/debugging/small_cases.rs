//! Random cases that the brute force can answer.

use crate::host::clock::Deadline;
use crate::suites::test::Test;
use anyhow::Result;
use jury::model::maker::{Maker, Regime};
use jury::model::problem::Problem;
use std::time::Duration;

/// Those that `debug` tries: the first thousand, or as many as there is time for.
pub fn within(problem: &Problem, time: Duration) -> impl Iterator<Item = Result<Test>> + '_ {
    let deadline = Deadline::after(time);
    small_cases(problem, 1).take(1000).take_while(move |_| !deadline.has_passed())
}

/// An endless row of cases. The tiniest get the first chance to find a fault, as they shrink best.
pub fn small_cases(problem: &Problem, seed: u64) -> impl Iterator<Item = Result<Test>> + '_ {
    let mut maker = Maker::new(seed);
    (1_u64..).map(move |number| {
        let input = match number {
            500.. if number % 10 == 0 => (problem.small)(&mut maker, Regime::Medium),
            200.. if number % 4 == 1 => (problem.sharp)(&mut maker),
            100.. if number % 3 != 0 => (problem.intricate)(&mut maker),
            _ if number % 2 == 0 => (problem.small)(&mut maker, Regime::Extremes),
            _ => (problem.small)(&mut maker, Regime::Ties),
        };
        let answer = problem.validate(input.as_bytes())?.brute_force();
        Ok(Test::new(format!("case {number} of seed {seed}"), input, &answer))
    })
}
