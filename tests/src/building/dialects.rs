//! Picks the dialect that takes a source.

use super::compiler::{Compiler, Reply};
use super::failure::BuildFailure;
use super::linker;
use crate::host::cores::in_parallel;
use crate::languages::{Language, Profile};
use crate::text::pattern;
use serde::{Deserialize, Serialize};

/// The place of the usual dialect among the candidates.
const USUAL: usize = 0;

/// The dialects that may be tried on this machine.
pub struct Candidates {
    pub all: Vec<&'static Language>,
    /// A line to add to the errors, if a compiler is missing that might have taken the source.
    pub advice: Option<&'static str>,
}

pub enum Choice {
    Taken(Taken),
    /// The errors are those of the usual dialect.
    Refused {
        errors: String,
    },
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Taken {
    /// Its place among the candidates.
    pub dialect: usize,
    pub messages: String,
}

impl Candidates {
    pub fn of(language: &'static Language, compiler: &Compiler) -> Candidates {
        let mut candidates = Candidates { all: vec![language], advice: None };
        // A checked build keeps the dialect that the usual build has picked.
        if compiler.profile != Profile::Usual {
            return candidates;
        }
        candidates.all.extend(language.dialects.fallbacks);
        if let Some(if_missing) = &language.dialects.if_missing {
            let reply = compiler.reply_to(language, if_missing.probe);
            if reply.unwrap_or_default().is_empty() {
                candidates.all.remove(USUAL);
                candidates.advice = Some(if_missing.advice);
            }
        }
        candidates
    }

    pub fn usual(&self) -> &'static Language {
        self.all[USUAL]
    }

    /// Builds the copy in the first dialect that takes it.
    pub fn pick(&self, compiler: &Compiler) -> Result<Choice, BuildFailure> {
        let errors = match compiler.compile(self.usual())? {
            Reply::Success { messages } => {
                return Ok(Choice::Taken(Taken { dialect: USUAL, messages }))
            }
            Reply::Failure { errors } => errors,
        };
        if is_the_same_in_any_dialect(&errors) {
            return Ok(Choice::Refused { errors });
        }
        match self.fall_back(compiler, &errors) {
            Some(taken) => Ok(Choice::Taken(taken)),
            None => Ok(Choice::Refused { errors }),
        }
    }

    /// A build is slow, so quick checks first rule out the dialects that would refuse the source too.
    fn fall_back(&self, compiler: &Compiler, usual_errors: &str) -> Option<Taken> {
        // The usual dialect makes the widest check, for all those that have none of their own.
        let has_a_check = |dialect: usize| self.all[dialect].dialects.syntax_check.is_some();
        let dialects = Vec::from_iter(0..self.all.len());
        let is_promising = in_parallel(&dialects, |&dialect| {
            if dialect == USUAL {
                return self.passes_the_widest_check(compiler, usual_errors);
            }
            let Some(command) = self.all[dialect].dialects.syntax_check else { return false };
            compiler.reply_to(self.all[dialect], command).is_some()
        });

        for dialect in 1..self.all.len() {
            let checked_by = if has_a_check(dialect) { dialect } else { USUAL };
            if !is_promising[checked_by] {
                continue;
            }
            if let Ok(Reply::Success { messages }) = compiler.compile(self.all[dialect]) {
                return Some(Taken { dialect, messages });
            }
        }
        None
    }

    /// With no such check, every dialect is worth a build.
    fn passes_the_widest_check(&self, compiler: &Compiler, usual_errors: &str) -> bool {
        let Some(command) = self.usual().dialects.widest_check else { return true };
        match compiler.call(self.usual(), command) {
            Ok(Reply::Success { .. }) => true,
            // Errors in the same places show that nothing which the dialects add is of help.
            Ok(Reply::Failure { errors }) => places_of(&errors) != places_of(usual_errors),
            Err(_) => false,
        }
    }

    /// A line that names the dialect, if the student must pick it on a judge.
    pub fn remark(&self, taken: &Taken) -> Option<String> {
        if taken.dialect == USUAL {
            return None;
        }
        let usual = self.usual().dialects.current?.title;
        let title = self.all[taken.dialect].dialects.current?.title;
        Some(format!("built as {title}, since {usual} refuses it: pick {title} on the judge"))
    }
}

/// These come once the source has been read: from the linker, the assembler, or the inlining of code
/// that is meant for another processor. A check of the syntax would pass in every dialect.
fn is_the_same_in_any_dialect(errors: &str) -> bool {
    linker::has_failed(errors)
        || errors.contains(": Assembler messages:")
        || errors.contains("target specific option mismatch")
}

/// The file, line and column of each error. Their wording may vary with the dialect.
fn places_of(errors: &str) -> Vec<&str> {
    let place = pattern(r"(?m)^\S+:\d+:\d+: (fatal )?error");
    place.find_iter(errors).map(|found| found.as_str()).collect()
}
