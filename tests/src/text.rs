//! Helpers for text, which every room uses.

use regex_lite::Regex;
use std::ffi::OsStr;

/// The most that a message shows of one line.
pub const COLUMNS: usize = 160;

pub fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("the judge's own patterns are valid")
}

/// A line of any text, made short and safe for a terminal.
pub fn clipped(line: &str) -> String {
    let escape = |c: char| match c {
        '\t' => " ".into(),
        _ if c.is_control() => c.escape_debug().to_string(),
        _ => c.to_string(),
    };
    let cut = if line.chars().nth(COLUMNS).is_some() { "..." } else { "" };
    line.chars().take(COLUMNS).map(escape).collect::<String>() + cut
}

/// Any text, whole and safe for a terminal: control codes are spelt out.
pub fn printable(text: &str) -> String {
    let mut safe = String::new();
    for c in text.replace("\r\n", "\n").chars() {
        if c.is_control() && c != '\n' && c != '\t' {
            safe.extend(c.escape_debug());
        } else {
            safe.push(c);
        }
    }
    safe
}

/// As one word for a shell.
pub fn quoted(text: &str) -> String {
    shlex::Quoter::new().allow_nul(true).quote(text).expect("any text is allowed").into()
}

/// A name of a file, whole and safe for a terminal. Names that differ are spelt differently.
pub fn spelt_out(name: impl AsRef<OsStr>) -> String {
    let mut text = String::new();
    for chunk in name.as_ref().as_encoded_bytes().utf8_chunks() {
        for c in chunk.valid().chars() {
            if c.is_control() || c == '\\' {
                text.extend(c.escape_debug());
            } else {
                text.push(c);
            }
        }
        text += &chunk.invalid().escape_ascii().to_string();
    }
    text
}
