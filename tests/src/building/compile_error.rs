//! Why a source was not built, in a screenful.

use super::attempt::Attempt;
use super::neighbours;
use crate::text::{clipped, pattern};
use std::path::Path;

/// With the title and any advice, that makes at most 40.
const MOST_LINES: usize = 33;
/// The line of an error, as compilers, linkers and interpreters begin or head it.
const ERROR: &str = r"(?i)(error|fatal)( \w+|\[\w+\])?:|undefined reference|multiple definition";

/// What a compiler has said, with the solution's own file name in it.
pub struct CompileError {
    pub compiler: String,
    pub is_users_own: bool,
    first_error: String,
    whole: String,
    screenful: String,
    /// One line of our own, in place of the compiler's.
    pub cause: Option<String>,
    /// On what to change in the source.
    advice: Vec<String>,
}

/// How much of a compile error is shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    OneLine,
    Screenful,
    Whole,
}

impl CompileError {
    pub fn new(
        attempt: &Attempt,
        compiler: String,
        messages: &str,
        scratch: &Path,
    ) -> CompileError {
        let mut advice = Vec::new();
        advice.extend(neighbours::lacking(attempt, messages));
        advice.extend(advice_of_the_language(attempt, messages));
        CompileError {
            compiler,
            is_users_own: attempt.language.is_some_and(|language| language.is_users_own()),
            first_error: attempt.renamed(&clipped(first_error(messages)), scratch),
            whole: attempt.renamed(messages.trim_end(), scratch),
            screenful: attempt.renamed(shortened(messages).trim_end(), scratch),
            cause: None,
            advice,
        }
    }

    pub fn tell(&self, title: &str, detail: Detail) -> String {
        if let Some(cause) = self.cause.as_ref().filter(|_| detail != Detail::Whole) {
            return format!("{title}: {cause}");
        }
        let lines = match detail {
            Detail::OneLine => return format!("{title}: {}", self.first_error),
            Detail::Screenful => &self.screenful,
            Detail::Whole => &self.whole,
        };
        let mut text = format!("{title}:\n{lines}");
        if *lines != self.whole {
            let count = self.whole.lines().count();
            text +=
                &format!("\nThat is cut short. `test` with --all-errors shows all {count} lines.");
        }
        for advice in &self.advice {
            text += &format!("\n{advice}");
        }
        text
    }
}

/// Indented lines quote the source. Go has no word for an error, and names its package after a `#`.
fn first_error(messages: &str) -> &str {
    let is_at_the_margin = |line: &&str| line.starts_with(|c: char| !c.is_whitespace() && c != '#');
    let mut lines = messages.lines().filter(is_at_the_margin);
    let error = pattern(ERROR);
    let worded = lines.clone().find(|line| error.is_match(line));
    worded.or(lines.next()).unwrap_or("it gave no reason")
}

fn advice_of_the_language(attempt: &Attempt, messages: &str) -> Option<String> {
    let advice = attempt.language?.build.advice.as_ref()?;
    if !pattern(advice.if_errors_say).is_match(messages) {
        return None;
    }
    if advice.if_source_says.is_some_and(|words| !pattern(words).is_match(&attempt.text())) {
        return None;
    }
    Some(advice.line.into())
}

/// A message is a line at the margin, and the quoted source and remarks below it. Those that point
/// into the solution stay whole, other errors keep their first line, and notes and warnings go. But
/// for an error in a template, it is a note of Clang's that points into the solution.
fn shortened(messages: &str) -> String {
    const LONGEST_LINE: usize = 300;
    let all: Vec<_> = messages.lines().collect();
    if all.len() <= MOST_LINES && all.iter().all(|line| line.len() <= LONGEST_LINE) {
        return messages.into();
    }
    let continuation = pattern(r"^(\s|\d+ +\||\.\.\.|$)");
    let aside = pattern(r"(?i)(^|[:)] )(note|warning|help)\b|^In file included|: In ");
    let request = pattern(r"^solution\.\w+:.* requested here$");
    let error = pattern(r"(?i)\b(error|fatal)\b");
    let solution = pattern(r"solution\.\w+");

    let mut lines = Vec::new();
    for message in all.chunk_by(|_, next| continuation.is_match(next)) {
        let is_a_new_request = request.is_match(message[0]) && !lines.contains(&message[0]);
        if aside.is_match(message[0]) && !is_a_new_request {
            continue;
        }
        if message.iter().any(|line| solution.is_match(line)) {
            lines.extend(message);
        } else if error.is_match(message[0]) {
            lines.push(message[0]);
        }
        if lines.len() >= MOST_LINES {
            break;
        }
    }
    if lines.is_empty() {
        lines = all;
    }
    lines.truncate(MOST_LINES);
    lines.iter().map(|line| clipped(line) + "\n").collect()
}
