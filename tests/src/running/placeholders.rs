//! Turns a command with such words as `{source}` into the arguments of a program.

use super::language::Language;
use anyhow::Result;
use std::collections::HashMap;
use std::ffi::OsString;
use std::path::{self, Path};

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
    pub fn words(&self, command: &str) -> Result<Vec<OsString>> {
        let mut words = Vec::new();
        for word in shlex::split(command).unwrap_or_default() {
            let is_path_of_program = words.is_empty() && word.contains('/') && !word.contains('{');
            if is_path_of_program {
                // It leads from the caller's folder, not from the one where the program starts.
                words.push(path::absolute(word)?.into());
            } else {
                words.push(self.fill(&word));
            }
        }
        Ok(words)
    }

    pub fn fill(&self, text: &str) -> OsString {
        let mut filled = OsString::new();
        for piece in text.split_inclusive('}') {
            let (before, name) = piece.split_at(piece.rfind('{').unwrap_or(0));
            filled.push(before);
            match self.0.get(name) {
                Some(value) => filled.push(value),
                None => filled.push(name),
            }
        }
        filled
    }
}
