//! Tests: the samples and the generated suite. Each is made only when its turn comes.

use crate::folder;
use crate::maker::Maker;
use crate::problem::{Case, Family, Problem, Size};
use anyhow::{Context, Result};
use std::path::PathBuf;

pub struct Test {
    pub name: String,
    pub input: Vec<u8>,
    pub answer: Vec<u8>,
    pub case: Box<dyn Case>,
}

pub enum Source {
    Files { name: String, input: PathBuf, answer: PathBuf },
    Generated { family: &'static Family, seed: u64 },
}

impl Test {
    pub fn new(name: String, input: String, case: Box<dyn Case>, answer: String) -> Test {
        Test { name, input: input.into_bytes(), answer: (answer + "\n").into_bytes(), case }
    }
}

pub fn sources(problem: &Problem) -> Result<Vec<Source>> {
    let mut sources = folder::sources(&crate::root().join("tests/samples").join(problem.name))?;
    for source in &mut sources {
        if let Source::Files { name, .. } = source {
            name.insert_str(0, "sample-");
        }
    }
    for family in problem.families {
        let count = if let Size::Small(count) = family.size { count } else { 1 };
        sources.extend((1..=count).map(|seed| Source::Generated { family, seed }));
    }
    Ok(sources)
}

impl Source {
    pub fn name(&self) -> String {
        match self {
            Source::Files { name, .. } => name.clone(),
            Source::Generated { family, seed: 1 } => family.name.to_string(),
            Source::Generated { family, seed } => format!("{}-{seed}", family.name),
        }
    }

    pub fn load(&self, problem: &Problem) -> Result<Test> {
        match self {
            Source::Files { input, answer, .. } => {
                folder::load(problem, self.name(), input, answer)
            }
            Source::Generated { family, seed } => {
                let input = (family.make)(&mut Maker::new(*seed));
                let case = problem.validate(input.as_bytes()).with_context(|| self.name())?;
                let answer = case.reference().answer;
                Ok(Test::new(self.name(), input, case, answer))
            }
        }
    }

    /// The group of a test of the suite. The samples are group 0.
    pub fn group(&self, test: &Test) -> usize {
        match self {
            Source::Files { .. } => 0,
            Source::Generated { .. } => test.case.group(),
        }
    }
}
