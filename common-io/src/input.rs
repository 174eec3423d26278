//! Named, bounded reads, and the refusals that they give.

use super::text::Text;
use super::{batch, token};
use std::io::{self, Read};
use std::ops::RangeInclusive;

const MOST_TITLES: usize = 10;

/// Why an input gets no answer, in one line.
#[derive(Debug)]
pub struct Refusal(pub String);

/// A stream of whole numbers.
pub struct Input {
    text: Text,
    /// The numbers that end at `text.at`, of which `next..count` are still to be handed out.
    numbers: [u32; batch::SIZE],
    next: usize,
    count: usize,
    warnings: Vec<String>,
}

impl Input {
    pub fn new(source: impl Read + 'static) -> Input {
        let text = Text::new(Box::new(source));
        Input { text, numbers: [0; batch::SIZE], next: 0, count: 0, warnings: Vec::new() }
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
        let mut read = &self.text.buffer[..self.text.at];
        for _ in self.next..self.count {
            read = trim_end(read, u8::is_ascii_digit);
            read = trim_end(read, |byte| !byte.is_ascii_digit());
        }
        Refusal(format!("line {}: {cause}", self.text.line_at(read.len())))
    }

    /// Ends the reading, without waiting for more, and returns a warning for each thing skipped.
    pub fn finish(mut self) -> Vec<String> {
        let warning = self.refuse("the input is complete here; ignored what follows");
        if self.next < self.count || token::has_leftovers(&mut self.text) {
            self.warnings.push(warning.0);
        }
        self.warnings
    }

    #[inline(never)]
    fn refill(&mut self, field: &str, low: u32, high: u32) -> Result<(), Refusal> {
        let first = self.count == 0;
        self.next = 0;
        self.count = batch::decode(&mut self.text, &mut self.numbers);
        if self.count == 0 {
            let word = self.next_word(first);
            let word = word.map_err(|error| Refusal(format!("cannot read the input: {error}")))?;
            self.numbers[0] = match std::str::from_utf8(&word).map(str::parse) {
                Ok(Ok(number)) if word[0] != b'+' => number,
                _ if !word.is_empty() => return Err(self.mismatch(field, low, high, &word)),
                _ if first => return Err(Refusal(format!("the input is empty: expected {field}"))),
                _ => return Err(self.refuse(&format!("the input ends early: expected {field}"))),
            };
            self.count = 1;
        }
        Ok(())
    }

    fn next_word(&mut self, first: bool) -> io::Result<Vec<u8>> {
        loop {
            let word = token::next_word(&mut self.text)?;
            let may_be_title = first && self.warnings.len() < MOST_TITLES;
            if !may_be_title || word.is_empty() || !token::skip_title(&mut self.text, &word)? {
                return Ok(word);
            }
            self.warnings.push(self.refuse("skipped a title with no digits").0);
        }
    }

    #[cold]
    fn mismatch(&self, field: &str, low: u32, high: u32, word: &[u8]) -> Refusal {
        let kind = if word.iter().all(u8::is_ascii_digit) { "" } else { "a whole number " };
        let found = token::quote(word);
        self.refuse(&format!("{field} must be {kind}from {low} to {high}, found {found}"))
    }
}

fn trim_end(bytes: &[u8], is_dropped: fn(&u8) -> bool) -> &[u8] {
    let dropped = bytes.iter().rev().take_while(|byte| is_dropped(byte)).count();
    &bytes[..bytes.len() - dropped]
}
