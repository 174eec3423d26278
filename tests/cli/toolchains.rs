//! What differs from one user's toolchain to another's. Each test holds on any of them, and
//! `.ci/jobs/toolchains.sh` runs it where it matters.

mod c_and_cpp;
mod python;
mod shims;
mod stack;
