#[path = "../../tests/harness/mod.rs"]
mod harness;

use harness::{answers, doubts, refuses};

/// One road of 10 000 km a stretch, from the capital to the last city.
fn one_road(cities: u32, speed: impl Fn(u32) -> u32) -> String {
    let coachmen = (1..=cities).map(|city| format!("100 {}\n", speed(city)));
    let roads = (1..cities).map(|city| format!("{city} {} 10000\n", city + 1));
    format!("{cities}\n{}", coachmen.chain(roads).collect::<String>())
}

#[test]
fn the_capital_alone_takes_no_time() {
    answers("1\n7 3", "0.0000000000\n1");
}

#[test]
fn nobody_waits_for_the_capitals_coachman() {
    answers("2\n100 1\n1 3\n2 1 10", "4.3333333333\n2 1");
}

#[test]
fn on_the_longest_road_at_one_speed_nobody_changes() {
    for cities in [2000, 20_000] {
        let hours = 100 + (cities - 1) * 10_000;
        answers(one_road(cities, |_| 1), &format!("{hours}.0000000000\n{cities} 1"));
    }
}

#[test]
fn on_the_longest_road_a_slow_traveller_changes_as_soon_as_he_can() {
    for cities in [2000, 20_000] {
        let input = one_road(cities, |city| if city == cities { 1 } else { 100 });
        let hours = 100 + 10_000 + 100 + (cities - 2) * 100;
        let next_city = cities - 1;
        answers(input, &format!("{hours}.0000000000\n{cities} {next_city} 1"));
    }
}

#[test]
fn a_refusal_names_its_cause() {
    refuses("2\n1 1\n1 0\n1 2 5", "line 3: speed must be from 1 to 100, found 0");
    refuses("2\n1 1\n1 1\n1 3 5", "line 4: city must be from 1 to 2, found 3");
    refuses("2\n1 1\n1 1\n2 2 5", "line 4: the roads are not a tree");
    refuses("4\n1 1\n1 1\n1 1\n1 1\n2 3 5\n3 4 5\n4 2 5", "line 8: the roads are not a tree");
    refuses("20001", "number of cities");
}

#[test]
fn a_length_that_is_written_with_a_blank_gets_no_answer() {
    doubts("2\n0 1\n1 2\n1 2 1 500\n", "line 4: a number follows the complete input");
}
