//! The usual ways to misprint a right path.

use super::checker::first_city;
use crate::model::repair::{Repair, Repaired};

pub const ALL: &[Repair] = &[
    Repair { name: "reverse", apply: reverse },
    Repair { name: "number from one", apply: number_from_one },
    Repair { name: "add the capital", apply: add_the_capital },
    Repair { name: "add the first city", apply: add_the_first_city },
];

fn reverse(_input: &[u8], output: &str) -> Vec<Repaired> {
    let Some(mut printed) = Printed::read(output) else { return Vec::new() };
    printed.path.reverse();
    vec![Repaired::moving_numbers("with the path reversed", printed.text())]
}

fn number_from_one(_input: &[u8], output: &str) -> Vec<Repaired> {
    let Some(mut printed) = Printed::read(output) else { return Vec::new() };
    for city in &mut printed.path {
        *city = city.saturating_add(1);
    }
    vec![Repaired::moving_numbers("with the cities numbered from 1, not from 0", printed.text())]
}

fn add_the_capital(_input: &[u8], output: &str) -> Vec<Repaired> {
    let Some(mut printed) = Printed::read(output) else { return Vec::new() };
    if printed.path.ends_with(&[1]) {
        return Vec::new();
    }
    printed.path.push(1);
    vec![Repaired::new("with the capital at the end of the path", printed.text())]
}

fn add_the_first_city(input: &[u8], output: &str) -> Vec<Repaired> {
    let Some(mut printed) = Printed::read(output) else { return Vec::new() };
    let Some(city) = first_city(input, printed.time, &printed.path) else { return Vec::new() };
    printed.path.insert(0, city);
    vec![Repaired::new("with the traveller's own city at the start of the path", printed.text())]
}

struct Printed<'a> {
    time: &'a str,
    path: Vec<i64>,
}

impl Printed<'_> {
    /// `None` unless all the words after the first are whole numbers.
    fn read(output: &str) -> Option<Printed<'_>> {
        let mut words = output.split_ascii_whitespace();
        let time = words.next().unwrap_or_default();
        let path = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
        Some(Printed { time, path })
    }

    fn text(&self) -> String {
        let mut text = self.time.to_string();
        for city in &self.path {
            text += &format!(" {city}");
        }
        text
    }
}
