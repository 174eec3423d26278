//! Named, bounded reads, and the refusals that they give.

use super::text::{Text, CTRL_Z, LONGEST_WORD};
use super::{batch, Refusal};
use std::io::Read;
use std::ops::RangeInclusive;

/// A stream of whole numbers.
pub struct Input {
    pub(super) text: Text,
    /// The numbers that end at `text.at`, of which `next..count` are still to be handed out.
    numbers: [u32; batch::SIZE],
    pub(super) next: usize,
    pub(super) count: usize,
}

impl Input {
    pub fn new(source: impl Read + 'static) -> Input {
        Input { text: Text::new(Box::new(source)), numbers: [0; batch::SIZE], next: 0, count: 0 }
    }

    /// The next number, which must lie in `range`. A refusal calls it `field`.
    #[inline(always)]
    pub fn number(&mut self, field: &str, range: RangeInclusive<u32>) -> Result<u32, Refusal> {
        let (low, high) = (*range.start(), *range.end());
        if self.next == self.count {
            self.refill(field, low, high)?;
        }
        let number = self.numbers[self.next % batch::SIZE];
        self.next += 1;
        if number < low || number > high {
            return Err(self.mismatch(field, low, high, u64::from(number).to_string().as_bytes()));
        }
        Ok(number)
    }

    /// The next number as one of `count` things: from 1 in the input, from 0 in the result.
    #[inline(always)]
    pub fn index(&mut self, field: &str, count: u32) -> Result<u32, Refusal> {
        Ok(self.number(field, 1..=count)? - 1)
    }

    /// Appends `count` numbers to `list`, as that many calls of `number` would, but faster.
    pub fn extend(
        &mut self,
        list: &mut Vec<u32>,
        count: u32,
        field: &str,
        range: RangeInclusive<u32>,
    ) -> Result<(), Refusal> {
        let end = list.len() + count as usize;
        while list.len() < end {
            list.push(self.number(field, range.clone())?);
            let ready = &self.numbers[self.next..self.count.min(self.next + end - list.len())];
            if ready.iter().fold(true, |fit, number| fit & range.contains(number)) {
                list.extend_from_slice(ready);
                self.next += ready.len();
            }
        }
        Ok(())
    }

    /// A refusal that names the line of the number read last.
    #[cold]
    pub fn refuse(&self, cause: &str) -> Refusal {
        // The text has been read to the end of the batch. Step back over the numbers still waiting.
        let is_digit = |at: usize| self.text.buffer[at].is_ascii_digit();
        let earlier_ends = (1..self.text.at).rev().filter(|&at| is_digit(at - 1) && !is_digit(at));
        let end = earlier_ends.take(self.count - self.next).last().unwrap_or(self.text.at);
        Refusal(format!("line {}: {cause}", self.text.line_at(end)))
    }

    /// Ends the reading. A submission warns of nothing.
    #[cfg(submission)]
    pub fn finish(self) -> Vec<String> {
        Vec::new()
    }

    #[inline(never)]
    fn refill(&mut self, field: &str, low: u32, high: u32) -> Result<(), Refusal> {
        let first = self.count == 0;
        self.next = 0;
        self.count = batch::decode(&mut self.text, &mut self.numbers);
        if self.count == 0 {
            let word = self.text.next_word(if first { "\u{feff}".as_bytes() } else { b"" })?;
            let is_over = word.is_empty() || word == [CTRL_Z];
            self.numbers[0] = match std::str::from_utf8(&word).map(str::parse) {
                Ok(Ok(number)) if word[0] != b'+' => number,
                _ if !is_over => return Err(self.mismatch(field, low, high, &word)),
                _ if first => return Err(Refusal(format!("the input is empty: expected {field}"))),
                _ => return Err(self.refuse(&format!("the input ends early: expected {field}"))),
            };
            self.count = 1;
        }
        Ok(())
    }

    #[cold]
    fn mismatch(&self, field: &str, low: u32, high: u32, word: &[u8]) -> Refusal {
        let cut = if word.len() == LONGEST_WORD { "..." } else { "" };
        let word = String::from_utf8_lossy(word);
        let is_number = word.bytes().all(|byte| byte.is_ascii_digit());
        let kind = if is_number { "" } else { "a whole number " };
        let found = if is_number { word.to_string() } else { format!("{word:?}") };
        self.refuse(&format!("{field} must be {kind}from {low} to {high}, found {found}{cut}"))
    }
}
