//! Inputs at the statement's limits, on which `bench` races.

use super::super::{MAX_COUNT, MAX_MINUTES};
use super::{hop, linked_lists, text, Route};
use crate::model::maker::Maker;
use crate::model::problem::Family;

pub const ALL: &[Family] = &[
    Family::benchmark(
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
    Family::benchmark(
        "overlaps",
        "four tracks along one line, each cut into routes at random",
        |maker| overlaps(maker, 1),
    ),
    Family::largest("ladder", "overlapping routes on two lines side by side", |maker| {
        overlaps(maker, 2)
    }),
    Family::largest(
        "parallel",
        "1000 trains between each two cities, against linked lists",
        |maker| hops(maker, 1000),
    ),
    Family::benchmark("bundle", "1000 equal routes through the same cities", bundle),
    Family::largest(
        "star",
        "all cities in the queue at once, and little else to do but read",
        star,
    ),
    Family::benchmark(
        "short_lists",
        "31 trains for each hop: hard on our own solver's lists",
        |maker| linked_lists::short_lists(maker, 31),
    ),
    Family::benchmark(
        "bare_forks",
        "8 trains for each hop: too few for our own solver to split its lists",
        |maker| linked_lists::short_lists(maker, 8),
    ),
    Family::benchmark(
        "late_trains",
        "a bundle in which most trains are beaten by the next",
        linked_lists::late_trains,
    ),
];

fn with_any_times(maker: &mut Maker, cities: impl IntoIterator<Item = u32>) -> Route {
    let cities = Vec::from_iter(cities);
    let times = maker.ints(cities.len() as u32 - 1, 1..=MAX_MINUTES);
    Route { cities, times }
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
