use crate::search::{greatest, lines, most_alike, Offer, Search};

/// The search has a place for each floor that matters, and one for each lift.
#[derive(Debug)]
pub struct Measures {
    pub office: usize,
    pub top: usize,
    pub lifts: usize,
    pub stops: usize,
    pub stops_of_one: usize,
    /// Floor 1, the office, and those with a stop.
    pub floors: usize,
    pub lifts_on_a_floor: usize,
    pub equal_lifts: usize,
    /// The fewest floors from a lift's lowest stop to its highest.
    pub least_span: usize,
    pub heap: usize,
    pub improvements: usize,
    /// The most places that have one price.
    pub ties: usize,
    pub beaten_ties: usize,
    pub cost: usize,
    pub cheapest_journeys: usize,
    /// This and the rest are of the best journey.
    pub steps: usize,
    pub rides: usize,
    pub rides_down: usize,
    pub walks_down: usize,
    /// In floors that matter.
    pub longest_walk_up: usize,
    pub longest_walk_down: usize,
    pub highest_floor: usize,
    /// Their places in the input, from 0.
    pub lifts_taken: Vec<usize>,
}

pub fn measure(input: &str) -> Measures {
    let lines = lines(input);
    let [office, up, down, enter, leave, _] = lines[0][..] else { panic!("{:?}", lines[0]) };
    let lifts = Vec::from_iter(lines[1..].iter().map(|line| &line[1..]));
    let stops = lifts.concat();
    let mut floors = [&[1, office], &stops[..]].concat();
    floors.sort_unstable();
    floors.dedup();
    let place_of = |floor: usize| floors.binary_search(&floor).unwrap();

    let mut edges = vec![Vec::new(); floors.len() + lifts.len()];
    for upper in 1..floors.len() {
        let flights = floors[upper] - floors[upper - 1];
        edges[upper - 1].push((upper, flights * up));
        edges[upper].push((upper - 1, flights * down));
    }
    for (lift, stops) in (floors.len()..).zip(&lifts) {
        for &floor in *stops {
            edges[place_of(floor)].push((lift, enter));
            edges[lift].push((place_of(floor), leave));
        }
    }
    let search = Search::new(edges.len(), Offer { to: 0, cost: 0.0 }, |here, paid| {
        edges[here].iter().map(|&(to, price)| Offer { to, cost: paid + price as f64 }).collect()
    });

    let way = search.way_to(place_of(office));
    let walks = Vec::from_iter(way.split(|&place| place >= floors.len()));
    let first = |walk: &[usize]| walk[0];
    let last = |walk: &[usize]| walk[walk.len() - 1];
    Measures {
        office,
        top: last(&floors),
        lifts: lifts.len(),
        stops: stops.len(),
        stops_of_one: greatest(lifts.iter().map(|stops| stops.len())),
        floors: floors.len(),
        lifts_on_a_floor: most_alike(&stops),
        equal_lifts: most_alike(&lifts),
        least_span: lifts.iter().map(|stops| last(stops) - first(stops)).min().unwrap_or(0),
        heap: search.greatest_heap,
        improvements: search.improvements(),
        ties: search.ties(),
        beaten_ties: search.beaten_ties(),
        cost: search.costs[place_of(office)] as usize,
        cheapest_journeys: search.best_ways[place_of(office)],
        steps: way.len() - 1,
        rides: walks.len() - 1,
        rides_down: walks.windows(2).filter(|two| first(two[1]) < last(two[0])).count(),
        walks_down: walks.iter().filter(|walk| last(walk) < first(walk)).count(),
        longest_walk_up: greatest(walks.iter().map(|walk| last(walk).saturating_sub(first(walk)))),
        longest_walk_down: greatest(
            walks.iter().map(|walk| first(walk).saturating_sub(last(walk))),
        ),
        highest_floor: floors[greatest(walks.concat())],
        lifts_taken: way.iter().filter_map(|place| place.checked_sub(floors.len())).collect(),
    }
}
