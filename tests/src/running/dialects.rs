//! Picks the dialect that takes a source.

use super::compiler::{Compiler, Reply};
use super::language::{Language, Profile};
use crate::host::cores::in_parallel;
use crate::text::pattern;
use anyhow::Result;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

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
        // No dialect mends what the linker lacks.
        if errors.contains("ld returned 1 exit") {
            return Ok(Choice::Refused { errors });
        }
        match self.fall_back(compiler, &errors) {
            Some(taken) => Ok(Choice::Taken(taken)),
            None => Ok(Choice::Refused { errors }),
        }
    }

    fn fall_back(&self, compiler: &Compiler, errors: &str) -> Option<Taken> {
        // The shared check is made at most once, side by side with the others.
        let shared_hope = LazyLock::new(|| self.shared_check_gives_hope(compiler, errors));
        let is_hopeful = |language: &&Language| {
            let Some(command) = language.dialects.syntax_check else { return *shared_hope };
            matches!(compiler.call(language, command), Ok(Reply::Success { .. }))
        };
        let are_hopeful = in_parallel(&self.all[1..], is_hopeful);
        for (dialect, is_hopeful) in (1..).zip(are_hopeful) {
            if !is_hopeful {
                continue;
            }
            if let Ok(Reply::Success { messages }) = compiler.compile(self.all[dialect]) {
                return Some(Taken { dialect, messages });
            }
        }
        None
    }

    fn shared_check_gives_hope(&self, compiler: &Compiler, usual_errors: &str) -> bool {
        let Some(command) = self.usual().dialects.shared_check else { return true };
        match compiler.call(self.usual(), command) {
            Ok(Reply::Success { .. }) => true,
            // The errors that are left may be those of a newer standard.
            Ok(Reply::Failure { errors }) => places_of(&errors) != places_of(usual_errors),
            Err(_) => false,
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

/// The file, line and column of each error. Their wording may vary with the dialect.
fn places_of(errors: &str) -> Vec<&str> {
    let place = pattern(r"(?m)^\S+:\d+:\d+: (fatal )?error");
    place.find_iter(errors).map(|found| found.as_str()).collect()
}
