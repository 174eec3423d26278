//! Runs a solution on a test, and gives a verdict.

pub mod solution;
pub mod verdict;
pub mod no_memory;
pub mod low_stack;
pub mod ready_program;
mod old_program;
