//! Tells when a source names a file that lies beside it, and fails for lack of it.
//!
//! The files beside it may be those of classmates, so it neither lists nor reads them.

use super::attempt::Attempt;
use crate::languages::{self, Family, Language};
use crate::text::{pattern, spelt_out};
use std::path::Path;

/// How compilers and runtimes name what they cannot find.
const MISSING: &str = r#"(?x)
    fatal\ error:\ (?:\./)?(?<header>[^\s/]+)\S*:\ No\ such\ file
    | fatal\ error:\ '(?:\./)?(?<header_in_clang>[^\s/']+)\S*\ file\ not\ found
    | (?: No\ module\ named | No\ such\ file\ or\ directory: | file\ not\ found\ for\ module
        | couldn't\ read | Can't\ find\ unit | Cannot\ open\ include\ file | Cannot\ find\ module )
      \ [`'"]?(?:\./|/[^']*/judge-scratch-\w+/[\w-]+/)?(?<module>[^\s`'"/:]+)
    # A class is the name of its file. A variable, which has no capital, is not.
    | (?: symbol:\ +(?:class|variable) | error:\ package | [Uu]nresolved\ reference:?
        | The\ (?:type\ or\ namespace\ )?name )
      \ [`']?(?<class>[A-Z]\w*)"#;

/// A line to add to the message of a failure, if it applies.
pub fn lacking(attempt: &Attempt, message: &str) -> Option<String> {
    let language = attempt.language?;
    let source = attempt.path.canonicalize().ok()?;
    let text = attempt.text().to_lowercase();
    for found in pattern(MISSING).captures_iter(message) {
        // Just one of the named groups has matched.
        let missing = found.iter().skip(1).flatten().next()?.as_str();
        let module = missing.split('.').next().unwrap_or_default();
        if module.is_empty() || !text.contains(&module.to_lowercase()) {
            continue;
        }
        for name in names_of_files(missing, module, language) {
            let neighbour = source.with_file_name(&name);
            if neighbour != source && neighbour.exists() {
                return Some(advice(name.as_ref(), attempt));
            }
        }
    }
    None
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
