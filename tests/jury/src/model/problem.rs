//! The shape that every problem has.

use super::checker::{same_integers, Mismatch};
use super::drawing::Network;
use super::journey::Journey;
use super::maker::{Maker, Regime};
use super::parts::Cut;
use super::plain::plain;
use super::reader::{Reader, Taken};
use super::repair::Repair;
use anyhow::Result;
use std::io::{Cursor, Read};
use std::rc::Rc;

pub struct Problem {
    pub name: &'static str,
    pub limits: Limits,
    /// The tightest that our solver is sure to keep, even with its address space capped.
    pub least_limits: Limits,
    /// How many times the statement's counts our solver accepts.
    pub stretch: u32,
    /// Group 0 is the samples. Empty if the problem has no points.
    pub groups: &'static [Group],
    pub samples: &'static [Sample],
    /// What the parts of an answer are called.
    pub answer_parts: &'static [&'static str],
    /// The validator again, as a program for contest systems.
    pub validator_in_cpp: &'static str,
    /// It tells contest systems that two packages hold the same problem.
    pub uuid: &'static str,
    /// `None` if the output is just whole numbers.
    pub checker: Option<Checker>,
    pub(crate) read: fn(&mut Reader) -> Result<Box<dyn Case>>,
    pub(crate) families: &'static [&'static [Family]],
    /// A legal input that the brute force can answer.
    pub small: fn(&mut Maker, Regime) -> String,
    /// Like `small`, but built for what chance seldom gives: great sums, or deep hulls.
    pub sharp: Make,
    /// Like `small`, but built against wrong ideas: its best journey has close rivals.
    pub intricate: Make,
}

pub struct Sample {
    pub input: &'static str,
    pub answer: &'static str,
}

#[derive(Clone, Copy)]
pub struct Limits {
    pub seconds: f64,
    pub mebibytes: u64,
}

impl Limits {
    /// When a program that only sleeps or waits is ended.
    pub fn sleep_seconds(self) -> f64 {
        2.0 * self.seconds + 2.0
    }
}

pub struct Group {
    pub points: u32,
    /// How many samples, from the first on, must pass for the group to count.
    pub needed_samples: usize,
}

pub struct Checker {
    pub check: Check,
    /// The same, as a program for ejudge and Kattis.
    pub in_cpp: &'static str,
    pub repairs: &'static [Repair],
}

/// An input that our solver accepts, with the solver's warnings about it.
pub struct Accepted {
    pub case: Box<dyn Case>,
    pub warnings: Vec<String>,
    taken: Taken,
}

/// A kind of input, named after what it is meant to break.
pub struct Family {
    pub name: &'static str,
    pub purpose: &'static str,
    pub size: Size,
    pub make: Make,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Size {
    /// The suite holds this many, from seed 1 on.
    Small(u64),
    /// The suite holds these seeds, which together fail the wrong ideas in `tests/slips`.
    Chosen(&'static [u64]),
    /// At the statement's limits. The suite holds one, and `bench` races on it.
    Largest,
    /// At the limits too, but only for `bench`. It fails no wrong idea that the suite passes,
    /// and would only make the suite slower.
    Benchmark,
}

/// One input of a problem.
pub trait Case {
    /// The optimal journey, by the textbook algorithm.
    fn reference(&self) -> Journey;

    /// The answer, by following the statement literally.
    fn brute_force(&self) -> String;

    /// The ways to shrink it. Every input of a problem has the same ones.
    fn cuts(&self) -> Vec<Cut<'_>>;

    /// `None` if a drawing would be too large to read.
    fn network(&self) -> Option<Network>;

    /// The first group of tests that this input fits, other than the samples' group 0.
    fn group(&self) -> u8 {
        0
    }
}

/// The reader must own its source, and a copy of a large input costs as much as reading it.
struct Shared(Rc<Vec<u8>>);

impl AsRef<[u8]> for Shared {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

type Make = fn(&mut Maker) -> String;
type Check = fn(input: &[u8], output: &[u8], answer: &[u8]) -> Result<(), Mismatch>;

impl Family {
    /// One case, of any size, that `bench` leaves out.
    pub const fn edge(name: &'static str, purpose: &'static str, make: Make) -> Family {
        Family { name, purpose, size: Size::Small(1), make }
    }

    pub const fn small(name: &'static str, purpose: &'static str, make: Make) -> Family {
        Family { name, purpose, size: Size::Small(5), make }
    }

    pub const fn chosen(
        name: &'static str,
        purpose: &'static str,
        seeds: &'static [u64],
        make: Make,
    ) -> Family {
        Family { name, purpose, size: Size::Chosen(seeds), make }
    }

    pub const fn largest(name: &'static str, purpose: &'static str, make: Make) -> Family {
        Family { name, purpose, size: Size::Largest, make }
    }

    pub const fn benchmark(name: &'static str, purpose: &'static str, make: Make) -> Family {
        Family { name, purpose, size: Size::Benchmark, make }
    }

    pub fn is_at_the_limits(&self) -> bool {
        matches!(self.size, Size::Largest | Size::Benchmark)
    }

    /// Those of its tests in the suite.
    pub fn seeds(&self) -> Vec<u64> {
        match self.size {
            Size::Small(count) => (1..=count).collect(),
            Size::Chosen(seeds) => seeds.into(),
            Size::Largest => vec![1],
            Size::Benchmark => Vec::new(),
        }
    }
}

impl Problem {
    /// The largest come last, so that most mistakes show early.
    pub fn families(&self) -> impl Iterator<Item = &'static Family> {
        let all = self.families.iter().copied().flatten();
        let mut families: Vec<_> = all.collect();
        families.sort_by_key(|family| family.is_at_the_limits());
        families.into_iter()
    }

    /// Reads an input, and holds it strictly to the statement.
    pub fn validate(&self, text: &[u8]) -> Result<Box<dyn Case>> {
        let mut reader = Reader::strict(text);
        let case = (self.read)(&mut reader)?;
        reader.end(false)?;
        Ok(case)
    }

    pub fn accept(&self, text: Vec<u8>) -> Result<Accepted> {
        self.accept_from(Cursor::new(text), false)
    }

    /// Reads an input just as our solver does under `cargo run`.
    pub fn accept_from(&self, source: impl Read + 'static, is_stdin: bool) -> Result<Accepted> {
        let mut reader = Reader::forgiving(source);
        let case = (self.read)(&mut reader).map_err(|error| reader.diagnose(error, is_stdin))?;
        Ok(Accepted { case, taken: reader.taken(), warnings: reader.end(is_stdin)? })
    }

    /// Such an input, as a solution gets it.
    pub fn plain_input(&self, text: Vec<u8>) -> Result<Vec<u8>> {
        let text = Rc::new(text);
        let taken = self.accept_from(Cursor::new(Shared(text.clone())), false)?.taken;
        let text = Rc::unwrap_or_clone(text);
        // Most files need no rewriting: one space or LF follows each number, and that is all.
        let is_usual = |byte: u8| byte.is_ascii_digit() | (byte == b' ') | (byte == b'\n');
        let has_no_spare_byte = text.len() == taken.digits + taken.numbers && text.ends_with(b"\n");
        if has_no_spare_byte && text.iter().fold(true, |all, &byte| all & is_usual(byte)) {
            return Ok(text);
        }
        plain(text, taken.numbers)
    }

    /// The same for an input that may be read in two ways. This takes each no-break space for a
    /// blank, and leaves out whatever follows the complete input.
    pub fn plain_input_at_face_value(&self, text: Vec<u8>) -> Result<Vec<u8>> {
        let text = plain(text, usize::MAX)?;
        let mut reader = Reader::forgiving(Cursor::new(text.clone()));
        (self.read)(&mut reader)?;
        plain(text, reader.taken().numbers)
    }

    /// Whether `output` is as good as `answer`.
    pub fn check(&self, input: &[u8], output: &[u8], answer: &[u8]) -> Result<(), Mismatch> {
        match &self.checker {
            Some(checker) => (checker.check)(input, output, answer),
            None => same_integers(output, answer),
        }
    }
}
