//! The two steps of `batch`, for any processor.

/// Bit masks of the digits and of the blanks.
pub fn classify(chunk: &[u8; 64]) -> (u64, u64) {
    chunk.iter().rev().fold((0, 0), |(digits, blanks), byte| {
        let blank = matches!(byte, b' ' | b'\t'..=b'\r');
        (digits << 1 | u64::from(byte.is_ascii_digit()), blanks << 1 | u64::from(blank))
    })
}

/// The numbers that four words of text end with.
pub fn values(words: &[u64; 4]) -> [u32; 4] {
    let next =
        |value, &byte: &u8| char::from(byte).to_digit(10).map_or(0, |last| value * 10 + last);
    words.map(|word| word.to_le_bytes().iter().fold(0, next))
}
