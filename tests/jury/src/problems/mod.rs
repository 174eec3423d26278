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
//! A change in the order of a family's draws changes its inputs. Its checksum must then be renewed,
//! and its chosen seeds may have lost their teeth.

/// The samples are part of the program, so that an installed judge has them.
macro_rules! samples {
    ($problem:literal: $($number:literal)*) => {
        &[$(crate::model::problem::Sample {
            input: include_str!(concat!("../../../../samples/", $problem, "/", $number, ".in")),
            answer: include_str!(concat!("../../../../samples/", $problem, "/", $number, ".out")),
        }),*]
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
