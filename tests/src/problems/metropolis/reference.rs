use super::{Railway, Stop};
use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

/// The stops at which a train is boarded and left.
pub type Ride = (usize, usize);

/// Whether trains lead to the last city. Every input that is loaded waits for this, and a search
/// spends its time on cache misses. A few passes along the routes have none, and often suffice.
pub fn is_reachable(cities: u32, stops: &[Stop]) -> bool {
    let (mut is_reached, mut is_aboard) = (vec![false; cities as usize + 1], false);
    is_reached[1] = true;
    let pass = |_| {
        for stop in stops {
            is_aboard = is_aboard & (stop.minutes > 0) | is_reached[stop.city as usize];
            is_reached[stop.city as usize] = is_aboard;
        }
        is_reached[cities as usize]
    };
    (0..3).any(pass) || is_found_breadth_first(cities, stops)
}

fn is_found_breadth_first(cities: u32, stops: &[Stop]) -> bool {
    // A departure is a city to go to, and the place of the next one in `others`. 0 is none.
    let (mut heads, mut others) = (vec![[0; 2]; cities as usize + 1], vec![[0; 2]]);
    for segment in stops.windows(2).filter(|pair| pair[1].minutes > 0) {
        let head = &mut heads[segment[0].city as usize];
        if head[0] != 0 {
            others.push(*head);
            head[1] = others.len() as u32 - 1;
        }
        head[0] = segment[1].city;
    }
    let mut queue = VecDeque::from([[1, 0]]);
    while let Some([city, next]) = queue.pop_front() {
        if city == cities {
            return true;
        }
        for departure in [std::mem::take(&mut heads[city as usize]), others[next as usize]] {
            if departure[0] != 0 {
                queue.push_back(departure);
            }
        }
    }
    false
}

/// Dijkstra's algorithm, for the time alone.
pub fn earliest(cities: u32, stops: &[Stop]) -> Vec<Option<u32>> {
    // A list of departures for each city, linked by the stops at which they arrive. 0 ends it.
    let (mut first, mut next) = (vec![0_u32; cities as usize + 1], vec![0; stops.len()]);
    for at in (1..stops.len()).filter(|&at| stops[at].minutes > 0) {
        next[at] = std::mem::replace(&mut first[stops[at - 1].city as usize], at as u32);
    }
    let mut earliest = vec![None; first.len()];
    earliest[1] = Some(0);
    let mut heap = BinaryHeap::from([Reverse((0, 1))]);
    while let Some(Reverse((now, city))) = heap.pop() {
        // A city's list is taken away at its first visit.
        let mut at = std::mem::take(&mut first[city as usize]) as usize;
        while at != 0 {
            let Stop { city, minutes, .. } = stops[at];
            if earliest[city as usize].is_none_or(|known| now + minutes < known) {
                earliest[city as usize] = Some(now + minutes);
                heap.push(Reverse((now + minutes, city)));
            }
            at = next[at] as usize;
        }
    }
    earliest
}

/// Whether the middle point lies on or under the line through the other two.
fn is_hidden(points: [(i64, i64); 3]) -> bool {
    let [a, b, c] = points.map(|(x, y)| (i128::from(x), i128::from(y)));
    (b.1 - a.1) * (c.0 - b.0) <= (c.1 - b.1) * (b.0 - a.0)
}

/// The convex hull trick, with a hull for each unbroken run of fastest segments in a route, and the
/// cities in order of time. Returns the rides of the best journey.
pub fn solve(railway: &Railway) -> Vec<Ride> {
    let (Railway { cities, stops, .. }, earliest) = (railway, railway.earliest());
    let time = |stop: usize| earliest[stops[stop].city as usize];
    let mut visits: Vec<_> =
        (0..stops.len()).flat_map(|at| Some((time(at)?, stops[at].city, at))).collect();
    visits.sort_unstable_by_key(|&(time, city, _)| u64::from(time) << 32 | u64::from(city));

    // Boarding at a stop is the point (time, quality + time^2). A hull is a stack of stops.
    let (mut points, mut below) = (vec![(0_i64, 0_i64); stops.len()], vec![None; stops.len()]);
    let mut last_ride = vec![None; earliest.len()];
    for visits in visits.chunk_by_mut(|a, b| a.1 == b.1) {
        visits.sort_unstable();
        let (now, city, mut quality) = (i64::from(visits[0].0), visits[0].1 as usize, 0);
        let value = |stop: u32| {
            let (x, y) = points[stop as usize];
            y - 2 * x * now + now * now
        };
        let is_on_time = |&stop: &usize| {
            stops[stop].minutes > 0
                && time(stop - 1).map(|it| it + stops[stop].minutes) == time(stop)
        };
        for stop in visits.iter().map(|visit| visit.2).filter(is_on_time) {
            let mut top = stop as u32 - 1;
            while let Some(earlier) = below[top as usize].filter(|&it| value(it) >= value(top)) {
                top = earlier;
            }
            below[stop] = Some(top);
            if value(top) > quality {
                (quality, last_ride[city]) = (value(top), Some((top as usize, stop)));
            }
        }
        for &(_, _, stop) in &*visits {
            points[stop] = (now, quality + now * now);
            while let Some((b, a)) = below[stop].and_then(|b| Some((b, below[b as usize]?))) {
                if !is_hidden([a as usize, b as usize, stop].map(|stop| points[stop])) {
                    break;
                }
                below[stop] = Some(a);
            }
        }
    }
    let before = |&(boarding, _): &Ride| last_ride[stops[boarding].city as usize];
    let mut rides: Vec<_> = std::iter::successors(last_ride[*cities as usize], before).collect();
    rides.reverse();
    rides
}
