#[path = "../../tests/harness/mod.rs"]
mod harness;

use harness::{answers, doubts, refuses};

#[test]
fn a_route_may_be_left_and_boarded_again() {
    answers("4 2\n3 1 5 2 9 3 5 4\n1 2 1 3", "11 51");
}

#[test]
fn an_early_boarding_may_win_late() {
    answers("5 2\n2 1 5 2 1 3\n3 2 1 3 1 4 9 5", "16 146");
}

#[test]
fn a_city_twice_in_a_route_is_answered() {
    answers("3 1\n4 1 2 2 1 1 2 2 3 3", "5 25");
    answers("3 1\n3 1 2 2 1 2 3 3", "5 13");
}

#[test]
fn the_longest_route_is_one_ride() {
    for cities in [1_000_000_u64, 2_000_000] {
        let time = (cities - 1) * 1000;
        let stops: String = (2..=cities).map(|city| format!(" 1000 {city}")).collect();
        let input = format!("{cities} 1\n{} 1{stops}", cities - 1);
        answers(input, &format!("{time} {}", time * time));
    }
}

#[test]
fn the_longest_chain_of_routes_is_a_ride_each() {
    let hops: String = (1..1_000_000).map(|city| format!("1 {city} 7 {}\n", city + 1)).collect();
    answers(format!("1000000 999999\n{hops}"), &format!("{} {}", 999_999 * 7, 999_999 * 49));
}

#[test]
fn the_most_routes_may_join_two_cities() {
    answers(format!("2 2000000\n{}", "1 1 9 2\n".repeat(2_000_000)), "9 81");
}

#[test]
fn a_refusal_names_its_cause() {
    refuses("3 1\n1 1 5 2", "Metropolis is unreachable");
    refuses("2 1\n1 2 5 1", "Metropolis is unreachable");
    refuses("2 1\n1 1 5 3", "line 2: city must be from 1 to 2, found 3");
    refuses("2 1\n1 1 0 2", "line 2: segment time");
    refuses("2000001 1", "number of cities");
    refuses("2 2000001", "number of routes");
    refuses("2 2\n1 1 5 2\n2000000", "line 3: more than 2000000 segments in all");
}

#[test]
fn a_count_that_is_one_short_is_blamed_though_it_cuts_metropolis_off() {
    doubts("3 1\n1 1 5 2\n1 2 5 3\n", "line 3: a number follows the complete input");
}
