//! Sources as editors save them.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, UTF_8, WINDOWS_1251};

pub fn decode(bytes: &[u8]) -> String {
    let (text, ..) = unusual(bytes).unwrap_or(UTF_8).decode(bytes);
    text.into()
}

/// What to call the encoding, unless it is plain UTF-8.
pub fn unusual_name(bytes: &[u8]) -> Option<&'static str> {
    let encoding = unusual(bytes)?;
    if encoding == UTF_8 {
        Some("UTF-8 with a BOM")
    } else if encoding == WINDOWS_1251 {
        Some("Windows-1251")
    } else {
        Some("UTF-16")
    }
}

fn unusual(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _length)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    // A source begins with an ASCII character, which in UTF-16 has a zero byte.
    match bytes {
        [_, 0, ..] => Some(UTF_16LE),
        [0, _, ..] => Some(UTF_16BE),
        _ if std::str::from_utf8(bytes).is_err() => Some(WINDOWS_1251),
        _ => None,
    }
}
