//! Why a source was not built, in a screenful.

use super::attempt::Attempt;
use super::{clipped, neighbours, pascal, pattern};
use std::fmt;
use std::path::Path;

/// With the title and any advice, that makes at most 40.
const MOST_LINES: usize = 33;

#[derive(Debug)]
pub struct CompileError {
    title: String,
    whole: String,
    brief: String,
    advice: Vec<String>,
}

impl CompileError {
    pub fn new(
        attempt: &Attempt,
        compiler: &str,
        messages: &str,
        folder: &Path,
        remark: Option<&str>,
    ) -> CompileError {
        let is_its_fault =
            pattern(r#"solution\.\w+|[^".]\b[Mm]ain\b|undefined reference|relocation"#)
                .is_match(messages);
        let title = match is_its_fault {
            true => format!("compile error from {compiler}"),
            false => format!("{compiler} failed without naming the solution, so look for the cause on this machine"),
        };
        let dialect =
            (compiler == "fpc").then(|| pascal::other_language(&attempt.text())).flatten();
        let advice = neighbours::lacking(attempt, messages)
            .into_iter()
            .chain(dialect.or(remark).map(String::from));
        let [whole, brief] =
            [messages, &shortened(messages)].map(|text| attempt.renamed(text.trim_end(), folder));
        CompileError { title, whole, brief, advice: advice.collect() }
    }

    pub fn in_full(self) -> CompileError {
        CompileError { brief: self.whole.clone(), ..self }
    }
}

impl std::error::Error for CompileError {}

impl fmt::Display for CompileError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:\n{}", self.title, self.brief)?;
        if self.brief != self.whole {
            let count = self.whole.lines().count();
            write!(out, "\nThat is cut short. `test` with --all-errors shows all {count} lines.")?;
        }
        self.advice.iter().try_for_each(|advice| write!(out, "\n{advice}"))
    }
}

/// A message is a line at the margin, and the quoted source and remarks below it. Those that point
/// into the solution stay whole, other errors keep their first line, and notes and warnings go.
fn shortened(messages: &str) -> String {
    const LONGEST_LINE: usize = 300;
    let all: Vec<_> = messages.lines().collect();
    if all.len() <= MOST_LINES && all.iter().all(|line| line.len() <= LONGEST_LINE) {
        return messages.into();
    }
    let [goes_on, aside, error, own] = [
        r"^(\s|\d+ +\||\.\.\.|$)",
        r"(?i)(^|[:)] )(note|warning|help)\b|^In file included|: In ",
        r"(?i)\b(error|fatal)\b",
        r"solution\.\w+",
    ]
    .map(pattern);
    let chosen = all.chunk_by(|_, next| goes_on.is_match(next)).flat_map(|message| match message {
        [first, ..] if aside.is_match(first) => &[],
        _ if message.iter().any(|line| own.is_match(line)) => message,
        [first, ..] if error.is_match(first) => &message[..1],
        _ => &[],
    });
    let mut lines: Vec<_> = chosen.take(MOST_LINES).collect();
    if lines.is_empty() {
        lines.extend(all.iter().take(MOST_LINES));
    }
    lines.iter().map(|line| clipped(line) + "\n").collect()
}
