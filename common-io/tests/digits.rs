//! The portable and the SSE2 halves of the hot path, which are private, against the same values.
#![cfg(target_arch = "x86_64")]

#[path = "../src/digits.rs"]
mod portable;
#[path = "../src/digits_sse2.rs"]
mod sse2;

#[test]
fn both_versions_classify_every_byte_at_every_place() {
    for byte in 0..=255 {
        for place in 0..64 {
            let mut chunk = [b'x'; 64];
            chunk[place] = byte;
            let bit = |set: &[u8]| u64::from(set.contains(&byte)) << place;
            let expected = (bit(b"0123456789"), bit(b" \t\n\x0b\x0c\r"));
            assert_eq!(sse2::classify(&chunk), expected);
            assert_eq!(portable::classify(&chunk), expected);
        }
    }
}

#[test]
fn both_versions_read_the_last_number_of_a_word() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..10_000 {
        let numbers = [(); 4].map(|()| rng.u32(..100_000_000) >> rng.u32(..27));
        let words = numbers.map(|number| {
            let text = format!("{:8}\n{number}", rng.u16(..));
            u64::from_le_bytes(text.as_bytes()[text.len() - 8..].try_into().unwrap())
        });
        assert_eq!(sse2::values(&words), numbers);
        assert_eq!(portable::values(&words), numbers);
    }
}
