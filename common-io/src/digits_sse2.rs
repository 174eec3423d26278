//! The same as `digits`, sixteen bytes at a time.

use std::arch::x86_64::*;
use std::mem::transmute;

pub fn classify(chunk: &[u8; 64]) -> (u64, u64) {
    // SAFETY: every x86-64 has SSE2, and any bits make a valid vector.
    unsafe {
        let vectors: [__m128i; 4] = transmute(*chunk);
        vectors.iter().rev().fold((0, 0), |(digits, blanks), &bytes| {
            // Adding moves `last` to the greatest signed byte, so one comparison tests a range.
            let within = |first: u8, last: u8| {
                let moved = _mm_add_epi8(bytes, _mm_set1_epi8((127 - last) as i8));
                _mm_cmpgt_epi8(moved, _mm_set1_epi8((126 - (last - first)) as i8))
            };
            let digit = _mm_movemask_epi8(within(b'0', b'9'));
            let blank = _mm_movemask_epi8(_mm_or_si128(within(b' ', b' '), within(b'\t', b'\r')));
            (digits << 16 | digit as u64, blanks << 16 | blank as u64)
        })
    }
}

pub fn values(words: &[u64; 4]) -> [u32; 4] {
    // SAFETY: every x86-64 has SSE2, and any bits make valid vectors and integers.
    unsafe {
        let vectors: [__m128i; 2] = transmute(*words);
        let zero = _mm_set1_epi8(b'0' as i8);
        let [low, high] = vectors.map(|bytes| {
            // Clear the last blank and all before it. Then join digits into pairs, fours, eights.
            let mut junk = _mm_cmplt_epi8(bytes, zero);
            junk = _mm_or_si128(junk, _mm_srli_epi64(junk, 8));
            junk = _mm_or_si128(junk, _mm_srli_epi64(junk, 16));
            junk = _mm_or_si128(junk, _mm_srli_epi64(junk, 32));
            let ones = _mm_subs_epu8(bytes, _mm_or_si128(junk, zero));
            let pairs = _mm_srli_epi16(_mm_mullo_epi16(ones, _mm_set1_epi16(10 << 8 | 1)), 8);
            _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100))
        });
        transmute(_mm_madd_epi16(_mm_packs_epi32(low, high), _mm_set1_epi32(1 << 16 | 10_000)))
    }
}
