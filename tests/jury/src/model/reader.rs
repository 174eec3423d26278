//! Lets one parser per problem serve twice: as the strict validator, and as a reader of all that
//! the solvers accept.

use anyhow::{anyhow, bail, ensure, Error, Result};
use common_io::{Input, Refusal};
use std::io::Read;
use std::ops::RangeInclusive;

type Range = RangeInclusive<u32>;

pub enum Reader<'a> {
    Strict { rest: &'a [u8], line: usize },
    Forgiving { input: Box<Input>, taken: Taken },
}

/// How much a forgiving reader has read.
#[derive(Clone, Copy, Default)]
pub struct Taken {
    pub numbers: usize,
    /// Without leading zeros.
    pub digits: usize,
}

impl<'a> Reader<'a> {
    pub fn strict(text: &'a [u8]) -> Self {
        Reader::Strict { rest: text, line: 1 }
    }

    pub fn forgiving(source: impl Read + 'static) -> Self {
        Reader::Forgiving { input: Box::new(Input::new(source)), taken: Taken::default() }
    }

    /// The next number on this line.
    #[inline(always)]
    pub fn number(&mut self, field: &str, legal: Range) -> Result<u32> {
        self.stretched(field, legal.clone(), legal)
    }

    /// The same, for a field in which the solvers accept more than is legal.
    #[inline(always)]
    pub fn stretched(&mut self, field: &str, legal: Range, accepted: Range) -> Result<u32> {
        match self {
            Reader::Strict { rest, line } => strict_number(rest, *line, field, legal),
            Reader::Forgiving { input, taken } => {
                let number = input.number(field, accepted).map_err(|it| anyhow!(it.0))?;
                taken.numbers += 1;
                taken.digits += 1 + number.max(1).ilog10() as usize;
                Ok(number)
            }
        }
    }

    /// Where the statement says that a line ends.
    pub fn end_line(&mut self) -> Result<()> {
        if let Reader::Strict { rest, line } = self {
            *rest = match skip_spaces(rest) {
                [b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..] | rest @ [] => rest,
                _ => bail!("line {line}: the line must end here, but goes on"),
            };
            *line += 1;
        }
        Ok(())
    }

    /// Where the statement leaves the layout free.
    pub fn skip_lines(&mut self) -> &mut Self {
        if let Reader::Strict { rest, line } = self {
            let blanks = &rest[..rest.len() - rest.trim_ascii_start().len()];
            *line += blanks.iter().filter(|&&byte| byte == b'\n').count();
            *rest = &rest[blanks.len()..];
        }
        self
    }

    /// A limit on a sum of counts, of which the solvers accept `stretch` times as much.
    pub fn total(&self, things: &str, total: u32, legal: u32, stretch: u32) -> Result<()> {
        let most = if matches!(self, Reader::Forgiving { .. }) { stretch * legal } else { legal };
        ensure!(
            total <= most,
            self.broken(&format!("there must be at most {most} {things} in all"))
        );
        Ok(())
    }

    /// A promise of the statement that the solvers can do without.
    pub fn promise(&self, holds: impl FnOnce() -> bool, rule: &str) -> Result<()> {
        self.require(matches!(self, Reader::Forgiving { .. }) || holds(), rule)
    }

    /// A rule without which the input has no meaning.
    pub fn require(&self, holds: bool, rule: &str) -> Result<()> {
        ensure!(holds, self.broken(rule));
        Ok(())
    }

    /// The same, for a rule of the complete input. Our solvers name no line for it.
    pub fn require_of_the_whole(&self, holds: bool, rule: &str) -> Result<()> {
        let place = if matches!(self, Reader::Strict { .. }) { "line 1: " } else { "" };
        ensure!(holds, "{place}{rule}");
        Ok(())
    }

    fn broken(&self, rule: &str) -> String {
        match self {
            Reader::Strict { line, .. } => format!("line {line}: {rule}"),
            Reader::Forgiving { input, .. } => input.refuse(rule).0,
        }
    }

    /// Only a forgiving reader counts.
    pub fn taken(&self) -> Taken {
        match self {
            Reader::Strict { .. } => Taken::default(),
            Reader::Forgiving { taken, .. } => *taken,
        }
    }

    /// Adds the slip that may lie behind an error, as our solvers do.
    pub fn diagnose(&mut self, error: Error, is_stdin: bool) -> Error {
        let Reader::Forgiving { input, .. } = self else { return error };
        anyhow!(input.diagnose(Refusal(error.to_string()), is_stdin).0)
    }

    /// Looks at what follows the complete input. Returns the warnings about what was skipped.
    pub fn end(mut self, is_stdin: bool) -> Result<Vec<String>> {
        self.skip_lines();
        match self {
            Reader::Strict { rest: [], .. } => Ok(Vec::new()),
            Reader::Strict { line, .. } => bail!("line {line}: the input must end before this"),
            Reader::Forgiving { mut input, .. } => input.end(is_stdin).map_err(|it| anyhow!(it.0)),
        }
    }
}

fn strict_number(rest: &mut &[u8], line: usize, field: &str, legal: Range) -> Result<u32> {
    *rest = skip_spaces(rest);
    let length = rest.iter().take_while(|byte| !byte.is_ascii_whitespace()).count();
    let word = &rest[..length];
    *rest = &rest[length..];
    let what = if rest.is_empty() { "input" } else { "line" };
    ensure!(!word.is_empty(), "line {line}: the {what} ends early: expected {field}");
    let is_plain = word.iter().all(u8::is_ascii_digit) && (word[0] != b'0' || word.len() == 1);
    let shown = || String::from_utf8_lossy(&word[..word.len().min(40)]);
    ensure!(
        is_plain,
        "line {line}: {field} must be digits with no leading zero, found {:?}",
        shown()
    );
    let append =
        |number: u32, digit: &u8| number.checked_mul(10)?.checked_add(u32::from(digit - b'0'));
    match word.iter().try_fold(0, append) {
        Some(number) if legal.contains(&number) => Ok(number),
        _ => {
            let (low, high) = legal.into_inner();
            bail!("line {line}: {field} must be from {low} to {high}, found {}", shown())
        }
    }
}

fn skip_spaces(text: &[u8]) -> &[u8] {
    &text[text.iter().take_while(|&&byte| byte == b' ' || byte == b'\t').count()..]
}
