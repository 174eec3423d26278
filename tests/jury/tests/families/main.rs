//! A family has the size and the shape that its description states, and each suite has large
//! values of all that a solution's time, memory or arrays can depend on.
//!
//! Each problem's `measures.rs` lists those quantities. It works them out from the text of an
//! input, and shares no code with the generators.

mod search;
mod lift;
mod ezdyashchiy;
mod yamshchiki;
mod metropolis;

use jury::model::maker::Maker;

/// The family's tests in the suite, or its first seed if it has none there.
fn inputs(problem: &str, family: &str, percent: u32) -> Vec<String> {
    let mut families = jury::problems::named(problem).unwrap().families();
    let family = families.find(|it| it.name == family).unwrap();
    let mut seeds = family.seeds();
    if seeds.is_empty() {
        seeds.push(1);
    }
    seeds.into_iter().map(|seed| (family.make)(&mut Maker::scaled(seed, percent))).collect()
}

/// `check!(measures("hub"), it => it.heap > 9, it.rides == 2)` holds each test of a family to each
/// of these claims.
macro_rules! check {
    ($tests:expr, $it:ident => $($claim:expr),+ $(,)?) => {
        for $it in $tests {
            $(assert!($claim, "{}: {}\n{:#?}", stringify!($tests), stringify!($claim), $it);)+
        }
    };
}
use check;
