//! Right outputs, each spoiled in one known way: the hint names that way, and no other.

use judge::hints::{self, GreatestRight, Trial, Trials};
use judge::Test;
use jury::model::maker::{Maker, Regime};
use jury::model::problem::Problem;

/// From the words of a right output to a wrong one, if the way applies.
type Spoil = fn(&[&str]) -> Option<String>;

fn lines(words: &[&str]) -> String {
    format!("{}\n{}\n", words[0], words[1..].join(" "))
}

fn with_path(words: &[&str], change: fn(&mut Vec<i64>)) -> Option<String> {
    words[0].contains('.').then_some(())?;
    let mut path: Vec<i64> = words[1..].iter().map(|city| city.parse().unwrap()).collect();
    // The capital alone, without its first city, also lacks its last.
    (path.len() > 1).then(|| change(&mut path))?;
    Some(path.iter().fold(format!("{}\n", words[0]), |text, city| format!("{text}{city} ")))
}

fn each_whole(words: &[&str], print: fn(&str) -> String) -> Option<String> {
    let word = |word: &&str| if word.contains('.') { word.to_string() } else { print(word) };
    Some(words.iter().map(word).collect::<Vec<_>>().join(" "))
}

const MISPRINTS: &[(Spoil, &str)] = &[
    (|it| Some(format!("Enter the data:\n{}", lines(it))), "without its first line,"),
    (|it| Some(format!("{}0.013 seconds\n", lines(it))), "without its last line,"),
    (|it| Some(format!("{}987654\r\n\r\n", lines(it))), "without its last line,"),
    (|it| Some("step 3 of 9\n".repeat(9000) + &lines(it)), "without its first 9000 lines,"),
    (
        |it| {
            Some(format!(
                "{}\nqueue: 7 8\n{}",
                it[0],
                it.get(1..).filter(|it| !it.is_empty())?.join(" ")
            ))
        },
        "without its line `queue: 7 8`,",
    ),
    (|it| Some(format!("Answer: {}", lines(it))), "without `Answer:` at its start,"),
    (|it| Some(format!("Case #1: {}", lines(it))), "without `Case #1:` at its start,"),
    (|it| Some(format!("{} (done)", it.join(" "))), "without `(done)` at its end,"),
    (|it| Some(format!("Ответ={}", lines(it))), "with only blanks in place of `Ответ=`,"),
    (|it| Some(format!("[{}]", it.join(", "))), "with only blanks in place of `[` and"),
    (|it| (it.len() > 1).then(|| it.join("->")), "with only blanks in place of `->`,"),
    (|it| each_whole(it, |word| format!("{word}.000")), "with whole numbers, such as"),
    (
        |it| each_whole(it, |word| format!("{:e}", word.parse::<i64>().unwrap())),
        "with whole numbers,",
    ),
    (|it| it[0].contains('.').then(|| lines(it).replace('.', ",")), "with a point in place of"),
    (|it| Some(format!("{}\n{}", it[1..].join(" "), it[0])), "with its two parts in the other"),
    (|it| with_path(it, |path| path.reverse()), "with the path reversed,"),
    (
        |it| with_path(it, |path| path.iter_mut().for_each(|it| *it -= 1)),
        "with the cities numbered from 1,",
    ),
    (|it| with_path(it, |path| path.truncate(path.len() - 1)), "with the capital at the end"),
    (|it| with_path(it, |path| *path = path.split_off(1)), "with the traveller's own city"),
];

fn case(problem: &Problem, input: String) -> Test {
    let answer = problem.validate(input.as_bytes()).unwrap().brute_force();
    Test::new("a case".into(), input, &answer)
}

fn on_one(problem: &Problem, test: &Test, output: &str) -> Vec<String> {
    let trial = Trial { test, output: output.as_bytes() };
    let trials = Trials { first: trial, shrunk: trial, shown: trial };
    hints::confirmed(problem, trials, GreatestRight::default(), &[])
}

fn for_each_case(mut check: impl FnMut(&Problem, &Test, &[&str])) {
    let mut maker = Maker::new(19);
    for problem in jury::problems::ALL {
        for regime in [Regime::Ties, Regime::Extremes, Regime::Medium].repeat(12) {
            let test = case(problem, (problem.small)(&mut maker, regime));
            let answer = String::from_utf8_lossy(&test.answer);
            check(problem, &test, &Vec::from_iter(answer.split_whitespace()));
        }
    }
}

#[test]
fn a_misprint_gets_its_own_repair_and_no_other_hint() {
    let mut counts = [0; MISPRINTS.len()];
    for_each_case(|problem, test, words| {
        for ((spoil, repair), count) in MISPRINTS.iter().zip(&mut counts) {
            let Some(output) = spoil(words) else { continue };
            let hints = on_one(problem, test, &output);
            if problem.check(&test.input, output.as_bytes(), &test.answer).is_ok() {
                assert_eq!(hints, [""; 0]);
                continue;
            }
            let is_it = |hint: &String| hint.starts_with(repair) && !hint.contains("and then");
            assert!(hints.len() == 1 && is_it(&hints[0]), "{output:.200}\n{hints:?}");
            *count += 1;
        }
    });
    assert!(counts.iter().all(|&count| count >= 20), "{counts:?}");
}

#[test]
fn a_wrong_value_gets_no_hint_however_it_is_printed() {
    for_each_case(|problem, test, words| {
        let wrong = |word: &str| word.parse::<f64>().unwrap() * 2.0 + 123_457.0;
        let text = match words[0].contains('.') {
            true => format!("{:.10} {}", wrong(words[0]), words[1..].join(" ")),
            false => words.iter().map(|word| wrong(word).to_string() + " ").collect(),
        };
        let words = Vec::from_iter(text.split_whitespace());
        for output in MISPRINTS.iter().flat_map(|it| it.0(&words)).chain([lines(&words)]) {
            assert_eq!(on_one(problem, test, &output), [""; 0], "{output:.200}");
        }
    });
}

const SLEIGHS: &str = include_str!("../../samples/yamshchiki/1.in");

#[test]
fn two_repairs_are_joined_only_where_the_output_is_unreadable() {
    let problem = jury::problems::named("yamshchiki").unwrap();
    let hint = |output| on_one(problem, &case(problem, SLEIGHS.into()), output).concat();
    assert_eq!(
        hint("31,0\n1 2 4"),
        "with a point in place of the decimal comma, and then with the path reversed, the output is right"
    );
    assert!(hint("run 1\n31\n4 2 1\n0.1 s")
        .starts_with("without its last line, and then without its first"));
    assert_eq!(
        hint("Enter N: 31\n4 2 1\ntime: 0.01s"),
        "without its last line, and then without `Enter N:` at its start, the output is right"
    );
    for output in ["31\n4 2 3", "31\n4 1"] {
        assert_eq!(hint(output), "the time is right and the path is not");
    }
    assert_eq!(hint("31\n4 1\n0.01 seconds"), "");
}

/// The problem; the right output and the printed one, on the first test and on the shrunk one; the
/// greatest first part that it has got right; and a part of each hint.
const FACTS: &[(&str, [&str; 4], f64, &[&str])] = &[
    (
        "ezdyashchiy",
        ["5000000000", "705032704", "2147483648", "-2147483648"],
        9.0,
        &["32 bits", "modulo 2^32"],
    ),
    ("ezdyashchiy", ["5000000000", "-5", "2147480000", "-77"], 9.0, &["32 bits"]),
    ("ezdyashchiy", ["5000000000", "-9223372036854775808", "7", "8"], 9.0, &[]),
    // The output is as wide; it fails on narrow answers too; it has got a wide one right.
    (
        "metropolis",
        ["9 217800990000", "9 217800660000", "9 5000000000", "9 4900000000"],
        9.0,
        &["time is right"],
    ),
    ("ezdyashchiy", ["5000000000", "1234", "7", "8"], 9.0, &[]),
    ("ezdyashchiy", ["5000000000", "1234", "4000000000", "1234567"], 6e9, &[]),
    (
        "metropolis",
        ["9 217800660000", "9 213505692704", "9 2147483648", "9 -2147483648"],
        9.0,
        &["time is right", "modulo 2^32"],
    ),
    ("lift", ["999999000", "100000000", "100000001", "100000000"], 9.0, &["infinity"]),
    (
        "metropolis",
        ["199999000 5", "100000000 0", "100000000 7", "100000000 0"],
        9.0,
        &["infinity"],
    ),
    ("ezdyashchiy", ["5000000000", "-1", "2000000000", "-1"], 9.0, &["infinity"]),
    ("lift", ["999999000", "7654321", "7654322", "7654321"], 9.0, &["stays at 7654321"]),
    // It has got a greater answer right; it is round by chance; a quality is no minimum.
    ("ezdyashchiy", ["50000", "-1", "40000", "-1"], 6e4, &[]),
    ("lift", ["999999000", "100000000", "100000001", "100000000"], 2e8, &[]),
    ("lift", ["999999000", "100000000", "3", "2"], 9.0, &[]),
    (
        "metropolis",
        ["2000 4000000", "2000 2000000", "200 40000", "200 20000"],
        9.0,
        &["time is right"],
    ),
    ("lift", ["1234567", "1.23457e+06", "1000001", "1e+06"], 9.0, &["too few digits"]),
    ("lift", ["8", "8.0", "0", "0.0"], 0.0, &["`0` in place of `0.0`"]),
    ("lift", ["999999001", "999998976", "16777219", "16777220"], 9.0, &["rounding alone"]),
    ("lift", ["999999001", "999998976", "3", "2"], 9.0, &[]),
    // The number is a part of some debugging output.
    ("lift", ["999999000", "100000000 5\n6", "100000001", "100000000 5\n6"], 9.0, &[]),
];

#[test]
fn a_fact_is_told_unless_something_refutes_it() {
    for &(problem, [right, printed, least, last], record, expected) in FACTS {
        let [first, shrunk] = [right, least].map(|it| Test::new("".into(), "".into(), it));
        let first = Trial { test: &first, output: printed.as_bytes() };
        let shrunk = Trial { test: &shrunk, output: last.as_bytes() };
        let trials = Trials { first, shrunk, shown: shrunk };
        let greatest_right = GreatestRight { first_part: record, second_part: 0.0 };
        let problem = jury::problems::named(problem).unwrap();
        let hints = hints::confirmed(problem, trials, greatest_right, &[]);
        let are_alike = hints.iter().zip(expected).all(|(hint, part)| hint.contains(part));
        assert!(hints.len() == expected.len() && are_alike, "{printed}: {hints:?}");
    }
}

#[test]
fn a_slightly_worse_route_is_not_blamed_on_rounding() {
    // Changing in city 2 gains 1/9900 hours on 100.
    let problem = jury::problems::named("yamshchiki").unwrap();
    let test = case(problem, "3\n0 1\n0 100\n100 99\n1 2 1\n2 3 99\n".into());
    assert_eq!(on_one(problem, &test, "101.0101010101 3 1"), [""; 0]);
    assert!(on_one(problem, &test, "101.0101510101 3 2 1")[0].contains("rounding alone"));
}
