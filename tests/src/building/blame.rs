//! Whose fault a failed build is. The compiler's words do not decide that: a right program does.

use super::attempt::Attempt;
use super::compile_error::CompileError;
use super::compiler::{self, Compiler, Reply};
use super::dialects::Candidates;
use super::failure::BuildFailure;
use super::{globals, surroundings};
use crate::host::scratch::Scratch;
use crate::languages::{Language, Profile};
use crate::text::pattern;
use anyhow::{ensure, Result};
use std::collections::BTreeMap;
use std::sync::Mutex;

/// The errors of the right program, if any. A class asks again for each file that fails.
static TRIALS: Mutex<BTreeMap<Recipe, Option<String>>> = Mutex::new(BTreeMap::new());

/// All the solutions of one call that have the same one are built and run alike.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Recipe {
    command: &'static str,
    copy: &'static str,
}

impl Recipe {
    pub fn of(language: &Language) -> Recipe {
        Recipe { command: language.build.command, copy: language.copy }
    }
}

/// For a source that all the candidates have refused.
pub fn of_a_refusal(
    attempt: &Attempt,
    errors: &str,
    candidates: &Candidates,
    compiler: &Compiler,
) -> BuildFailure {
    let language = candidates.usual();
    let told = |errors: &str| {
        let name = compiler::name(language);
        let mut error = CompileError::new(attempt, name, errors, compiler.scratch);
        if let Some(size) = globals::too_large_to_link(errors, language, compiler) {
            error.cause = Some(format!("{size}, which is too much to link"));
        }
        Box::new(error)
    };
    // The usual build has just taken this very source, and only that build gives marks.
    if compiler.profile != Profile::Usual {
        return BuildFailure::Source(told(errors));
    }
    if let Err(error) = check_age(language, compiler) {
        return error.into();
    }
    match errors_of_the_right_program(language, compiler) {
        // These hold the cause alone, whatever else is wrong with the source.
        Ok(Some(errors)) => return BuildFailure::Toolchain(told(&errors)),
        Ok(None) => {}
        Err(failure) => return failure,
    }
    match advice_on_another_compiler(&attempt.text(), errors, candidates, compiler) {
        Some(advice) => BuildFailure::OtherCompiler { error: told(errors), advice },
        None => BuildFailure::Source(told(errors)),
    }
}

fn advice_on_another_compiler(
    source: &str,
    errors: &str,
    candidates: &Candidates,
    compiler: &Compiler,
) -> Option<&'static str> {
    if source.trim().is_empty() {
        return None;
    }
    if candidates.advice.is_some() {
        return candidates.advice;
    }
    let language = candidates.usual();
    let other = language.dialects.other_compiler.as_ref()?;
    if !(other.is_needed)(source, errors) {
        return None;
    }
    let is_here = other.probe.is_some_and(|probe| compiler.reply_to(language, probe).is_some());
    if is_here {
        return None;
    }
    Some(other.advice)
}

/// An error if the toolchain tells a version that can build nothing.
fn check_age(language: &Language, compiler: &Compiler) -> Result<()> {
    let Some(oldest) = &language.build.oldest else { return Ok(()) };
    let Some(reply) = compiler.reply_to(language, oldest.probe) else { return Ok(()) };
    let Some(found) = pattern(oldest.reply).captures(&reply) else { return Ok(()) };
    let version: u32 = found[1].parse()?;
    ensure!(
        version >= oldest.version,
        "{title} {version} is too old: the judge needs {title} {} or later, first on PATH\ntry: {}",
        oldest.version,
        language.install,
        title = oldest.title,
    );
    Ok(())
}

fn errors_of_the_right_program(
    language: &Language,
    compiler: &Compiler,
) -> Result<Option<String>, BuildFailure> {
    let mut trials = TRIALS.lock().expect("no trial panics");
    if let Some(errors) = trials.get(&Recipe::of(language)) {
        return Ok(errors.clone());
    }
    let errors = try_the_right_program(language, compiler)?;
    trials.insert(Recipe::of(language), errors.clone());
    Ok(errors)
}

/// In a folder of its own, and not through the cache, which may hold a build from better days.
fn try_the_right_program(
    language: &Language,
    compiler: &Compiler,
) -> Result<Option<String>, BuildFailure> {
    let scratch = Scratch::new()?;
    let compiler = Compiler { scratch: scratch.path(), ..*compiler };
    compiler.lay_out(language, language.right_program.unwrap_or_default().as_bytes())?;
    let Reply::Failure { errors } = compiler.compile(language)? else { return Ok(None) };
    if !surroundings::proves_a_broken_toolchain(language, &errors) {
        return Ok(None);
    }
    Ok(Some(errors.replace("solution.", "right_program.")))
}
