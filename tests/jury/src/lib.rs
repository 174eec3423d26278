//! What a jury owns: generators, validators, brute forces, references and checkers.
//!
//! The solvers' tests and the judge both stand on it. It serves this workspace only.

pub mod problems;
pub mod model;
