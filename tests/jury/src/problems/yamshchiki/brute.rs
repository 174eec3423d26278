use super::{Country, Road};

/// Cities are numbered from 0 here.
const CAPITAL: usize = 0;

/// What lies ahead of a traveller.
#[derive(Clone, Copy)]
struct Rest {
    hours: f64,
    /// The city of the next change, or the capital.
    next_change: usize,
}

/// Keeps the rest of the journey for each pair of a city and the coachman who brought the traveller
/// there, and tries every road and every change until none gets shorter.
pub fn solve(country: &Country) -> (f64, Vec<u32>) {
    let count = country.coachmen.len();
    let wait = |city: usize| f64::from(country.coachmen[city].wait);
    let mut rest = vec![vec![Rest { hours: f64::INFINITY, next_change: CAPITAL }; count]; count];
    rest[CAPITAL].fill(Rest { hours: 0.0, next_change: CAPITAL });
    let mut changed = true;
    while changed {
        changed = false;
        for (driver, coachman) in country.coachmen.iter().enumerate() {
            let mut offer = |from: usize, to: usize, next_driver: usize, hours: f64| {
                let after = rest[to][next_driver];
                let hours = hours + after.hours;
                if hours < rest[from][driver].hours {
                    let next_change = if next_driver == driver { after.next_change } else { from };
                    rest[from][driver] = Rest { hours, next_change };
                    changed = true;
                }
            };
            for &Road { a, b, km } in &country.roads {
                let (a, b) = (a as usize - 1, b as usize - 1);
                let hours = f64::from(km) / f64::from(coachman.speed);
                offer(a, b, driver, hours);
                offer(b, a, driver, hours);
            }
            for city in 0..count {
                offer(city, city, city, wait(city));
            }
        }
    }

    let hours =
        |city: usize| if city == CAPITAL { 0.0 } else { wait(city) + rest[city][city].hours };
    let last = (0..count).max_by(|&a, &b| hours(a).total_cmp(&hours(b))).unwrap_or(CAPITAL);
    let mut path = vec![last as u32 + 1];
    let mut city = last;
    while city != CAPITAL {
        city = rest[city][city].next_change;
        path.push(city as u32 + 1);
    }
    (hours(last), path)
}
