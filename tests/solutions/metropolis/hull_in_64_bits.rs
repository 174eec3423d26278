//! Wrong: the hull cross-multiplies in 64 bits, and the products reach 10^27.
//!
//! Gets WA on `close_5`, and 54 points.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = text.split_whitespace().map(|word| word.parse::<usize>().unwrap());
    let mut next = || numbers.next().unwrap();
    let (cities, mut stops) = (next(), Vec::new());
    for _ in 0..next() {
        // A city, and the minutes to the route's next stop or 0.
        stops.extend((0..=next()).rev().map(|left| (next(), if left > 0 { next() } else { 0 })));
    }
    let mut stops_of = vec![Vec::new(); cities + 1];
    (0..stops.len()).for_each(|stop| stops_of[stops[stop].0].push(stop));

    let (mut time, mut order) = (vec![None; cities + 1], Vec::new());
    let mut heap = BinaryHeap::from([Reverse((0, 1))]);
    while let Some(Reverse((now, city))) = heap.pop() {
        if time[city].is_none() {
            time[city] = Some(now);
            order.push((now, city));
            let departures = stops_of[city].iter().filter(|&&stop| stops[stop].1 > 0);
            heap.extend(departures.map(|&stop| Reverse((now + stops[stop].1, stops[stop + 1].0))));
        }
    }

    // Stops that are joined by segments of fastest journeys share a run.
    let mut run: Vec<_> = (0..stops.len()).collect();
    for (stop, &(city, minutes)) in stops.iter().enumerate().filter(|(_, stop)| stop.1 > 0) {
        if time[city].map(|time| time + minutes) == time[stops[stop + 1].0] {
            run[stop + 1] = run[stop];
        }
    }
    // A boarding is the point (time, quality + time^2).
    let mut hulls = vec![Vec::<(i64, i64)>::new(); stops.len()];
    let mut quality = vec![0; cities + 1];
    for (now, city) in order {
        let now = now as i64;
        let value = |(x, y): (i64, i64)| y - 2 * x * now + now * now;
        for &stop in &stops_of[city] {
            let hull = &mut hulls[run[stop]];
            while matches!(hull[..], [.., a, b] if value(a) >= value(b)) {
                hull.pop();
            }
            quality[city] = quality[city].max(hull.last().map_or(0, |&top| value(top)));
        }
        for &stop in &stops_of[city] {
            let (hull, c) = (&mut hulls[run[stop]], (now, quality[city] + now * now));
            while matches!(hull[..], [.., a, b] if (b.1 - a.1) * (c.0 - b.0) <= (c.1 - b.1) * (b.0 - a.0))
            {
                hull.pop();
            }
            hull.push(c);
        }
    }
    println!("{} {}", time[cities].unwrap(), quality[cities]);
}
