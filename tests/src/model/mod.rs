//! What any problem is. It knows none of the four, and does no I/O.

pub mod problem;
pub(crate) mod checker;
pub(crate) mod drawing;
pub(crate) mod journey;
pub mod maker;
pub(crate) mod parts;
pub(crate) mod plain;
pub(crate) mod reader;
pub(crate) mod repair;
