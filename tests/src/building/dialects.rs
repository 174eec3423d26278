//! Picks the dialect that takes a source.

use super::compiler::{Compiler, Reply};
use super::linker;
use crate::host::cores::in_parallel;
use crate::languages::{Language, Profile};
use crate::text::pattern;
use anyhow::Result;
use serde::{Deserialize, Serialize};

/// The dialects that may be tried on this machine.
pub struct Candidates {
    /// The usual one first.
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

/// What tells whether a dialect is worth a build.
#[derive(PartialEq)]
enum Check {
    None,
    Own {
        dialect: usize,
        command: &'static str,
    },
    /// One check for many dialects: see `Dialects::widest_check`.
    Widest {
        command: &'static str,
    },
}

impl Taken {
    pub fn is_usual(&self) -> bool {
        self.dialect == 0
    }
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
            let reply = compiler.call(language, if_missing.probe);
            let is_there = matches!(reply, Ok(Reply::Success { messages }) if !messages.is_empty());
            if !is_there {
                candidates.all.remove(0);
                candidates.advice = Some(if_missing.advice);
            }
        }
        candidates
    }

    pub fn usual(&self) -> &'static Language {
        self.all[0]
    }

    /// Builds the copy in the first dialect that takes it.
    pub fn pick(&self, compiler: &Compiler) -> Result<Choice> {
        let errors = match compiler.compile(self.usual())? {
            Reply::Success { messages } => {
                return Ok(Choice::Taken(Taken { dialect: 0, messages }))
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
        let mut checks = Vec::new();
        for dialect in 1..self.all.len() {
            if !checks.contains(&self.check_for(dialect)) {
                checks.push(self.check_for(dialect));
            }
        }
        let results = in_parallel(&checks, |check| self.passes(check, compiler, usual_errors));
        let mut failed_checks = Vec::new();
        for (check, has_passed) in checks.into_iter().zip(results) {
            if !has_passed {
                failed_checks.push(check);
            }
        }

        for dialect in 1..self.all.len() {
            if failed_checks.contains(&self.check_for(dialect)) {
                continue;
            }
            if let Ok(Reply::Success { messages }) = compiler.compile(self.all[dialect]) {
                return Some(Taken { dialect, messages });
            }
        }
        None
    }

    fn check_for(&self, dialect: usize) -> Check {
        if let Some(command) = self.all[dialect].dialects.syntax_check {
            return Check::Own { dialect, command };
        }
        match self.usual().dialects.widest_check {
            Some(command) => Check::Widest { command },
            None => Check::None,
        }
    }

    /// If so, the dialects that the check speaks for are worth a build.
    fn passes(&self, check: &Check, compiler: &Compiler, usual_errors: &str) -> bool {
        match *check {
            Check::None => true,
            Check::Own { dialect, command } => {
                matches!(compiler.call(self.all[dialect], command), Ok(Reply::Success { .. }))
            }
            Check::Widest { command } => match compiler.call(self.usual(), command) {
                Ok(Reply::Success { .. }) => true,
                // Errors in the same places show that nothing which the dialects add is of help.
                Ok(Reply::Failure { errors }) => places_of(&errors) != places_of(usual_errors),
                Err(_) => false,
            },
        }
    }

    /// A line that names the dialect, if the student must pick it on a judge.
    pub fn remark(&self, taken: &Taken) -> Option<String> {
        if taken.is_usual() {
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
