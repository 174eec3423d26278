//! Ways to find the one case in thousands that has teeth.

use super::maker::Maker;
use std::collections::BTreeSet;

/// The case with the greatest score, of so many draws.
pub fn best_of<T>(
    maker: &mut Maker,
    draws: u32,
    draw: impl Fn(&mut Maker) -> T,
    score: impl Fn(&T) -> usize,
) -> T {
    let start = draw(maker);
    climb(maker, start, draws - 1, |maker, _| draw(maker), score)
}

/// Tries so many changes, and keeps each one that does not lower the score.
pub fn climb<T>(
    maker: &mut Maker,
    start: T,
    tries: u32,
    changed: impl Fn(&mut Maker, &T) -> T,
    score: impl Fn(&T) -> usize,
) -> T {
    let mut best_score = score(&start);
    let mut best = start;
    for _ in 0..tries {
        let other = changed(maker, &best);
        let other_score = score(&other);
        if other_score >= best_score {
            best = other;
            best_score = other_score;
        }
    }
    best
}

/// The score of a journey: how many different shapes its steps have.
pub fn variety<Shape: Ord>(shapes: impl IntoIterator<Item = Shape>) -> usize {
    BTreeSet::from_iter(shapes).len()
}
