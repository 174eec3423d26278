//! Tells a runtime's report of a failed allocation from a solution's own words about memory.

use crate::languages::{self, Language, NoMemory, Proof};
use crate::launching::launcher::{End, Run};
use crate::text::pattern;

/// `language` is `None` for a ready program.
pub fn is_reported(run: &Run, language: Option<&Language>) -> bool {
    let stderr = run.last_words();
    if stderr.is_empty() {
        return false;
    }
    let is_said = |report: &NoMemory| pattern(&format!("(?m){}", report.words)).is_match(&stderr);
    let is_proven = |report: &NoMemory| match report.proof {
        Proof::Abort => matches!(run.end, End::Signalled(_)),
        Proof::Trace(text) => stderr.contains(text),
        Proof::WordsAlone => true,
    };
    match language {
        Some(language) if !language.is_users_own() => {
            language.no_memory.iter().any(|report| is_proven(report) && is_said(report))
        }
        // Any runtime may be behind it, and a wrapper may hide the signal and cut the trace.
        _ => languages::ALL.iter().flat_map(|language| language.no_memory).any(is_said),
    }
}
