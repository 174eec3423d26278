//! A repair is a simple change that may mend a wrong output.

#[derive(Clone, Copy)]
pub struct Repair {
    pub name: &'static str,
    /// Gives each output that the change can lead to. It need not check them.
    pub apply: fn(input: &[u8], output: &str) -> Vec<Repaired>,
}

pub struct Repaired {
    /// It completes the sentence "..., the output is right".
    pub description: String,
    pub output: String,
    /// Whether other numbers now stand in the places of the printed ones. On a tiny test that can
    /// give the right answer by chance, so a test that the solution passes can refute the repair.
    pub moves_numbers: bool,
    pub position: Position,
}

/// Where in the output a change is made. One repair in two positions mends two different faults.
#[derive(Clone, Copy, PartialEq)]
pub enum Position {
    Start,
    Inside,
    End,
}

impl Repaired {
    pub fn new(description: impl Into<String>, output: impl Into<String>) -> Repaired {
        Repaired {
            description: description.into(),
            output: output.into(),
            moves_numbers: false,
            position: Position::Inside,
        }
    }

    pub fn moving_numbers(description: impl Into<String>, output: impl Into<String>) -> Repaired {
        Repaired { moves_numbers: true, ..Repaired::new(description, output) }
    }
}
