//! Finds a fault in a solution, and explains it.

pub mod search;
pub mod address_space;
pub mod examiner;
pub mod checked;
pub mod shrink;
pub mod small_cases;
pub mod trace;
pub mod hints;
pub mod repairs;
pub mod printouts;
mod python_recursion;
pub mod growth;
