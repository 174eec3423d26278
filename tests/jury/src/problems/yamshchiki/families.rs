mod epsilons_and_rescans;
mod clutter;
mod wrong_ideas;

pub use wrong_ideas::intricate;

use super::{Coachman, Country, Road, MAX_CITIES, MAX_LENGTH, MAX_SPEED, MAX_WAIT};
use crate::model::maker::{Maker, Regime};
use crate::model::problem::Family;

pub const ALL: &[&[Family]] = &[GENERAL, epsilons_and_rescans::ALL, wrong_ideas::ALL];

const GENERAL: &[Family] = &[
    Family::edge(
        "capital_only",
        "one city: no time, and a path of the capital alone; legal, but the jury's tests lack it",
        |_| "1\n7 3\n".into(),
    ),
    Family::edge("sibling", "the fast coachman lives up a side road", |_| {
        "4\n0 1\n0 1\n0 100\n0 1\n1 2 1000\n2 3 1\n2 4 5\n".into()
    }),
    Family::edge("slow_capital", "nobody waits for the capital's coachman", |_| {
        "2\n100 1\n1 3\n1 2 10\n".into()
    }),
    Family::small("ties", "tiny, with many equal times", |maker| small(maker, Regime::Ties)),
    Family::small("medium", "random, with values of every size", |maker| {
        small(maker, Regime::Medium)
    }),
    Family::edge("spider", "999 legs of two roads meet in the capital", |maker| {
        any_coachmen(maker, |_, city| if city % 2 == 0 { 1 } else { city - 1 })
    }),
    Family::largest("random", "a shallow random tree", |maker| {
        any_coachmen(maker, |maker, city| maker.int(1..=city - 1))
    }),
    Family::largest(
        "ramp",
        "one road, faster towards the capital, so there are many changes",
        ramp,
    ),
    Family::largest("path", "one road with random coachmen: the deepest recursion", |maker| {
        any_coachmen(maker, |_, city| city - 1)
    }),
    Family::largest(
        "star",
        "all roads meet in the capital: the slowest shape for our own solver",
        |maker| any_coachmen(maker, |_, _| 1),
    ),
    Family::largest("caterpillar", "deep and leafy, with detours to the leaves", |maker| {
        any_coachmen(maker, |_, city| (city - 2) | 1)
    }),
    Family::largest(
        "long_haul",
        "the longest road at the lowest speeds, against single precision",
        long_haul,
    ),
];

/// `parent` and `coachman` are asked city by city, before the cities are renamed.
fn text(
    maker: &mut Maker,
    cities: u32,
    parent: impl Fn(&mut Maker, u32) -> u32,
    coachman: impl Fn(&mut Maker, u32) -> Coachman,
    length: impl Fn(&mut Maker) -> u32,
) -> String {
    let coachmen = (1..=cities).map(|city| coachman(maker, city)).collect();
    let road = |city| Road { a: city, b: parent(maker, city), km: length(maker) };
    let roads = (2..=cities).map(road).collect();
    shuffled(maker, Country { coachmen, roads })
}

/// Renames all cities but the capital, and shuffles the roads and their ends.
fn shuffled(maker: &mut Maker, mut country: Country) -> String {
    for road in &mut country.roads {
        if maker.one_in(2) {
            std::mem::swap(&mut road.a, &mut road.b);
        }
    }
    maker.shuffle(&mut country.roads);
    let cities = country.coachmen.len() as u32;
    renamed(country, &maker.renaming(cities, 2..=cities))
}

fn renamed(mut country: Country, names: &[u32]) -> String {
    for (&name, coachman) in names[1..].iter().zip(country.coachmen.clone()) {
        country.coachmen[name as usize - 1] = coachman;
    }
    for road in &mut country.roads {
        road.a = names[road.a as usize];
        road.b = names[road.b as usize];
    }
    country.text()
}

pub fn small(maker: &mut Maker, regime: Regime) -> String {
    let cities = maker.int(1..=if regime == Regime::Medium { 50 } else { 7 });
    let reach = maker.pick(&[1, 3, cities]);
    let parent = |maker: &mut Maker, city: u32| city - maker.int(1..=reach.min(city - 1));
    let coachman = |maker: &mut Maker, _| Coachman {
        wait: maker.value(regime, 0..=MAX_WAIT),
        speed: maker.value(regime, 1..=MAX_SPEED),
    };
    text(maker, cities, parent, coachman, |maker| maker.value(regime, 1..=MAX_LENGTH))
}

/// A line of the longest roads, with slow coachmen.
pub fn sharp(maker: &mut Maker) -> String {
    let cities = maker.int(2..=60);
    let fastest = maker.pick(&[1, 3, 7]);
    let coachman = |maker: &mut Maker, _| Coachman {
        wait: maker.int(0..=MAX_WAIT),
        speed: maker.int(1..=fastest),
    };
    text(maker, cities, |_, city| city - 1, coachman, |maker| MAX_LENGTH - maker.int(0..=9))
}

fn any_length(maker: &mut Maker) -> u32 {
    maker.int(1..=MAX_LENGTH)
}

fn any_coachmen(maker: &mut Maker, parent: fn(&mut Maker, u32) -> u32) -> String {
    let coachman = |maker: &mut Maker, _| Coachman {
        wait: maker.int(0..=MAX_WAIT),
        speed: maker.int(1..=MAX_SPEED),
    };
    text(maker, maker.scale(MAX_CITIES), parent, coachman, any_length)
}

fn ramp(maker: &mut Maker) -> String {
    let cities = maker.scale(MAX_CITIES);
    let coachman = |maker: &mut Maker, city| Coachman {
        wait: maker.int(0..=5),
        speed: MAX_SPEED - (city - 1) * MAX_SPEED / cities,
    };
    text(maker, cities, |_, city| city - 1, coachman, any_length)
}

/// The last 98 roads are driven at 3 km/h, and each leaves a km over. So the time is not whole.
fn long_haul(maker: &mut Maker) -> String {
    let coachman = |maker: &mut Maker, city| Coachman {
        wait: maker.int(0..=MAX_WAIT),
        speed: if city < 100 { 3 } else { 1 },
    };
    text(
        maker,
        maker.scale(MAX_CITIES),
        |_, city| city - 1,
        coachman,
        |maker| MAX_LENGTH - 3 * maker.int(0..=3),
    )
}
