//! Files of the workspace that the judge carries, so that an installed one has them.

use jury::model::problem::Problem;

/// A file as it was when the judge was built.
#[derive(Clone, Copy)]
pub struct Embedded {
    /// From the top of the workspace.
    pub path: &'static str,
    pub text: &'static str,
}

pub struct Files {
    problem: &'static str,
    pub submission: Embedded,
    pub textbook_in_cpp: Embedded,
    pub statement_in_english: Embedded,
    pub statement_in_russian: Embedded,
}

macro_rules! embedded {
    ($($part:literal)*) => {
        Embedded {
            path: concat!($($part),*),
            text: include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/../", $($part),*)),
        }
    };
}

macro_rules! files {
    ($problem:literal) => {
        Files {
            problem: $problem,
            submission: embedded!("dist/" $problem ".rs"),
            textbook_in_cpp: embedded!("tests/solutions/" $problem "/textbook.cpp"),
            statement_in_english: embedded!("docs/statements/" $problem ".en.md"),
            statement_in_russian: embedded!("docs/statements/" $problem ".ru.md"),
        }
    };
}

/// The build script writes a `files!` for each folder of `tests/solutions`.
const ALL: &[Files] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

impl Files {
    pub fn of(problem: &Problem) -> &'static Files {
        let files = ALL.iter().find(|files| files.problem == problem.name);
        files.expect("each problem has a folder in tests/solutions")
    }
}
