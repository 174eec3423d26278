//! Writes a person's file as any solution expects it.

use anyhow::Result;
use common_io::decoding::Source;
use std::io::{self, Cursor, Read};

const CTRL_Z: char = '\x1a';

/// The first `count` words, on their own lines, with single spaces and LF between them. Titles,
/// leading zeros and all from a Ctrl-Z on are gone, and every no-break space is a blank.
pub fn plain(bytes: Vec<u8>, count: usize) -> Result<Vec<u8>> {
    let bytes: Box<dyn Read> = Box::new(Cursor::new(bytes));
    let text = io::read_to_string(Source::from(bytes))?.replace("\r\n", "\n").replace('\r', "\n");
    let data = text.trim_start().split(CTRL_Z).next().unwrap_or_default();

    let mut plain = Vec::new();
    let mut words_left = count;
    for line in data.lines() {
        for (at, word) in line.split_whitespace().take(words_left).enumerate() {
            if at > 0 {
                plain.push(b' ');
            }
            plain.extend_from_slice(without_leading_zeros(word.as_bytes()));
            words_left -= 1;
        }
        plain.push(b'\n');
        if words_left == 0 {
            break;
        }
    }
    Ok(plain)
}

fn without_leading_zeros(mut word: &[u8]) -> &[u8] {
    while let [b'0', b'0'..=b'9', ..] = word {
        word = &word[1..];
    }
    word
}
