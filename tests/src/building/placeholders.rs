//! Turns a command with such words as `{source}` into the arguments of a program.

use super::shell;
use crate::languages::Language;
use crate::text::{pattern, quoted};
use anyhow::Result;
use std::collections::HashMap;
use std::ffi::OsString;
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
        let mut command = command.to_string();
        if Path::new(&self.0["{program}"]).is_absolute() {
            // People write `./{program}`, and the value is a full path already.
            command = pattern(r"(^|[^.])\./\{").replace_all(&command, "$1{").into();
        }
        let texts = shlex::split(&command).unwrap_or_default();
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

    fn fill_word(&self, text: &str, is_script: bool) -> OsString {
        let mut filled = OsString::new();
        let mut copied_up_to = 0;
        for name in pattern(r"\{[\w:]+\}").find_iter(text) {
            let Some(value) = self.0.get(name.as_str()) else { continue };
            filled.push(&text[copied_up_to..name.start()]);
            copied_up_to = name.end();

            // A shell splits its script again, so there a value needs quotes: the user's, or ours.
            let is_in_quotes = shlex::split(&text[..name.start()]).is_none();
            if is_script && !is_in_quotes {
                filled.push(quoted(&value.to_string_lossy()));
            } else {
                filled.push(value);
            }
        }
        filled.push(&text[copied_up_to..]);
        filled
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
