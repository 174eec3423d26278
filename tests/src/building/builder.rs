//! Builds a source alone, as a judge would, or takes the same build from the cache.

use super::attempt::Attempt;
use super::build_cache::Slot;
use super::compiler::Compiler;
use super::dialects::{Candidates, Choice, Taken};
use super::failure::BuildFailure;
use super::program::Program;
use super::toolchain::Toolchain;
use super::warnings::{self, Certainty, Warning};
use super::{blame, old_program, ready_program};
use crate::host::{scratch::Scratch, write_executable};
use crate::languages::{Language, Profile};
use crate::launching::sandbox::Sandbox;
use anyhow::{anyhow, ensure, Context, Result};

pub fn build(
    attempt: &Attempt,
    sandbox: &Sandbox,
    profile: Profile,
) -> Result<Program, BuildFailure> {
    if !cfg!(unix) {
        return Err(anyhow!("running solutions needs Linux or macOS; on Windows, use WSL").into());
    }
    let mut program = Program {
        attempt: attempt.clone(),
        warnings: Vec::new(),
        sandbox: sandbox.clone(),
        scratch: Scratch::new()?.into(),
        toolchain: Toolchain::of(attempt, sandbox).into(),
    };
    let Some(language) = attempt.language else {
        lay_out_ready_program(&program)?;
        return Ok(program);
    };

    let compiler =
        Compiler { scratch: program.scratch.path(), profile, toolchain: &program.toolchain };
    let candidates = Candidates::of(language, &compiler);
    let taken = compile(attempt, &candidates, &compiler)?;
    let language = candidates.all[taken.dialect];
    check_result(language, &compiler)?;
    compiler.remove_headers(candidates.usual());

    program.attempt.language = Some(language);
    if let Some(remark) = candidates.remark(&taken) {
        let text = format!("{}: {remark}\n", attempt.name());
        program.warnings.push(Warning { text, certainty: Certainty::Sure });
    }
    program.warnings.extend(warnings::find(attempt, &taken.messages));
    Ok(program)
}

fn lay_out_ready_program(program: &Program) -> Result<()> {
    let Attempt { path, bytes, .. } = &program.attempt;
    ready_program::check(path, bytes)?;
    if program.attempt.is_a_script() {
        write_executable(&program.ready_file()?, bytes)
            .context("cannot copy the script in the temporary folder")?;
    }
    Ok(())
}

/// Leaves the program in the compiler's folder.
fn compile(
    attempt: &Attempt,
    candidates: &Candidates,
    compiler: &Compiler,
) -> Result<Taken, BuildFailure> {
    let usual = candidates.usual();
    let source = if usual.is_known() {
        (usual.build.adapt)(&attempt.text()).into_bytes()
    } else {
        attempt.bytes.clone()
    };
    compiler.lay_out(usual, &source)?;

    // Any other build may include a file that changes. Our own solutions include none.
    let mut slot = None;
    if compiler.toolchain.is_sealed || attempt.is_ours {
        slot = Slot::of(&source, candidates, compiler);
    }
    if let Some(taken) = slot.as_ref().and_then(Slot::restore) {
        return Ok(taken);
    }
    match candidates.pick(compiler)? {
        Choice::Taken(taken) => {
            if let Some(slot) = slot {
                slot.keep(&taken);
            }
            Ok(taken)
        }
        Choice::Refused { errors } => {
            Err(blame::of_a_refusal(attempt, &errors, candidates, compiler))
        }
    }
}

/// An error unless the run will start what this build has made.
fn check_result(language: &Language, compiler: &Compiler) -> Result<()> {
    let is_run_itself = shlex::Shlex::new(language.runtime.command)
        .any(|word| word.trim_start_matches("./") == "{program}");
    let is_made = compiler.folder().join(language.build.program).exists();
    ensure!(is_made || !is_run_itself, "the build succeeded, but wrote nothing to {{program}}");
    old_program::check(language, &compiler.folder())
}
