//! What the commands show: progress, verdicts and failures.

use super::excerpt;
use crate::launching::launcher::Run;
use crate::running::solution::Outcome;
use crate::running::verdict::Verdict;
use crate::suites::{test::Test, Source};
use crate::text::quoted;
use console::style;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use jury::model::problem::Problem;
use std::path::Path;

/// A bar for so many steps. It is drawn on stderr, and only if that is a terminal.
pub fn progress(steps: usize) -> ProgressBar {
    styled_bar(steps, "[{bar:24}] {pos}/{len} {msg}")
}

/// The same for work of unknown length.
pub fn spinner(message: &'static str) -> ProgressBar {
    let bar = styled_bar(0, "{spinner} {msg}").with_message(message);
    if !bar.is_hidden() {
        bar.enable_steady_tick(std::time::Duration::from_millis(200));
    }
    bar
}

fn styled_bar(steps: usize, template: &str) -> ProgressBar {
    let look = ProgressStyle::with_template(template).expect("it is valid").progress_chars("=> ");
    ProgressBar::new(steps as u64).with_style(look).with_finish(ProgressFinish::AndClear)
}

pub fn verdict(verdict: Verdict) -> String {
    let text = style(format!("{:3}", format!("{verdict:?}")));
    let text = if verdict == Verdict::OK { text.green() } else { text.red().bold() };
    text.to_string()
}

/// Why a run failed, what was expected and what came.
pub fn failure(problem: &Problem, test: &Test, outcome: &Outcome) -> String {
    let mut text = format!("    {}\n{}", outcome.reason, unread_input(&outcome.run));
    text += &strays(&outcome.run);
    text += &excerpt::of_text("expected", &test.expected(problem));
    text += &excerpt::of_text("got", &outcome.run.output);
    if !outcome.stderr.is_empty() {
        text += &excerpt::of_stderr(&outcome.stderr);
    }
    text
}

/// A line on what a generated test is built for, or else nothing.
pub fn purpose(source: &Source) -> String {
    match source {
        Source::Generated { family, .. } => excerpt::of_text("the test", family.purpose.as_bytes()),
        _ => String::new(),
    }
}

pub const UNREAD_INPUT: &str = "it read none of its input, which is on stdin and in input.txt";

/// A line for a failed run that may have looked for its input in the wrong place, or else nothing.
pub fn unread_input(run: &Run) -> String {
    if run.has_read_input == Some(false) {
        return format!("    {UNREAD_INPUT}\n");
    }
    String::new()
}

/// A line on an output that may have gone to the wrong file, or else nothing.
pub fn strays(run: &Run) -> String {
    match run.strays.as_str() {
        "" => String::new(),
        names => {
            format!("    it wrote {names}, but only stdout, output.txt and PROBLEM.out are read\n")
        }
    }
}

/// How to call the judge from the present folder. Cargo knows its alias only in the workspace.
pub fn own_command() -> String {
    match crate::host::checkout() {
        Some(_) => "cargo judge".into(),
        None => quote(std::env::args_os().next().unwrap_or_default()),
    }
}

/// A path as a shell takes it, and never like an option.
pub fn quote(path: impl AsRef<Path>) -> String {
    let bytes = path.as_ref().as_os_str().as_encoded_bytes();
    let bytes = if bytes.starts_with(b"-") { &[b"./", bytes].concat() } else { bytes };
    let mut word = String::new();
    for chunk in bytes.utf8_chunks() {
        for piece in chunk.valid().split_inclusive(is_a_code) {
            let text = piece.trim_end_matches(is_a_code);
            word += &quote_word(text);
            word += &printed(&piece.as_bytes()[text.len()..]);
        }
        word += &printed(chunk.invalid());
    }
    word
}

/// A terminal would obey it. A newline is none, since a shell would drop it from `printf`.
fn is_a_code(c: char) -> bool {
    c.is_control() && c != '\n'
}

fn printed(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!(r#""$(printf '\{byte:o}')""#)).collect()
}

/// Any text as a shell takes it.
pub fn quote_word(text: &str) -> String {
    if text.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c)) {
        return text.into();
    }
    quoted(text)
}
