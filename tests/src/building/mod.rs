//! Turns a source into a program, or says why it cannot.

// The source.
pub mod attempt;
mod encoding;

// The build.
pub mod builder;
mod build_cache;
mod dialects;
pub mod compiler;
pub mod toolchain;

// What is said of it.
pub mod compile_error;
pub mod blame;
pub mod warnings;
pub mod neighbours;
pub mod globals;
mod linker;
