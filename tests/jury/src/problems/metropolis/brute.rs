use super::Railway;
use std::cmp::Reverse;

/// Tries every ride, from any stop of a route to any later one, until no city gets a better time
/// and quality. Each round is quadratic in the length of a route.
pub fn solve(railway: &Railway) -> (u64, u64) {
    let mut best = vec![(u64::MAX / 2, Reverse(0)); railway.cities as usize + 1];
    best[1] = (0, Reverse(0));
    loop {
        let before = best.clone();
        for (at, boarding) in railway.stops.iter().enumerate() {
            let (time, Reverse(quality)) = best[boarding.city as usize];
            let mut minutes = 0;
            for stop in
                railway.stops[at + 1..].iter().take_while(|stop| stop.route == boarding.route)
            {
                minutes += u64::from(stop.minutes);
                let known = &mut best[stop.city as usize];
                *known = (time + minutes, Reverse(quality + minutes * minutes)).min(*known);
            }
        }
        if best == before {
            let (time, Reverse(quality)) = best[railway.cities as usize];
            return (time, quality);
        }
    }
}
