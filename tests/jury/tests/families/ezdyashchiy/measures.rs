use crate::search::{greatest, lines, most_alike, Offer, Search};

#[derive(Debug, Default)]
pub struct Measures {
    pub checkpoints: usize,
    pub buses: usize,
    pub buses_from_one: usize,
    pub buses_to_one: usize,
    pub parallel_buses: usize,
    pub loops: usize,
    pub longest_period: usize,
    pub longest_ride: usize,
    /// Those before the first that has no route.
    pub legs: usize,
    pub minutes: usize,
    pub rides: usize,
    /// This and the rest are the greatest of any leg.
    pub minutes_of_a_leg: usize,
    pub rides_of_a_leg: usize,
    /// How many checkpoints are settled before the goal.
    pub visits: usize,
    pub heap: usize,
    pub improvements: usize,
    pub improvements_of_one: usize,
    /// The most checkpoints that are reached in one minute.
    pub ties: usize,
    pub beaten_ties: usize,
    pub fastest_ways: usize,
}

#[derive(Clone, Copy)]
struct Bus {
    from: usize,
    to: usize,
    period: usize,
    ride: usize,
}

impl Bus {
    fn offer(&self, now: f64) -> Offer {
        let arrival = (now as usize).next_multiple_of(self.period) + self.ride;
        Offer { to: self.to, cost: arrival as f64 }
    }
}

pub fn measure(input: &str) -> Measures {
    let lines = lines(input);
    let [checkpoints, count] = lines[0][..] else { panic!("{:?}", lines[0]) };
    let bus =
        |line: &Vec<usize>| Bus { from: line[0], to: line[1], period: line[2], ride: line[3] };
    let buses = Vec::from_iter(lines[1..=count].iter().map(bus));
    let mut leaving = vec![Vec::new(); checkpoints + 1];
    for &bus in &buses {
        leaving[bus.from].push(bus);
    }

    let mut measures = Measures {
        checkpoints,
        buses: count,
        buses_from_one: most_alike(buses.iter().map(|bus| bus.from)),
        buses_to_one: most_alike(buses.iter().map(|bus| bus.to)),
        parallel_buses: most_alike(buses.iter().map(|bus| (bus.from, bus.to))),
        loops: buses.iter().filter(|bus| bus.from == bus.to).count(),
        longest_period: greatest(buses.iter().map(|bus| bus.period)),
        longest_ride: greatest(buses.iter().map(|bus| bus.ride)),
        ..Measures::default()
    };
    for ends in lines[count + 2].windows(2) {
        let start = Offer { to: ends[0], cost: measures.minutes as f64 };
        let search = Search::new(checkpoints + 1, start, |here, now| {
            leaving[here].iter().map(|bus| bus.offer(now)).collect()
        });
        if search.costs[ends[1]].is_infinite() {
            break;
        }
        measures.add_leg(&search, ends[1]);
    }
    measures
}

impl Measures {
    fn add_leg(&mut self, search: &Search, goal: usize) {
        let minutes = search.costs[goal] as usize - self.minutes;
        let rides = search.way_to(goal).len() - 1;
        let visits = search.order.iter().take_while(|&&place| place != goal).count();
        self.legs += 1;
        self.minutes += minutes;
        self.rides += rides;
        self.minutes_of_a_leg = self.minutes_of_a_leg.max(minutes);
        self.rides_of_a_leg = self.rides_of_a_leg.max(rides);
        self.visits = self.visits.max(visits);
        self.heap = self.heap.max(search.greatest_heap);
        self.improvements = self.improvements.max(search.improvements());
        self.improvements_of_one = self.improvements_of_one.max(search.improvements_of_one());
        self.ties = self.ties.max(search.ties());
        self.beaten_ties = self.beaten_ties.max(search.beaten_ties());
        self.fastest_ways = self.fastest_ways.max(search.best_ways[goal]);
    }
}
