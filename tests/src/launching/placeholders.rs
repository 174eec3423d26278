//! Turns a command with such words as `{source}` into the arguments of a program.

use super::shell;
use crate::languages::Language;
use anyhow::Result;
use std::collections::HashMap;
use std::ffi::{OsStr, OsString};
use std::path::{self, Path, PathBuf};

/// The value of each, by its name with the braces.
pub struct Placeholders(HashMap<&'static str, OsString>);

impl Placeholders {
    /// Those that every command has, with the language's files in `folder`.
    pub fn of(language: &Language, folder: &Path) -> Placeholders {
        let mut placeholders = Placeholders(HashMap::new());
        placeholders.set("{source}", folder.join(language.copy));
        placeholders.set("{program}", folder.join(language.build.program));
        if let Some(dialect) = language.dialects.current {
            placeholders.set("{dialect}", dialect.flag);
        }
        placeholders
    }

    pub fn set(&mut self, name: &'static str, value: impl Into<OsString>) {
        self.0.insert(name, value.into());
    }

    /// The command is split first, so a value with blanks in it stays one word.
    pub fn words(&self, command: &str, build_folder: &Path) -> Result<Vec<OsString>> {
        let texts = shlex::split(command).unwrap_or_default();
        let mut words = Vec::new();
        for (at, text) in texts.iter().enumerate() {
            let is_script = shell::takes_a_script_next(&texts[..at]);
            words.push(self.fill_word(text, is_script));
        }
        if let Some(program) = words.first_mut() {
            *program = locate(Path::new(program), build_folder)?.into();
        }
        Ok(words)
    }

    pub fn fill(&self, text: &str) -> OsString {
        self.fill_word(text, false)
    }

    /// A shell splits its script again, so there a value is quoted, unless the user has done that.
    fn fill_word(&self, text: &str, is_script: bool) -> OsString {
        let mut filled = OsString::new();
        let mut rest = text;
        while let Some(Found { before, value, after }) = self.first_in(rest) {
            let text_so_far = &text[..text.len() - rest.len() + before.len()];
            let is_outside_quotes = shlex::split(text_so_far).is_some();
            filled.push(if Path::new(value).is_absolute() { without_dot(before) } else { before });
            match value.to_str() {
                Some(value) if is_script && is_outside_quotes => filled.push(shell::quoted(value)),
                _ => filled.push(value),
            }
            rest = after;
        }
        filled.push(rest);
        filled
    }

    fn first_in<'a>(&'a self, text: &'a str) -> Option<Found<'a>> {
        let mut all = Vec::new();
        for (name, value) in &self.0 {
            if let Some((before, after)) = text.split_once(name) {
                all.push(Found { before, value, after });
            }
        }
        all.into_iter().min_by_key(|found| found.before.len())
    }
}

/// The value of a placeholder, and the text round it.
struct Found<'a> {
    before: &'a str,
    value: &'a OsStr,
    after: &'a str,
}

/// People write `./{program}`, and the value is a full path already.
fn without_dot(before: &str) -> &str {
    match before.strip_suffix("./") {
        Some(rest) if !rest.ends_with('.') => rest,
        _ => before,
    }
}

/// What the build has just made comes first. Any other path leads from the caller's folder, and any
/// other bare name is left to the search path.
fn locate(program: &Path, build_folder: &Path) -> Result<PathBuf> {
    let built = build_folder.join(program);
    if built.is_file() {
        return Ok(built);
    }
    if program.components().count() > 1 {
        return Ok(path::absolute(program)?);
    }
    Ok(program.into())
}
