//! From the bytes that a person saved to plain text with the same lines.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read};

/// These two cut endless junk short. No input comes near them.
const LONGEST_DATA: u64 = 128 << 20;
const LONGEST_TITLE: u64 = 64 << 10;
const MOST_TITLES: usize = 10;
const LINE_ENDS: [char; 2] = ['\n', '\r'];
/// The last has no width, and serves as the byte order mark.
const NO_BREAK_SPACES: [char; 4] = ['\u{a0}', '\u{2007}', '\u{202f}', '\u{feff}'];

/// It stands before the fast reader. It lets ASCII through, and converts the rest by whole lines.
pub struct Source {
    pub(crate) bytes: BufReader<Box<dyn Read>>,
    converted: VecDeque<u8>,
    /// The number of the next line, while that may be a title.
    title: Option<usize>,
    /// The shape of what was let through of the current line.
    shape: String,
    pub(crate) warnings: Vec<String>,
}

impl From<Box<dyn Read>> for Source {
    fn from(bytes: Box<dyn Read>) -> Source {
        let (bytes, converted) = (BufReader::new(bytes), VecDeque::new());
        Source { bytes, converted, title: Some(1), shape: String::new(), warnings: Vec::new() }
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.converted.is_empty() {
            let count = self.bytes.read(buffer)?;
            let block = &buffer[..count];
            if block.first().is_none_or(u8::is_ascii_digit) {
                self.title = None;
            }
            if self.title.is_none() && block.is_ascii() {
                self.shape = shape_of_last_line(&self.shape, block);
                return Ok(count);
            }
            let text = self.decode(block.to_vec())?.replace("\r\n", " \n");
            text.split_inclusive(LINE_ENDS).for_each(|line| self.convert(line));
        }
        self.converted.read(buffer)
    }
}

impl Source {
    /// Reads on to the end of a line, or in UTF-16 to the end of the input.
    fn decode(&mut self, mut bytes: Vec<u8>) -> io::Result<String> {
        let is_title = self.title.is_some() && !bytes.iter().any(u8::is_ascii_digit);
        let most = if is_title { LONGEST_TITLE } else { LONGEST_DATA };
        if !bytes.ends_with(b"\n") {
            self.bytes.by_ref().take(most).read_until(b'\n', &mut bytes)?;
        }
        let unit = match (self.title, &bytes[..]) {
            (Some(1), [0xff, 0xfe, ..]) => u16::from_le_bytes,
            (Some(1), [0xfe, 0xff, ..]) => u16::from_be_bytes,
            _ => return Ok(from_utf8(&bytes)),
        };
        self.bytes.by_ref().take(LONGEST_DATA).read_to_end(&mut bytes)?;
        let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xfffd, unit));
        Ok(String::from_utf16_lossy(&units.collect::<Vec<_>>()))
    }

    fn convert(&mut self, line: &str) {
        let shape = std::mem::take(&mut self.shape);
        let mut plain = with_plain_blanks(&format!("{shape}{line}")).split_off(shape.len());
        let may_be_title = !line.contains(is_digit) && line.ends_with(LINE_ENDS);
        self.title = self.title.filter(|_| may_be_title && self.warnings.len() < MOST_TITLES);
        if let Some(number) = self.title {
            if !plain.trim().is_empty() {
                self.warnings.push(format!("line {number}: skipped a title with no digits"));
            }
            self.title = Some(number + 1);
            plain = "\n".into();
        }
        self.converted.extend(plain.as_bytes());
    }
}

/// Of the code pages of Windows, only ASCII and the no-break space matter here.
fn from_utf8(bytes: &[u8]) -> String {
    let letter = |&byte: &u8| if byte == 0xa0 { '\u{a0}' } else { char::REPLACEMENT_CHARACTER };
    let chunks = bytes.utf8_chunks();
    chunks.flat_map(|it| it.valid().chars().chain(it.invalid().iter().map(letter))).collect()
}

/// Makes each blank plain, but leaves one that may separate thousands for the reader to refuse.
fn with_plain_blanks(line: &str) -> String {
    let numbers = line.split_ascii_whitespace().filter(|word| word.contains(is_digit));
    let has_plain_blanks = numbers.count() > 1;
    let mut parts = line.split(NO_BREAK_SPACES);
    let mut plain = String::from_iter(parts.next());
    for part in parts {
        let digits = part.bytes().take_while(u8::is_ascii_digit).count();
        let is_in_doubt = has_plain_blanks && plain.ends_with(is_digit) && digits == 3;
        plain.push(if is_in_doubt { '\u{a0}' } else { ' ' });
        plain += part;
    }
    plain
}

/// Its last three runs of digits and of blanks, as in "0 0": all that `with_plain_blanks` needs.
fn shape_of_last_line(earlier: &str, bytes: &[u8]) -> String {
    let backwards = earlier.as_bytes().iter().chain(bytes).rev().map(|&byte| char::from(byte));
    let line = backwards.take_while(|letter| !LINE_ENDS.contains(letter));
    let kinds = line.map(|letter| if is_digit(letter) { '0' } else { ' ' });
    let mut last = None;
    let runs: String = kinds.filter(|&kind| last.replace(kind) != Some(kind)).take(3).collect();
    runs.chars().rev().collect()
}

fn is_digit(letter: char) -> bool {
    letter.is_ascii_digit()
}
