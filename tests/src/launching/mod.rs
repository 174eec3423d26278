//! Starts one command, confined and under limits, be it a compiler or a solution.

pub mod launcher;
pub mod sandbox;
