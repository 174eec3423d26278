//! Wrong: it keeps one hull for a whole route, and so rides through segments that are not on any
//! fastest journey. The hull is a plain list here, to keep the mistake in sight.
//!
//! Gets WA on `patchy_3`.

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

    let mut route = vec![0; stops.len()];
    (1..stops.len())
        .for_each(|stop| route[stop] = route[stop - 1] + usize::from(stops[stop - 1].1 == 0));
    let (mut hulls, mut quality) = (vec![Vec::new(); stops.len()], vec![0; cities + 1]);
    for (now, city) in order {
        let boardings = stops_of[city].iter().flat_map(|&stop| &hulls[route[stop]]);
        let best =
            boardings.map(|&(then, before): &(usize, usize)| before + (now - then).pow(2)).max();
        quality[city] = best.unwrap_or(0);
        stops_of[city].iter().for_each(|&stop| hulls[route[stop]].push((now, quality[city])));
    }
    println!("{} {}", time[cities].unwrap(), quality[cities]);
}
