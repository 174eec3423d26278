//! What any problem is. It knows none of the four, and does no I/O.

pub mod problem;
pub mod checker;
pub(crate) mod climbing;
pub mod drawing;
pub mod journey;
pub mod maker;
pub mod parts;
pub mod plain;
pub(crate) mod reader;
pub mod repair;
