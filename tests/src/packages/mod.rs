//! Writes a problem for another system.

pub mod destination;
pub mod ejudge;
pub mod icpc;
pub mod oj;
pub mod package;
pub mod statement;
pub mod system;
pub mod claim;
mod markup;
mod submissions;
