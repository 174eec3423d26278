use crate::search::{greatest, lines, most_alike, Offer, Search};

/// The search starts in the capital, and each city makes an offer to every other.
#[derive(Debug)]
pub struct Measures {
    pub cities: usize,
    /// In roads from the capital.
    pub depth: usize,
    pub km_from_the_capital: usize,
    pub roads_of_a_city: usize,
    pub dead_ends: usize,
    /// The most neighbours of one city that are no dead ends.
    pub branches_of_a_city: usize,
    pub cities_of_a_speed: usize,
    pub fastest: usize,
    pub heap: usize,
    pub improvements: usize,
    pub improvements_of_one: usize,
    /// How many travellers come less than an hour before the last, who counts too.
    pub in_the_last_hour: usize,
    /// This and the rest are of the last traveller.
    pub hours: usize,
    pub coachmen: usize,
    pub drives_that_end_outwards: usize,
    pub roads: usize,
    pub roads_outwards: usize,
    pub km: usize,
}

const CAPITAL: usize = 1;

/// For each city, its neighbours and the km to them.
struct Roads(Vec<Vec<(usize, usize)>>);

impl Roads {
    fn km_from(&self, city: usize) -> Vec<usize> {
        let mut km = vec![0; self.0.len()];
        let mut waiting = vec![city];
        while let Some(here) = waiting.pop() {
            for &(next, length) in &self.0[here] {
                if next != city && km[next] == 0 {
                    km[next] = km[here] + length;
                    waiting.push(next);
                }
            }
        }
        km
    }

    fn branches_of(&self, city: usize) -> usize {
        self.0[city].iter().filter(|&&(next, _)| self.0[next].len() > 1).count()
    }

    /// Its costs count roads.
    fn search_from(&self, city: usize) -> Search {
        Search::new(self.0.len(), Offer { to: city, cost: 0.0 }, |here, count| {
            self.0[here].iter().map(|&(to, _)| Offer { to, cost: count + 1.0 }).collect()
        })
    }
}

pub fn measure(input: &str) -> Measures {
    let lines = lines(input);
    let cities = lines[0][0];
    let wait = |city: usize| lines[city][0];
    let speed = |city: usize| lines[city][1];
    let mut roads = Roads(vec![Vec::new(); cities + 1]);
    for road in &lines[cities + 1..] {
        roads.0[road[0]].push((road[1], road[2]));
        roads.0[road[1]].push((road[0], road[2]));
    }

    let search = Search::new(cities + 1, Offer { to: CAPITAL, cost: 0.0 }, |here, hours| {
        let km = roads.km_from(here);
        let drive = |city: usize| wait(city) as f64 + km[city] as f64 / speed(city) as f64;
        (1..=cities).map(|to| Offer { to, cost: hours + drive(to) }).collect()
    });
    let last = search.order[cities - 1];
    let hours = search.costs[last];
    let mut path = search.way_to(last);
    path.reverse();

    let depths = roads.search_from(CAPITAL).costs;
    let leads_outwards = |road: &[usize]| depths[road[0]] < depths[road[1]];
    let drives =
        Vec::from_iter(path.windows(2).map(|ends| roads.search_from(ends[0]).way_to(ends[1])));
    let driven = Vec::from_iter(drives.iter().flat_map(|drive| drive.windows(2)));
    let last_roads = drives.iter().map(|drive| &drive[drive.len() - 2..]);
    Measures {
        cities,
        depth: greatest(depths[1..].iter().map(|&depth| depth as usize)),
        km_from_the_capital: greatest(roads.km_from(CAPITAL)),
        roads_of_a_city: greatest(roads.0.iter().map(Vec::len)),
        dead_ends: roads.0[2..].iter().filter(|roads| roads.len() == 1).count(),
        branches_of_a_city: greatest((1..=cities).map(|city| roads.branches_of(city))),
        cities_of_a_speed: most_alike((1..=cities).map(speed)),
        fastest: greatest((1..=cities).map(speed)),
        heap: search.greatest_heap,
        improvements: search.improvements(),
        improvements_of_one: search.improvements_of_one(),
        in_the_last_hour: search.costs[1..].iter().filter(|&&own| own > hours - 1.0).count(),
        hours: hours as usize,
        coachmen: drives.len(),
        drives_that_end_outwards: last_roads.filter(|road| leads_outwards(road)).count(),
        roads: driven.len(),
        roads_outwards: driven.iter().filter(|road| leads_outwards(road)).count(),
        km: path.windows(2).map(|ends| roads.km_from(ends[0])[ends[1]]).sum(),
    }
}
