use super::{Country, Road};

/// The roads, hung from the capital. Cities keep their numbers, so index 0 is unused.
pub struct Tree {
    /// Parents come before their children.
    order: Vec<usize>,
    above: Vec<Parent>,
}

/// The next city towards the capital.
#[derive(Clone, Copy, Default)]
struct Parent {
    city: usize,
    km: u32,
}

impl Tree {
    pub fn new(country: &Country) -> Tree {
        let mut roads = vec![Vec::new(); country.coachmen.len() + 1];
        for &Road { a, b, km } in &country.roads {
            roads[a as usize].push((b as usize, km));
            roads[b as usize].push((a as usize, km));
        }
        let mut order = vec![1];
        let mut above = vec![Parent::default(); roads.len()];
        for at in 0..country.coachmen.len() {
            let city = order[at];
            for &(next, km) in &roads[city] {
                if next != above[city].city {
                    above[next] = Parent { city, km };
                    order.push(next);
                }
            }
        }
        Tree { order, above }
    }

    fn way_to_capital(&self, from: u32) -> Vec<usize> {
        let mut city = from as usize;
        let mut way = vec![city];
        while city != 1 {
            city = self.above[city].city;
            way.push(city);
        }
        way
    }

    pub fn distances(&self, from: u32) -> Vec<u32> {
        let mut km = vec![u32::MAX; self.above.len()];
        let mut climbed = 0;
        for city in self.way_to_capital(from) {
            km[city] = climbed;
            climbed += self.above[city].km;
        }
        for &city in &self.order {
            if km[city] == u32::MAX {
                let parent = self.above[city];
                km[city] = km[parent.city] + parent.km;
            }
        }
        km
    }

    /// The cities from one to another, both included.
    pub fn way(&self, from: u32, to: u32) -> Vec<u32> {
        let (up, down) = (self.way_to_capital(from), self.way_to_capital(to));
        let shared = up.iter().rev().zip(down.iter().rev()).take_while(|(a, b)| a == b).count();
        let cities =
            up[..=up.len() - shared].iter().chain(down[..down.len() - shared].iter().rev());
        cities.map(|&city| city as u32).collect()
    }
}

/// Dijkstra's algorithm from the capital, on the complete graph of "hire here, drive there".
/// Returns the last traveller's hours and path.
pub fn solve(country: &Country) -> (f64, Vec<u32>) {
    let tree = Tree::new(country);
    let count = country.coachmen.len();
    let mut hours = vec![f64::INFINITY; count + 1];
    let mut next = vec![None; count + 1];
    let mut waiting: Vec<u32> = (2..=count as u32).collect();
    // The city that was settled last. In the end it is that of the last traveller.
    let mut last = 1;
    hours[1] = 0.0;
    while !waiting.is_empty() {
        let km = tree.distances(last);
        let mut nearest = 0;
        for (at, &city) in waiting.iter().enumerate() {
            let through_last = country.hours(city, km[city as usize]) + hours[last as usize];
            if through_last < hours[city as usize] {
                hours[city as usize] = through_last;
                next[city as usize] = Some(last);
            }
            if hours[city as usize] < hours[waiting[nearest] as usize] {
                nearest = at;
            }
        }
        last = waiting.swap_remove(nearest);
    }
    let path = std::iter::successors(Some(last), |&city| next[city as usize]).collect();
    (hours[last as usize], path)
}
