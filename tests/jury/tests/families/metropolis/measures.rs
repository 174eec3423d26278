use crate::search::{greatest, lines, most_alike, Offer, Search};

/// A segment is tight if it is on a fastest journey to its end, and a run is a row of such.
#[derive(Debug)]
pub struct Measures {
    pub cities: usize,
    pub routes: usize,
    pub segments: usize,
    pub segments_of_one: usize,
    pub trains_from_a_city: usize,
    pub trains_to_a_city: usize,
    pub parallel_trains: usize,
    pub heap: usize,
    pub improvements_of_one: usize,
    /// The most cities that are reached in one minute.
    pub ties: usize,
    pub beaten_ties: usize,
    pub tight_segments: usize,
    pub tight_trains_to_a_city: usize,
    pub runs: usize,
    pub runs_of_a_route: usize,
    pub longest_run: usize,
    /// The most boardings in a stack.
    pub depth: usize,
    /// The most segments for which one stack keeps at least half of that.
    pub deep_ride: usize,
    /// The most stacks that have at least half of it as they leave one city.
    pub deep_routes: usize,
    /// The sum of the depths, over all segments.
    pub boardings_carried: usize,
    /// As chains of segments.
    pub fastest_journeys: usize,
    pub time: usize,
    pub quality: usize,
    /// This and the rest are of the best journey.
    pub rides: usize,
    /// How many boardings lay under that of the last ride.
    pub under_the_best: usize,
}

#[derive(Clone, Copy)]
struct Segment {
    route: usize,
    from: usize,
    to: usize,
    minutes: usize,
}

#[derive(Clone, Copy, Default)]
struct Journey {
    time: usize,
    quality: usize,
    rides: usize,
    under_its_last_boarding: usize,
}

impl Journey {
    fn quality_after_a_ride_until(self, time: usize) -> usize {
        self.quality + (time - self.time).pow(2)
    }
}

fn is_hidden(early: Journey, middle: Journey, late: Journey) -> bool {
    let [a, b, c] = [early, middle, late].map(|it| (it.quality + it.time.pow(2)) as i128);
    (b - a) * (late.time - middle.time) as i128 <= (c - b) * (middle.time - early.time) as i128
}

/// As in the editorial. Returns the best journey that leaves the train at `time`.
fn ride(stack: &mut Vec<Journey>, boarding: Journey, time: usize) -> Journey {
    while matches!(stack[..], [.., early, middle] if is_hidden(early, middle, boarding)) {
        stack.pop();
    }
    stack.push(boarding);
    let quality = |boarding: Journey| boarding.quality_after_a_ride_until(time);
    while matches!(stack[..], [.., below, top] if quality(below) >= quality(top)) {
        stack.pop();
    }
    let under = stack.len() - 1;
    let best = stack[under];
    Journey { time, quality: quality(best), rides: best.rides + 1, under_its_last_boarding: under }
}

pub fn measure(input: &str) -> Measures {
    let lines = lines(input);
    let [cities, routes] = lines[0][..] else { panic!("{:?}", lines[0]) };
    let mut segments = Vec::new();
    let mut leaving = vec![Vec::new(); cities + 1];
    for (route, line) in lines[1..].iter().enumerate() {
        for numbers in line[1..].windows(3).step_by(2) {
            leaving[numbers[0]].push(segments.len());
            segments.push(Segment { route, from: numbers[0], minutes: numbers[1], to: numbers[2] });
        }
    }
    let search = Search::new(cities + 1, Offer { to: 1, cost: 0.0 }, |here, now| {
        let offer = |it: Segment| Offer { to: it.to, cost: now + it.minutes as f64 };
        leaving[here].iter().map(|&at| offer(segments[at])).collect()
    });

    let is_tight = |it: &Segment| search.costs[it.to] - search.costs[it.from] == it.minutes as f64;
    let is_one_run = |a: &Segment, b: &Segment| a.route == b.route && is_tight(a) && is_tight(b);
    // For each segment, the boardings that its train brings, and how many it takes on.
    let mut stacks = vec![Vec::new(); segments.len()];
    let mut depths = vec![0; segments.len()];
    let mut best = vec![Journey::default(); cities + 1];
    for &city in &search.order {
        for &at in leaving[city].iter().filter(|&&at| is_tight(&segments[at])) {
            let Segment { to, minutes, .. } = segments[at];
            let mut stack = std::mem::take(&mut stacks[at]);
            let journey = ride(&mut stack, best[city], best[city].time + minutes);
            depths[at] = stack.len();
            if journey.quality > best[to].quality {
                best[to] = journey;
            }
            if segments.get(at + 1).is_some_and(|next| is_one_run(&segments[at], next)) {
                stacks[at + 1] = stack;
            }
        }
    }

    let runs = Vec::from_iter(segments.chunk_by(is_one_run).filter(|run| is_tight(&run[0])));
    let depth = greatest(depths.iter().copied());
    let is_deep = |other: usize| 2 * other >= depth;
    let deep_segments = (0..segments.len()).filter(|&at| is_deep(depths[at]));
    Measures {
        cities,
        routes,
        segments: segments.len(),
        segments_of_one: greatest(lines[1..].iter().map(|line| line[0])),
        trains_from_a_city: greatest(leaving.iter().map(Vec::len)),
        trains_to_a_city: most_alike(segments.iter().map(|it| it.to)),
        parallel_trains: most_alike(segments.iter().map(|it| (it.from, it.to))),
        heap: search.greatest_heap,
        improvements_of_one: search.improvements_of_one(),
        ties: search.ties(),
        beaten_ties: search.beaten_ties(),
        tight_segments: runs.iter().map(|run| run.len()).sum(),
        tight_trains_to_a_city: most_alike(runs.iter().copied().flatten().map(|it| it.to)),
        runs: runs.len(),
        runs_of_a_route: most_alike(runs.iter().map(|run| run[0].route)),
        longest_run: greatest(runs.iter().map(|run| run.len())),
        depth,
        deep_ride: most_alike(deep_segments.clone().map(|at| segments[at].route)),
        deep_routes: most_alike(deep_segments.map(|at| segments[at].from)),
        boardings_carried: depths.iter().sum(),
        fastest_journeys: search.best_ways[cities],
        time: best[cities].time,
        quality: best[cities].quality,
        rides: best[cities].rides,
        under_the_best: best[cities].under_its_last_boarding,
    }
}
