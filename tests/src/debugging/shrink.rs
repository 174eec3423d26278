//! Makes a failing input of any size smaller, while it stays legal and keeps failing.
//!
//! It takes out runs of parts, halving the run each time, and then lowers the numbers. Every change
//! leaves fewer numbers, or a smaller sum of them.

use crate::host::{cache::digest, clock::alarm};
use crate::model::maker::push_line;
use crate::model::problem::{Case, Problem};
use crate::suites::test::Test;
use anyhow::Result;
use std::collections::HashSet;
use std::time::Duration;

/// How many numbers a person may still be asked to trace.
pub const SMALL: usize = 300;
/// Work is counted in numbers, and starting a run is worth so many.
const RUN: usize = 50_000;
/// A larger input is given up if so much work does not take a twentieth off it.
const STALL: usize = 400 * RUN;

pub struct Shrunk {
    pub test: Test,
    pub ran_out_of_time: bool,
}

pub fn shrink(
    problem: &Problem,
    test: Test,
    time: Duration,
    fails: &mut dyn FnMut(&Test) -> Result<bool>,
) -> Result<Shrunk> {
    let (case, weight) = (problem.accept(test.input.clone())?.case, weigh(&test.input));
    let (is_time_up, milestone, tried) = (&alarm(time), (0, weight.0), HashSet::new());
    let mut shrinker = Shrinker {
        problem,
        fails,
        test,
        case,
        weight,
        is_time_up,
        milestone,
        tried,
        must_shorten: true,
    };
    loop {
        let before = shrinker.weight;
        // Smaller numbers come last: they would use up the slack that lets whole parts go.
        shrinker.must_shorten = true;
        shrinker.cut_parts()?;
        if shrinker.weight == before {
            shrinker.must_shorten = false;
            shrinker.cut_parts()?;
            shrinker.lower_numbers()?;
        }
        if shrinker.weight == before {
            return Ok(Shrunk { ran_out_of_time: shrinker.is_late(), test: shrinker.test });
        }
    }
}

struct Shrinker<'a> {
    problem: &'a Problem,
    fails: &'a mut dyn FnMut(&Test) -> Result<bool>,
    test: Test,
    case: Box<dyn Case>,
    weight: (usize, u64),
    is_time_up: &'a dyn Fn() -> bool,
    /// The work since it last lost a twentieth, and how many numbers were left then.
    milestone: (usize, usize),
    tried: HashSet<u64>,
    must_shorten: bool,
}

impl Shrinker<'_> {
    fn is_late(&self) -> bool {
        (self.is_time_up)() || self.weight.0 > SMALL && self.milestone.0 > STALL
    }

    fn cut_parts(&mut self) -> Result<()> {
        let (kinds, mut pieces, mut most_parts) = (self.case.cuts().len(), 1, 1);
        while pieces < 2 * most_parts && !self.is_late() {
            most_parts = 0;
            for kind in 0..kinds {
                let parts = self.case.cuts()[kind].parts;
                most_parts = most_parts.max(parts);
                self.cut_runs(kind, parts.div_ceil(pieces))?;
            }
            pieces *= 2;
        }
        Ok(())
    }

    fn cut_runs(&mut self, kind: usize, length: usize) -> Result<()> {
        // The larger the input, the dearer a try, and the sooner shorter runs get their turn.
        let (mut start, mut misses, patience) = (0, 0, 4 + 50_000 / self.weight.0);
        while misses < patience && !self.is_late() {
            let cut = self.case.cuts().swap_remove(kind);
            if start >= cut.parts {
                break;
            }
            let input = (cut.without)(start..cut.parts.min(start + length));
            drop(cut);
            if self.adopt(input)? {
                misses = 0;
            } else {
                (start, misses) = (start + length, misses + 1);
            }
        }
        Ok(())
    }

    /// Lowers each number: with all above it, or wherever it stands, or in one place.
    fn lower_numbers(&mut self) -> Result<()> {
        for place in 0..self.weight.0.min(SMALL) {
            for reach in [Reach::Above, Reach::Equal, Reach::One] {
                while self.lower(place, reach)? {}
            }
        }
        Ok(())
    }

    fn lower(&mut self, place: usize, reach: Reach) -> Result<bool> {
        let Some(value) = numbers(&self.test.input).nth(place) else { return Ok(false) };
        let mut try_at = |lower: u32| -> Result<bool> {
            let is_open = lower < value && !self.is_late();
            Ok(is_open && self.adopt(lowered(&self.test.input, place, [value, lower], reach))?)
        };
        for lower in [0, 1, 2, value / 2] {
            if try_at(lower)? {
                return Ok(true);
            }
        }
        // Most numbers cannot fall at all, which one try shows. The others fall by halving steps.
        if !try_at(value.saturating_sub(1))? {
            return Ok(false);
        }
        let mut value = value - 1;
        for step in (0..value.max(1).ilog2()).rev().map(|power| 1 << power) {
            let input = lowered(&self.test.input, place, [value, value - step], reach);
            if !self.is_late() && self.adopt(input)? {
                value -= step;
            }
        }
        Ok(true)
    }

    /// Takes the input in place of the present one, if it is smaller, legal and failing.
    fn adopt(&mut self, input: String) -> Result<bool> {
        let weight = weigh(input.as_bytes());
        let is_smaller =
            if self.must_shorten { weight.0 < self.weight.0 } else { weight < self.weight };
        if !is_smaller || !self.tried.insert(digest(&input)) {
            return Ok(false);
        }
        self.milestone.0 += weight.0;
        let Ok(case) = self.problem.validate(input.as_bytes()) else { return Ok(false) };
        self.milestone.0 += RUN;
        let test = Test::new("the shrunk input".into(), input, &case.reference().answer);
        if !(self.fails)(&test)? {
            return Ok(false);
        }
        if weight.0 <= self.milestone.1 - self.milestone.1 / 20 {
            self.milestone = (0, weight.0);
        }
        (self.test, self.case, self.weight) = (test, case, weight);
        Ok(true)
    }
}

#[derive(Clone, Copy)]
enum Reach {
    Above,
    Equal,
    One,
}

fn lowered(input: &[u8], place: usize, [value, lower]: [u32; 2], reach: Reach) -> String {
    let (mut text, mut places) = (String::new(), 0..);
    for line in input.trim_ascii_end().split(|&byte| byte == b'\n') {
        let change = |(old, at)| match reach {
            Reach::Above if old >= value => old - (value - lower),
            Reach::Equal if old == value => lower,
            Reach::One if at == place => lower,
            _ => old,
        };
        push_line(&mut text, numbers(line).zip(&mut places).map(change));
    }
    text
}

fn numbers(input: &[u8]) -> impl Iterator<Item = u32> + '_ {
    let words = input.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
    words.map(|word| word.iter().fold(0, |number, digit| 10 * number + u32::from(digit % 16)))
}

fn weigh(input: &[u8]) -> (usize, u64) {
    numbers(input).fold((0, 0), |(count, sum), number| (count + 1, sum + u64::from(number)))
}
