//! The reader, and the wrapper round `main`. Input goes one way: bytes (`text`), numbers (`batch`
//! takes the common case), then named and checked fields (`input`).

mod cli;
mod input;
mod batch;
mod text;
#[cfg(not(submission))]
mod person;
#[cfg(not(submission))]
#[clippy::msrv = "1.85"]
pub mod decoding;

pub use self::cli::run;
pub use self::input::Input;

/// Why an input gets no answer, in one line.
#[derive(Debug)]
pub struct Refusal(pub String);
