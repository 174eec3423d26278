//! Inputs at each limit of a statement, and one past it.

use super::large_inputs::{building, country, race, railway};
use jury::model::problem::Problem;
use regex_lite::Regex;

/// Two whole inputs that differ by one in a count.
pub struct Boundary {
    pub inside: String,
    pub outside: String,
}

pub fn boundaries(problem: &Problem) -> Vec<Boundary> {
    let full_building = |last: u32| building(&[vec![1000; 99], vec![998, last]].concat());
    match problem.name {
        "lift" => vec![
            Boundary { inside: building(&[2; 500]), outside: building(&[2; 501]) },
            Boundary { inside: building(&[1000]), outside: building(&[1001]) },
            Boundary { inside: building(&[2]), outside: building(&[1]) },
            Boundary { inside: full_building(2), outside: full_building(3) },
        ],
        "ezdyashchiy" => vec![
            Boundary { inside: race(50_000, 2), outside: race(50_001, 2) },
            Boundary { inside: race(1, 2), outside: race(0, 2) },
            Boundary { inside: race(1, 50), outside: race(1, 51) },
            Boundary { inside: race(1, 2), outside: race(1, 1) },
            Boundary {
                inside: "2 1\n1 1 1 1\n2\n1 1\n".into(),
                outside: "1 1\n1 1 1 1\n2\n1 1\n".into(),
            },
        ],
        "yamshchiki" => vec![
            Boundary { inside: country(2000), outside: country(2001) },
            Boundary { inside: country(1), outside: country(0) },
        ],
        "metropolis" => vec![
            Boundary { inside: railway(1_000_000, &[1]), outside: railway(1_000_001, &[1]) },
            Boundary {
                inside: railway(2, &vec![1; 1_000_000]),
                outside: railway(2, &vec![1; 1_000_001]),
            },
            Boundary {
                inside: railway(1_000_000, &[999_999, 1]),
                outside: railway(1_000_000, &[999_999, 2]),
            },
            Boundary { inside: railway(2, &[1]), outside: "2 2\n1 1 1 2\n0 1\n".into() },
        ],
        other => panic!("add the boundaries of {other} here"),
    }
}

/// Those, and a sample with each of its numbers replaced by all that lies near some limit.
pub fn inputs(problem: &Problem) -> Vec<String> {
    let mut words: Vec<_> = (0..8).map(|number| number.to_string()).collect();
    for limit in [100_u64, 1000, 10_000, 1_000_000, 1 << 32] {
        words.push(limit.to_string());
        words.push((limit + 1).to_string());
    }
    words.extend(["-1", "+1", "01", "1.0", "1x", "", "1 1"].map(String::from));

    let mut inputs = Vec::new();
    let sample = problem.samples[1].input;
    for number in Regex::new(r"\d+").unwrap().find_iter(sample) {
        let before = &sample[..number.start()];
        let after = &sample[number.end()..];
        inputs.extend(words.iter().map(|word| format!("{before}{word}{after}")));
    }
    assert!(!inputs.is_empty());
    for Boundary { inside, outside } in boundaries(problem) {
        inputs.extend([inside, outside]);
    }
    inputs
}
