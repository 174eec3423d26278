//! The clock, where it only keeps a person from waiting too long.

use std::time::{Duration, Instant};

/// The judge's own tests set it, so that the machine's load cannot change what they see.
const IGNORED: &str = "JUDGE_IGNORES_THE_CLOCK";

/// Tells whether so much time has passed since this call.
pub fn alarm(time: Duration) -> impl Fn() -> bool {
    let (started, is_set) = (Instant::now(), std::env::var_os(IGNORED).is_none());
    move || is_set && started.elapsed() > time
}
