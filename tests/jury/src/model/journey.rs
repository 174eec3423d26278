//! An optimal journey, told a step a line.

use std::ops::Range;

/// How many steps a folded journey usually keeps at each end.
pub const KEPT: usize = 20;

pub struct Journey {
    /// What a solution should print, without the last newline.
    pub answer: String,
    /// What the places are called, and what the running total counts.
    pub place: &'static str,
    pub measure: &'static str,
    /// Put into words on demand: most journeys are wanted only for their answer.
    pub steps: Box<dyn FnOnce() -> Vec<Step>>,
}

pub struct Step {
    pub text: String,
    pub total: String,
    /// Empty for a step that stays in one place.
    pub legs: Vec<Leg>,
}

/// A move between neighbouring places. `line` tells apart the ways that join the same two.
#[derive(Clone, Copy, PartialEq)]
pub struct Leg {
    pub from: u32,
    pub to: u32,
    pub line: usize,
}

impl Step {
    pub fn new(text: String, total: impl ToString, legs: Vec<Leg>) -> Step {
        Step { text, total: total.to_string(), legs }
    }
}

impl Journey {
    /// The numbered steps and the answer. A long journey keeps so many steps at each end.
    pub fn tell(self, kept: usize) -> String {
        let table = table(&(self.steps)(), self.measure, kept);
        format!("{table}answer: {}\n", self.answer.replace('\n', "\n        "))
    }
}

/// What to leave out of a list so that `kept` items stay at each end: nothing, unless it is long.
pub fn middle(length: usize, kept: usize) -> Range<usize> {
    if length <= kept.saturating_mul(3) {
        0..0
    } else {
        kept..length - kept
    }
}

/// A long journey loses its middle.
pub fn table(steps: &[Step], measure: &str, kept: usize) -> String {
    let folded = middle(steps.len(), kept);
    let shown = steps[..folded.start].iter().chain(&steps[folded.end..]);
    let width = shown.map(|step| step.text.len()).max().unwrap_or(0);
    let digits = steps.len().to_string().len();
    let mut table = String::new();
    for (at, Step { text, total, .. }) in steps.iter().enumerate() {
        if !folded.contains(&at) {
            table += &format!("{:digits$}. {text:width$}  | {measure} {total}\n", at + 1);
        } else if at == folded.start {
            let gap = format!("... {} more steps (explain --all shows them) ...", folded.len());
            table += &format!("{:digits$}  {gap}\n", "");
        }
    }
    table
}
