//! Wrong: it stops after 20 rounds, which is enough for random lifts, though a route may need 500.
//!
//! Gets WA on `low_maze`, and 0 points.

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = text.split_whitespace().map(|word| word.parse::<usize>().unwrap());
    let mut next = || numbers.next().unwrap();
    let (office, up, down, fare) = (next(), next(), next(), next() + next());
    let lifts: Vec<Vec<usize>> =
        (0..next()).map(|_| (0..next()).map(|_| next()).collect()).collect();
    let top = lifts.iter().flatten().fold(office, |top, &floor| top.max(floor));

    let mut cost = vec![usize::MAX / 2; top + 1];
    cost[1] = 0;
    for _ in 0..20 {
        for stops in &lifts {
            let by_lift = stops.iter().map(|&floor| cost[floor] + fare).min().unwrap();
            stops.iter().for_each(|&floor| cost[floor] = cost[floor].min(by_lift));
        }
        (1..top).for_each(|floor| cost[floor + 1] = cost[floor + 1].min(cost[floor] + up));
        (1..top).rev().for_each(|floor| cost[floor] = cost[floor].min(cost[floor + 1] + down));
    }
    println!("{}", cost[office]);
}
