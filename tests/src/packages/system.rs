//! How Kattis and DOMjudge differ, though they read one format.

/// DOMjudge's scripts for Java and Kotlin take this from the limit, and break if nothing is left.
const JVM_MEBIBYTES: u64 = 128;

#[derive(Clone, Copy)]
pub enum System {
    Kattis,
    Domjudge,
}

impl System {
    /// What must be added to the memory limit, for the JVM's heap to get all that was asked.
    pub fn extra_mebibytes(self) -> u64 {
        match self {
            System::Kattis => 0,
            System::Domjudge => JVM_MEBIBYTES,
        }
    }

    /// Whether it has a folder for the solutions that earn only some points.
    pub fn knows_partially_accepted(self) -> bool {
        match self {
            System::Kattis => true,
            System::Domjudge => false,
        }
    }

    /// Further lines under `limits` in `problem.yaml`.
    pub fn time_settings(self) -> &'static str {
        match self {
            // Kattis derives the time limit from the slowest right solution. The usual multiplier,
            // 5, would give metropolis twice the statement's time, and a quadratic solution nearly
            // one more group.
            System::Kattis => "  time_multiplier: 2.5\n  time_safety_margin: 1.5\n",
            System::Domjudge => "",
        }
    }

    /// Further lines of `problem.yaml`, for a problem with points.
    pub fn scoring_settings(self) -> &'static str {
        match self {
            System::Kattis => "grading:\n  show_test_data_groups: true\n",
            System::Domjudge => "",
        }
    }

    /// The first lines of every `testdata.yaml`.
    pub fn validator_settings(self) -> &'static str {
        match self {
            System::Kattis => "input_validator_flags: exact\n",
            System::Domjudge => "",
        }
    }

    /// The `grader_flags` that add up the points of the groups.
    pub fn flags_for_a_sum(self) -> &'static str {
        match self {
            System::Kattis => "first_error accept_if_any_accepted",
            System::Domjudge => "sum",
        }
    }
}
