//! An input with its answer.

use super::listing::Location;
use crate::model::{checker::Mismatch, plain::plain, problem::Problem};
use anyhow::{Context, Result};

#[derive(Clone)]
pub struct Test {
    pub name: String,
    pub input: Vec<u8>,
    pub answer: Vec<u8>,
    /// The samples, and the tests of a folder, are group 0.
    pub group: u8,
    /// Where the answer came from, if not from us.
    pub answer_file: Option<String>,
}

impl Test {
    pub fn new(name: String, input: String, answer: &str) -> Test {
        let answer = format!("{}\n", answer.trim_end()).into_bytes();
        Test { name, input: input.into_bytes(), answer, group: 0, answer_file: None }
    }

    pub fn read(
        problem: &Problem,
        name: String,
        input: &Location,
        answer: &Location,
    ) -> Result<Test> {
        let context = || format!("{input} is not an input of {}", problem.name);
        let input = problem.plain_input(input.read()?).with_context(context)?;
        let (answer_file, answer) = (Some(answer.to_string()), plain(&answer.read()?, usize::MAX));
        Ok(Test { name, input, answer, group: 0, answer_file })
    }

    /// How many the input has.
    pub fn numbers(&self) -> usize {
        self.input.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty()).count()
    }

    /// An output that would pass. A jury's file need not be one: it may hold only the time.
    pub fn expected(&self, problem: &Problem) -> Vec<u8> {
        let passes = problem.check(&self.input, &self.answer, &self.answer).is_ok();
        (!passes).then(|| self.reference(problem)).flatten().unwrap_or(self.answer.clone())
    }

    pub fn reference(&self, problem: &Problem) -> Option<Vec<u8>> {
        let case = problem.accept(self.input.clone()).ok()?.case;
        Some(format!("{}\n", case.reference().answer).into())
    }

    /// An answer file is trusted less than our reference.
    pub fn check(&self, problem: &Problem, output: &[u8]) -> Result<(), Mismatch> {
        let result = problem.check(&self.input, output, &self.answer);
        let (Err(mismatch), Some(file)) = (&result, &self.answer_file) else { return result };
        let is_right = || {
            self.reference(problem)
                .is_some_and(|it| problem.check(&self.input, output, &it).is_ok())
        };
        Err(Mismatch::Jury(match mismatch {
            Mismatch::Jury(why) => format!("{why} ({file})"),
            Mismatch::Wrong(why) | Mismatch::Unreadable(why) if is_right() => {
                format!("the output is right and the jury's answer is not: {why} ({file})")
            }
            _ => return result,
        }))
    }
}
