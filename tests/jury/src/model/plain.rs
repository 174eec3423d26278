//! Turns a text in any form that our solvers accept into the form that any solution expects.

const CTRL_Z: char = '\x1a';
const BYTE_ORDER_MARK: char = '\u{feff}';

/// The first `count` words, on their own lines, with single spaces and LF between them. Gone are
/// title lines, byte order marks, leading zeros, and all from a Ctrl-Z on.
pub fn plain(bytes: &[u8], count: usize) -> Vec<u8> {
    let text = decode(bytes).replace("\r\n", "\n").replace('\r', "\n");
    let first_digit = text.find(|c: char| c.is_ascii_digit()).unwrap_or(0);
    let title_length = text[..first_digit].rfind('\n').map_or(0, |line_end| line_end + 1);
    let data = text[title_length..].split(CTRL_Z).next().unwrap_or_default();

    let mut plain = Vec::new();
    let mut words_left = count;
    for line in data.lines() {
        let words = line.split(|c: char| c.is_whitespace() || c == BYTE_ORDER_MARK);
        for (at, word) in words.filter(|word| !word.is_empty()).take(words_left).enumerate() {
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
    plain
}

fn without_leading_zeros(mut word: &[u8]) -> &[u8] {
    while let [b'0', b'0'..=b'9', ..] = word {
        word = &word[1..];
    }
    word
}

/// Whether `plain` would leave it as it is.
///
/// It looks at each byte with its two neighbours. The inner loop uses `&` and `|`, and counts in a
/// byte, so that it has no branch and runs on vectors.
pub fn is_plain(bytes: &[u8], count: usize) -> bool {
    /// Short enough for its blanks to be counted in a byte.
    const PIECE: usize = 224;
    let [b'1'..=b'9', second, .., b'\n'] = bytes else { return false };
    let is_blank = |byte: u8| (byte == b' ') | (byte == b'\n');
    let pieces = |from| bytes[from..].chunks(PIECE);
    let mut blanks = usize::from(is_blank(*second));
    let mut has_a_flaw = false;
    for ((befores, middles), afters) in pieces(0).zip(pieces(1)).zip(pieces(2)) {
        let mut blanks_in_piece = 0_u8;
        for ((&before, &middle), &after) in befores.iter().zip(middles).zip(afters) {
            let is_single_blank = is_blank(middle) & !is_blank(after);
            let is_leading_zero = is_blank(before) & (middle == b'0') & !is_blank(after);
            has_a_flaw |= !(middle.is_ascii_digit() | is_single_blank) | is_leading_zero;
            blanks_in_piece = blanks_in_piece.wrapping_add(is_blank(after).into());
        }
        blanks += usize::from(blanks_in_piece);
    }
    // One blank follows each word.
    !has_a_flaw && blanks == count
}

/// UTF-16 may begin at any word, as when PowerShell appends to a file. Bytes that are not UTF-8
/// are read as Latin-1, which shares its no-break space with Windows-1251.
fn decode(bytes: &[u8]) -> String {
    let is_mark = |&at: &usize| {
        matches!(bytes[at..], [0xff, 0xfe, ..] | [0xfe, 0xff, ..])
            && bytes[..at].last().is_none_or(u8::is_ascii_whitespace)
    };
    let start_of_utf16 = (0..bytes.len()).find(is_mark).unwrap_or(bytes.len());
    let (narrow, wide) = bytes.split_at(start_of_utf16);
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

    /// It has 200 words.
    fn clean_text() -> String {
        "10 0 205\n7\n".repeat(50)
    }

    #[test]
    fn a_clean_text_is_plain_just_for_its_own_count_of_words() {
        assert!(is_plain(clean_text().as_bytes(), 200));
        assert!(!is_plain(clean_text().as_bytes(), 199));
    }

    #[test]
    fn only_what_needs_no_change_is_plain_wherever_the_flaw_lies() {
        let clean = clean_text();
        let mut found_plain = 0;
        for at in 0..=clean.len() {
            for extra in ["0", "1", " ", "\n", "\r", "\t", "\x1a", "\u{feff}", "\u{a0}"] {
                let text = [&clean[..at], extra, &clean[at..]].concat().into_bytes();
                for count in [200, 201] {
                    if is_plain(&text, count) {
                        assert!(plain(&text, count) == text, "{at} {extra:?}");
                        found_plain += 1;
                    }
                }
            }
        }
        assert!(found_plain > 500, "{found_plain}");
    }
}
