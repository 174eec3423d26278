//! Why a source was not built, in a screenful.

use super::attempt::Attempt;
use super::blame::Blame;
use super::neighbours;
use crate::text::{clipped, pattern};
use std::fmt;
use std::path::Path;

/// With the title and any advice, that makes at most 40.
const MOST_LINES: usize = 33;
/// The line of an error, as compilers, linkers and interpreters begin or head it.
const ERROR: &str = r"(?i)(error|fatal)( \w+|\[\w+\])?:|undefined reference|multiple definition";

#[derive(Debug)]
pub struct CompileError {
    pub blame: Blame,
    compiler: String,
    is_users_own: bool,
    first_error: String,
    whole: String,
    /// What is shown of it.
    shown: Shown,
    advice: Vec<String>,
    /// If there is any, it explains the failure better than the title could.
    pub advice_on_command: Option<String>,
}

#[derive(Debug)]
enum Shown {
    Lines(String),
    /// One line of our own, in place of the compiler's.
    Cause(String),
}

impl CompileError {
    pub fn new(
        attempt: &Attempt,
        compiler: String,
        messages: &str,
        scratch: &Path,
        blame: Blame,
    ) -> CompileError {
        let mut advice = Vec::new();
        let messages = match &blame {
            // These hold the cause alone, whatever else is wrong with the source.
            Blame::Machine { errors } => errors,
            Blame::Source | Blame::MissingCompiler { .. } => messages,
        };
        advice.extend(neighbours::lacking(attempt, messages));
        advice.extend(advice_of_the_language(attempt, messages));
        if let Blame::MissingCompiler { advice: line } = blame {
            advice.push(line.into());
        }
        CompileError {
            compiler,
            is_users_own: attempt.language.is_some_and(|language| language.is_users_own()),
            first_error: attempt.renamed(&clipped(first_error(messages)), scratch),
            whole: attempt.renamed(messages.trim_end(), scratch),
            shown: Shown::Lines(attempt.renamed(shortened(messages).trim_end(), scratch)),
            advice,
            advice_on_command: None,
            blame,
        }
    }

    fn title(&self) -> String {
        let compiler = &self.compiler;
        if self.advice_on_command.is_some() {
            return format!("{compiler} failed");
        }
        let Blame::Machine { .. } = self.blame else {
            return format!("compile error from {compiler}");
        };
        let place = if self.is_users_own { "in your command" } else { "on this machine" };
        format!("{compiler} failed on a right program too, so look for the cause {place}")
    }

    /// For a class.
    pub fn in_one_line(&self) -> String {
        if let Blame::MissingCompiler { advice } = self.blame {
            return advice.replace('\n', " ");
        }
        let cause = match &self.shown {
            Shown::Lines(_) => &self.first_error,
            Shown::Cause(cause) => cause,
        };
        match &self.advice_on_command {
            Some(advice) => format!("{}: {cause}. {advice}", self.title()),
            None => format!("{}: {cause}", self.title()),
        }
    }

    pub fn caused_by(self, cause: String) -> CompileError {
        CompileError { shown: Shown::Cause(cause), ..self }
    }

    pub fn in_full(self) -> CompileError {
        CompileError { shown: Shown::Lines(self.whole.clone()), ..self }
    }
}

impl std::error::Error for CompileError {}

impl fmt::Display for CompileError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let lines = match &self.shown {
            Shown::Lines(lines) => lines,
            Shown::Cause(cause) => return write!(out, "{}: {cause}", self.title()),
        };
        write!(out, "{}:\n{lines}", self.title())?;
        if *lines != self.whole {
            let count = self.whole.lines().count();
            write!(out, "\nThat is cut short. `test` with --all-errors shows all {count} lines.")?;
        }
        for advice in self.advice.iter().chain(&self.advice_on_command) {
            write!(out, "\n{advice}")?;
        }
        Ok(())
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
