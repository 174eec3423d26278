//! How the parts of an output compare with those of the right answer.

use crate::suites::test::Test;
use jury::model::checker::Mismatch;
use jury::model::problem::Problem;
use std::str::FromStr;

/// An answer has a cost or a time, and may go on with a quality or a path.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    First,
    Second,
}

/// One part of the answer, as it should be and as it was printed. Of a path, just the first city.
#[derive(Clone)]
pub struct Words {
    pub name: &'static str,
    pub right: String,
    pub printed: String,
}

pub struct Numbers<T> {
    pub right: T,
    pub printed: T,
}

impl Words {
    /// `None` unless both are numbers of this type.
    pub fn numbers<T: FromStr>(&self) -> Option<Numbers<T>> {
        if self.name == "path" {
            return None;
        }
        Some(Numbers { right: self.right.parse().ok()?, printed: self.printed.parse().ok()? })
    }
}

pub struct Difference {
    /// The earliest part that is wrong, and its words.
    pub wrong_part: Part,
    pub wrong: Words,
    /// The words of the first part, be it right or wrong.
    pub first_part: Words,
    pub is_readable: bool,
    /// If so, the route is at fault and not the arithmetic.
    pub path_takes_printed_time: bool,
}

impl Difference {
    /// `None` if the output is right, or has other words in it than the parts of an answer.
    pub fn of(problem: &Problem, test: &Test, output: &[u8]) -> Option<Difference> {
        let check = |output: &[u8], answer: &[u8]| problem.check(&test.input, output, answer);
        let mismatch = check(output, &test.answer).err()?;
        let is_readable = matches!(mismatch, Mismatch::Wrong(_));
        let right = split(&test.expected(problem));
        let printed = split(output);
        // An output such as `1e+06` is unreadable, yet has one word for each number.
        let is_word_for_word = problem.checker.is_none() && printed.len() == right.len();
        if !is_readable && !is_word_for_word {
            return None;
        }

        let words_at = |place: usize| {
            Some(Words {
                name: problem.answer_parts.get(place)?,
                right: right.get(place)?.clone(),
                printed: printed.get(place)?.clone(),
            })
        };
        let first_part = words_at(0)?;
        let with_the_rest_right = format!("{} {}", first_part.printed, right[1..].join(" "));
        let (wrong_part, wrong) = match check(with_the_rest_right.as_bytes(), &test.answer) {
            Ok(()) => (Part::Second, words_at(1)?),
            Err(_) => (Part::First, first_part.clone()),
        };
        let path_takes_printed_time = problem.checker.is_some() && check(output, output).is_ok();
        Some(Difference { wrong_part, wrong, first_part, is_readable, path_takes_printed_time })
    }
}

/// The greatest answers that the solution has got right, part by part.
#[derive(Clone, Copy, Default)]
pub struct GreatestRight {
    pub first_part: f64,
    pub second_part: f64,
}

impl GreatestRight {
    /// Takes in the answer of a test that has passed.
    pub fn add(&mut self, answer: &[u8]) {
        let words = split(answer);
        let number = |place: usize| words.get(place)?.parse::<f64>().ok();
        self.first_part = self.first_part.max(number(0).unwrap_or(0.0));
        self.second_part = self.second_part.max(number(1).unwrap_or(0.0));
    }

    pub(super) fn of(self, part: Part) -> f64 {
        match part {
            Part::First => self.first_part,
            Part::Second => self.second_part,
        }
    }
}

fn split(text: &[u8]) -> Vec<String> {
    String::from_utf8_lossy(text).split_whitespace().map(String::from).collect()
}
