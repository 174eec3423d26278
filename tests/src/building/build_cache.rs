//! Keeps built programs, for as long as all that they were made from stays the same.
//!
//! A build is made from its source, its commands, and its *surroundings*: the compiler's version and
//! the files that the source includes. Each dialect has surroundings of its own, since it may
//! include other files.

use super::compiler::{Compiler, Reply};
use super::dialects::{Candidates, Taken};
use crate::host::{cache, write_executable};
use crate::languages::Language;
use anyhow::Result;
use serde::{Deserialize, Serialize};
use std::fs;

/// A new build takes the place of an old one, so the cache never needs sweeping.
const SLOTS: u64 = 32;

/// The place of one source's build.
pub struct Slot<'a> {
    compiler: &'a Compiler<'a>,
    candidates: &'a Candidates,
    /// As they were before the build.
    usual_surroundings: Option<u64>,
    /// A digest of those surroundings, the source and the commands.
    origin: u64,
}

/// A slot holds it as a line of JSON, and then the program.
#[derive(Serialize, Deserialize)]
struct Label {
    taken: Taken,
    taken_surroundings: u64,
}

impl<'a> Slot<'a> {
    /// The copy of the source must already be in the compiler's folder.
    pub fn of(source: &[u8], candidates: &'a Candidates, compiler: &'a Compiler) -> Result<Self> {
        let usual_surroundings = digest_surroundings(candidates.usual(), compiler)?;
        let mut recipes = Vec::new();
        for language in &candidates.all {
            let Language { build, dialects, .. } = language;
            let variants = language.variants(compiler.profile);
            recipes.push(cache::digest((build.command, build.helpers, dialects.current, variants)));
        }
        let origin = cache::digest((source, usual_surroundings, recipes));
        Ok(Slot { compiler, candidates, usual_surroundings, origin })
    }

    fn name(&self) -> String {
        format!("builds/{}", self.origin % SLOTS)
    }

    /// Puts the cached program into the compiler's folder, if there is a current one.
    pub fn restore(&self) -> Option<Taken> {
        let bytes = cache::find(&self.name(), self.origin)?;
        let line_end = bytes.iter().position(|&byte| byte == b'\n')?;
        let label: Label = serde_json::from_slice(&bytes[..line_end]).ok()?;
        let language = self.candidates.all[label.taken.dialect];
        // The origin covers only the usual dialect.
        if !label.taken.is_usual() {
            let now = digest_surroundings(language, self.compiler).ok()?;
            if now != Some(label.taken_surroundings) {
                return None;
            }
        }
        let program = self.compiler.folder().join(language.build.program);
        write_executable(&program, &bytes[line_end + 1..]).ok()?;
        Some(label.taken)
    }

    /// Keeps the program that was just built, if a later run can tell whether it is still current.
    pub fn keep(&self, taken: &Taken) -> Result<()> {
        let language = self.candidates.all[taken.dialect];
        let Some(taken_surroundings) = digest_surroundings(language, self.compiler)? else {
            return Ok(());
        };
        let usual_surroundings_now = if taken.is_usual() {
            Some(taken_surroundings)
        } else {
            digest_surroundings(self.candidates.usual(), self.compiler)?
        };
        // An included file may have been saved while the compiler ran.
        if usual_surroundings_now != self.usual_surroundings {
            return Ok(());
        }
        let mut bytes = serde_json::to_vec(&Label { taken: taken.clone(), taken_surroundings })?;
        bytes.push(b'\n');
        bytes.extend(fs::read(self.compiler.folder().join(language.build.program))?);
        cache::keep(&self.name(), self.origin, &bytes);
        Ok(())
    }
}

/// `None` if the language cannot tell its surroundings.
fn digest_surroundings(language: &Language, compiler: &Compiler) -> Result<Option<u64>> {
    if language.build.version_and_includes.is_empty() {
        return Ok(None);
    }
    let mut digests = Vec::new();
    for command in language.build.version_and_includes {
        let Reply::Success { messages } = compiler.call(language, command)? else {
            return Ok(None);
        };
        // A path that is not UTF-8 has been spoilt, so its file cannot be read.
        if messages.contains(char::REPLACEMENT_CHARACTER) {
            return Ok(None);
        }
        digests.push(cache::digest(&messages));
        for word in words_of_a_makefile(&messages) {
            digests.push(cache::digest(fs::read(compiler.folder().join(word)).ok()));
        }
    }
    Ok(Some(cache::digest(digests)))
}

/// Compilers list files as `make` spells them, with ` `, `#` and `$` escaped.
fn words_of_a_makefile(text: &str) -> Vec<String> {
    const BLANK_IN_A_NAME: &str = "\0";
    let text = text.replace("\\ ", BLANK_IN_A_NAME).replace("\\#", "#").replace("$$", "$");
    text.split_ascii_whitespace().map(|word| word.replace(BLANK_IN_A_NAME, " ")).collect()
}
