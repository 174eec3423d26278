//! UTF-16, as PowerShell and Notepad save it, turned into UTF-8.

use std::io::{self, Read};

pub struct Utf16<R> {
    source: R,
    unit: fn([u8; 2]) -> u16,
    /// The first byte of a unit whose second byte has yet to come.
    half: Option<u8>,
}

impl<R> Utf16<R> {
    pub fn new(source: R, unit: fn([u8; 2]) -> u16) -> Self {
        Utf16 { source, unit, half: None }
    }
}

impl<R: Read> Read for Utf16<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut text = String::new();
        while text.is_empty() {
            // Two bytes in make at most three bytes out.
            let room = buffer.len() / 2;
            let count = self.source.read(&mut buffer[..room])?;
            if count == 0 {
                text.extend(self.half.take().map(|_| char::REPLACEMENT_CHARACTER));
                break;
            }
            for &byte in &buffer[..count] {
                match self.half.take() {
                    None => self.half = Some(byte),
                    Some(first) => {
                        let unit = (self.unit)([first, byte]);
                        text.push(
                            char::from_u32(unit.into()).unwrap_or(char::REPLACEMENT_CHARACTER),
                        );
                    }
                }
            }
        }
        text.as_bytes().read(buffer)
    }
}
