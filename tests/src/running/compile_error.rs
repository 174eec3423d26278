//! Why a source was not built, in a screenful.

use super::attempt::Attempt;
use super::{neighbours, pascal, shell};
use crate::text::{clipped, pattern};
use std::fmt;
use std::path::Path;

/// With the title and any advice, that makes at most 40.
const MOST_LINES: usize = 33;
/// The copy, its `main`, or what a linker says of its code.
const NAMES_THE_SOLUTION: &str = r#"solution\.\w+|[^".]\b[Mm]ain\b|undefined reference|relocation"#;

#[derive(Debug)]
pub struct CompileError {
    /// The compiler has failed without a word about the solution.
    pub blames_the_machine: bool,
    title: String,
    whole: String,
    /// What is shown of it.
    shown: Shown,
    advice: Vec<String>,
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
        compiler: &str,
        messages: &str,
        scratch: &Path,
        remark: Option<&str>,
    ) -> CompileError {
        let advice_on_shell = attempt.language.and_then(shell::advice_on_build);
        let names_the_solution = pattern(NAMES_THE_SOLUTION).is_match(messages);
        // Nothing is known of how the user's own compiler words its errors.
        let is_users_own = attempt.language.is_some_and(|language| language.is_users_own());
        let blames_the_machine = !names_the_solution && !is_users_own;
        let title = if names_the_solution {
            format!("compile error from {compiler}")
        } else if advice_on_shell.is_some() {
            format!("{compiler} failed")
        } else {
            format!("{compiler} failed without naming the solution, so look for the cause on this machine")
        };
        let mut advice = Vec::new();
        advice.extend(neighbours::lacking(attempt, messages));
        if compiler == "fpc" && pascal::is_abc_net(&attempt.text()) {
            advice.push(pascal::ABC_NET_ADVICE.into());
        }
        advice.extend(advice_of_the_language(attempt, messages));
        advice.extend(remark.map(String::from));
        advice.extend(advice_on_shell);
        let whole = attempt.renamed(messages.trim_end(), scratch);
        let brief = attempt.renamed(shortened(messages).trim_end(), scratch);
        CompileError { blames_the_machine, title, whole, shown: Shown::Lines(brief), advice }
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
            Shown::Cause(cause) => return write!(out, "{}: {cause}", self.title),
        };
        write!(out, "{}:\n{lines}", self.title)?;
        if *lines != self.whole {
            let count = self.whole.lines().count();
            write!(out, "\nThat is cut short. `test` with --all-errors shows all {count} lines.")?;
        }
        for advice in &self.advice {
            write!(out, "\n{advice}")?;
        }
        Ok(())
    }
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
