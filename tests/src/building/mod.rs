//! Turns a source into a program, or says why it cannot.

// The solution, and its commands.
pub mod attempt;
pub mod ready_program;
pub mod placeholders;
pub mod shell;
mod toolchain;

// The build.
pub mod builder;
pub mod program;
mod build_cache;
mod dialects;
mod compiler;

// What is said of it.
pub mod failure;
pub mod compile_error;
pub mod blame;
pub mod surroundings;
mod old_program;
pub mod warnings;
pub mod neighbours;
pub mod globals;
mod linker;
