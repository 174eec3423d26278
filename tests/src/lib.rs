//! The local judge, run as `cargo judge`. It knows a solution only as a program.
//!
//! The command line is the interface. The library is there for this workspace's own tests.

mod checker;
pub mod commands;
mod drawing;
mod folder;
mod journey;
mod launcher;
pub mod maker;
pub mod problem;
mod problems;
mod reader;
mod report;
mod shrink;
mod solution;
mod suite;

use std::path::Path;

/// The workspace that this judge was built in.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the judge lives in a workspace")
}
