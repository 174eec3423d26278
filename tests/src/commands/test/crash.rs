//! A crash, in the one line that a class has room for.

use crate::debugging::trace::headlines;
use crate::launching::launcher::LONGEST_TRACE;
use crate::running::solution::Outcome;
use crate::text::clipped;

/// How the run ended, and the runtime's own words for the cause.
pub fn in_one_line(outcome: &Outcome) -> String {
    let reason = outcome.reason.lines().next().unwrap_or_default();
    let start_of_last_words = outcome.stderr.len().saturating_sub(LONGEST_TRACE);
    let stderr = String::from_utf8_lossy(&outcome.stderr[start_of_last_words..]);
    match cause(&stderr) {
        Some(cause) => format!("{} ({reason})", clipped(&cause)),
        None => reason.into(),
    }
}

fn cause(stderr: &str) -> Option<String> {
    let report = &stderr[headlines::start_of_report(stderr).unwrap_or(0)..];
    let mut lines = report.lines().filter(|line| !line.trim().is_empty());
    let first = lines.next()?;
    // Python tells the cause below its last trace.
    if let Some((_, trace)) = report.rsplit_once("Traceback (most recent call last):\n") {
        return trace.lines().find(|line| !line.starts_with(' ')).map(String::from);
    }
    // The line only leads up to the cause, as in Rust and Pascal.
    if first.ends_with(':') {
        return Some(format!("{first} {}", lines.next().unwrap_or_default()));
    }
    Some(first.into())
}
