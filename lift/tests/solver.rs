#[path = "../../tests/harness/mod.rs"]
mod harness;

use harness::{answers, doubts, refuses};

#[test]
fn an_office_on_floor_1_costs_nothing() {
    answers("1 5 5 5 5 0", "0");
}

#[test]
fn with_no_lifts_the_safe_goes_by_the_stairs() {
    answers("1000000 1000 0 0 0 0", "999999000");
}

#[test]
fn every_cost_may_be_zero() {
    answers("9 0 0 0 0 1\n2 1 9", "0");
}

#[test]
fn a_ride_may_overshoot_the_office() {
    answers("50 100 1 2 3 1\n2 1 100", "55");
}

#[test]
fn floors_may_be_unsorted_or_repeated() {
    answers("10 1 1 1 1 1\n4 7 3 7 3", "7");
}

#[test]
fn a_lift_may_have_any_number_of_stops() {
    answers("10 1 1 1 1 3\n1 5\n0\n2 3 7", "7");
    let floors: String = (1..=1500).map(|floor| format!(" {floor}")).collect();
    answers(format!("1500 1 1 1 1 1\n1500{floors}"), "2");
}

#[test]
fn the_most_stops_are_answered() {
    for lifts in [500_u64, 5000] {
        // Each lift serves its own 2000 floors, with 200 stops.
        let mut input = format!("{} 1000 1000 3 4 {lifts}\n", 2000 * lifts);
        for lift in 0..lifts {
            input += "200";
            for stop in 0..200 {
                input += &format!(" {}", 2000 * lift + 1 + 10 * stop);
            }
            input += "\n";
        }
        // Each is ridden from its lowest stop to its highest, ten floors below the next lift.
        let cost = lifts * (7 + 10 * 1000) - 1000;
        answers(input, &cost.to_string());
    }
}

#[test]
fn the_dearest_walk_passes_32_bits() {
    answers("10000000 10000 0 0 0 0", "99999990000");
}

#[test]
fn a_refusal_names_its_cause() {
    refuses("10 1 1 1 1 1\n2 0 7", "line 2: floor must be from 1 to 10000000, found 0");
    refuses("0 1 1 1 1 0", "line 1: office floor");
    refuses("10 1 1 1 1 5001", "number of lifts");
    refuses("10 1 1 1 1 2\n1 5\n1000000", "line 3: more than 1000000 stops in all");
}

#[test]
fn an_input_that_can_be_read_in_two_ways_gets_no_answer() {
    let floor_2500 = "2\u{a0}500 5 5 1 2 1\n3 2 7 900\n";
    doubts(floor_2500, "its no-break space may be a thousands separator");
    let floor_1000 = "1 000 1 1 1 1 1\n2 3 7\n";
    doubts(floor_1000, "line 2: a number follows the complete input");
    let with_the_tests_number = "1\n10 1 1 1 1 1\n2 3 7\n";
    doubts(with_the_tests_number, "line 3: a number follows the complete input");
    let one_lift_too_few = "20 100 0 1 1 1\n2 5 7\n2 8 17\n";
    doubts(one_lift_too_few, "line 3: a number follows the complete input");
}
