//! Turns a text in any form that our solvers accept into the form that any solution expects.

const CTRL_Z: char = '\x1a';
const BYTE_ORDER_MARK: char = '\u{feff}';

/// The first `count` words, on their own lines, with single spaces and LF between them. Gone are
/// title lines, byte order marks, leading zeros, and all from a Ctrl-Z on.
pub fn plain(bytes: &[u8], count: usize) -> Vec<u8> {
    let text = decode(bytes).replace("\r\n", "\n").replace('\r', "\n");
    let first_digit = text.find(|c: char| c.is_ascii_digit()).unwrap_or(0);
    let data = &text[text[..first_digit].rfind('\n').map_or(0, |title_end| title_end + 1)..];
    let data = data.split(CTRL_Z).next().unwrap_or_default();

    let (mut plain, mut left) = (Vec::new(), count);
    for line in data.lines() {
        let words = line.split(|c: char| c.is_whitespace() || c == BYTE_ORDER_MARK);
        for (at, word) in words.filter(|word| !word.is_empty()).take(left).enumerate() {
            let pairs = word.as_bytes().windows(2);
            let zeros =
                pairs.take_while(|pair| pair[0] == b'0' && pair[1].is_ascii_digit()).count();
            plain.extend((at > 0).then_some(b' '));
            plain.extend_from_slice(&word.as_bytes()[zeros..]);
            left -= 1;
        }
        plain.push(b'\n');
        if left == 0 {
            break;
        }
    }
    plain
}

/// Whether `plain` would leave it as it is. With no branch inside a piece, this runs on vectors.
pub fn is_plain(bytes: &[u8], count: usize) -> bool {
    let [b'1'..=b'9', second, .., b'\n'] = bytes else { return false };
    let is_blank = |byte: u8| (byte == b' ') | (byte == b'\n');
    let (mut blanks, mut is_odd) = (usize::from(is_blank(*second)), false);
    let pieces = |from| bytes[from..].chunks(224);
    for ((befores, middles), afters) in pieces(0).zip(pieces(1)).zip(pieces(2)) {
        let mut sum = 0;
        for ((&before, &middle), &after) in befores.iter().zip(middles).zip(afters) {
            is_odd |= !middle.is_ascii_digit() & (!is_blank(middle) | is_blank(after));
            is_odd |= is_blank(before) & (middle == b'0') & !is_blank(after);
            sum = u8::wrapping_add(sum, is_blank(after).into());
        }
        blanks += usize::from(sum);
    }
    !is_odd && blanks == count
}

/// UTF-16 may begin at any word, as when PowerShell appends to a file. Bytes that are not UTF-8
/// are read as Latin-1, which shares its no-break space with Windows-1251.
fn decode(bytes: &[u8]) -> String {
    let is_mark = |&at: &usize| {
        matches!(bytes[at..], [0xff, 0xfe, ..] | [0xfe, 0xff, ..])
            && bytes[..at].last().is_none_or(u8::is_ascii_whitespace)
    };
    let (narrow, wide) = bytes.split_at((0..bytes.len()).find(is_mark).unwrap_or(bytes.len()));
    let mut text = String::new();
    for chunk in narrow.utf8_chunks() {
        text += chunk.valid();
        text.extend(chunk.invalid().iter().map(|&byte| char::from(byte)));
    }
    let unit = if wide.first() == Some(&0xff) { u16::from_le_bytes } else { u16::from_be_bytes };
    let units: Vec<_> = wide.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
    text + &String::from_utf16_lossy(&units)
}

#[cfg(test)]
mod tests {
    use super::{is_plain, plain};

    #[test]
    fn only_what_needs_no_change_is_plain_wherever_the_flaw_lies() {
        let clean = "10 0 205\n7\n".repeat(50);
        assert!(is_plain(clean.as_bytes(), 200) && !is_plain(clean.as_bytes(), 199));
        for at in 0..=clean.len() {
            for extra in ["0", "1", " ", "\n", "\r", "\t", "\x1a", "\u{feff}", "\u{a0}"] {
                let text = [&clean[..at], extra, &clean[at..]].concat().into_bytes();
                for count in [200, 201] {
                    assert!(
                        !is_plain(&text, count) || plain(&text, count) == text,
                        "{at} {extra:?}"
                    );
                }
            }
        }
    }
}
