use super::Country;

/// Keeps the hours still to go for each pair of a city and the coachman who brought the traveller
/// there, and tries every road and every change until none gets shorter.
pub fn solve(country: &Country) -> (f64, Vec<u32>) {
    let count = country.coachmen.len();
    let wait = |city: usize| f64::from(country.coachmen[city][0]);
    // Beside the hours is the city of the next change, or the capital.
    let mut to_go = vec![vec![(f64::INFINITY, 0); count]; count];
    to_go[0].fill((0.0, 0));
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for (driver, &[_, speed]) in country.coachmen.iter().enumerate() {
            let mut offer = |from: usize, (to, next_driver): (usize, usize), hours: f64| {
                let (rest, change) = to_go[to][next_driver];
                if hours + rest < to_go[from][driver].0 {
                    to_go[from][driver] =
                        (hours + rest, if next_driver == driver { change } else { from });
                    changed = true;
                }
            };
            for &[a, b, km] in &country.roads {
                let (a, b, hours) =
                    (a as usize - 1, b as usize - 1, f64::from(km) / f64::from(speed));
                offer(a, (b, driver), hours);
                offer(b, (a, driver), hours);
            }
            (0..count).for_each(|city| offer(city, (city, city), wait(city)));
        }
    }
    let hours = |city: usize| if city == 0 { 0.0 } else { wait(city) + to_go[city][city].0 };
    let last = (0..count).max_by(|&a, &b| hours(a).total_cmp(&hours(b))).unwrap_or(0);
    let path = std::iter::successors(Some(last), |&city| (city != 0).then(|| to_go[city][city].1));
    (hours(last), path.map(|city| city as u32 + 1).collect())
}
