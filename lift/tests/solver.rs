#[path = "../../tests/harness/mod.rs"]
mod harness;

use harness::{answers, refuses};

/// Each lift serves its own 2000 floors, with 200 stops. Returns the input and its answer.
fn relay(count: u64) -> (String, u64) {
    let mut input = format!("{} 1000 1000 3 4 {count}\n", 2000 * count);
    for lift in 0..count {
        input += "200";
        (0..200).for_each(|stop| input += &format!(" {}", 2000 * lift + 1 + 10 * stop));
        input += "\n";
    }
    // Each lift is ridden from its lowest stop to its highest, ten floors below the next lift.
    (input, count * (7 + 10 * 1000) - 1000)
}

#[test]
fn edge_cases() {
    answers("1 5 5 5 5 0", "0");
    answers("1000000 1000 0 0 0 0", "999999000");
    answers("9 0 0 0 0 1\n2 1 9", "0");
    answers("50 100 1 2 3 1\n2 1 100", "55");
}

#[test]
fn strays_with_a_clear_meaning_are_answered() {
    answers("10 1 1 1 1 1\n4 7 3 7 3", "7");
    answers("10 1 1 1 1 3\n1 5\n0\n2 3 7", "7");
    let floors: String = (1..=1500).map(|floor| format!(" {floor}")).collect();
    answers(format!("1500 1 1 1 1 1\n1500{floors}"), "2");
}

#[test]
fn the_largest_inputs() {
    for count in [500, 5000] {
        let (input, cost) = relay(count);
        answers(input, &cost.to_string());
    }
    answers("10000000 10000 0 0 0 0", "99999990000");
}

#[test]
fn refusals() {
    refuses("10 1 1 1 1 1\n2 0 7", "line 2: floor must be from 1 to 10000000, found 0");
    refuses("0 1 1 1 1 0", "line 1: office floor");
    refuses("10 1 1 1 1 5001", "number of lifts");
    refuses("10 1 1 1 1 2\n1 5\n1000000", "line 3: more than 1000000 stops in all");
}
