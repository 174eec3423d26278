//! The shape that every problem has.

use crate::checker::Mismatch;
use crate::drawing::Network;
use crate::journey::Journey;
use crate::maker::{Maker, Regime};
use crate::reader::Reader;
use anyhow::{anyhow, Result};
use std::io::Read;

pub struct Problem {
    pub name: &'static str,
    pub seconds: u64,
    pub mebibytes: u64,
    /// How many times the statement's counts our solver accepts.
    pub stretch: u32,
    /// The points of each group of tests. Empty if the statement gives none.
    pub points: &'static [u32],
    pub(crate) read: fn(&mut Reader) -> Result<Box<dyn Case>>,
    pub families: &'static [Family],
    /// A legal input that the brute force can answer.
    pub small: fn(&mut Maker, Regime) -> String,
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
    /// At the statement's limits. The suite holds one, and `bench` races on it.
    Largest,
}

/// One input of a problem.
pub trait Case {
    /// The optimal journey, by the textbook algorithm.
    fn reference(&self) -> Journey;

    /// The answer, by following the statement literally.
    fn brute_force(&self) -> String;

    /// Inputs with one part fewer. They need not be legal.
    fn smaller(&self) -> Vec<String>;

    /// `None` if a drawing would be too large to read.
    fn network(&self) -> Option<Network>;

    /// Whether `output` is as good as `answer`.
    fn check(&self, output: &[u8], answer: &[u8]) -> Result<(), Mismatch> {
        crate::checker::same_integers(output, answer)
    }

    /// The first group of tests that this input fits, other than the samples' group 0.
    fn group(&self) -> usize {
        0
    }
}

type Make = fn(&mut Maker) -> String;

impl Family {
    /// One fixed case.
    pub const fn edge(name: &'static str, purpose: &'static str, make: Make) -> Family {
        Family { name, purpose, size: Size::Small(1), make }
    }

    pub const fn small(name: &'static str, purpose: &'static str, make: Make) -> Family {
        Family { name, purpose, size: Size::Small(5), make }
    }

    pub const fn largest(name: &'static str, purpose: &'static str, make: Make) -> Family {
        Family { name, purpose, size: Size::Largest, make }
    }
}

impl Problem {
    pub fn all() -> &'static [&'static Problem] {
        crate::problems::ALL
    }

    pub fn named(name: &str) -> Result<&'static Problem> {
        Problem::all().iter().copied().find(|problem| problem.name == name).ok_or_else(|| {
            let names: Vec<_> = Problem::all().iter().map(|problem| problem.name).collect();
            anyhow!("choose from {}", names.join(", "))
        })
    }

    /// Reads an input, and holds it strictly to the statement.
    pub fn validate(&self, text: &[u8]) -> Result<Box<dyn Case>> {
        let mut reader = Reader::strict(text);
        let case = (self.read)(&mut reader)?;
        reader.finish().map(|_| case)
    }

    /// Reads any input that our solver accepts, and returns the solver's warnings too.
    pub fn accept(&self, source: impl Read + 'static) -> Result<(Box<dyn Case>, Vec<String>)> {
        let mut reader = Reader::forgiving(source);
        let case = (self.read)(&mut reader)?;
        Ok((case, reader.finish()?))
    }
}
