//! Inputs against coarse epsilons, searches that stop too early, and scanning a city many times.

use super::super::{Coachman, Country, Road, MAX_CITIES, MAX_LENGTH, MAX_SPEED, MAX_WAIT};
use super::{renamed, shuffled};
use crate::model::maker::Maker;
use crate::model::problem::Family;

pub const ALL: &[Family] = &[
    Family::edge("small_gain", "a change gains 1/9900 hours, just over the tolerance", |_| {
        road([Stage { wait: 0, speed: 100, km: 1 }, Stage { wait: 0, speed: 99, km: 1 }])
    }),
    Family::edge("tiny_gains", "16 choices, each better by under 10^-5 hours", |_| tiny_gains(1)),
    Family::edge(
        "tiny_gains_late",
        "16 choices, each won by the later coachman by under 10^-5 hours",
        |_| tiny_gains(-1),
    ),
    Family::edge("every_speed", "the most changes: a coachman of each speed", |_| {
        road(every_speed())
    }),
    Family::edge(
        "speeds_reversed",
        "the most changes, with the cities numbered towards the capital",
        |_| {
            let country = country(every_speed());
            let others = (2..=country.coachmen.len() as u32).rev();
            renamed(country, &Vec::from_iter([0, 1].into_iter().chain(others)))
        },
    ),
    Family::edge("far_detour", "the fast coachman lives past 1997 that are not worth it", |_| {
        let decoys = (0..MAX_CITIES - 3).map(|at| Stage { wait: 20, speed: 21 + at % 3, km: 1 });
        let slow = Stage { wait: MAX_WAIT, speed: 20, km: MAX_LENGTH };
        let fast = Stage { wait: 0, speed: MAX_SPEED, km: 1 };
        road([slow].into_iter().chain(decoys).chain([fast]))
    }),
    Family::edge("smooth_ramp", "each city helps nearly all beyond it, against rescans", |_| {
        road((1..MAX_CITIES).map(|at| Stage {
            wait: 0,
            speed: MAX_SPEED - at * MAX_SPEED / MAX_CITIES,
            km: MAX_LENGTH,
        }))
    }),
    Family::edge(
        "ever_better",
        "against SPFA and sweeps on pairs of a city and a speed",
        ever_better,
    ),
    Family::edge("longest", "the longest journey: nearly 2 * 10^7 hours", |_| {
        road((1..MAX_CITIES).map(|_| Stage { wait: MAX_WAIT, speed: 1, km: MAX_LENGTH }))
    }),
];

/// A city on a road from the capital: its coachman, and the km to the city before.
#[derive(Clone, Copy)]
struct Stage {
    wait: u32,
    speed: u32,
    km: u32,
}

/// One road, from the capital outwards.
fn country(stages: impl IntoIterator<Item = Stage>) -> Country {
    let mut coachmen = vec![Coachman { wait: 0, speed: 1 }];
    let mut roads = Vec::new();
    for (city, Stage { wait, speed, km }) in (2..).zip(stages) {
        coachmen.push(Coachman { wait, speed });
        roads.push(Road { a: city - 1, b: city, km });
    }
    Country { coachmen, roads }
}

fn road(stages: impl IntoIterator<Item = Stage>) -> String {
    country(stages).text()
}

/// Far from the capital, each city is a better place to change than the one a km nearer.
fn ever_better(maker: &mut Maker) -> String {
    let highway = [Stage { wait: MAX_WAIT, speed: 1, km: MAX_LENGTH }; 49];
    let towns =
        (0..MAX_CITIES - 50).map(|at| Stage { wait: 95 - at % 20 * 5, speed: 1 + at / 20, km: 1 });
    shuffled(maker, country(highway.into_iter().chain(towns)))
}

/// Between each two that are worth hiring live 18 who are a little faster, but wait too long.
fn every_speed() -> impl Iterator<Item = Stage> {
    (1..=MAX_SPEED).rev().flat_map(|speed| {
        let wait = MAX_WAIT.min(2000 / speed.pow(2) + 1);
        let decoy = Stage { wait, speed: MAX_SPEED.min(speed + 1), km: 1 };
        [decoy; 18].into_iter().chain([Stage { wait: 0, speed, km: MAX_LENGTH }])
    })
}

/// At speed v, a traveller can wait an hour for speed v + 1 with `far` km of this stretch to go, or
/// for v + 2 with `near` km to go. Both do not pay. The first choice is better by
///
/// ```text
/// (far * (v + 2) - 2 * near * (v + 1)) / (v * (v + 1) * (v + 2)) hours,
/// ```
///
/// which gets the given sign, and a size just under 10^-5.
fn tiny_gains(sign: i64) -> String {
    let speeds = (49..=97).rev().step_by(3);
    road(speeds.filter_map(|v| stretch(v, sign)).flatten())
}

/// The three cities of one such choice, with the greatest gain that whole km allow.
fn stretch(v: i64, sign: i64) -> Option<[Stage; 3]> {
    let greatest_gain = (v * (v + 1) * (v + 2) - 1) / 100_000;
    let least_far = v * (v + 1) * 5 / 4;
    let divisor = 2 * (v + 1);
    for gain in (1..=greatest_gain).rev() {
        for far in least_far..least_far + divisor {
            let dividend = far * (v + 2) - sign * gain;
            if dividend % divisor == 0 {
                let near = dividend / divisor;
                return Some([
                    Stage { wait: 1, speed: v as u32 + 2, km: near as u32 },
                    Stage { wait: 1, speed: v as u32 + 1, km: (far - near) as u32 },
                    Stage { wait: 0, speed: v as u32, km: 1 },
                ]);
            }
        }
    }
    None
}
