//! Makes a failing input of any size smaller, while it stays legal and keeps failing.
//!
//! It takes out runs of parts, halving the run each time, and then lowers the numbers. Every change
//! leaves fewer numbers, or a smaller sum of them.

use crate::host::{cache::digest, clock::Deadline};
use crate::suites::test::Test;
use anyhow::Result;
use jury::model::maker::push_line;
use jury::model::problem::{Case, Problem};
use std::collections::HashSet;
use std::time::Duration;

/// How many numbers a person may still be asked to trace.
pub const SMALL: usize = 300;
/// Work is counted in numbers read, and starting a run is worth so many.
const WORK_OF_A_RUN: usize = 50_000;
/// An input that is not small is given up if so much work does not take a twentieth off it.
const MOST_WORK_IN_VAIN: usize = 400 * WORK_OF_A_RUN;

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
    let weight = Weight::of(&test.input);
    let mut shrinker = Shrinker {
        problem,
        fails,
        case: problem.accept(test.input.clone())?.case,
        test,
        weight,
        goal: Goal::FewerNumbers,
        tried: HashSet::new(),
        deadline: Deadline::after(time),
        last_progress: Progress { numbers_left: weight.numbers, work_since: 0 },
    };
    loop {
        let before = shrinker.weight;
        // Smaller numbers come last: they would use up the slack that lets whole parts go.
        shrinker.goal = Goal::FewerNumbers;
        shrinker.cut_parts()?;
        if shrinker.weight == before {
            shrinker.goal = Goal::AnyLighter;
            shrinker.cut_parts()?;
            shrinker.lower_numbers()?;
        }
        if shrinker.weight == before {
            return Ok(Shrunk { ran_out_of_time: shrinker.must_stop(), test: shrinker.test });
        }
    }
}

/// Inputs are compared by how many numbers they have, and then by the sum.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Weight {
    numbers: usize,
    sum: u64,
}

impl Weight {
    fn of(input: &[u8]) -> Weight {
        let mut weight = Weight::default();
        for number in numbers(input) {
            weight.numbers += 1;
            weight.sum += u64::from(number);
        }
        weight
    }
}

/// Which changes count as making the input smaller.
enum Goal {
    FewerNumbers,
    AnyLighter,
}

/// A moment at which the input had lost another twentieth.
struct Progress {
    numbers_left: usize,
    work_since: usize,
}

struct Shrinker<'a> {
    problem: &'a Problem,
    fails: &'a mut dyn FnMut(&Test) -> Result<bool>,
    /// The smallest failing input so far, also parsed and weighed.
    test: Test,
    case: Box<dyn Case>,
    weight: Weight,
    goal: Goal,
    /// The digests of the inputs.
    tried: HashSet<u64>,
    deadline: Deadline,
    last_progress: Progress,
}

impl Shrinker<'_> {
    fn must_stop(&self) -> bool {
        let has_stalled =
            self.weight.numbers > SMALL && self.last_progress.work_since > MOST_WORK_IN_VAIN;
        has_stalled || self.deadline.has_passed()
    }

    /// Tries to take out all the parts of each kind, then each half, and so on down to single ones.
    fn cut_parts(&mut self) -> Result<()> {
        let kinds = self.case.cuts().len();
        let mut pieces = 1;
        while !self.must_stop() {
            let mut most_parts = 0;
            for kind in 0..kinds {
                let parts = self.case.cuts()[kind].parts;
                most_parts = most_parts.max(parts);
                self.cut_runs(kind, parts.div_ceil(pieces))?;
            }
            if pieces >= most_parts {
                break;
            }
            pieces *= 2;
        }
        Ok(())
    }

    fn cut_runs(&mut self, kind: usize, length: usize) -> Result<()> {
        // The larger the input, the dearer a try, and the sooner shorter runs get their turn.
        let most_misses = 4 + WORK_OF_A_RUN / self.weight.numbers;
        let mut misses = 0;
        let mut start = 0;
        while misses < most_misses && !self.must_stop() {
            let Some(input) = self.without_run(kind, start, length) else { break };
            if self.adopt(input)? {
                misses = 0;
            } else {
                misses += 1;
                start += length;
            }
        }
        Ok(())
    }

    /// `None` if the parts of this kind end before `start`.
    fn without_run(&self, kind: usize, start: usize, length: usize) -> Option<String> {
        let cut = &self.case.cuts()[kind];
        if start >= cut.parts {
            return None;
        }
        let end = cut.parts.min(start + length);
        Some((cut.without)(start..end))
    }

    fn lower_numbers(&mut self) -> Result<()> {
        for place in 0..self.weight.numbers.min(SMALL) {
            for reach in [Reach::AllAsGreat, Reach::AllEqual, Reach::ThisOne] {
                while self.lower(place, reach)? {}
            }
        }
        Ok(())
    }

    /// Whether the number at this place could be lowered.
    fn lower(&mut self, place: usize, reach: Reach) -> Result<bool> {
        let Some(value) = numbers(&self.test.input).nth(place) else { return Ok(false) };
        let mut try_to_lower = |from: u32, to: u32| -> Result<bool> {
            if to >= from || self.must_stop() {
                return Ok(false);
            }
            self.adopt(Lowering { place, from, to, reach }.apply(&self.test.input))
        };
        for guess in [0, 1, 2, value / 2] {
            if try_to_lower(value, guess)? {
                return Ok(true);
            }
        }
        // Most numbers cannot fall at all, which one try shows. The others fall by halving steps.
        if !try_to_lower(value, value.saturating_sub(1))? {
            return Ok(false);
        }
        let mut value = value - 1;
        for power in (0..value.max(1).ilog2()).rev() {
            let step = 1 << power;
            if try_to_lower(value, value - step)? {
                value -= step;
            }
        }
        Ok(true)
    }

    /// Takes the input in place of the present one, if it is smaller, legal and failing.
    fn adopt(&mut self, input: String) -> Result<bool> {
        let weight = Weight::of(input.as_bytes());
        let is_smaller = match self.goal {
            Goal::FewerNumbers => weight.numbers < self.weight.numbers,
            Goal::AnyLighter => weight < self.weight,
        };
        if !is_smaller {
            return Ok(false);
        }
        let is_new = self.tried.insert(digest(&input));
        if !is_new {
            return Ok(false);
        }
        self.last_progress.work_since += weight.numbers;
        let Ok(case) = self.problem.validate(input.as_bytes()) else { return Ok(false) };
        self.last_progress.work_since += WORK_OF_A_RUN;
        let test = Test::new("the shrunk input".into(), input, &case.reference().answer);
        if !(self.fails)(&test)? {
            return Ok(false);
        }

        let numbers_before = self.last_progress.numbers_left;
        if weight.numbers <= numbers_before - numbers_before / 20 {
            self.last_progress = Progress { numbers_left: weight.numbers, work_since: 0 };
        }
        self.test = test;
        self.case = case;
        self.weight = weight;
        Ok(true)
    }
}

/// Which numbers fall together with the one that is lowered.
#[derive(Clone, Copy)]
enum Reach {
    AllAsGreat,
    AllEqual,
    ThisOne,
}

struct Lowering {
    /// Among all the numbers of the input.
    place: usize,
    from: u32,
    to: u32,
    reach: Reach,
}

impl Lowering {
    fn apply(&self, input: &[u8]) -> String {
        let mut text = String::new();
        let mut places = 0..;
        for line in input.trim_ascii_end().split(|&byte| byte == b'\n') {
            let placed = numbers(line).zip(&mut places);
            push_line(&mut text, placed.map(|(number, place)| self.new_value(number, place)));
        }
        text
    }

    fn new_value(&self, number: u32, place: usize) -> u32 {
        match self.reach {
            Reach::AllAsGreat if number >= self.from => number - (self.from - self.to),
            Reach::AllEqual if number == self.from => self.to,
            Reach::ThisOne if place == self.place => self.to,
            _ => number,
        }
    }
}

fn numbers(input: &[u8]) -> impl Iterator<Item = u32> + '_ {
    let words = input.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
    // The low four bits of a digit's code are its value.
    words.map(|word| word.iter().fold(0, |number, digit| 10 * number + u32::from(digit % 16)))
}
