//! Wrong: it tries the first 50 and the last 50 boardings, though the best may lie between them.
//!
//! Gets WA on `crowd_3`, and 20 points.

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
    let (mut boardings, mut quality) = (vec![Vec::new(); stops.len()], vec![0; cities + 1]);
    for (now, city) in order {
        let value = |&(then, before): &(usize, usize)| before + (now - then).pow(2);
        for &stop in &stops_of[city] {
            let all = boardings[run[stop]].iter();
            let best = all.clone().take(50).chain(all.rev().take(50)).map(value).max();
            quality[city] = quality[city].max(best.unwrap_or(0));
        }
        stops_of[city].iter().for_each(|&stop| boardings[run[stop]].push((now, quality[city])));
    }
    println!("{} {}", time[cities].unwrap(), quality[cities]);
}
