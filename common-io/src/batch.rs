//! The hot path: short numbers between blanks, decoded by the hundred.
//!
//! A bit mask of 64 bytes shows where numbers start and end, so no number waits for the length of
//! the one before it. Up to eight digits then become a value in three multiplications.

use super::text::{is_blank, Text};
use std::convert::TryInto;

pub const SIZE: usize = 256;

/// Reads numbers from the buffer, up to a chunk that is incomplete or holds anything unusual, and
/// returns how many. Leaves `text` just after the last of them, where each chunk begins too.
pub fn decode(text: &mut Text, numbers: &mut [u32; SIZE]) -> usize {
    let mut words = [0; SIZE];
    let mut count = 0;
    while text.at + 64 + 8 <= text.end && count + 32 <= SIZE {
        let window: &[u8; 64 + 8] = text.buffer[text.at..][..64 + 8].try_into().unwrap();
        let is_usual = |all, &byte: &u8| all & (byte.is_ascii_digit() | is_blank(byte));
        let digits = digit_mask(&window[..64]);
        let mut starts = digits & !(digits << 1);
        let mut ends = !digits & (digits << 1);
        let runs_of_nine = [1, 2, 4, 1].iter().fold(digits, |runs, more| runs & runs >> more);
        if ends == 0 || runs_of_nine != 0 || !window[..64].iter().fold(true, is_usual) {
            break;
        }
        text.at += 63 - ends.leading_zeros() as usize;
        while ends != 0 {
            let start = starts.trailing_zeros();
            // Modulo 64, this shift drops just the bytes after the number.
            let shift = start.wrapping_sub(ends.trailing_zeros()).wrapping_mul(8);
            words[count % SIZE] = word(&window[start as usize..][..8]).wrapping_shl(shift);
            count = count.wrapping_add(1);
            starts &= starts.wrapping_sub(1);
            ends &= ends - 1;
        }
    }
    for (numbers, words) in numbers.chunks_mut(4).zip(words.chunks(4)).take((count + 3) / 4) {
        numbers.copy_from_slice(&values(words.try_into().unwrap()));
    }
    count
}

fn word(bytes: &[u8]) -> u64 {
    u64::from_le_bytes(bytes.try_into().unwrap())
}

/// Digits have bit 4 set, and blanks do not. A multiplication gathers that bit from eight bytes.
fn digit_mask(chunk: &[u8]) -> u64 {
    let gather = |word: u64| (word & 0x1010_1010_1010_1010).wrapping_mul(0x0010_2040_8102_0408);
    u64::from_le_bytes(std::array::from_fn(|at| (gather(word(&chunk[8 * at..][..8])) >> 56) as u8))
}

/// Joins the digits of each word into pairs, then fours, then one number.
#[cfg(target_arch = "x86_64")]
fn values(words: [u64; 4]) -> [u32; 4] {
    use std::{arch::x86_64::*, mem::transmute};
    // SAFETY: every x86-64 has SSE2, and any bits make valid vectors and integers.
    unsafe {
        let [low, high] = transmute::<[u64; 4], [__m128i; 2]>(words).map(|text| {
            let digits = _mm_and_si128(text, _mm_set1_epi8(15));
            let pairs = _mm_srli_epi16(_mm_mullo_epi16(digits, _mm_set1_epi16(10 << 8 | 1)), 8);
            _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100))
        });
        transmute(_mm_madd_epi16(_mm_packs_epi32(low, high), _mm_set1_epi32(1 << 16 | 10_000)))
    }
}

#[cfg(not(target_arch = "x86_64"))]
fn values(words: [u64; 4]) -> [u32; 4] {
    words.map(|word| word.to_le_bytes().iter().fold(0, |sum, byte| 10 * sum + u32::from(byte & 15)))
}
