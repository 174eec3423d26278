//! The bytes of the input, a block at a time in one buffer: fresh pages cost more than parsing.

use super::utf16::Utf16;
use std::io::{self, Cursor, ErrorKind, Read};
use std::mem;

const BLOCK: usize = 1 << 15;
/// Bytes kept before the block, so that the eight bytes that end any number can be loaded.
pub const MARGIN: usize = 8;

pub struct Text {
    source: Box<dyn Read>,
    pub buffer: Vec<u8>,
    /// The unread bytes are `buffer[at..end]`.
    pub at: usize,
    pub end: usize,
    earlier_lines: usize,
}

impl Text {
    pub fn new(source: Box<dyn Read>) -> Text {
        Text { source, buffer: vec![0; MARGIN + BLOCK], at: MARGIN, end: MARGIN, earlier_lines: 0 }
    }

    /// The next byte, left unread. Waits for the source only when the buffer is used up.
    pub fn peek(&mut self) -> io::Result<Option<u8>> {
        if self.at == self.end {
            self.earlier_lines = self.line_at(self.end) - 1;
            self.buffer[MARGIN - 1] = self.buffer[self.end - 1];
            self.at = MARGIN;
            self.end = MARGIN;
            self.end += loop {
                match self.source.read(&mut self.buffer[MARGIN..]) {
                    Err(error) if error.kind() == ErrorKind::Interrupted => {}
                    count => break count?,
                }
            };
            if self.at == self.end {
                self.close();
            }
        }
        Ok(self.buffer[self.at..self.end].first().copied())
    }

    /// Ends the input with what is in the buffer.
    pub fn close(&mut self) {
        self.source = Box::new(io::empty());
    }

    /// Decodes all that is still unread as UTF-16.
    pub fn switch_to_utf16(&mut self, unit: fn([u8; 2]) -> u16) {
        let unread = Cursor::new(self.buffer[self.at..self.end].to_vec());
        let rest = mem::replace(&mut self.source, Box::new(io::empty()));
        self.source = Box::new(Utf16::new(unread.chain(rest), unit));
        self.end = self.at;
    }

    /// The number of the line that holds `buffer[position]`. A line ends with CR, LF or both.
    pub fn line_at(&self, position: usize) -> usize {
        let ends_line = |(&byte, &before): (&u8, &u8)| {
            u8::from((byte == b'\r') | (byte == b'\n') & (before != b'\r'))
        };
        // Sums that fit a byte, and have no check for overflow, compile to vector instructions.
        let (bytes, before) = (&self.buffer[MARGIN..position], &self.buffer[MARGIN - 1..]);
        let pieces = bytes.chunks(224).zip(before.chunks(224));
        let ends = pieces.map(|(now, before)| now.iter().zip(before).map(ends_line));
        let sums = ends.map(|ends| ends.fold(0, u8::wrapping_add));
        1 + self.earlier_lines + sums.map(usize::from).sum::<usize>()
    }
}
