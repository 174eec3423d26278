//! What the solvers share. Input goes one way: bytes (`text`), numbers (`batch` for the common
//! case, `token` for all the rest), then named and checked fields (`input`).

mod batch;
mod cli;
#[cfg_attr(target_arch = "x86_64", allow(dead_code))]
mod digits;
#[cfg(target_arch = "x86_64")]
mod digits_sse2;
mod input;
mod text;
mod token;
mod utf16;
#[doc(hidden)] // for the solvers of this workspace only
pub mod wheel;

pub use self::cli::run;
pub use self::input::{Input, Refusal};
