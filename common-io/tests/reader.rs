//! The reader, on every way to save, split and spoil a list of numbers.

mod pieces;

use common_io::Input;
use fastrand::Rng;
use pieces::Pieces;
use std::io::{self, Cursor, Read};

#[derive(Debug, PartialEq)]
struct Taken {
    numbers: Vec<u32>,
    warnings: Vec<String>,
}

fn taken(numbers: &[u32], warnings: &[&str]) -> Outcome {
    Ok(Taken {
        numbers: numbers.into(),
        warnings: warnings.iter().map(|it| it.to_string()).collect(),
    })
}

/// The error is the refusal.
type Outcome = Result<Taken, String>;

fn read_from(source: impl Read + 'static, count: usize, most: u32) -> Outcome {
    let mut input = Input::new(source);
    let mut numbers = Vec::new();
    input.extend(&mut numbers, count as u32, "item", 0..=most).map_err(|refusal| refusal.0)?;
    Ok(Taken { numbers, warnings: input.finish() })
}

fn read(bytes: impl AsRef<[u8]>, count: usize) -> Outcome {
    read_from(Cursor::new(bytes.as_ref().to_vec()), count, u32::MAX)
}

fn read_in_pieces(bytes: &[u8], count: usize, most: u32, rng: &mut Rng) -> Outcome {
    read_from(Pieces::new(bytes, rng), count, most)
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect()
}

/// Numbers of every length, and their text. `rarity` says how seldom the spelling is unusual.
fn random_text(rng: &mut Rng, rarity: u32) -> (Vec<u32>, String) {
    let mut numbers = Vec::new();
    let mut text = String::new();
    let usual = [" ", " ", "\n", "\r\n", "\r", "\t", "  \n\n"];
    for _ in 0..rng.usize(1..600) {
        let unusual = rng.u32(..rarity) == 0;
        let number = rng.u32(..) >> rng.u32(if unusual { 0..32 } else { 6..32 });
        let zeros = "0".repeat(if unusual { rng.usize(..60) } else { 0 });
        let odd = ["\u{a0} ", " \u{202f}", "\u{a0}\u{a0}"];
        let gap = if unusual { odd[rng.usize(..3)] } else { usual[rng.usize(..7)] };
        text += &format!("{zeros}{number}{gap}");
        numbers.push(number);
    }
    (numbers, text)
}

#[test]
fn any_spelling_in_any_pieces_gives_the_same_numbers() {
    let mut rng = Rng::with_seed(1);
    for case in 0..2000 {
        let (numbers, text) = random_text(&mut rng, [2, 30, 1000][case % 3]);
        let bytes = match case % 5 {
            0 => utf16(&text, u16::to_le_bytes),
            1 => utf16(text.trim_end(), u16::to_be_bytes),
            2 => format!("\u{feff}{}\x1a", text.trim_end()).into_bytes(),
            _ => text.into_bytes(),
        };
        let outcome = read_in_pieces(&bytes, numbers.len(), u32::MAX, &mut rng);
        assert_eq!(outcome.map(|taken| taken.numbers), Ok(numbers), "case {case}");
    }
}

#[test]
fn a_refusal_names_the_line_wherever_the_pieces_end() {
    let mut rng = Rng::with_seed(2);
    let mut refused = 0;
    for case in 0..2000 {
        let (numbers, text) = random_text(&mut rng, 1000);
        let most = *numbers.iter().max().unwrap();
        let lines = text.replace("\r\n", "\n").replace('\r', "\n");
        let holds = |line: &str| line.split_whitespace().any(|word| word.parse() == Ok(most));
        let line = lines.split('\n').position(holds).unwrap() + 1;
        if let Some(limit) = most.checked_sub(1) {
            let expected = format!("line {line}: item must be from 0 to {limit}, found {most}");
            let outcome = read_in_pieces(text.as_bytes(), numbers.len(), limit, &mut rng);
            assert_eq!(outcome, Err(expected), "case {case}");
            refused += 1;
        }
    }
    assert!(refused > 1900, "{refused}");
}

#[test]
fn a_mutated_input_is_read_as_written_or_refused_in_one_line() {
    let mut rng = Rng::with_seed(3);
    let mut answered = 0;
    let mut refused = 0;
    for case in 0..5000 {
        let (numbers, text) = random_text(&mut rng, 1000);
        let mut bytes = text.into_bytes();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..bytes.len());
            let likely = b"0123456789 \n-.\x1a\xff\xfe\xa0\xc2";
            bytes[at] = if rng.bool() { rng.u8(..) } else { likely[rng.usize(..likely.len())] };
        }
        match read_in_pieces(&bytes, numbers.len(), u32::MAX, &mut rng) {
            Ok(Taken { numbers: read, .. }) => {
                let text = String::from_utf8_lossy(&bytes);
                let runs = text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
                let written: Vec<u32> =
                    runs.take(read.len()).map(|run| run.parse().unwrap()).collect();
                assert_eq!(read, written, "case {case}");
                answered += 1;
            }
            Err(message) => {
                assert!(!message.contains(char::is_control), "case {case}: {message:?}");
                refused += 1;
            }
        }
    }
    assert!(answered > 100 && refused > 100, "{answered} answered, {refused} refused");
}

#[test]
fn gaps_and_zeros_may_be_longer_than_the_buffer() {
    for filler in [" ", "\r\n", "\u{a0}", "0"] {
        let text = format!("1 {}2\n", filler.repeat(200_000));
        assert_eq!(read(text, 2), taken(&[1, 2], &[]), "{filler:?}");
    }
}

#[test]
fn lines_are_counted_past_the_buffer() {
    let late = format!("1{}x", "\r\n".repeat(200_000));
    assert!(read(late, 2).unwrap_err().starts_with("line 200001: "));
}

#[test]
fn a_title_gives_a_warning() {
    let warned = taken(&[5, 6], &["line 1: skipped a title with no digits"]);
    assert_eq!(read("Входные данные\n5 6", 2), warned);
    assert_eq!(read(b"\xc2\xf5\xee\xe4\r5\xa06", 2), warned);
}

#[test]
fn finish_warns_of_any_leftovers() {
    let warned = taken(&[5, 6], &["line 2: the input is complete here; ignored what follows"]);
    for rest in ["\n7", " x", "\n\x1a7", &"\n7".repeat(100)] {
        assert_eq!(read(format!("5\n6{rest}"), 2), warned, "{rest:?}");
    }
}

#[test]
fn blanks_and_ctrl_z_are_no_leftovers() {
    assert_eq!(read("5 6 \u{a0}\r\n\x1a\r\n", 2), taken(&[5, 6], &[]));
}

#[test]
fn a_word_that_is_no_number_is_quoted() {
    let found = |word| {
        Err(format!("line 2: item must be a whole number from 0 to 4294967295, found \"{word}\""))
    };
    assert_eq!(read("1\n-2", 2), found("-2"));
    assert_eq!(read("1\n+2", 2), found("+2"));
    assert_eq!(read("1\n2.5", 2), found("2.5"));
    assert_eq!(read("1\nдва\n2", 2), found("два"));
    assert_eq!(read("1\n\x1b[2J", 2), found(r"\u{1b}[2J"));
    assert_eq!(read(b"1\n\xff\x00", 2), found("\u{fffd}\\0"));
    assert_eq!(read("\nExample 1\n2", 2), found("Example"));
    assert_eq!(read(b"\xff\xfe1\0\n\x002", 2), found("\u{fffd}"));
}

#[test]
fn a_number_past_32_bits_is_refused() {
    let refusal = "line 1: item must be from 0 to 4294967295, found 4294967296";
    assert_eq!(read("4294967296", 1), Err(refusal.into()));
}

#[test]
fn an_input_that_is_too_short_is_refused() {
    assert_eq!(read(" \n", 1), Err("the input is empty: expected item".into()));
    assert_eq!(read("1\n2\n", 3), Err("line 3: the input ends early: expected item".into()));
}

#[test]
fn endless_junk_is_refused() {
    for byte in [0, b'7', b'x'] {
        assert!(read_from(io::repeat(byte), 1, u32::MAX).unwrap_err().ends_with("..."));
    }
    assert!(read("title\n".repeat(1000) + "1", 1).is_err());
}
