//! An input with its answer.

use super::listing::Location;
use anyhow::{bail, Result};
use jury::model::{checker::Mismatch, plain::plain, problem::Problem};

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

    /// If our solver would refuse the input as one that may be misread, the answer settles it.
    pub fn read(
        problem: &Problem,
        name: String,
        input: &Location,
        answer: &Location,
    ) -> Result<Test> {
        let answer_file = Some(answer.to_string());
        let answer_text = plain(answer.read()?, usize::MAX)?;
        let test_of = |input| Test { name, input, answer: answer_text, group: 0, answer_file };
        let refusal = match problem.plain_input(input.read()?) {
            Ok(text) => return Ok(test_of(text)),
            Err(refusal) => refusal,
        };
        let Ok(text) = problem.plain_input_at_face_value(input.read()?) else {
            bail!("{input} is not an input of {}: {refusal}", problem.name);
        };
        let test = test_of(text);
        match test.mismatch_of_reference(problem) {
            // An answer that cannot be read settles nothing, and is blamed when it is used.
            None | Some(Mismatch::Jury(_)) => Ok(test),
            Some(_) => {
                bail!("{input}: {refusal}\nAs it stands, its answer is not that of {answer}.")
            }
        }
    }

    /// How many numbers the input has.
    pub fn numbers(&self) -> usize {
        self.input.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty()).count()
    }

    /// An output that would pass. A jury's file need not be one: it may hold only the time.
    pub fn expected(&self, problem: &Problem) -> Vec<u8> {
        if problem.check(&self.input, &self.answer, &self.answer).is_ok() {
            return self.answer.clone();
        }
        self.reference(problem).unwrap_or(self.answer.clone())
    }

    pub fn reference(&self, problem: &Problem) -> Option<Vec<u8>> {
        let case = problem.accept(self.input.clone()).ok()?.case;
        Some(format!("{}\n", case.reference().answer).into())
    }

    /// Fails if the test has an answer file, and our reference does not pass by it. Where the
    /// input may be the cause, `read` has blamed the input already.
    pub fn check_answer_file(&self, problem: &Problem) -> Result<()> {
        let Some(file) = &self.answer_file else { return Ok(()) };
        match self.mismatch_of_reference(problem) {
            None => Ok(()),
            Some(Mismatch::Jury(why)) => bail!("{why} ({file})"),
            Some(mismatch) => {
                bail!("the jury's answer disagrees with our reference: {} ({file})", mismatch.why())
            }
        }
    }

    fn mismatch_of_reference(&self, problem: &Problem) -> Option<Mismatch> {
        let Some(reference) = self.reference(problem) else {
            return Some(Mismatch::Jury("the input has no answer".into()));
        };
        problem.check(&self.input, &reference, &self.answer).err()
    }

    /// An answer file is trusted less than our reference.
    pub fn check(&self, problem: &Problem, output: &[u8]) -> Result<(), Mismatch> {
        let Err(mismatch) = problem.check(&self.input, output, &self.answer) else { return Ok(()) };
        let Some(file) = &self.answer_file else { return Err(mismatch) };
        let why = mismatch.why();
        if let Mismatch::Jury(_) = mismatch {
            return Err(Mismatch::Jury(format!("{why} ({file})")));
        }
        if let Some(reference) = self.reference(problem) {
            if problem.check(&self.input, output, &reference).is_ok() {
                let claim = "the output is right and the jury's answer is not";
                return Err(Mismatch::Jury(format!("{claim}: {why} ({file})")));
            }
        }
        Err(mismatch)
    }
}

#[cfg(test)]
mod tests {
    use super::Test;

    /// The verdict on a test whose right answer is 7.
    fn checked(answer: &str, answer_file: Option<&str>) -> Result<(), String> {
        let mut test = Test::new("1".into(), "10 1 1 1 1 1\n2 3 7\n".into(), answer);
        test.answer_file = answer_file.map(String::from);
        let lift = jury::problems::named("lift").unwrap();
        test.check_answer_file(lift).map_err(|error| error.to_string())
    }

    #[test]
    fn a_right_answer_file_passes_and_so_does_a_test_with_none() {
        assert_eq!(checked("7", Some("1.ans")), Ok(()));
        assert_eq!(checked("8", None), Ok(()));
    }

    #[test]
    fn a_wrong_or_unreadable_answer_file_is_named() {
        for answer in ["8", "7 7", "", "seven"] {
            let message = checked(answer, Some("1.ans")).unwrap_err();
            assert!(message.contains("jury's answer"), "{message}");
            assert!(message.ends_with("(1.ans)"), "{message}");
        }
    }
}
