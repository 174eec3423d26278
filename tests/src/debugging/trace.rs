//! Reads a sanitizer's report or a runtime's trace, for the student's line and the cause.

mod causes;

use crate::running::launcher::Run;
use crate::running::{clipped, pattern};
use regex_lite::Regex;
use std::sync::LazyLock;

pub struct Crash {
    pub line: usize,
    pub cause: String,
}

impl Crash {
    pub fn is_lack_of_room(&self) -> bool {
        self.cause == causes::NO_STACK || self.cause == causes::NO_MEMORY
    }
}

/// One of these is in the first line of a report. What the solution printed before is no part of it.
const OPENINGS: &[&str] = &[
    r"runtime error: |ERROR: AddressSanitizer", // the sanitizers
    r"Assertion .* failed|terminate called",    // C and C++
    r"panicked at",                             // Rust
    r"^Runtime error \d|^An unhandled exception", // Pascal
    r"^Exception in thread",                    // the JVM
    r"^panic: |^fatal error: ",                 // Go
    r"^Unhandled [Ee]xception|^Stack overflow|FATAL UNHANDLED", // C#
    r"^Traceback",                              // Python
    r"^\w*Error( \[\w+\])?: ",                  // JavaScript, and the debug mode of C++
];

static FIRST_LINE: LazyLock<Regex> =
    LazyLock::new(|| pattern(&format!("(?m)^.*({})", OPENINGS.join("|"))));

/// A frame in the solution, whose copy has the same stem in every language. Pascal alone puts the
/// line before the file.
static FRAME: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r#"\bsolution\.\w+(?::|:line |", line )(?<after>[1-9]\d*)|line (?<before>\d+) of solution\."#,
    )
});

pub fn read(run: &Run, source: &str) -> Option<Crash> {
    let stderr = run.last_words();
    let start = FIRST_LINE.find(&stderr)?.start();
    let report = innermost_first(&stderr[start..]);
    let frame = FRAME.captures(&report)?;
    let line = frame.name("after").or(frame.name("before"))?.as_str().parse().ok()?;
    let cause = match causes::find(&report, source) {
        Some(words) => clipped(&words),
        None => clipped(report.lines().next()?),
    };
    Some(Crash { line, cause })
}

/// Python alone tells the innermost frame last, and the cause after it. It also quotes the source.
fn innermost_first(report: &str) -> String {
    let Some((_, traceback)) = report.rsplit_once("Traceback (most recent call last)") else {
        return report.into();
    };
    let unquoted = traceback.lines().filter(|line| !line.starts_with("    "));
    unquoted.rev().flat_map(|line| [line, "\n"]).collect()
}
