//! Builds a source alone, as a judge would, or takes the same build from the cache.

use super::attempt::Attempt;
use super::blame::Blame;
use super::build_cache::Slot;
use super::compile_error::CompileError;
use super::compiler::{self, Compiler};
use super::dialects::{Candidates, Choice};
use super::warnings::{self, Certainty, Warning};
use super::{encoding, globals, toolchain};
use crate::languages::Language;
use anyhow::{bail, Result};

pub struct Built {
    /// In the dialect that took the source.
    pub language: &'static Language,
    pub warnings: Vec<Warning>,
}

/// Leaves the program in the compiler's folder.
pub fn build(attempt: &Attempt, language: &'static Language, compiler: &Compiler) -> Result<Built> {
    let candidates = Candidates::of(language, compiler);
    let mut remarks = Vec::new();
    let mut choice = build_text(&attempt.bytes, &candidates, compiler)?;
    if matches!(choice, Choice::Refused { .. }) {
        if let Some(encoding) = encoding::unusual_name(&attempt.bytes) {
            choice = build_text(attempt.text().as_bytes(), &candidates, compiler)?;
            remarks.push(format!(
                "warning: a judge would refuse the encoding, {encoding}: save it as plain UTF-8"
            ));
        }
    }
    let taken = match choice {
        Choice::Taken(taken) => taken,
        Choice::Refused { errors } => {
            let usual = candidates.usual();
            toolchain::check_age(usual, compiler)?;
            let blame = Blame::of(attempt, &errors, &candidates, compiler.profile)?;
            let name = compiler::name(usual);
            let error = CompileError::new(attempt, name, &errors, compiler.scratch, blame);
            match globals::too_large_to_link(&errors, usual, compiler) {
                Some(size) => bail!(error.caused_by(format!("{size}, which is too much to link"))),
                None => bail!(error),
            }
        }
    };
    remarks.extend(candidates.remark(&taken));

    let mut warnings = Vec::new();
    for remark in remarks {
        let text = format!("{}: {remark}\n", attempt.name());
        warnings.push(Warning { text, certainty: Certainty::Sure });
    }
    warnings.extend(warnings::find(attempt, &taken.messages));
    Ok(Built { language: candidates.all[taken.dialect], warnings })
}

fn build_text(text: &[u8], candidates: &Candidates, compiler: &Compiler) -> Result<Choice> {
    let usual = candidates.usual();
    let source = (usual.build.adapt)(text);
    compiler.lay_out(usual, &source)?;

    let slot = Slot::of(&source, candidates, compiler)?;
    if let Some(taken) = slot.restore() {
        return Ok(Choice::Taken(taken));
    }
    let choice = candidates.pick(compiler)?;
    if let Choice::Taken(taken) = &choice {
        slot.keep(taken)?;
    }
    Ok(choice)
}
