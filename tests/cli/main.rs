//! The judge, run as a user runs it.
//!
//! A test that needs more than Rust is ignored, and `.ci/run` runs it. Those that are to run under
//! Clang too have `cpp` in their names.

mod support;

mod checking;
mod docs;
mod explain;
mod exporting;
mod groups;
mod hints;
mod inputs;
mod numbering;
mod packages;
mod statements;
mod validators;

// Only Unix can run a solution.
#[cfg(unix)]
mod beside;
#[cfg(unix)]
mod caching;
#[cfg(unix)]
mod chance;
#[cfg(unix)]
mod class;
#[cfg(unix)]
mod crashes;
#[cfg(unix)]
mod debugging;
#[cfg(unix)]
mod dialects;
#[cfg(unix)]
mod environment;
#[cfg(unix)]
mod folders;
#[cfg(unix)]
mod ideas;
#[cfg(unix)]
mod languages;
#[cfg(unix)]
mod layouts;
#[cfg(unix)]
mod lines;
#[cfg(unix)]
mod machines;
#[cfg(unix)]
mod memory;
#[cfg(unix)]
mod messages;
#[cfg(unix)]
mod mistakes;
#[cfg(unix)]
mod narrow;
#[cfg(unix)]
mod neighbours;
#[cfg(unix)]
mod only;
#[cfg(unix)]
mod own_commands;
#[cfg(unix)]
mod processes;
#[cfg(unix)]
mod running;
#[cfg(target_os = "linux")]
mod sandbox;
#[cfg(unix)]
mod slips;
#[cfg(unix)]
mod sources;
#[cfg(unix)]
mod stressing;
#[cfg(unix)]
mod toolchains;
#[cfg(unix)]
mod warnings;
