//! Keeps built programs, for as long as all that they were made from stays the same.

use super::compiler::{Compiler, Reply};
use super::dialects::{Candidates, Taken};
use super::language::Language;
use crate::host::{cache, write_executable};
use anyhow::Result;
use serde::{Deserialize, Serialize};
use std::fs;

/// A new build takes the place of an old one, so the cache never needs sweeping.
const SLOTS: u64 = 32;

/// The place of one source's build.
pub struct Slot<'a> {
    compiler: &'a Compiler<'a>,
    candidates: &'a Candidates,
    /// That of the usual dialect, before the build.
    fingerprint: Option<u64>,
    /// A digest of that fingerprint, the source and the commands.
    origin: u64,
}

/// A slot holds it as a line of JSON, and then the program.
#[derive(Serialize, Deserialize)]
struct Header {
    taken: Taken,
    /// That of the dialect that was taken.
    fingerprint: u64,
}

impl<'a> Slot<'a> {
    /// The copy of the source must already be in the compiler's folder.
    pub fn of(source: &[u8], candidates: &'a Candidates, compiler: &'a Compiler) -> Result<Self> {
        let fingerprint = fingerprint(candidates.usual(), compiler)?;
        let mut recipes = Vec::new();
        for language in &candidates.all {
            let Language { build, dialects, .. } = language;
            let variants = language.variants(compiler.profile);
            recipes.push(cache::digest((build.command, build.helpers, dialects.current, variants)));
        }
        let origin = cache::digest((source, fingerprint, recipes));
        Ok(Slot { compiler, candidates, fingerprint, origin })
    }

    fn name(&self) -> String {
        format!("builds/{}", self.origin % SLOTS)
    }

    /// Puts the cached program into the compiler's folder, if there is a current one.
    pub fn restore(&self) -> Option<Taken> {
        let bytes = cache::find(&self.name(), self.origin)?;
        let line_end = bytes.iter().position(|&byte| byte == b'\n')?;
        let header: Header = serde_json::from_slice(&bytes[..line_end]).ok()?;
        let language = self.candidates.all[header.taken.dialect];
        // Another dialect may include other files than the usual one, which the origin covers.
        if !header.taken.is_usual() {
            let now = fingerprint(language, self.compiler).ok()?;
            if now != Some(header.fingerprint) {
                return None;
            }
        }
        let program = self.compiler.folder().join(language.build.program);
        write_executable(&program, &bytes[line_end + 1..]).ok()?;
        Some(header.taken)
    }

    /// Keeps the program that was just built, if a later run can tell whether it is still current.
    pub fn keep(&self, taken: &Taken) -> Result<()> {
        let language = self.candidates.all[taken.dialect];
        let Some(of_taken) = fingerprint(language, self.compiler)? else { return Ok(()) };
        let of_usual = if taken.is_usual() {
            Some(of_taken)
        } else {
            fingerprint(self.candidates.usual(), self.compiler)?
        };
        // An included file may have been saved while the compiler ran.
        if of_usual != self.fingerprint {
            return Ok(());
        }
        let mut bytes =
            serde_json::to_vec(&Header { taken: taken.clone(), fingerprint: of_taken })?;
        bytes.push(b'\n');
        bytes.extend(fs::read(self.compiler.folder().join(language.build.program))?);
        cache::keep(&self.name(), self.origin, &bytes);
        Ok(())
    }
}

/// A digest of the compiler's version and of the included files, if the language can tell them.
fn fingerprint(language: &Language, compiler: &Compiler) -> Result<Option<u64>> {
    if language.build.fingerprints.is_empty() {
        return Ok(None);
    }
    let mut digests = Vec::new();
    for command in language.build.fingerprints {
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
