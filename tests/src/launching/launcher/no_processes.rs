//! Without `/proc`, a program seems to have no processes, and so to be asleep.

use super::look::Look;

#[derive(Default)]
pub struct Descendants {}

impl Descendants {
    pub fn look(&mut self) -> Look {
        Look::default()
    }
}
