//! Finds the lines of stderr that name a crash, among all that the solution printed itself.

use crate::launching::launcher::LONGEST_TRACE;
use crate::text::pattern;
use regex_lite::Regex;
use std::sync::LazyLock;

/// One of these is in the first line of a report. Most may follow the solution's own last words,
/// since those need not end their line.
const OPENINGS: &[&str] = &[
    r"runtime error: |ERROR: AddressSanitizer", // the sanitizers
    r"Assertion .* failed|terminate called",    // C and C++
    r"panicked at",                             // Rust
    r"Runtime error \d|An unhandled exception occurred", // Pascal
    r"Exception in thread",                     // the JVM
    r"panic: |fatal error: ",                   // Go
    r"Unhandled [Ee]xception|^Stack overflow|FATAL UNHANDLED", // C#
    r"Traceback \(",                            // Python
    r"^\w*Error( \[\w+\])?: |FATAL ERROR: ",    // JavaScript, and the debug mode of C++
];

/// A line that stands above one of these names an error, whatever its class is called. Node has no
/// stack for a thrown string, and says so in the next line.
const STARTS_OF_A_STACK: &[&str] = &["at ", "(Use `node --trace-uncaught"];

/// How many to take from the end. The solution may have printed many lines that look like one.
const LAST_HEADLINES: usize = 2;

static OPENING: LazyLock<Regex> = LazyLock::new(|| pattern(&format!("(?m){}", OPENINGS.join("|"))));

/// Where a report's first line starts. What the solution printed before is no part of it.
pub fn start_of_report(stderr: &str) -> Option<usize> {
    let opening = OPENING.find(stderr)?.start();
    Some(stderr[..opening].rfind('\n').map_or(0, |line_end| line_end + 1))
}

/// A line of stderr that tells of a crash.
pub struct TellingLine {
    /// From 0.
    pub number: usize,
    /// The byte at which the runtime's own words start.
    pub column: usize,
}

/// The first headline and the last few, and then the lines that may hold their messages.
pub fn with_their_messages(lines: &[&str]) -> Vec<TellingLine> {
    let mut telling = headlines(lines);
    let mut messages = Vec::new();
    for headline in &telling {
        // Rust, C++ and Pascal tell the cause in the next line, and Python below the indented ones.
        let next = headline.number + 1;
        messages.push(next);
        messages.extend((next..lines.len()).find(|&number| is_at_the_margin(lines[number])));
    }
    for number in messages {
        telling.push(TellingLine { number, column: 0 });
    }
    telling
}

/// A headline is the first line of a report.
fn headlines(lines: &[&str]) -> Vec<TellingLine> {
    let mut found = Vec::new();
    for number in start_of_last_words(lines)..lines.len() {
        if let Some(column) = column_of_headline(lines, number) {
            found.push(TellingLine { number, column });
        }
    }
    if found.len() > 1 + LAST_HEADLINES {
        found.drain(1..found.len() - LAST_HEADLINES);
    }
    found
}

/// Patterns are too slow for a flood, and a crash is told near the end.
fn start_of_last_words(lines: &[&str]) -> usize {
    let mut start = lines.len();
    let mut length = 0;
    while start > 0 && length < LONGEST_TRACE {
        start -= 1;
        length += lines[start].len() + 1;
    }
    start
}

fn column_of_headline(lines: &[&str], line: usize) -> Option<usize> {
    let text = lines[line];
    // One line may be a flood too, so only its end is searched.
    let tail =
        (text.len().saturating_sub(LONGEST_TRACE)..).find(|&at| text.is_char_boundary(at))?;
    if let Some(opening) = OPENING.find_at(text, tail) {
        return Some(opening.start());
    }
    let next = lines.get(line + 1)?.trim_start();
    if is_at_the_margin(text) && STARTS_OF_A_STACK.iter().any(|start| next.starts_with(start)) {
        return Some(0);
    }
    None
}

fn is_at_the_margin(line: &str) -> bool {
    line.starts_with(|c: char| !c.is_whitespace())
}
