//! Reads a sanitizer's report or a runtime's trace, for the student's line and the cause.

mod causes;
pub mod headlines;

use crate::building::attempt::Attempt;
use crate::launching::launcher::Run;
use crate::running::no_memory;
use crate::text::{clipped, pattern};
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

    pub fn is_too_deep_for_python(&self) -> bool {
        self.cause == causes::TOO_DEEP_FOR_PYTHON
    }
}

/// A frame in the solution, whose copy has the same stem in every language. Pascal alone puts the
/// line before the file.
static FRAME: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r#"\bsolution\.\w+(?::|:line |", line )(?<after>[1-9]\d*)|line (?<before>\d+) of solution\."#,
    )
});

pub fn read(run: &Run, attempt: &Attempt) -> Option<Crash> {
    let stderr = run.last_words();
    let start = headlines::start_of_report(&stderr)?;
    let report = innermost_first(&stderr[start..]);
    let frame = FRAME.captures(&report)?;
    let line = frame.name("after").or(frame.name("before"))?.as_str().parse().ok()?;
    if no_memory::is_reported(run, attempt.language) {
        return Some(Crash { line, cause: causes::NO_MEMORY.into() });
    }
    let cause = match causes::find(&report, &attempt.text()) {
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
