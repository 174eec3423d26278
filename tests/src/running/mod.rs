//! Runs a solution on a test, and gives a verdict.

pub mod solution;
pub mod verdict;
pub mod no_memory;
pub mod low_stack;
mod advice;
mod runtime_trial;
