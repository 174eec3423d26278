//! A crash before any input is read may be the runtime's. A right program then crashes too.

use crate::building::attempt::Attempt;
use crate::building::blame::Recipe;
use crate::building::builder;
use crate::building::program::Program;
use crate::building::surroundings::{proves_a_broken_toolchain, ADVICE_ON_THE_SANDBOX};
use crate::languages::{Language, Profile};
use crate::text::clipped;
use anyhow::{bail, Result};
use jury::model::problem::Problem;
use std::collections::BTreeMap;
use std::sync::Mutex;

/// The last words of the right program, if it has crashed.
static TRIALS: Mutex<BTreeMap<Recipe, Option<String>>> = Mutex::new(BTreeMap::new());

/// An error if no solution in this language can run here.
pub fn check(program: &Program, problem: &Problem) -> Result<()> {
    let Some(language) = program.attempt.language else { return Ok(()) };
    let mut trials = TRIALS.lock().expect("no trial panics");
    let trial = trials.entry(Recipe::of(language));
    let Some(words) =
        trial.or_insert_with(|| crash_of_the_right_program(program, language, problem))
    else {
        return Ok(());
    };
    let cause =
        clipped(words.lines().find(|line| !line.trim().is_empty()).unwrap_or("it gave no reason"));
    if program.sandbox.is_on() {
        bail!("a right program fails to run too: {cause}\n    {ADVICE_ON_THE_SANDBOX}");
    }
    bail!("a right program fails to run too: {cause}")
}

fn crash_of_the_right_program(
    program: &Program,
    language: &'static Language,
    problem: &Problem,
) -> Option<String> {
    let attempt = Attempt {
        path: "right_program".into(),
        bytes: language.right_program.unwrap_or_default().into(),
        language: Some(language),
        is_ours: true,
    };
    let right = builder::build(&attempt, &program.sandbox, Profile::Usual).ok()?;
    let job = right.job(problem, problem.limits).ok()?;
    let run = job.run(problem.samples[0].input.as_bytes()).ok()?;
    let words = attempt.renamed(&run.last_words(), right.scratch.path());
    if run.has_died() && proves_a_broken_toolchain(language, &words) {
        return Some(words);
    }
    None
}
