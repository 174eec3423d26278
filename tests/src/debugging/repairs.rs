//! Looks for one repair, or two, after which the checker accepts a wrong output.

mod general;

use super::passes::Pass;
use crate::suites::test::Test;
use jury::model::checker::Mismatch;
use jury::model::problem::Problem;
use jury::model::repair::{Repair, Repaired};
use std::cmp::Reverse;

/// Far longer than any answer. Of a longer output, only lines are dropped.
const LONGEST_OUTPUT: usize = 64 << 10;

/// What mends an output.
pub struct Fix {
    /// The places of its repairs in the list of all. Like faults have the same ones.
    pub repairs: Vec<usize>,
    pub hint: String,
}

/// An output after one repair.
struct Candidate {
    /// The place of that repair in the list of all.
    repair: usize,
    description: String,
    output: String,
}

pub fn find(problem: &Problem, test: &Test, output: &[u8], passes: &[Pass]) -> Option<Fix> {
    let finder = Finder::new(problem, test, passes)?;
    if finder.check(output).is_ok() {
        return None;
    }
    let candidates = finder.candidates(&String::from_utf8_lossy(output), 0);
    if let Some(fix) = finder.by_one_repair(&candidates) {
        return Some(fix);
    }
    // In an output of the right form, two changes would too often turn one path into another.
    if finder.is_readable(output) {
        return None;
    }
    finder.by_two_repairs(&candidates)
}

struct Finder<'a> {
    problem: &'a Problem,
    test: &'a Test,
    /// The general ones, and then the problem's own. Of two, the earlier is made first.
    repairs: Vec<Repair>,
    /// For each repair, whether a test that the solution passes refutes it.
    is_refuted: Vec<bool>,
    right_first_number: f64,
}

impl<'a> Finder<'a> {
    fn new(problem: &'a Problem, test: &'a Test, passes: &[Pass]) -> Option<Finder<'a>> {
        let mut repairs = general::ALL.to_vec();
        if let Some(checker) = &problem.checker {
            repairs.extend(checker.repairs);
        }
        let right_first_number = first_number(&String::from_utf8_lossy(&test.answer))?;
        // On a smaller test the fault may have had no chance to show, as in a loop that never ran.
        let size = test.numbers();
        let evidence: Vec<_> = passes.iter().filter(|pass| pass.test.numbers() >= size).collect();
        let is_refuted = repairs
            .iter()
            .map(|&repair| evidence.iter().any(|pass| refutes(problem, pass, repair)))
            .collect();
        Some(Finder { problem, test, repairs, is_refuted, right_first_number })
    }

    fn by_one_repair(&self, candidates: &[Candidate]) -> Option<Fix> {
        let only = candidates.iter().find(|candidate| self.is_accepted(candidate))?;
        let hint = format!("{}, the output is right", only.description);
        Some(Fix { repairs: vec![only.repair], hint })
    }

    fn by_two_repairs(&self, candidates: &[Candidate]) -> Option<Fix> {
        // If one repair already leaves a readable answer, that is the one the solution means.
        // Going on from any other might pick a right number out of its debugging lines.
        let readable = candidates.iter().filter(|it| self.is_readable(it.output.as_bytes()));
        if let Some(longest) = readable.min_by_key(|it| Reverse(it.output.len())) {
            return self.by_a_second_repair(longest);
        }
        candidates.iter().find_map(|first| self.by_a_second_repair(first))
    }

    fn by_a_second_repair(&self, first: &Candidate) -> Option<Fix> {
        let candidates = self.candidates(&first.output, first.repair);
        let second = candidates.iter().find(|candidate| self.is_accepted(candidate))?;
        let both = format!("{}, and then {}", first.description, second.description);
        let hint = format!("{both}, the output is right");
        Some(Fix { repairs: vec![first.repair, second.repair], hint })
    }

    /// What each repair makes of the output, from `first_repair` on.
    fn candidates(&self, output: &str, first_repair: usize) -> Vec<Candidate> {
        let mut candidates = Vec::new();
        for (repair, make) in self.repairs.iter().enumerate().skip(first_repair) {
            if output.len() > LONGEST_OUTPUT && repair != general::DROP_LINES {
                continue;
            }
            for repaired in make(&self.test.input, output.trim()) {
                let Repaired { description, output, moves_numbers } = repaired;
                if moves_numbers && self.is_refuted[repair] {
                    continue;
                }
                // Dropping a part of the answer and making it up again is no repair.
                if output.split_whitespace().count() >= self.problem.answer_parts.len() {
                    candidates.push(Candidate { repair, description, output });
                }
            }
        }
        candidates
    }

    fn is_accepted(&self, candidate: &Candidate) -> bool {
        // The checker may be slow, and most candidates go wrong in their first number.
        let Some(number) = first_number(&candidate.output) else { return false };
        let is_near = (number - self.right_first_number).abs() < 1.0;
        is_near && self.check(candidate.output.as_bytes()).is_ok()
    }

    fn is_readable(&self, output: &[u8]) -> bool {
        !matches!(self.check(output), Err(Mismatch::Unreadable(_)))
    }

    fn check(&self, output: &[u8]) -> Result<(), Mismatch> {
        self.problem.check(&self.test.input, output, &self.test.answer)
    }
}

/// A fault of printing shows on every test where it can. It could have shown on this one if the
/// repair spoils the right output. Reversing a path of one city, say, spoils nothing.
fn refutes(problem: &Problem, pass: &Pass, repair: Repair) -> bool {
    let Test { input, answer, .. } = &pass.test;
    let mut results = repair(input, pass.output.trim());
    results.retain(|repaired| repaired.moves_numbers);
    let is_spoilt = |it: &Repaired| problem.check(input, it.output.as_bytes(), answer).is_err();
    !results.is_empty() && results.iter().all(is_spoilt)
}

fn first_number(text: &str) -> Option<f64> {
    text.split_whitespace().next()?.parse().ok()
}
