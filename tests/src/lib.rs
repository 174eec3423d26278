//! The local judge, run as `cargo judge`. It knows a solution only as a program.
//!
//! The command line is the interface. The library is there for this workspace's own tests.

mod cache;
mod checker;
pub mod commands;
mod compiler;
mod drawing;
mod ejudge;
mod folder;
mod journey;
mod language;
mod launcher;
pub mod maker;
mod plain;
pub mod problem;
mod problems;
mod reader;
mod report;
mod shrink;
mod solution;
mod suite;
mod verdict;

use anyhow::{Context, Result};
use std::path::{Path, PathBuf};

/// The workspace that this judge was built in.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the judge lives in a workspace")
}

/// On Linux it stays this very program, even when Cargo builds another in its place.
fn own_program() -> Result<PathBuf> {
    Ok(if cfg!(target_os = "linux") { "/proc/self/exe".into() } else { std::env::current_exe()? })
}

fn read(path: &Path) -> Result<Vec<u8>> {
    std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}
