#[path = "../../tests/harness/mod.rs"]
mod harness;

use harness::{answers, refuses};

#[test]
fn edge_cases() {
    answers("2 1\n1 2 5 5\n3\n2 2 2", "0");
    answers("3 2\n1 2 7 10\n2 3 5 1\n2\n1 3", "11");
    answers("3 1\n1 2 1 1\n2\n1 3", "-1");
    answers("2 2\n1 1 1 1\n1 2 3 4\n2\n1 2", "4");
}

/// Five buses of 10 000 minutes to each next checkpoint, and legs that go almost once round.
#[test]
fn the_largest_inputs_pass_32_bits() {
    for (count, sheet) in [(10_000_u64, 50), (100_000, 50), (1000, 500)] {
        let mut input = format!("{count} {}\n", 5 * count);
        for (from, period) in
            (1..=count).flat_map(|from| [1, 2, 16, 625, 10_000].map(|it| (from, it)))
        {
            input += &format!("{from} {} {period} 10000\n", from % count + 1);
        }
        input += &sheet.to_string();
        (1..=sheet).rev().for_each(|checkpoint| input += &format!(" {checkpoint}"));
        answers(input, &((sheet - 1) * (count - 1) * 10_000).to_string());
    }
}

#[test]
fn refusals() {
    refuses("2 1\n1 2 0 1\n2\n1 2", "line 2: bus period must be from 1 to 10000, found 0");
    refuses("2 1\n1 3 1 1\n2\n1 2", "line 2: checkpoint must be from 1 to 2, found 3");
    refuses("2 1\n1 2 1 1\n2\n1 0", "line 4: checkpoint");
    refuses("100001 1", "number of checkpoints");
    refuses("2 500001", "number of buses");
    refuses("2 1\n1 2 1 1\n501", "length of the route sheet");
}
