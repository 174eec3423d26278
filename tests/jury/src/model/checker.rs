//! Why an output is not accepted, and the check that suits most problems.

use std::fmt;
use std::str::FromStr;

pub enum Mismatch {
    Wrong(String),
    Unreadable(String),
    /// The fault lies with the jury's files, not with the output.
    Jury(String),
}

impl Mismatch {
    pub fn why(&self) -> &str {
        match self {
            Mismatch::Wrong(why) | Mismatch::Unreadable(why) | Mismatch::Jury(why) => why,
        }
    }

    /// The same fault, found in the jury's answer.
    pub fn of_jury(self) -> Mismatch {
        Mismatch::Jury(format!("in the jury's answer, {}", self.why()))
    }

    /// As testlib has them.
    pub fn exit_code(&self) -> u8 {
        match self {
            Mismatch::Wrong(_) => 1,
            Mismatch::Unreadable(_) => 2,
            Mismatch::Jury(_) => 3,
        }
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Mismatch::Wrong(why) => write!(out, "wrong answer: {why}"),
            Mismatch::Unreadable(why) => write!(out, "wrong output format: {why}"),
            Mismatch::Jury(why) => write!(out, "cannot judge: {why}"),
        }
    }
}

/// The first word of a text, and the others. Blanks of any kind and a byte order mark are ignored.
pub fn words(text: &[u8]) -> Result<(&[u8], impl Iterator<Item = &[u8]>), Mismatch> {
    let text = text.strip_prefix(b"\xef\xbb\xbf").unwrap_or(text);
    let mut words = text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
    let first = words.next().ok_or(Mismatch::Unreadable("there is no number".into()))?;
    Ok((first, words))
}

pub fn parse<T: FromStr>(word: &[u8], expected: &str) -> Result<T, Mismatch> {
    std::str::from_utf8(word).ok().and_then(|word| word.parse().ok()).ok_or_else(|| {
        let word = String::from_utf8_lossy(&word[..word.len().min(40)]);
        Mismatch::Unreadable(format!("{word:?} is not {expected}"))
    })
}

pub fn same_integers(output: &[u8], answer: &[u8]) -> Result<(), Mismatch> {
    let integers = |text| -> Result<Vec<i128>, Mismatch> {
        let (first, rest) = words(text)?;
        [first].into_iter().chain(rest).map(|word| parse(word, "a whole number")).collect()
    };
    let expected = integers(answer).map_err(Mismatch::of_jury)?;
    let found = integers(output)?;
    if found.len() != expected.len() {
        let why = format!("expected {} number(s), found {}", expected.len(), found.len());
        return Err(Mismatch::Unreadable(why));
    }
    for (expected, found) in expected.into_iter().zip(found) {
        if expected != found {
            return Err(Mismatch::Wrong(format!("expected {expected}, found {found}")));
        }
    }
    Ok(())
}
