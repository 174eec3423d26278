//! What the commands show: progress, verdicts and failures.

use crate::journey;
use crate::solution::{Outcome, Solution, Verdict};
use crate::suite::Test;
use console::style;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::ffi::OsStr;
use std::path::Path;

/// Drawn on stderr, and only if that is a terminal. A length of 0 means "unknown".
pub fn progress(length: usize) -> ProgressBar {
    let template = if length == 0 { "{spinner} {msg}" } else { "[{bar:24}] {pos}/{len} {msg}" };
    let look = ProgressStyle::with_template(template).expect("it is valid").progress_chars("=> ");
    ProgressBar::new(length as u64).with_style(look).with_finish(ProgressFinish::AndClear)
}

pub fn verdict(verdict: Verdict) -> String {
    let text = style(format!("{:3}", format!("{verdict:?}")));
    let text = if verdict == Verdict::OK { text.green() } else { text.red().bold() };
    text.to_string()
}

/// Why a run failed, what was expected and what came.
pub fn failure(test: &Test, outcome: &Outcome) -> String {
    let mut text = format!("    {}\n", outcome.reason);
    text += &field("expected", &test.answer);
    text += &field("got", &outcome.run.stdout);
    if !outcome.run.stderr.is_empty() {
        text += &field("stderr", &outcome.run.stderr);
    }
    text
}

/// Any bytes, made safe for a terminal, beside a title. A long text keeps both its ends, since
/// Rust names the cause of a crash first and Python last.
fn field(title: &str, bytes: &[u8]) -> String {
    const KEPT_LINES: usize = 3;
    const COLUMNS: usize = 160;
    let text = String::from_utf8_lossy(bytes);
    let folded = journey::middle(text.trim().lines().count(), KEPT_LINES);
    let escape =
        |c: char| if c.is_control() { c.escape_debug().to_string() } else { c.to_string() };
    let mut lines = Vec::new();
    for (at, line) in text.trim().lines().enumerate() {
        if !folded.contains(&at) {
            let cut = if line.chars().nth(COLUMNS).is_some() { "..." } else { "" };
            lines.push(line.chars().take(COLUMNS).map(escape).collect::<String>() + cut);
        } else if at == folded.start {
            lines.push("...".into());
        }
    }
    let text = if lines.is_empty() { "(nothing)".into() } else { lines.join("\n               ") };
    format!("    {:10} {text}\n", format!("{title}:"))
}

/// How to run the solution from a shell.
pub fn command_line(solution: &Solution) -> String {
    solution.command.iter().map(quote).collect::<Vec<_>>().join(" ")
}

/// A word or a path as a shell takes it, relative to the present folder if it lies within.
pub fn quote(word: impl AsRef<OsStr>) -> String {
    let (path, here) = (Path::new(&word), std::env::current_dir().unwrap_or_default());
    let path = path.strip_prefix(here).map_or(path.into(), |inner| Path::new(".").join(inner));
    let text = path.to_string_lossy();
    if text.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c)) {
        text.into_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}
