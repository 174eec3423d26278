use super::{Railway, Stop};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The stops at which a train is boarded and left.
pub type Ride = (usize, usize);

/// Dijkstra's algorithm, for the time alone.
pub fn earliest(cities: u32, stops: &[Stop]) -> Vec<Option<u64>> {
    let mut leaving = vec![Vec::new(); cities as usize + 1];
    for pair in stops.windows(2).filter(|pair| pair[1].minutes > 0) {
        leaving[pair[0].city as usize].push((pair[1].city, pair[1].minutes));
    }
    let mut earliest = vec![None; leaving.len()];
    let mut heap = BinaryHeap::from([Reverse((0, 1))]);
    while let Some(Reverse((now, city))) = heap.pop() {
        if earliest[city as usize].is_none() {
            earliest[city as usize] = Some(now);
            let next = leaving[city as usize].iter();
            heap.extend(next.map(|&(to, minutes)| Reverse((now + u64::from(minutes), to))));
        }
    }
    earliest
}

/// A boarding as the point (time, quality + time^2).
#[derive(Clone, Copy)]
struct Point {
    x: i128,
    y: i128,
    stop: usize,
}

/// The convex hull trick, with a hull for each unbroken run of fastest segments in a route, and the
/// cities in order of time. Returns the rides of the best journey.
pub fn solve(railway: &Railway) -> Vec<Ride> {
    let Railway { cities, stops, earliest } = railway;
    let time = |stop: usize| earliest[stops[stop].city as usize];
    let (mut runs, mut visits) = (0, Vec::new());
    for (at, stop) in stops.iter().enumerate() {
        let goes_on =
            stop.minutes > 0 && time(at - 1).map(|t| t + u64::from(stop.minutes)) == time(at);
        runs += usize::from(!goes_on);
        visits.extend(time(at).map(|time| (time, stop.city as usize, at, runs - 1)));
    }
    visits.sort_unstable();

    let (mut hulls, mut last_ride) = (vec![Vec::<Point>::new(); runs], vec![None; earliest.len()]);
    for visits in visits.chunk_by(|a, b| a.1 == b.1) {
        let (x, city, mut quality) = (i128::from(visits[0].0), visits[0].1, 0);
        let value = |point: Point| point.y - 2 * point.x * x + x * x;
        for &(_, _, stop, run) in visits {
            let hull = &mut hulls[run];
            while matches!(hull[..], [.., a, b] if value(a) >= value(b)) {
                hull.pop();
            }
            if let Some(&top) = hull.last().filter(|&&top| value(top) > quality) {
                (quality, last_ride[city]) = (value(top), Some((top.stop, stop)));
            }
        }
        for &(_, _, stop, run) in visits {
            let (hull, c) = (&mut hulls[run], Point { x, y: quality + x * x, stop });
            while matches!(hull[..], [.., a, b] if (b.y - a.y) * (c.x - b.x) <= (c.y - b.y) * (b.x - a.x))
            {
                hull.pop();
            }
            hull.push(c);
        }
    }
    let before = |&(boarding, _): &Ride| last_ride[stops[boarding].city as usize];
    let mut rides: Vec<_> = std::iter::successors(last_ride[*cities as usize], before).collect();
    rides.reverse();
    rides
}
