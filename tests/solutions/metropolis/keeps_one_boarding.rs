//! Wrong: a train remembers only the boarding that is best right now, though an earlier one gains
//! on it with every minute.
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

    let mut quality = vec![0; cities + 1];
    // By stop: when the train that arrives there was boarded, and with what quality.
    let mut boarded = vec![None; stops.len()];
    for (now, city) in order {
        for &stop in &stops_of[city] {
            let (next_city, arrival) =
                (stops.get(stop + 1).map_or(0, |next| next.0), now + stops[stop].1);
            if arrival > now && time[next_city] == Some(arrival) {
                let value = |&(then, before): &(usize, usize)| before + (arrival - then).pow(2);
                let best = boarded[stop]
                    .into_iter()
                    .chain([(now, quality[city])])
                    .max_by_key(value)
                    .unwrap();
                (boarded[stop + 1], quality[next_city]) =
                    (Some(best), quality[next_city].max(value(&best)));
            }
        }
    }
    println!("{} {}", time[cities].unwrap(), quality[cities]);
}
