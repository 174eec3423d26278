//! Wrong: it ignores a gain of under 10^-5 hours, though the gains of one journey add up.
//!
//! Gets WA on `tiny_gains_late`.

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = text.split_whitespace().map(|word| word.parse::<usize>().unwrap());
    let mut next = || numbers.next().unwrap();
    let coachmen: Vec<(usize, usize)> = (0..next()).map(|_| (next(), next())).collect();
    let mut roads = vec![Vec::new(); coachmen.len()];
    for _ in 1..coachmen.len() {
        let (a, b, km) = (next() - 1, next() - 1, next());
        roads[a].push((b, km));
        roads[b].push((a, km));
    }

    let (mut hours, mut change) = (vec![f64::MAX; roads.len()], vec![None; roads.len()]);
    hours[0] = 0.0;
    let mut fastest_first: Vec<usize> = (1..roads.len()).collect();
    fastest_first.sort_by_key(|&city| std::cmp::Reverse(coachmen[city].1));
    for city in fastest_first {
        let ((wait, speed), mut stack) = (coachmen[city], vec![(city, city, 0)]);
        while let Some((to, before, km)) = stack.pop() {
            let time = wait as f64 + km as f64 / speed as f64 + hours[to];
            if time < hours[city] - 1e-5 {
                (hours[city], change[city]) = (time, Some(to));
            }
            stack.extend(
                roads[to]
                    .iter()
                    .filter(|road| road.0 != before)
                    .map(|road| (road.0, to, km + road.1)),
            );
        }
    }
    let last = (0..hours.len()).max_by(|&a, &b| hours[a].total_cmp(&hours[b])).unwrap();
    println!("{:.10}", hours[last]);
    let path = std::iter::successors(Some(last), |&city| change[city]);
    println!("{}", path.map(|city| (city + 1).to_string()).collect::<Vec<_>>().join(" "));
}
