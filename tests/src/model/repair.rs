//! A repair is a simple change that may mend a wrong output.

/// Gives each output that the change can lead to. It need not check them.
pub type Repair = fn(input: &[u8], output: &str) -> Vec<Repaired>;

pub struct Repaired {
    /// It completes the sentence "..., the output is right".
    pub description: String,
    pub output: String,
}

impl Repaired {
    pub fn new(description: impl Into<String>, output: impl Into<String>) -> Repaired {
        Repaired { description: description.into(), output: output.into() }
    }
}
