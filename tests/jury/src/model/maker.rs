//! What generators draw on. Nothing here depends on the machine's word size.

use fastrand::Rng;
use std::collections::HashSet;
use std::ops::RangeInclusive;

/// The kinds of case that a brute force can answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Regime {
    /// Tiny, and full of ties.
    Ties,
    /// Small, with values at the ends of their ranges.
    Extremes,
    /// Large enough for hulls, long lists and every shortcut to come into play.
    Medium,
}

pub struct Maker {
    rng: Rng,
    percent: u32,
}

impl Maker {
    pub fn new(seed: u64) -> Maker {
        Maker::scaled(seed, 100)
    }

    /// A maker whose largest families have this share of the statement's counts.
    pub fn scaled(seed: u64, percent: u32) -> Maker {
        Maker { rng: Rng::with_seed(seed), percent }
    }

    pub fn scale(&self, count: u32) -> u32 {
        count * self.percent / 100
    }

    pub fn int(&mut self, range: RangeInclusive<u32>) -> u32 {
        self.rng.u32(range)
    }

    pub fn ints(&mut self, count: u32, range: RangeInclusive<u32>) -> Vec<u32> {
        (0..count).map(|_| self.int(range.clone())).collect()
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.index(items)]
    }

    pub fn index<T>(&mut self, items: &[T]) -> usize {
        self.rng.u32(..items.len() as u32) as usize
    }

    /// The first few items are the likeliest.
    pub fn pick_early<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.any_size(0..=items.len() as u32 - 1) as usize]
    }

    pub fn one_in(&mut self, count: u32) -> bool {
        self.int(1..=count) == 1
    }

    /// A number whose distance from the start of the range is as likely to have any count of bits.
    pub fn any_size(&mut self, range: RangeInclusive<u32>) -> u32 {
        let (low, high) = range.into_inner();
        let bits = self.int(0..=(high - low + 1).ilog2());
        let least = (1 << bits) - 1;
        low + self.int(least..=(high - low).min(2 * least))
    }

    /// A value of a field that has this legal range, as the regime likes them.
    pub fn value(&mut self, regime: Regime, range: RangeInclusive<u32>) -> u32 {
        let (low, high) = (*range.start(), *range.end());
        let tiny = self.int(low..=high.min(low + 3));
        let any = self.int(range);
        match regime {
            Regime::Ties => tiny,
            Regime::Extremes => self.pick(&[low, tiny, any, any, low.max(high - 1), high]),
            Regime::Medium => low + ((any - low) >> self.int(0..=high.ilog2())),
        }
    }

    /// Different numbers, in random order.
    pub fn distinct(&mut self, count: u32, range: RangeInclusive<u32>) -> Vec<u32> {
        let mut seen = HashSet::new();
        let draws = std::iter::repeat_with(|| self.int(range.clone()));
        draws.filter(|&number| seen.insert(number)).take(count as usize).collect()
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.int(0..=last as u32) as usize);
        }
    }

    /// New names for the things from 1 to `count`, of which only those in `moved` change.
    pub fn renaming(&mut self, count: u32, moved: RangeInclusive<u32>) -> Vec<u32> {
        let mut names: Vec<u32> = (0..=count).collect();
        self.shuffle(&mut names[*moved.start() as usize..*moved.end() as usize + 1]);
        names
    }
}

/// Appends one line of an input.
pub fn push_line(text: &mut String, numbers: impl IntoIterator<Item = u32>) {
    for number in numbers {
        text.push_str(itoa::Buffer::new().format(number));
        text.push(' ');
    }
    text.pop();
    text.push('\n');
}
