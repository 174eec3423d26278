//! Tells when what a solution lacks is a file that lies beside it.

use super::attempt::Attempt;
use super::language::Language;
use super::pattern;
use regex_lite::escape;
use std::fs;
use std::path::Path;

/// How compilers and runtimes name what they cannot find.
const MISSING: &str = r#"(?x)
    fatal\ error:\ (?:\./)?([^\s/]+)\S*:\ No\ such\ file
    | (?: No\ module\ named | No\ such\ file\ or\ directory: | file\ not\ found\ for\ module
        | couldn't\ read | Can't\ find\ unit | Cannot\ open\ include\ file
        | symbol:\ +(?:class|variable) | error:\ package | [Uu]nresolved\ reference:?
        | The\ (?:type\ or\ namespace\ )?name | undefined:
        | Cannot\ find\ module )
      \ [`'"]?(?:\./|/[^']*/judge-scratch-\w+/)?([^\s`'"/:]+)"#;

/// A line to add to the message of a failure, if it applies.
pub fn lacking(attempt: &Attempt, message: &str) -> Option<String> {
    let (language, own) = (attempt.language?, attempt.path.canonicalize().ok()?);
    let find = |name: &str| {
        let entries = fs::read_dir(own.parent()?).ok()?.flatten();
        entries
            .map(|entry| entry.path())
            .find(|path| *path != own && provides(path, name, language))
    };
    let neighbour = pattern(MISSING)
        .captures_iter(message)
        .find_map(|it| find(it.get(1).or(it.get(2))?.as_str()))?;
    let (name, own) = (neighbour.file_name()?.to_string_lossy(), attempt.name());
    Some(format!("A judge takes one file, so {name} is not there: move what it needs into {own}."))
}

/// As a file or a folder of that name, or as a module or a definition in the same language.
fn provides(neighbour: &Path, name: &str, language: &Language) -> bool {
    let module = name.split('.').next().unwrap_or(name);
    let defines = || {
        let definition = format!(r"\b(func|fun|class|object|struct|type) +{}\b", escape(name));
        fs::read_to_string(neighbour).is_ok_and(|text| pattern(&definition).is_match(&text))
    };
    let is_module = neighbour.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case(module));
    let is_kin = Language::of(neighbour).is_some_and(|it| it.copy == language.copy);
    neighbour.ends_with(name) || is_kin && (is_module || defines())
}
