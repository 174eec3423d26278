//! Wrong: it changes coachmen only on the way to the capital, though a detour may find a faster one.
//!
//! Gets WA on `far_detour`.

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

    let (mut hours, mut change) = (vec![0.0_f64; roads.len()], vec![None; roads.len()]);
    // A city, and the km to each city between it and the capital.
    let mut stack = vec![(0, Vec::<(usize, usize)>::new())];
    while let Some((city, above)) = stack.pop() {
        let (wait, speed) = coachmen[city];
        let options = above
            .iter()
            .map(|&(to, km)| (wait as f64 + km as f64 / speed as f64 + hours[to], Some(to)));
        (hours[city], change[city]) =
            options.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((0.0, None));
        for &(child, length) in
            roads[city].iter().filter(|road| above.last().is_none_or(|parent| parent.0 != road.0))
        {
            stack.push((
                child,
                above.iter().chain(&[(city, 0)]).map(|&(to, km)| (to, km + length)).collect(),
            ));
        }
    }
    let last = (0..hours.len()).max_by(|&a, &b| hours[a].total_cmp(&hours[b])).unwrap();
    println!("{:.10}", hours[last]);
    let path = std::iter::successors(Some(last), |&city| change[city]);
    println!("{}", path.map(|city| (city + 1).to_string()).collect::<Vec<_>>().join(" "));
}
