//! Tests: the samples, the generated suite, and files. They are loaded a few at a time.

pub mod test;
pub mod shelf;
pub mod pairing;
mod naming;
pub mod listing;

use crate::host::{cache, cores::in_parallel};
use anyhow::{Context, Result};
use jury::model::maker::Maker;
use jury::model::problem::{Family, Problem, Sample};
use std::path::Path;
use test::Test;

/// Enough to keep the cores busy, and few enough to hold in memory.
const BATCH: usize = 24;

pub enum Source {
    Sample { index: usize },
    Generated { family: &'static Family, seed: u64 },
    Files(pairing::Pair),
}

pub fn sources(problem: &Problem) -> Vec<Source> {
    let mut sources: Vec<_> =
        (0..problem.samples.len()).map(|index| Source::Sample { index }).collect();
    for family in problem.families() {
        sources.extend(family.seeds().into_iter().map(|seed| Source::Generated { family, seed }));
    }
    sources
}

/// The tests, in order. Each batch is made on several cores, and is complete before any of it is
/// handed out: a solution that ran meanwhile would share the caches, and might miss its time limit.
pub fn load<'a>(
    problem: &'a Problem,
    sources: &'a [Source],
) -> impl Iterator<Item = Result<Test>> + 'a {
    sources.chunks(BATCH).flat_map(|batch| in_parallel(batch, |source| source.load(problem)))
}

impl Source {
    pub fn name(&self) -> String {
        match self {
            Source::Sample { index } => format!("sample-{}", index + 1),
            Source::Generated { family, seed: 1 } => family.name.to_string(),
            Source::Generated { family, seed } => format!("{}-{seed}", family.name),
            Source::Files(pair) => pair.name.clone(),
        }
    }

    /// The user's files that it comes from.
    pub fn files(&self) -> Vec<&Path> {
        match self {
            Source::Files(pair) => vec![pair.input.file(), pair.answer.file()],
            _ => Vec::new(),
        }
    }

    pub fn load(&self, problem: &Problem) -> Result<Test> {
        match self {
            Source::Sample { index } => {
                let Sample { input, answer } = problem.samples[*index];
                Ok(Test::new(self.name(), input.into(), answer))
            }
            Source::Generated { family, seed } => generated(problem, family, *seed, self.name()),
            Source::Files(pair) => Test::read(problem, self.name(), &pair.input, &pair.answer),
        }
    }
}

/// The cache holds the input, a zero byte, the answer, and a byte for the group.
fn generated(problem: &Problem, family: &Family, seed: u64, name: String) -> Result<Test> {
    let slot = format!("tests/{}/{name}", problem.name);
    // The build script sets `GENERATORS` to a digest of the code that makes tests.
    let origin = cache::digest(env!("GENERATORS"));
    let mut bytes = cache::find(&slot, origin).unwrap_or_default();
    if bytes.is_empty() {
        let input = (family.make)(&mut Maker::new(seed));
        let case = problem.validate(input.as_bytes()).with_context(|| name.clone())?;
        bytes = format!("{input}\0{}\n", case.reference().answer).into_bytes();
        bytes.push(case.group());
        cache::keep(&slot, origin, &bytes);
    }
    let group = bytes.pop().unwrap_or_default();
    let input_length = bytes.iter().rposition(|&byte| byte == 0).unwrap_or_default();
    let answer = bytes.drain(input_length..).skip(1).collect();
    Ok(Test { name, input: bytes, answer, group, answer_file: None })
}
