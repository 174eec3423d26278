//! Keeps built programs, for as long as all that they were made from stays the same.
//!
//! In the sandbox a build can read only its source and what is installed. So the source, the
//! commands and the compiler's version tell one build from another.

use super::compiler::Compiler;
use super::dialects::{Candidates, Taken};
use crate::host::{cache, open_plain_file, write_executable};
use crate::languages::Language;
use std::io::Read;
use std::path::PathBuf;

/// A new build takes the place of an old one, so the cache never needs sweeping.
const SLOTS: u64 = 32;

/// The place of one source's build. It holds a `Taken` as a line of JSON, and then the program.
pub struct Slot<'a> {
    compiler: &'a Compiler<'a>,
    candidates: &'a Candidates,
    /// A digest of all that the build is made from.
    origin: u64,
}

impl<'a> Slot<'a> {
    /// `None` if the compiler does not tell its version.
    pub fn of(source: &[u8], candidates: &'a Candidates, compiler: &'a Compiler) -> Option<Self> {
        let usual = candidates.usual();
        let mut versions = Vec::new();
        for command in usual.build.versions {
            versions.push(compiler.reply_to(usual, command)?);
        }
        if versions.is_empty() {
            return None;
        }
        let mut recipes = Vec::new();
        for language in &candidates.all {
            let Language { build, dialects, .. } = language;
            let variants = language.variants(compiler.profile);
            recipes.push(cache::digest((build.command, build.helpers, dialects.current, variants)));
        }
        let origin = cache::digest((source, versions, recipes, &compiler.toolchain.walls));
        Some(Slot { compiler, candidates, origin })
    }

    fn name(&self) -> String {
        format!("builds/{}", self.origin % SLOTS)
    }

    fn program(&self, taken: &Taken) -> PathBuf {
        self.compiler.folder().join(self.candidates.all[taken.dialect].build.program)
    }

    /// Puts the cached program into the compiler's folder, if there is a current one.
    pub fn restore(&self) -> Option<Taken> {
        let bytes = cache::find(&self.name(), self.origin)?;
        let line_end = bytes.iter().position(|&byte| byte == b'\n')?;
        let taken = serde_json::from_slice(&bytes[..line_end]).ok()?;
        write_executable(&self.program(&taken), &bytes[line_end + 1..]).ok()?;
        Some(taken)
    }

    /// Keeps the program that was just built.
    pub fn keep(&self, taken: &Taken) {
        // A fallback may have another compiler, whose version is not in the origin.
        let versions = self.candidates.all[taken.dialect].build.versions;
        if versions != self.candidates.usual().build.versions {
            return;
        }
        let Some(mut program) = open_plain_file(&self.program(taken)) else { return };
        let mut bytes = serde_json::to_vec(taken).expect("it is plain data");
        bytes.push(b'\n');
        if program.read_to_end(&mut bytes).is_ok() {
            cache::keep(&self.name(), self.origin, &bytes);
        }
    }
}
