//! Inputs against wrong ideas: tiny countries whose last traveller has an intricate journey, alone
//! and joined.

use super::super::reference::{self, Tree};
use super::super::{Coachman, Country, Road, MAX_CITIES, MAX_LENGTH, MAX_SPEED, MAX_WAIT};
use super::clutter::cluttered;
use super::shuffled;
use crate::model::climbing::{climb, variety};
use crate::model::maker::Maker;
use crate::model::problem::Family;

const JOINED: &str = "hundreds of tiny countries, whose last travellers all come in the same hour";
const CRAWLER: Coachman = Coachman { wait: 0, speed: 1 };

pub const ALL: &[Family] = &[
    Family::chosen(
        "shapes",
        "the last traveller's changes are of many kinds",
        &[
            23, 34, 43, 50, 59, 66, 68, 73, 95, 98, 102, 104, 106, 110, 115, 172, 193, 196, 214,
            221, 223, 247, 253, 262, 276, 287, 288, 293, 310, 354, 361, 368, 398, 407, 412, 421,
            425, 426, 434, 455, 492, 495, 518, 598,
        ],
        single,
    ),
    Family::chosen("joined", JOINED, &[2, 4, 5, 6, 7, 8], |maker| {
        joined(maker, maker.scale(MAX_CITIES))
    }),
    Family::chosen(
        "buried",
        "a tiny country, among crowds of cities of no use",
        &[1, 3, 40, 127],
        |maker| buried(maker, 400),
    ),
    Family::edge("relay", "a change at every speed, and most of them off the road", |maker| {
        relay(maker, MAX_SPEED)
    }),
    Family::edge("crossroads", "1997 side roads leave one city, and one helps", crossroads),
];

pub fn intricate(maker: &mut Maker) -> String {
    if maker.one_in(8) {
        return joined(maker, 50);
    }
    if maker.one_in(20) {
        let coachmen = maker.int(8..=30);
        return relay(maker, coachmen);
    }
    if maker.one_in(8) {
        return buried(maker, 80);
    }
    single(maker)
}

fn buried(maker: &mut Maker, most_cities: u32) -> String {
    let cities = maker.pick(&[4, 6, 10]);
    let country = piece(maker, cities, 20 * cities);
    let country = cluttered(maker, country, most_cities);
    shuffled(maker, country)
}

fn single(maker: &mut Maker) -> String {
    let cities = maker.pick(&[3, 4, 5, 6, 8, 10, 14, 24]);
    let tries = cities * maker.pick(&[0, 5, 20, 60]);
    let country = piece(maker, cities, tries);
    shuffled(maker, country)
}

/// The greatest numbers of one piece.
#[derive(Clone, Copy)]
struct Scale {
    wait: u32,
    speed: u32,
    km: u32,
}

impl Scale {
    fn coachman(self, maker: &mut Maker) -> Coachman {
        Coachman { wait: maker.any_size(0..=self.wait), speed: maker.any_size(1..=self.speed) }
    }

    /// From a city to one with a lower number.
    fn road(self, maker: &mut Maker, city: u32) -> Road {
        Road { a: city, b: city - maker.any_size(1..=city - 1), km: maker.any_size(1..=self.km) }
    }
}

fn piece(maker: &mut Maker, cities: u32, tries: u32) -> Country {
    let scale = Scale {
        wait: maker.pick(&[1, 10, MAX_WAIT, MAX_WAIT]),
        speed: maker.pick(&[8, 30, MAX_SPEED, MAX_SPEED]),
        km: maker.pick(&[30, 1000, MAX_LENGTH, MAX_LENGTH]),
    };
    let start = Country {
        coachmen: (0..cities).map(|_| scale.coachman(maker)).collect(),
        roads: (2..=cities).map(|city| scale.road(maker, city)).collect(),
    };
    let changed = |maker: &mut Maker, country: &Country| {
        let mut country = country.clone();
        let city = maker.int(2..=cities);
        if maker.one_in(2) {
            country.coachmen[city as usize - 1] = scale.coachman(maker);
        } else {
            country.roads[city as usize - 2] = scale.road(maker, city);
        }
        country
    };
    climb(maker, start, tries, changed, score)
}

/// What a drive to a change can have that a wrong idea does not expect.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Surprise {
    StartsOutwards,
    TurnsOff,
    EndsFurtherOut,
    PassesAFasterCoachman,
    PaysOnlyAfterAnotherChange,
    NewCoachmanAloneIsLater,
}

/// Each change counts, and each kind of change, but most of all each kind of surprise.
fn score(country: &Country) -> usize {
    let (_, path) = reference::solve(country);
    let tree = Tree::new(country);
    let km_to_capital = tree.distances(1);
    let depth = |city: u32| km_to_capital[city as usize];
    let alone = |city: u32| country.hours(city, depth(city));
    let speed = |city: u32| country.coachman(city).speed;
    let mut changes = Vec::new();
    for drive in path[..path.len() - 1].windows(2) {
        let [from, to] = [drive[0], drive[1]];
        let way = tree.way(from, to);
        let passed = &way[..way.len() - 1];
        let hours = country.hours(from, tree.distances(from)[to as usize]);
        let starts_outwards = depth(way[1]) > depth(from);
        let ends_outwards = depth(to) > depth(way[way.len() - 2]);
        let surprises = [
            starts_outwards.then_some(Surprise::StartsOutwards),
            (ends_outwards && !starts_outwards).then_some(Surprise::TurnsOff),
            (depth(to) > depth(from)).then_some(Surprise::EndsFurtherOut),
            (passed.iter().any(|&city| speed(city) > speed(to)))
                .then_some(Surprise::PassesAFasterCoachman),
            (hours + alone(to) > alone(from)).then_some(Surprise::PaysOnlyAfterAnotherChange),
            (alone(to) > alone(from)).then_some(Surprise::NewCoachmanAloneIsLater),
        ];
        changes.push(Vec::from_iter(surprises.into_iter().flatten()));
    }
    changes.len() + variety(&changes) + 3 * variety(changes.concat())
}

/// The pieces share only the capital. In each, a new traveller crawls to the city of the last one,
/// from so far away that he reaches the capital in the same hour as those of the other pieces. So
/// whoever loses an hour is the last of all.
fn joined(maker: &mut Maker, most_cities: u32) -> String {
    let mut country = Country { coachmen: vec![CRAWLER], roads: Vec::new() };
    loop {
        let cities = maker.int(4..=9);
        let taken = country.roads.len() as u32;
        if taken + cities >= most_cities {
            return shuffled(maker, country);
        }
        let tries = maker.pick(&[20, 60, 200]);
        let mut piece = piece(maker, cities, tries);
        let (_, path) = reference::solve(&piece);
        piece.coachmen.push(CRAWLER);
        piece.roads.push(Road { a: cities + 1, b: path[0], km: MAX_LENGTH });
        let (hours, _) = reference::solve(&piece);
        let excess = hours as u32 - MAX_LENGTH;
        if excess >= MAX_LENGTH {
            continue;
        }
        piece.roads[cities as usize - 1].km -= excess;

        let name = |city: u32| if city == 1 { 1 } else { city + taken };
        country.coachmen.extend(&piece.coachmen[1..]);
        for Road { a, b, km } in piece.roads {
            country.roads.push(Road { a: name(a), b: name(b), km });
        }
    }
}

/// One long road, with ever faster coachmen towards the capital. Most live up a short side road.
fn relay(maker: &mut Maker, coachmen: u32) -> String {
    let mut country = Country { coachmen: vec![CRAWLER], roads: Vec::new() };
    let mut add_city = |neighbour: u32, km: u32, coachman: Coachman| {
        country.coachmen.push(coachman);
        let city = country.coachmen.len() as u32;
        country.roads.push(Road { a: city, b: neighbour, km });
        city
    };
    let mut end = 1;
    for speed in (1..=coachmen).rev() {
        let coachman = Coachman { wait: 0, speed };
        let km = maker.int(MAX_LENGTH / 2..=MAX_LENGTH);
        if maker.one_in(4) {
            end = add_city(end, km, coachman);
        } else {
            end = add_city(end, km, CRAWLER);
            add_city(end, maker.int(1..=9), coachman);
        }
    }
    shuffled(maker, country)
}

/// The traveller of city 3 has to pass city 2. Each other coachman there lives nearer than the best
/// one, and is either faster or sooner ready.
fn crossroads(maker: &mut Maker) -> String {
    let slow = Coachman { wait: MAX_WAIT, speed: 50 };
    let mut coachmen = vec![slow, slow, slow, Coachman { wait: 20, speed: 90 }];
    let mut roads = vec![
        Road { a: 2, b: 1, km: MAX_LENGTH },
        Road { a: 3, b: 2, km: MAX_LENGTH },
        Road { a: 4, b: 2, km: 2 },
    ];
    for city in 5..=MAX_CITIES {
        let faster = Coachman { wait: maker.int(32..=MAX_WAIT), speed: maker.int(91..=MAX_SPEED) };
        let sooner = Coachman { wait: maker.int(0..=19), speed: maker.int(51..=75) };
        coachmen.push(maker.pick(&[faster, sooner]));
        roads.push(Road { a: city, b: 2, km: 1 });
    }
    shuffled(maker, Country { coachmen, roads })
}
