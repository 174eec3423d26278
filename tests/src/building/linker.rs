//! What the linkers of GNU and of LLVM say, through GCC and Clang.

use crate::text::pattern;

pub fn has_failed(errors: &str) -> bool {
    errors.contains("ld returned 1 exit") || errors.contains("linker command failed")
}

/// Whether some address is too far away for the code that uses it.
pub fn is_out_of_reach(errors: &str) -> bool {
    let words = r"relocation (truncated to fit|\w+ out of range)|failed to convert GOTPCREL";
    pattern(words).is_match(errors)
}
