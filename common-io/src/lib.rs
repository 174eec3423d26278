//! The reader, and the wrapper round `main`. Input goes one way: bytes (`text`), numbers (`batch`
//! for the common case, `token` for all the rest), then named and checked fields (`input`).

mod cli;
mod input;
mod batch;
#[cfg(not(target_arch = "x86_64"))]
mod digits;
#[cfg(target_arch = "x86_64")]
mod digits_sse2;
mod token;
mod text;
mod utf16;

pub use self::cli::run;
pub use self::input::{Input, Refusal};
