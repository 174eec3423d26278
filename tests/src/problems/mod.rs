//! One module per problem, all of one shape:
//!
//! - `mod.rs`: the input as a type, its limits, its validator, its shrinker and any special checker
//! - `families.rs`: the generators
//! - `brute.rs`: the statement, followed literally
//! - `reference.rs`: the textbook algorithm, which shares no code with the solver
//! - `story.rs`: the journey in words, and the network as a picture

mod ezdyashchiy;
mod lift;
mod metropolis;
mod yamshchiki;

use crate::problem::Problem;

pub const ALL: &[&Problem] =
    &[&lift::PROBLEM, &ezdyashchiy::PROBLEM, &yamshchiki::PROBLEM, &metropolis::PROBLEM];
