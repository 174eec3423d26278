//! The cold path: one word at a time, byte by byte, however the file was saved.

use super::text::Text;
use std::io;

/// A word is cut here, so that even endless junk is refused.
const LONGEST_WORD: usize = 40;
const LONGEST_TITLE: usize = 4096;
const CTRL_Z: u8 = 0x1a;

/// The next word without its leading zeros, or nothing at the end of the input.
/// The blank after it is seen but left unread.
pub fn next_word(text: &mut Text) -> io::Result<Vec<u8>> {
    let mut word = Vec::new();
    while let Some(byte) = text.peek()? {
        let blank = matches!(byte, b' ' | b'\t'..=b'\r');
        if byte == CTRL_Z || (blank && !word.is_empty()) || word.len() == LONGEST_WORD {
            break;
        }
        text.at += 1;
        if word == b"0" && byte.is_ascii_digit() {
            word.clear();
        }
        word.extend(Some(byte).filter(|_| !blank));
        match word[..] {
            [0xef, 0xbb, 0xbf] => {}
            [0xff, 0xfe] => text.switch_to_utf16(u16::from_le_bytes),
            [0xfe, 0xff] => text.switch_to_utf16(u16::from_be_bytes),
            _ => match length_before_no_break_space(&word) {
                None => continue,
                Some(0) => {}
                Some(length) => return Ok(word[..length].to_vec()),
            },
        }
        word.clear();
    }
    Ok(word)
}

fn length_before_no_break_space(word: &[u8]) -> Option<usize> {
    match word {
        [before @ .., 0xc2, 0xa0] | [before @ .., 0xe2, 0x80, 0x87 | 0xaf] => Some(before.len()),
        // Windows-1251 spells it with a byte that in UTF-8 only continues a letter.
        [before @ .., 0xa0] if before.is_ascii() => Some(before.len()),
        _ => None,
    }
}

/// Skips the rest of a line that has no digits, and says whether the line was such a one.
pub fn skip_title(text: &mut Text, first_word: &[u8]) -> io::Result<bool> {
    if first_word.iter().any(u8::is_ascii_digit) {
        return Ok(false);
    }
    for _ in 0..LONGEST_TITLE {
        match text.peek()? {
            Some(b'\r' | b'\n') => return Ok(true),
            None | Some(b'0'..=b'9') => break,
            Some(_) => text.at += 1,
        }
    }
    Ok(false)
}

/// Whether anything but blanks and a Ctrl-Z is left in the buffer. Never waits for more.
pub fn has_leftovers(text: &mut Text) -> bool {
    text.close();
    while next_word(text).map_or(false, |word| word.is_empty()) {
        if text.at == text.end {
            return false;
        }
        text.at += 1; // past a Ctrl-Z
    }
    true
}

/// A word as a message shows it: a number as it is, the rest in quotes with control bytes escaped.
pub fn quote(word: &[u8]) -> String {
    let cut = if word.len() == LONGEST_WORD { "..." } else { "" };
    match std::str::from_utf8(word) {
        Ok(word) if word.bytes().all(|byte| byte.is_ascii_digit()) => format!("{word}{cut}"),
        Ok(word) => format!("{word:?}{cut}"),
        Err(_) => format!("\"{}\"{cut}", word.escape_ascii()),
    }
}
