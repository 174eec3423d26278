use super::{Railway, Stop};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The stops at which a train is boarded and left.
#[derive(Clone, Copy)]
pub struct Ride {
    pub first: usize,
    pub last: usize,
}

/// Dijkstra's algorithm, for the time alone.
pub fn earliest(cities: u32, stops: &[Stop]) -> Vec<Option<u32>> {
    // A list of departures for each city, linked by the stops at which they arrive. 0 ends it.
    let mut first = vec![0_u32; cities as usize + 1];
    let mut next = vec![0; stops.len()];
    for at in (1..stops.len()).filter(|&at| !stops[at].starts_a_route()) {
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

/// A stop whose city can be reached, with the least time to it.
struct Visit {
    time: u32,
    city: u32,
    stop: usize,
}

/// The convex hull trick, with a hull for each unbroken run of fastest segments in a route, and the
/// cities in order of time. Returns the rides of the best journey.
pub fn solve(railway: &Railway) -> Vec<Ride> {
    let stops = &railway.stops;
    let earliest = railway.earliest();
    let time_at = |stop: usize| earliest[stops[stop].city as usize];
    let mut visits = Vec::new();
    for (stop, &Stop { city, .. }) in stops.iter().enumerate() {
        if let Some(time) = time_at(stop) {
            visits.push(Visit { time, city, stop });
        }
    }
    // One wide key sorts faster than a pair.
    visits.sort_unstable_by_key(|visit| u64::from(visit.time) << 32 | u64::from(visit.city));

    let mut hulls = Hulls::new(stops.len());
    let mut last_ride = vec![None; earliest.len()];
    for in_one_city in visits.chunk_by_mut(|a, b| a.city == b.city) {
        in_one_city.sort_unstable_by_key(|visit| visit.stop);
        let Visit { time, city, .. } = in_one_city[0];
        let now = i64::from(time);
        let mut quality = 0;
        for &Visit { stop, .. } in in_one_city.iter() {
            if stops[stop].starts_a_route() {
                continue;
            }
            let arrival = time_at(stop - 1).map(|departure| departure + stops[stop].minutes);
            if arrival != Some(time) {
                continue;
            }
            let boarding = hulls.carry_on_to(stop, now);
            let offer = hulls.quality(boarding, now);
            if offer > quality {
                quality = offer;
                last_ride[city as usize] = Some(Ride { first: boarding as usize, last: stop });
            }
        }
        for visit in in_one_city {
            hulls.push(visit.stop, Point { x: now, y: quality + now * now });
        }
    }

    let ride_before = |ride: &Ride| last_ride[stops[ride.first].city as usize];
    let last = last_ride[railway.cities as usize];
    let mut rides: Vec<_> = std::iter::successors(last, ride_before).collect();
    rides.reverse();
    rides
}

/// Boarding at a stop is the point (time, quality + time^2).
#[derive(Clone, Copy, Default)]
struct Point {
    x: i64,
    y: i64,
}

/// A hull is a stack of stops, linked downwards.
struct Hulls {
    points: Vec<Point>,
    below: Vec<Option<u32>>,
}

impl Hulls {
    fn new(stops: usize) -> Hulls {
        Hulls { points: vec![Point::default(); stops], below: vec![None; stops] }
    }

    /// That of a traveller who has ridden from `boarding` until `now`.
    fn quality(&self, boarding: u32, now: i64) -> i64 {
        let Point { x, y } = self.points[boarding as usize];
        y - 2 * x * now + now * now
    }

    /// Gives a stop the hull of the one before, less the boardings that are beaten by now. Returns
    /// the best boarding.
    fn carry_on_to(&mut self, stop: usize, now: i64) -> u32 {
        let mut top = stop as u32 - 1;
        while let Some(earlier) = self.below[top as usize] {
            if self.quality(earlier, now) < self.quality(top, now) {
                break;
            }
            top = earlier;
        }
        self.below[stop] = Some(top);
        top
    }

    /// Puts a stop on top of its hull, and drops the boardings that it hides.
    fn push(&mut self, stop: usize, point: Point) {
        self.points[stop] = point;
        while let Some(middle) = self.below[stop] {
            let Some(first) = self.below[middle as usize] else { break };
            if !is_hidden(self.points[first as usize], self.points[middle as usize], point) {
                break;
            }
            self.below[stop] = Some(first);
        }
    }
}

/// Whether `b` lies on or under the line through `a` and `c`.
fn is_hidden(a: Point, b: Point, c: Point) -> bool {
    i128::from(b.y - a.y) * i128::from(c.x - b.x) <= i128::from(c.y - b.y) * i128::from(b.x - a.x)
}
