//! The clock, where it only keeps a person from waiting too long.

use std::time::{Duration, Instant};

/// The judge's own tests set this variable, so that the machine's load cannot change what they see.
const IGNORE_THE_CLOCK: &str = "JUDGE_IGNORES_THE_CLOCK";

pub struct Deadline {
    /// `None` if it never comes.
    moment: Option<Instant>,
}

impl Deadline {
    pub fn after(time: Duration) -> Deadline {
        if std::env::var_os(IGNORE_THE_CLOCK).is_some() {
            return Deadline { moment: None };
        }
        Deadline { moment: Some(Instant::now() + time) }
    }

    pub fn has_passed(&self) -> bool {
        self.moment.is_some_and(|moment| Instant::now() > moment)
    }
}
