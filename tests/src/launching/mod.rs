//! Starts one command under limits, be it a compiler or a solution.

pub mod launcher;
pub mod placeholders;
pub mod environment;
pub mod shell;
pub mod surroundings;
