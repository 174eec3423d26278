//! The usual ways to misprint a right path.

use super::checker::first_city;
use crate::model::checker::Repair;

pub const ALL: &[Repair] = &[
    |_, output| {
        changed(output, "with the path reversed", |path| Some(path.into_iter().rev().collect()))
    },
    |_, output| {
        let how = "with the cities numbered from 1, not from 0";
        changed(output, how, |path| path.iter().map(|city| city.checked_add(1)).collect())
    },
    |_, output| {
        let how = "with the capital at the end of the path";
        changed(output, how, |path| (!path.ends_with(&[1])).then(|| [path, vec![1]].concat()))
    },
    |input, output| {
        let how = "with the traveller's own city at the start of the path";
        changed(output, how, |path| Some([vec![first_city(input, output, &path)?], path].concat()))
    },
];

fn changed(
    output: &str,
    how: &str,
    change: impl Fn(Vec<i64>) -> Option<Vec<i64>>,
) -> Vec<[String; 2]> {
    let mut words = output.split_whitespace();
    let time = words.next().unwrap_or_default().to_string();
    let path = words.map(|word| word.parse().ok()).collect::<Option<_>>().and_then(change);
    let print = |path: Vec<i64>| path.iter().fold(time, |text, city| format!("{text} {city}"));
    Vec::from_iter(path.map(print).map(|text| [how.into(), text]))
}
