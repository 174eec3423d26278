//! The bytes of the input, a block at a time in one buffer: fresh pages cost more than parsing.

#[cfg(not(submission))]
use super::decoding::Source;
use super::Refusal;
use std::io::{ErrorKind, Read};

#[cfg(submission)]
type Source = Box<dyn Read>;

const BLOCK: usize = 1 << 15;
/// A word is cut here, so that even endless junk is refused.
pub const LONGEST_WORD: usize = 40;
pub const CTRL_Z: u8 = 0x1a;

pub struct Text {
    pub source: Source,
    /// The last byte of the block before, which may be half of a CRLF, and then this block.
    pub buffer: Vec<u8>,
    /// The unread bytes are `buffer[at..end]`.
    pub at: usize,
    pub end: usize,
    earlier_lines: usize,
}

impl Text {
    pub fn new(source: Box<dyn Read>) -> Text {
        Text { source: source.into(), buffer: vec![0; 1 + BLOCK], at: 1, end: 1, earlier_lines: 0 }
    }

    /// The next word without its leading zeros or a `mark` before it; at the end, nothing.
    /// The blank or Ctrl-Z after it is seen but left unread.
    pub fn next_word(&mut self, mark: &[u8]) -> Result<Vec<u8>, Refusal> {
        let mut word = Vec::with_capacity(LONGEST_WORD);
        while let Some(byte) = self.peek()? {
            let ends_word = (is_blank(byte) || byte == CTRL_Z) && !word.is_empty();
            if ends_word || word.len() == LONGEST_WORD {
                break;
            }
            self.at += 1;
            if word == b"0" && byte.is_ascii_digit() {
                word.clear();
            }
            word.push(byte);
            if is_blank(byte) || word == mark {
                word.clear();
            }
        }
        Ok(word)
    }

    /// The next byte, left unread. Waits for the source only when the buffer is used up.
    fn peek(&mut self) -> Result<Option<u8>, Refusal> {
        if self.at == self.end {
            self.earlier_lines = self.line_at(self.end) - 1;
            self.buffer[0] = self.buffer[self.end - 1];
            self.at = 1;
            self.end = 1;
            self.end += loop {
                match self.source.read(&mut self.buffer[1..]) {
                    Err(error) if error.kind() == ErrorKind::Interrupted => {}
                    Err(error) => return Err(Refusal(format!("cannot read the input: {error}"))),
                    Ok(count) => break count,
                }
            };
        }
        Ok(self.buffer[self.at..self.end].first().copied())
    }

    /// The number of the line that holds `buffer[position]`. A line ends with CR, LF or both.
    pub fn line_at(&self, position: usize) -> usize {
        let ends_line = |(&byte, &before): (&u8, &u8)| {
            u8::from((byte == b'\r') | (byte == b'\n') & (before != b'\r'))
        };
        // Sums that fit a byte, and have no check for overflow, compile to vector instructions.
        let pieces = self.buffer[1..position].chunks(224).zip(self.buffer.chunks(224));
        let ends = pieces.map(|(now, before)| now.iter().zip(before).map(ends_line));
        let sums = ends.map(|ends| ends.fold(0, u8::wrapping_add));
        1 + self.earlier_lines + sums.map(usize::from).sum::<usize>()
    }
}

pub fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}
