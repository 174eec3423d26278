//! Tells when a source names a file that lies beside it, and fails for lack of it.
//!
//! The files beside it may be those of classmates, so it neither lists nor reads them.

use super::attempt::Attempt;
use crate::languages::{self, Family, Language};
use crate::text::{pattern, spelt_out};
use std::path::Path;

/// How compilers and runtimes name what they cannot find. Here `NAME` is the first part of a path.
const MISSING_FILES: &[&str] = &[
    r"fatal error: NAME\S*: No such file",   // GCC
    r"fatal error: 'NAME\S* file not found", // Clang
    r"No module named 'NAME",                // Python
    r"No such file or directory: 'NAME",     // Python
    r"file not found for module `NAME",      // Rust
    r"couldn't read `?NAME",                 // Rust
    r"Can't find unit NAME",                 // Pascal
    r#"Cannot open include file "NAME"#,     // Pascal
    r"Cannot find module 'NAME",             // Node
];
/// It may follow `./`, or the path of the run's folder.
const NAME: &str = r#"(?:\./|/[^']*/judge-scratch-\w+/[\w-]+/)?([^\s`'"/:]+)"#;

/// A class is the name of its file. A variable, which has no capital, is not.
const MISSING_CLASSES: &[&str] = &[
    r"symbol: +(?:class|variable) ([A-Z]\w*)",         // Java
    r"error: package ([A-Z]\w*)",                      // Java
    r"[Uu]nresolved reference:? '?([A-Z]\w*)",         // Kotlin
    r"The (?:type or namespace )?name [`']([A-Z]\w*)", // C#
];

/// A line to add to the message of a failure, if it applies.
pub fn lacking(attempt: &Attempt, message: &str) -> Option<String> {
    let language = attempt.language?;
    let source = attempt.path.canonicalize().ok()?;
    let text = attempt.text().to_lowercase();
    for missing in missing_names(message) {
        let module = missing.split('.').next().unwrap_or_default();
        if module.is_empty() || !text.contains(&module.to_lowercase()) {
            continue;
        }
        for name in names_of_files(&missing, module, language) {
            let neighbour = source.with_file_name(&name);
            if neighbour != source && neighbour.exists() {
                return Some(advice(name.as_ref(), attempt));
            }
        }
    }
    None
}

fn missing_names(message: &str) -> Vec<String> {
    let mut names = Vec::new();
    for words in MISSING_FILES.iter().chain(MISSING_CLASSES) {
        let words = pattern(&words.replace("NAME", NAME));
        names.extend(words.captures_iter(message).map(|found| found[1].to_string()));
    }
    names
}

/// As it stands, and as a module in the same language.
fn names_of_files(missing: &str, module: &str, language: &Language) -> Vec<String> {
    let mut names = vec![missing.to_string()];
    for relative in languages::ALL.iter().filter(|it| it.family == language.family) {
        for ending in relative.endings {
            names.push(format!("{module}.{ending}"));
            // Pascal looks for the unit `Lifts` in `lifts.pas` too.
            if language.family == Family::Pascal {
                names.push(format!("{}.{ending}", module.to_lowercase()));
            }
        }
    }
    names
}

fn advice(neighbour: &Path, attempt: &Attempt) -> String {
    format!(
        "A judge takes one file, so {} is not there: move what it needs into {}.",
        spelt_out(neighbour),
        attempt.name()
    )
}
