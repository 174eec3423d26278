//! The local judge, run as `cargo judge`. It knows a solution only as a program.
//!
//! The command line is the interface. The library is there for this workspace's own tests.
//! Each room below may use only those that follow it, and the crate `jury`.

pub mod commands;
mod roster;
mod packages;
mod debugging;
mod running;
mod building;
mod launching;
mod languages;
mod suites;
mod host;
mod text;

pub use {
    debugging::hints, debugging::repairs, debugging::small_cases::small_cases, host::root,
    packages::claim::Claim, running::verdict::Verdict, suites::test::Test,
};
