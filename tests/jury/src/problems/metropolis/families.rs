mod hulls;
mod linked_lists;
mod rescans;
mod subtasks;
mod pieces;
mod rides;
mod rivals;
mod wrong_ideas;

pub use wrong_ideas::intricate;

use super::{Stop, MAX_COUNT, MAX_MINUTES};
use crate::model::maker::{Maker, Regime};
use crate::model::problem::Family;

pub const ALL: &[&[Family]] = &[GENERAL, subtasks::ALL, wrong_ideas::ALL];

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
    Family::small("ties", "tiny, with many equal times", |maker| small(maker, Regime::Ties)),
    Family::small("medium", "long routes that are only partly fastest", |maker| {
        small(maker, Regime::Medium)
    }),
    Family::largest(
        "one_route",
        "one route through all cities: the quality nears 10^18",
        one_route,
    ),
    Family::largest("hops", "a chain of routes of one segment: the longest input", |maker| {
        hops(maker, 1)
    }),
    Family::largest("random", "short random routes, with Metropolis behind a slow line", random),
    Family::largest(
        "grid",
        "rows and columns in which every segment is on a fastest journey",
        grid,
    ),
    Family::largest(
        "overlaps",
        "four tracks along one line, each cut into routes at random",
        |maker| overlaps(maker, 1),
    ),
    Family::largest("ladder", "overlapping routes on two lines side by side", |maker| {
        overlaps(maker, 2)
    }),
    Family::largest(
        "deep_hull",
        "a deep hull, whose best boarding is neither first nor last",
        deep_hull,
    ),
    Family::largest(
        "parallel",
        "1000 trains between each two cities, against linked lists",
        |maker| hops(maker, 1000),
    ),
    Family::largest("bundle", "1000 equal routes through the same cities", bundle),
    Family::largest(
        "star",
        "all cities in the queue at once, and little else to do but read",
        star,
    ),
    Family::largest(
        "short_lists",
        "31 trains for each hop: hard on our own solver's lists",
        |maker| linked_lists::short_lists(maker, 31),
    ),
    Family::largest(
        "bare_forks",
        "8 trains for each hop: too few for our own solver to split its lists",
        |maker| linked_lists::short_lists(maker, 8),
    ),
    Family::largest(
        "late_trains",
        "a bundle in which most trains are beaten by the next",
        linked_lists::late_trains,
    ),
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

fn with_any_times(maker: &mut Maker, cities: impl IntoIterator<Item = u32>) -> Route {
    let cities = Vec::from_iter(cities);
    let times = maker.ints(cities.len() as u32 - 1, 1..=MAX_MINUTES);
    Route { cities, times }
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

/// Mostly deep hulls, and sometimes one long ride, whose square passes 32 bits.
pub fn sharp(maker: &mut Maker) -> String {
    if maker.int(1..=8) == 1 {
        let cities = maker.int(40..=100);
        let times = maker.ints(cities - 1, MAX_MINUTES - 9..=MAX_MINUTES);
        return text(maker, cities, vec![Route::new(1..=cities, times)]);
    }
    let (cities, routes) = hulls::tangle(maker);
    text(maker, cities, routes)
}

fn one_route(maker: &mut Maker) -> String {
    let cities = maker.scale(MAX_COUNT);
    let route = Route::new(1..=cities, maker.ints(cities - 1, 900..=MAX_MINUTES));
    text(maker, cities, vec![route])
}

fn hops(maker: &mut Maker, trains: u32) -> String {
    let cities = maker.scale(MAX_COUNT) / trains;
    let starts = (1..cities).flat_map(|city| (0..trains).map(move |_| city));
    let routes = starts.map(|city| with_any_times(maker, [city, city + 1])).collect();
    text(maker, cities, routes)
}

fn random(maker: &mut Maker) -> String {
    let cities = maker.scale(MAX_COUNT) / 5;
    let mut routes =
        vec![Route::new([1, 2].into_iter().chain(cities - 50..=cities), vec![MAX_MINUTES; 52])];
    routes.extend(maker.ints(10, 2..=cities - 51).into_iter().map(|city| hop(1, city, 5)));
    for _ in 0..cities - 20 {
        let way = maker.distinct(6, 1..=cities - 51);
        routes.push(with_any_times(maker, way));
    }
    text(maker, cities, routes)
}

fn grid(maker: &mut Maker) -> String {
    let side = (maker.scale(MAX_COUNT) / 2).isqrt();
    let across = maker.ints(side - 1, 1..=MAX_MINUTES);
    let down = maker.ints(side - 1, 1..=MAX_MINUTES);
    let mut routes = Vec::new();
    for row in 0..side {
        routes.push(Route::new((1..=side).map(|column| row * side + column), across.clone()));
    }
    for column in 1..=side {
        routes.push(Route::new((0..side).map(|row| row * side + column), down.clone()));
    }
    text(maker, side * side, routes)
}

/// The lines share their times, and meet in the first and the last city.
fn overlaps(maker: &mut Maker, lines: u32) -> String {
    let length = maker.scale(MAX_COUNT) / 4 / lines;
    let times = maker.ints(length, 1..=MAX_MINUTES);
    let cities = lines * (length - 1) + 2;
    let mut routes = Vec::new();
    for line in 0..lines {
        let city = |at: u32| if at == 0 { 1 } else { cities.min(2 + (at - 1) * lines + line) };
        for longest in [10, 300, 5000, 60_000] {
            let mut at = 0;
            while at < length {
                let end = length.min(at + maker.int(1..=longest));
                let times = times[at as usize..end as usize].to_vec();
                routes.push(Route::new((at..=end).map(city), times));
                at = end;
            }
        }
    }
    text(maker, cities, routes)
}

/// A main line feeds each city of a branch line by a spur, and only the branch reaches Metropolis.
///
/// ```text
/// 1 --- o --- o --- o            main line
///        \     \     \           spurs
///         o --- o --- o ------ n branch
/// ```
///
/// In each block of 32 the spurs grow ever faster. So each boarding of the branch is the best for
/// a while, but for less time than the one before, and all 32 stay on the hull. The branch ends
/// when one from the middle of the last block is on top.
fn deep_hull(maker: &mut Maker) -> String {
    let count = maker.scale(MAX_COUNT) / 128 * 32;
    let spur = |at: u32| 1 + (at % 32) * (at % 32 + 1) / 2;
    let gaps = (1..count).map(|at| 500 + spur(at - 1) - spur(at));
    let tail = count * 484 / 1000;
    let cities = 1 + 2 * count + tail;
    let main_times = [500].into_iter().chain(gaps).collect();
    let branch_times = [vec![500; count as usize - 1], vec![MAX_MINUTES; tail as usize]].concat();
    let mut routes =
        vec![Route::new(1..=count + 1, main_times), Route::new(count + 2..=cities, branch_times)];
    routes.extend((0..count).map(|at| hop(at + 2, count + at + 2, spur(at))));
    text(maker, cities, routes)
}

fn bundle(maker: &mut Maker) -> String {
    let cities = maker.scale(MAX_COUNT) / 1000 + 1;
    let route = with_any_times(maker, 1..=cities);
    text(maker, cities, vec![route; 1000])
}

fn star(maker: &mut Maker) -> String {
    let cities = maker.scale(MAX_COUNT) / 2 + 2;
    let routes = (2..cities).map(|city| with_any_times(maker, [1, city, cities])).collect();
    text(maker, cities, routes)
}
