//! Tests: the samples, the generated suite, and files. Each is loaded only when its turn comes.

use crate::checker::Mismatch;
use crate::maker::Maker;
use crate::problem::{Family, Problem, Size};
use crate::{cache, folder};
use anyhow::{Context, Result};
use std::path::PathBuf;
use std::sync::OnceLock;

pub struct Test {
    pub name: String,
    pub input: Vec<u8>,
    pub answer: Vec<u8>,
    /// The samples, and the tests of a folder, are group 0.
    pub group: u8,
    /// Where the answer came from, if not from us.
    pub answer_file: Option<PathBuf>,
}

pub enum Source {
    Sample { index: usize },
    Generated { family: &'static Family, seed: u64 },
    Files { name: String, input: PathBuf, answer: PathBuf },
}

impl Test {
    pub fn new(name: String, input: String, answer: &str) -> Test {
        let answer = format!("{}\n", answer.trim_end()).into_bytes();
        Test { name, input: input.into_bytes(), answer, group: 0, answer_file: None }
    }

    /// An answer file is trusted less than our reference.
    pub fn check(&self, problem: &Problem, output: &[u8]) -> Result<(), Mismatch> {
        let result = problem.check(&self.input, output, &self.answer);
        let (Err(mismatch), Some(file)) = (&result, &self.answer_file) else { return result };
        let is_right = || {
            let reference = problem.accept(self.input.clone()).map(|it| it.case.reference().answer);
            reference.is_ok_and(|it| problem.check(&self.input, output, it.as_bytes()).is_ok())
        };
        let file = file.display();
        Err(Mismatch::Jury(match mismatch {
            Mismatch::Jury(why) => format!("{why} ({file})"),
            Mismatch::Wrong(why) | Mismatch::Unreadable(why) if is_right() => {
                format!("the output is right and the jury's answer is not: {why} ({file})")
            }
            _ => return result,
        }))
    }
}

pub fn sources(problem: &Problem) -> Vec<Source> {
    let mut sources: Vec<_> =
        (0..problem.samples.len()).map(|index| Source::Sample { index }).collect();
    for family in problem.families() {
        let count = if let Size::Small(count) = family.size { count } else { 1 };
        sources.extend((1..=count).map(|seed| Source::Generated { family, seed }));
    }
    sources
}

impl Source {
    pub fn name(&self) -> String {
        match self {
            Source::Sample { index } => format!("sample-{}", index + 1),
            Source::Generated { family, seed: 1 } => family.name.to_string(),
            Source::Generated { family, seed } => format!("{}-{seed}", family.name),
            Source::Files { name, .. } => name.clone(),
        }
    }

    pub fn load(&self, problem: &Problem) -> Result<Test> {
        match self {
            Source::Sample { index } => {
                let [input, answer] = problem.samples[*index];
                Ok(Test::new(self.name(), input.into(), answer))
            }
            Source::Generated { family, seed } => generated(problem, family, *seed, self.name()),
            Source::Files { input, answer, .. } => {
                folder::load(problem, self.name(), input, answer)
            }
        }
    }
}

/// The cache holds the input, a zero byte, the answer, and a byte for the group.
fn generated(problem: &Problem, family: &Family, seed: u64, name: String) -> Result<Test> {
    let (slot, origin) = (format!("tests/{}/{name}", problem.name), generators()?);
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

/// A digest of this whole program, which no change to a generator or a reference can escape.
fn generators() -> Result<u64> {
    static DIGEST: OnceLock<u64> = OnceLock::new();
    if let Some(&digest) = DIGEST.get() {
        return Ok(digest);
    }
    let program = crate::read(&crate::own_program()?)?;
    Ok(*DIGEST.get_or_init(|| cache::digest(program)))
}
