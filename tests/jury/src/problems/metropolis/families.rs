mod branches;
mod hulls;
mod largest;
mod linked_lists;
mod long_lists;
mod rescans;
mod subtasks;
mod pieces;
mod rides;
mod rivals;
mod stacks;
mod tiny;
mod wrong_ideas;

pub use wrong_ideas::intricate;

use super::{Stop, MAX_MINUTES};
use crate::model::maker::{Maker, Regime};
use crate::model::problem::Family;

pub const ALL: &[&[Family]] =
    &[GENERAL, subtasks::ALL, wrong_ideas::ALL, long_lists::ALL, stacks::ALL, largest::ALL];

const GENERAL: &[Family] = &[
    Family::edge("board_again", "a route is left for a short cut and boarded again", |_| {
        "4 2\n3 1 5 2 9 3 5 4\n1 2 1 3\n".into()
    }),
    Family::edge(
        "past_the_goal",
        "a route starts before city 1 and ends beyond Metropolis",
        |_| "5 1\n4 2 7 1 3 3 4 5 9 4\n".into(),
    ),
    Family::edge("big_quality", "the quality passes 2^32", |maker| {
        text(maker, 70, vec![Route::new(1..=70, vec![MAX_MINUTES; 69])])
    }),
    Family::edge("never_best", "a boarding that is never the best hides one that is", |_| {
        "11 3\n1 1 508 7\n6 10 48 2 37 4 45 6 147 7 1 3 231 11\n5 1 1 9 98 8 132 10 1 5 47 2\n"
            .into()
    }),
    Family::edge("close_call", "one boarding overtakes another just after the last stop", |_| {
        "6 2\n3 1 3 2 3 5 3 4\n3 5 3 4 3 3 2 6\n".into()
    }),
    Family::edge("ties", "tiny, with many equal times", |maker| small(maker, Regime::Ties)),
    Family::chosen("medium", "long routes that are only partly fastest", &[1, 2], |maker| {
        small(maker, Regime::Medium)
    }),
];

#[derive(Clone)]
struct Route {
    cities: Vec<u32>,
    /// From each city to the next.
    times: Vec<u32>,
}

impl Route {
    fn new(cities: impl IntoIterator<Item = u32>, times: Vec<u32>) -> Route {
        Route { cities: Vec::from_iter(cities), times }
    }
}

fn hop(from: u32, to: u32, minutes: u32) -> Route {
    Route::new([from, to], vec![minutes])
}

/// The goal changes names with the last city.
fn text_with_goal(maker: &mut Maker, cities: u32, goal: u32, mut routes: Vec<Route>) -> String {
    for city in routes.iter_mut().flat_map(|route| &mut route.cities) {
        if *city == goal {
            *city = cities;
        } else if *city == cities {
            *city = goal;
        }
    }
    text(maker, cities, routes)
}

/// Renames all cities but the first and the last, and shuffles the routes.
fn text(maker: &mut Maker, cities: u32, mut routes: Vec<Route>) -> String {
    let names = maker.renaming(cities, 2..=cities - 1);
    for city in routes.iter_mut().flat_map(|route| &mut route.cities) {
        *city = names[*city as usize];
    }
    // The routes themselves stay in order: freeing a million of them at random is slow.
    let mut shuffled: Vec<_> = routes.iter().collect();
    maker.shuffle(&mut shuffled);
    plain_text(cities, shuffled)
}

/// Keeps the names and the order, which spares the textbook its cache misses.
fn plain_text<'a>(cities: u32, routes: impl IntoIterator<Item = &'a Route>) -> String {
    super::text(cities, &stops(routes))
}

fn stops<'a>(routes: impl IntoIterator<Item = &'a Route>) -> Vec<Stop> {
    let mut stops = Vec::new();
    for (route, Route { cities, times }) in (1..).zip(routes) {
        stops.push(Stop { route, city: cities[0], minutes: 0 });
        for (&city, &minutes) in cities[1..].iter().zip(times) {
            stops.push(Stop { route, city, minutes });
        }
    }
    stops
}

/// Cities lie along a line, and most segments take just the time between their ends, so that many
/// journeys tie. The rest take any time, and may go backwards.
pub fn small(maker: &mut Maker, regime: Regime) -> String {
    let (most_cities, most_routes) = match regime {
        Regime::Medium => (maker.pick(&[12, 60, 250]), maker.pick(&[6, 30, 100])),
        _ => (7, 4),
    };
    let cities = maker.int(2..=most_cities);
    // About one route and one segment in so many break the pattern.
    let rarity = maker.pick(&[2, 10, 200]);
    let gaps: Vec<_> = (0..cities).map(|_| maker.value(regime, 1..=MAX_MINUTES)).collect();

    let mut ways = Vec::new();
    let mut at = 1;
    while at < cities {
        let end = cities.min(at + maker.value(regime, 1..=cities));
        ways.push(Vec::from_iter(at..=end));
        at = end;
    }
    for _ in 0..maker.int(0..=most_routes) {
        let length = maker.int(2..=cities);
        let first = maker.int(1..=cities - 1);
        let mut way = maker.distinct(length, 1..=cities);
        // A route wanders at random, or is an express, or stops in every city that it passes.
        match maker.int(0..=rarity) {
            0 => {}
            kind if kind % 2 == 0 => way.sort_unstable(),
            _ => way = (first..=cities).take(maker.value(regime, 2..=cities) as usize).collect(),
        }
        ways.push(way);
    }

    let mut time = |from: u32, to: u32| {
        if from < to {
            let along_the_line = gaps[from as usize..to as usize].iter().sum();
            if along_the_line <= MAX_MINUTES && maker.int(1..=rarity) > 1 {
                return along_the_line;
            }
            if rarity > 10 {
                return MAX_MINUTES;
            }
        }
        maker.value(regime, 1..=MAX_MINUTES)
    };
    let mut routes = Vec::new();
    for way in ways {
        let times = way.windows(2).map(|ends| time(ends[0], ends[1])).collect();
        routes.push(Route::new(way, times));
    }
    text(maker, cities, routes)
}

/// Mostly tangled hulls. Sometimes a deep one, or one long ride, whose square passes 32 bits.
pub fn sharp(maker: &mut Maker) -> String {
    if maker.one_in(8) {
        let cities = maker.int(40..=100);
        let times = maker.ints(cities - 1, MAX_MINUTES - 9..=MAX_MINUTES);
        return text(maker, cities, vec![Route::new(1..=cities, times)]);
    }
    if maker.one_in(12) {
        return stacks::any(maker, 150).text(maker);
    }
    let start = maker.int(20..=400);
    hulls::tangle(maker, start).text(maker)
}
