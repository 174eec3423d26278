//! Builds a solution, runs it under limits, and gives a verdict.

pub mod solution;
pub mod verdict;
pub mod no_memory;
pub mod low_stack;
mod globals;
mod builder;
mod build_cache;
pub mod blame;
mod dialects;
pub mod compiler;
mod toolchain;
mod linker;
mod surroundings;
pub mod compile_error;
pub mod warnings;
mod neighbours;
pub mod ready_program;
pub mod attempt;
mod encoding;
pub mod own_commands;
mod old_program;
pub mod shell;
mod placeholders;
mod environment;
pub mod language;
mod pascal;
pub mod launcher;
