//! Inputs that can be read in two ways, and their neighbours that cannot.

mod pieces;

use common_io::Input;
use fastrand::Rng;
use pieces::Pieces;

#[derive(Debug, PartialEq)]
enum Outcome {
    Read { numbers: Vec<u32>, warnings: usize },
    Refused(String),
}

fn read_once(mut input: Input, count: u32) -> Outcome {
    let mut numbers = Vec::new();
    if let Err(refusal) = input.extend(&mut numbers, count, "item", 0..=u32::MAX) {
        return Outcome::Refused(input.diagnose(refusal, false).0);
    }
    match input.end(false) {
        Ok(warnings) => Outcome::Read { numbers, warnings: warnings.len() },
        Err(refusal) => Outcome::Refused(refusal.0),
    }
}

/// The outcome must be the same however the bytes are cut into pieces.
fn read(bytes: impl AsRef<[u8]>, count: u32) -> Outcome {
    let mut rng = Rng::with_seed(1);
    let mut read_again = || read_once(Input::new(Pieces::new(bytes.as_ref(), &mut rng)), count);
    let first = read_again();
    for _ in 0..100 {
        assert_eq!(read_again(), first);
    }
    first
}

fn refusal(bytes: impl AsRef<[u8]>, count: u32) -> String {
    match read(bytes, count) {
        Outcome::Refused(cause) => cause,
        outcome => panic!("{outcome:?}"),
    }
}

/// Here `_` stands for the blank.
fn with(blank: &str, text: &str) -> String {
    text.replace('_', blank)
}

const NO_BREAK_SPACES: [&str; 3] = ["\u{a0}", "\u{2007}", "\u{202f}"];

#[test]
fn a_no_break_space_before_three_digits_is_refused_among_plain_blanks() {
    let after_a_long_gap = format!("4{}2_500", " ".repeat(2000));
    for blank in NO_BREAK_SPACES {
        for line in
            ["2_500 4", "4 2_500", "4\t2_500", "4_2_500 4", "1_000_000 4", &after_a_long_gap]
        {
            let cause = refusal(with(blank, &format!("9\r\n{line}\r\n")), 4);
            assert!(cause.starts_with("line 2: "), "{cause}");
            assert!(cause.ends_with("may be a thousands separator"), "{cause}");
        }
    }
}

#[test]
fn so_it_is_in_other_encodings() {
    let utf16: Vec<_> = "\u{feff}2\u{a0}500 4".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [&utf16[..], b"2\xa0500 4"] {
        assert!(refusal(bytes, 3).ends_with("may be a thousands separator"));
    }
}

#[test]
fn elsewhere_it_is_a_blank() {
    struct Case {
        text: &'static str,
        numbers: [u32; 3],
    }
    for Case { text, numbers } in [
        Case { text: "4_2_500", numbers: [4, 2, 500] },
        Case { text: " 4_2_500 \n", numbers: [4, 2, 500] },
        Case { text: "4 \n2_500", numbers: [4, 2, 500] },
        Case { text: "2_500\r 4", numbers: [2, 500, 4] },
        Case { text: "4 2_50", numbers: [4, 2, 50] },
        Case { text: "4 2_5000", numbers: [4, 2, 5000] },
        Case { text: "4 2 _500", numbers: [4, 2, 500] },
        Case { text: "4 2_ 500", numbers: [4, 2, 500] },
        Case { text: "4 2__500", numbers: [4, 2, 500] },
    ] {
        for blank in NO_BREAK_SPACES {
            let clean = Outcome::Read { numbers: numbers.into(), warnings: 0 };
            assert_eq!(read(with(blank, text), 3), clean, "{text}");
        }
    }
}

#[test]
fn other_junk_is_not_called_a_thousands_separator() {
    for text in ["4 2.500", "4 2x500", "4 x\u{a0}500"] {
        assert!(!refusal(text, 3).contains("thousands"), "{text}");
    }
}

#[test]
fn a_number_after_the_input_is_refused_with_its_line() {
    let many = "7 ".repeat(100);
    for rest in ["7", "7 x", "\u{a0}7", "\x1a7", "-1", "3.5", "99999999999999999999", &many] {
        let cause = refusal(format!("5\n6\n\n{rest}"), 2);
        assert!(cause.starts_with("line 4: a number follows the complete input"), "{cause}");
    }
}

#[test]
fn words_after_the_input_give_a_warning_whatever_follows_them() {
    let in_windows_1251 = b"\xce\xf2\xe2\xe5\xf2:7";
    for rest in ["Выходные данные\n8\u{a0}008 1".as_bytes(), b"Test2\n7", in_windows_1251]
    {
        let warned = Outcome::Read { numbers: vec![5, 6], warnings: 1 };
        assert_eq!(read([b"5 6\n", rest].concat(), 2), warned);
    }
}

#[test]
fn titles_keep_the_numbers_of_the_lines() {
    let cause = refusal("Title\r\n\r\nВходные данные\r\r\n5 x", 2);
    assert!(cause.starts_with("line 5: "), "{cause}");
}

#[test]
fn ten_titles_are_skipped_and_no_more() {
    let titled = |titles| "Title\n".repeat(titles) + "5";
    assert_eq!(read(titled(10), 1), Outcome::Read { numbers: vec![5], warnings: 10 });
    assert!(refusal(titled(11), 1).starts_with("line 11: "));
}
