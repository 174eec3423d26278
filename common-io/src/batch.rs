//! The hot path: short numbers between ASCII blanks, decoded by the hundred.
//!
//! A bit mask of 64 bytes shows where numbers end, so no number waits for the length of the one
//! before it. The eight bytes before each end then become a value with no branch at all.

#[cfg(not(target_arch = "x86_64"))]
use super::digits::{classify, values};
#[cfg(target_arch = "x86_64")]
use super::digits_sse2::{classify, values};
use super::text::Text;
use std::convert::TryInto;

pub const SIZE: usize = 256;

/// Reads numbers from the buffer, up to the first chunk that is incomplete or holds anything
/// unusual, and returns how many. Leaves `text` just after the last of them.
pub fn decode(text: &mut Text, numbers: &mut [u32; SIZE]) -> usize {
    let mut words = [0; SIZE];
    let (mut count, mut start, mut previous) = (0, text.at, 0);
    while start + 64 <= text.end && count + 32 <= SIZE {
        let window: &[u8; 8 + 64] = text.buffer[start - 8..start + 64].try_into().unwrap();
        let (digits, blanks) = classify(window[8..].try_into().unwrap());
        let other_bytes = !(digits | blanks);
        // A number may begin in the last eight bytes of the chunk before.
        let digits_across = digits << 8 | previous >> 56;
        let too_long = runs_of_nine(digits) | runs_of_nine(digits_across);
        if other_bytes | too_long != 0 {
            break;
        }
        let mut ends = blanks & (digits << 1 | previous >> 63);
        let found = ends.count_ones() as usize;
        // Copying words by fours, needed or not, makes the branch predictable.
        for group in words[count..count + 32].chunks_exact_mut(4) {
            for word in group {
                let end = ends.trailing_zeros() as usize;
                *word = u64::from_le_bytes(window[end..end + 8].try_into().unwrap());
                ends &= ends.wrapping_sub(1);
            }
            if ends == 0 {
                break;
            }
        }
        count += found;
        start += 64;
        previous = digits;
    }
    let groups = words.chunks_exact(4).zip(numbers.chunks_exact_mut(4));
    for (words, numbers) in groups.take((count + 3) / 4) {
        numbers.copy_from_slice(&values(words.try_into().unwrap()));
    }
    // Step back over a number that the last chunk cut, and over the blanks before it.
    let is_end = |pair: &[u8]| pair[0].is_ascii_digit() && !pair[1].is_ascii_digit();
    text.at += text.buffer[text.at..start].windows(2).rposition(is_end).map_or(0, |last| last + 1);
    count
}

/// The places where nine set bits in a row begin. Nine digits do not fit a word of eight bytes.
fn runs_of_nine(bits: u64) -> u64 {
    let runs_of_two = bits & bits >> 1;
    let runs_of_four = runs_of_two & runs_of_two >> 2;
    let runs_of_eight = runs_of_four & runs_of_four >> 4;
    runs_of_eight & runs_of_eight >> 1
}
