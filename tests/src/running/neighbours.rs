//! Tells when what a solution lacks is a file that lies beside it.

use super::attempt::Attempt;
use super::language::Language;
use crate::text::pattern;
use regex_lite::escape;
use std::fs;
use std::path::Path;

/// How compilers and runtimes name what they cannot find.
const MISSING: &str = r#"(?x)
    fatal\ error:\ (?:\./)?(?<header>[^\s/]+)\S*:\ No\ such\ file
    | fatal\ error:\ '(?:\./)?(?<header_in_clang>[^\s/']+)\S*\ file\ not\ found
    | (?: No\ module\ named | No\ such\ file\ or\ directory: | file\ not\ found\ for\ module
        | couldn't\ read | Can't\ find\ unit | Cannot\ open\ include\ file
        | symbol:\ +(?:class|variable) | error:\ package | [Uu]nresolved\ reference:?
        | The\ (?:type\ or\ namespace\ )?name | undefined:
        | Cannot\ find\ module )
      \ [`'"]?(?:\./|/[^']*/judge-scratch-\w+/[\w-]+/)?(?<name>[^\s`'"/:]+)"#;

/// A line to add to the message of a failure, if it applies.
pub fn lacking(attempt: &Attempt, message: &str) -> Option<String> {
    let language = attempt.language?;
    let source = attempt.path.canonicalize().ok()?;
    for found in pattern(MISSING).captures_iter(message) {
        // Just one of the named groups has matched.
        let missing = found.iter().skip(1).flatten().next()?.as_str();
        for entry in fs::read_dir(source.parent()?).ok()?.flatten() {
            if entry.path() != source && provides(&entry.path(), missing, language) {
                return Some(format!(
                    "A judge takes one file, so {} is not there: move what it needs into {}.",
                    entry.file_name().to_string_lossy(),
                    attempt.name()
                ));
            }
        }
    }
    None
}

/// As a file or a folder of that name, or as a module or a definition in the same language.
fn provides(neighbour: &Path, name: &str, language: &Language) -> bool {
    if neighbour.ends_with(name) {
        return true;
    }
    let is_same_language = Language::of(neighbour).is_some_and(|it| it.copy == language.copy);
    if !is_same_language {
        return false;
    }
    let module = name.split('.').next().unwrap_or(name);
    if neighbour.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case(module)) {
        return true;
    }
    let definition =
        pattern(&format!(r"\b(func|fun|class|object|struct|type) +{}\b", escape(name)));
    fs::read_to_string(neighbour).is_ok_and(|text| definition.is_match(&text))
}
