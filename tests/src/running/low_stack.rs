//! A machine may give a smaller stack than a judge does, as WSL 1 and macOS do.

use crate::launching::launcher::{End, Job, Run, SIGSEGV};
use crate::text::pattern;
use jury::model::problem::Limits;

/// As Rust, Pascal and .NET tell of it. They catch the signal.
const WORDS_OF_AN_OVERFLOW: &str = concat!(
    r"(?m)^thread 'main'.* has overflowed its stack",
    r"|Runtime error (202|216) at \$|^EStackOverflow|^EAccessViolation",
    r"|^Stack overflow|StackOverflowException",
);

/// A line for a crash that the machine's small stack may have caused.
pub fn remark(run: &Run, job: &Job, limits: Limits) -> Option<String> {
    let mebibytes = hard_limit_in_mebibytes()?;
    if mebibytes >= limits.mebibytes.min(job.stack_mebibytes) || !may_be_an_overflow(run) {
        return None;
    }
    Some(format!(
        "This machine's hard limit on the stack is {mebibytes} MiB (ulimit -Hs), below the memory \
         limit of {} MiB, so a deep recursion may crash here alone.",
        limits.mebibytes
    ))
}

fn may_be_an_overflow(run: &Run) -> bool {
    // A shell turns the signal of its child into an exit code.
    if [End::Signalled(SIGSEGV), End::Exited(128 + SIGSEGV)].contains(&run.end) {
        return true;
    }
    run.has_died() && pattern(WORDS_OF_AN_OVERFLOW).is_match(&run.last_words())
}

/// Rounded up, since macOS falls short of 64 MiB by a few pages.
#[cfg(unix)]
fn hard_limit_in_mebibytes() -> Option<u64> {
    use nix::sys::resource::{getrlimit, Resource};
    let (_soft, hard) = getrlimit(Resource::RLIMIT_STACK).ok()?;
    Some(hard.div_ceil(1 << 20) as _)
}

#[cfg(not(unix))]
fn hard_limit_in_mebibytes() -> Option<u64> {
    None
}
