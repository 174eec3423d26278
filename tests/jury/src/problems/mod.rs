//! One module per problem, all of one shape:
//!
//! - `mod.rs`: the input as a type, its limits and its validator
//! - `cuts.rs`: the ways to shrink an input
//! - `families.rs`: the generators
//! - `brute.rs`: the statement, followed literally
//! - `reference.rs`: the textbook algorithm, which shares no code with the solver
//! - `validate.cpp`: the validator again, for contest systems
//! - `story.rs`: the journey in words, and the network as a picture
//! - `checker.rs`, `check.cpp` and `repairs.rs`, if more than one output can be right
//!
//! A family must keep its inputs, so the order in which it draws random numbers must never change.

/// The samples are part of the program, so that an installed judge has them.
macro_rules! samples {
    ($problem:literal: $($number:literal)*) => {
        &[$(crate::model::problem::Sample {
            input: include_str!(concat!("../../../../samples/", $problem, "/", $number, ".in")),
            answer: include_str!(concat!("../../../../samples/", $problem, "/", $number, ".out")),
        }),*]
    };
}

/// So is any other file that it needs. The path is from the top of the workspace.
macro_rules! embedded {
    ($($part:literal)*) => {
        crate::model::problem::Embedded {
            path: concat!($($part),*),
            text: include_str!(concat!("../../../../../", $($part),*)),
        }
    };
}

macro_rules! files {
    ($problem:literal) => {
        crate::model::problem::EmbeddedFiles {
            submission: embedded!("dist/" $problem ".rs"),
            textbook_in_cpp: embedded!("tests/solutions/" $problem "/textbook.cpp"),
            validator_in_cpp: embedded!("tests/jury/src/problems/" $problem "/validate.cpp"),
            statement_in_english: embedded!("docs/statements/" $problem ".en.md"),
            statement_in_russian: embedded!("docs/statements/" $problem ".ru.md"),
        }
    };
}

mod ezdyashchiy;
mod lift;
mod metropolis;
mod yamshchiki;

use crate::model::problem::Problem;
use anyhow::{anyhow, Result};

pub const ALL: &[&Problem] =
    &[&lift::PROBLEM, &ezdyashchiy::PROBLEM, &yamshchiki::PROBLEM, &metropolis::PROBLEM];

pub fn named(name: &str) -> Result<&'static Problem> {
    ALL.iter().copied().find(|problem| problem.name == name).ok_or_else(|| {
        let names: Vec<_> = ALL.iter().map(|problem| problem.name).collect();
        anyhow!("choose from {}", names.join(", "))
    })
}
