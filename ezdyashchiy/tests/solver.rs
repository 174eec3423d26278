#[path = "../../tests/harness/mod.rs"]
mod harness;

use harness::{answers, doubts, refuses};

#[test]
fn a_sheet_that_stays_in_one_place_takes_no_time() {
    answers("2 1\n1 2 5 5\n3\n2 2 2", "0");
}

#[test]
fn a_bus_that_leaves_on_arrival_is_caught() {
    answers("3 2\n1 2 7 10\n2 3 5 1\n2\n1 3", "11");
}

#[test]
fn a_checkpoint_out_of_reach_gives_minus_one() {
    answers("3 1\n1 2 1 1\n2\n1 3", "-1");
}

#[test]
fn a_bus_may_return_to_its_own_checkpoint() {
    answers("2 2\n1 1 1 1\n1 2 3 4\n2\n1 2", "4");
}

/// Five buses of 10 000 minutes to each next checkpoint, and legs that go almost once round.
fn answers_a_ring(checkpoints: u64, sheet: u64) {
    let mut input = format!("{checkpoints} {}\n", 5 * checkpoints);
    for from in 1..=checkpoints {
        let to = from % checkpoints + 1;
        for period in [1, 2, 16, 625, 10_000] {
            input += &format!("{from} {to} {period} 10000\n");
        }
    }
    input += &sheet.to_string();
    for checkpoint in (1..=sheet).rev() {
        input += &format!(" {checkpoint}");
    }
    let rides = (sheet - 1) * (checkpoints - 1);
    answers(input, &(rides * 10_000).to_string());
}

#[test]
fn the_largest_inputs_pass_32_bits() {
    answers_a_ring(10_000, 50);
    answers_a_ring(100_000, 50);
    answers_a_ring(1000, 500);
}

#[test]
fn a_refusal_names_its_cause() {
    refuses("2 1\n1 2 0 1\n2\n1 2", "line 2: bus period must be from 1 to 10000, found 0");
    refuses("2 1\n1 3 1 1\n2\n1 2", "line 2: checkpoint must be from 1 to 2, found 3");
    refuses("2 1\n1 2 1 1\n2\n1 0", "line 4: checkpoint");
    refuses("100001 1", "number of checkpoints");
    refuses("2 500001", "number of buses");
    refuses("2 1\n1 2 1 1\n501", "length of the route sheet");
}

#[test]
fn a_sheet_that_is_longer_than_its_count_gets_no_answer() {
    doubts("2 2\n1 2 1 1\n2 1 1 1\n2\n1 2 1\n", "line 5: a number follows the complete input");
}
