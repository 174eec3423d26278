//! Looks for one repair, or two, after which the checker accepts a wrong output.

mod general;

use super::printouts::Printout;
use crate::suites::test::Test;
use jury::model::checker::Mismatch;
use jury::model::problem::Problem;
use jury::model::repair::{Position, Repair, Repaired};

/// Far longer than any answer. Of a longer output, only lines are dropped.
const LONGEST_OUTPUT: usize = 64 << 10;

/// What mends an output: one repair, or two.
pub struct Fix {
    changes: Vec<Change>,
    pub hint: String,
}

impl Fix {
    /// Whether the two mend one fault, perhaps on different tests.
    pub fn is_like(&self, other: &Fix) -> bool {
        self.changes == other.changes
    }
}

/// A repair, as it was made.
#[derive(Clone, Copy, PartialEq)]
struct Change {
    repair_name: &'static str,
    position: Position,
}

/// An output after one repair.
struct Candidate {
    change: Change,
    description: String,
    output: String,
}

/// All that mend the output, the likeliest first. On a tiny test there may be several.
pub fn find(problem: &Problem, test: &Test, output: &[u8], passes: &[Printout]) -> Vec<Fix> {
    let printed = String::from_utf8_lossy(output);
    let Some(finder) = Finder::new(problem, test, &printed, passes) else { return Vec::new() };
    if finder.check(output).is_ok() {
        return Vec::new();
    }
    let candidates = finder.candidates(&printed, &finder.repairs);
    let fixes = finder.by_one_repair(&candidates);
    // In an output of the right form, two changes would too often turn one path into another.
    if !fixes.is_empty() || finder.is_readable(output) {
        return fixes;
    }
    finder.by_two_repairs(&candidates)
}

struct Finder<'a> {
    problem: &'a Problem,
    test: &'a Test,
    printed: &'a str,
    /// The general ones, and then the problem's own. Of two, the earlier is made first.
    repairs: Vec<Repair>,
    /// The names of those that a passed test refutes.
    refuted: Vec<&'static str>,
    right_first_number: f64,
}

impl<'a> Finder<'a> {
    fn new(
        problem: &'a Problem,
        test: &'a Test,
        printed: &'a str,
        passes: &[Printout],
    ) -> Option<Finder<'a>> {
        let mut repairs = general::ALL.to_vec();
        if let Some(checker) = &problem.checker {
            repairs.extend(checker.repairs);
        }
        let right_first_number = first_number(&String::from_utf8_lossy(&test.answer))?;
        // On a smaller test the fault may have had no chance to show, as in a loop that never ran.
        let size = test.numbers();
        let evidence: Vec<_> = passes.iter().filter(|pass| pass.test.numbers() >= size).collect();
        let mut refuted = Vec::new();
        for repair in &repairs {
            if evidence.iter().any(|pass| refutes(problem, pass, repair)) {
                refuted.push(repair.name);
            }
        }
        Some(Finder { problem, test, printed, repairs, refuted, right_first_number })
    }

    fn by_one_repair(&self, candidates: &[Candidate]) -> Vec<Fix> {
        let mut fixes = Vec::new();
        for only in candidates.iter().filter(|candidate| self.is_accepted(candidate)) {
            let hint = format!("{}, the output is right", only.description);
            fixes.push(Fix { changes: vec![only.change], hint });
        }
        fixes
    }

    fn by_two_repairs(&self, candidates: &[Candidate]) -> Vec<Fix> {
        // If a first repair leaves a readable answer, the longest such is what the solution means.
        // Going on from any other might pick a right number out of its debugging lines.
        let mut meant: Option<&Candidate> = None;
        for candidate in candidates {
            let keeps_more =
                meant.is_none_or(|so_far| candidate.output.len() > so_far.output.len());
            if keeps_more && self.is_readable(candidate.output.as_bytes()) {
                meant = Some(candidate);
            }
        }
        match meant {
            Some(first) => self.by_a_second_repair(first),
            None => candidates.iter().flat_map(|first| self.by_a_second_repair(first)).collect(),
        }
    }

    /// Repairs are made in their order, so the second is the first one again, or a later one.
    fn by_a_second_repair(&self, first: &Candidate) -> Vec<Fix> {
        let place = self.repairs.iter().position(|repair| repair.name == first.change.repair_name);
        let from_the_first_on = &self.repairs[place.expect("the first is one of them")..];
        let mut fixes = Vec::new();
        for second in self.candidates(&first.output, from_the_first_on) {
            if self.is_accepted(&second) {
                let both = format!("{}, and then {}", first.description, second.description);
                let hint = format!("{both}, the output is right");
                fixes.push(Fix { changes: vec![first.change, second.change], hint });
            }
        }
        fixes
    }

    /// What each of these repairs makes of the output.
    fn candidates(&self, before: &str, repairs: &[Repair]) -> Vec<Candidate> {
        let mut candidates = Vec::new();
        for repair in repairs {
            if before.len() > LONGEST_OUTPUT && repair.name != general::DROP_LINES.name {
                continue;
            }
            for repaired in (repair.apply)(&self.test.input, before.trim_ascii()) {
                let Repaired { description, output, moves_numbers, position } = repaired;
                let is_refuted = moves_numbers && self.refuted.contains(&repair.name);
                // A second repair may also undo the first.
                let changes_no_word =
                    looks_alike(&output, before) || looks_alike(&output, self.printed);
                // Dropping a part of the answer and making it up again is no repair.
                let lacks_a_part =
                    output.split_whitespace().count() < self.problem.answer_parts.len();
                if !is_refuted && !changes_no_word && !lacks_a_part {
                    let change = Change { repair_name: repair.name, position };
                    candidates.push(Candidate { change, description, output });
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
fn refutes(problem: &Problem, pass: &Printout, repair: &Repair) -> bool {
    let Test { input, answer, .. } = &pass.test;
    let mut results = (repair.apply)(input, pass.output.trim_ascii());
    results.retain(|repaired| repaired.moves_numbers);
    let is_spoilt = |it: &Repaired| problem.check(input, it.output.as_bytes(), answer).is_err();
    !results.is_empty() && results.iter().all(is_spoilt)
}

/// They may differ in a no-break space, which the checker does not take for a blank.
fn looks_alike(one: &str, other: &str) -> bool {
    one.split_whitespace().eq(other.split_whitespace())
}

fn first_number(text: &str) -> Option<f64> {
    text.split_whitespace().next()?.parse().ok()
}
