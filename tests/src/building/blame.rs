//! Whose fault a failed build is. The compiler's words do not decide that: a right program does.

use super::attempt::Attempt;
use super::compiler::{Compiler, Reply};
use super::dialects::Candidates;
use crate::host::scratch::Scratch;
use crate::languages::{Language, Profile};
use anyhow::Result;
use std::collections::BTreeMap;
use std::sync::Mutex;

#[derive(Debug, PartialEq)]
pub enum Blame {
    Source,
    /// The source may be right, for a compiler that the judge does not have.
    MissingCompiler {
        advice: &'static str,
    },
    /// A program that is known to be right fails too, with these errors.
    Machine {
        errors: String,
    },
}

/// The errors of the right program, if any. A class asks again for each file that fails.
static TRIALS: Mutex<BTreeMap<Recipe, Option<String>>> = Mutex::new(BTreeMap::new());

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Recipe {
    command: &'static str,
    copy: &'static str,
}

impl Blame {
    /// For a source that all the candidates have refused.
    pub fn of(
        attempt: &Attempt,
        errors: &str,
        candidates: &Candidates,
        profile: Profile,
    ) -> Result<Blame> {
        // The usual build has just taken this very source, and only that build gives marks.
        if profile != Profile::Usual {
            return Ok(Blame::Source);
        }
        let language = candidates.usual();
        if let Some(errors) = errors_of_the_right_program(language)? {
            return Ok(Blame::Machine { errors });
        }
        let text = attempt.text();
        if text.trim_start_matches('\u{feff}').trim().is_empty() {
            return Ok(Blame::Source);
        }
        if let Some(advice) = candidates.advice {
            return Ok(Blame::MissingCompiler { advice });
        }
        match &language.dialects.other_compiler {
            Some(other) if (other.is_needed)(&text, errors) => {
                Ok(Blame::MissingCompiler { advice: other.advice })
            }
            _ => Ok(Blame::Source),
        }
    }
}

fn errors_of_the_right_program(language: &Language) -> Result<Option<String>> {
    let Some(program) = language.right_program else { return Ok(None) };
    let recipe = Recipe { command: language.build.command, copy: language.copy };
    let mut trials = TRIALS.lock().expect("no trial panics");
    if let Some(errors) = trials.get(&recipe) {
        return Ok(errors.clone());
    }
    let errors = try_to_build(program, language)?;
    trials.insert(recipe, errors.clone());
    Ok(errors)
}

/// In a folder of its own, and not through the cache, which may hold a build from better days.
fn try_to_build(program: &str, language: &Language) -> Result<Option<String>> {
    let scratch = Scratch::new()?;
    let compiler = Compiler { scratch: scratch.path(), profile: Profile::Usual };
    compiler.lay_out(language, program.as_bytes())?;
    match compiler.compile(language)? {
        Reply::Success { .. } => Ok(None),
        Reply::Failure { errors } => Ok(Some(errors.replace("solution.", "right_program."))),
    }
}
