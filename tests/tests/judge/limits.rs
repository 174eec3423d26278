//! Inputs at each limit and one past it, and the exported validators on them.

use crate::judge;
use assert_cmd::Command;
use jury::model::maker::{Maker, Regime};
use jury::model::problem::Problem;

/// Lifts with these numbers of stops, under a distant office.
pub fn building(lifts: &[u32]) -> String {
    let line = |&stops: &u32| {
        (1..=stops).fold(stops.to_string(), |line, floor| format!("{line} {floor}")) + "\n"
    };
    format!("5000 1 1 1 1 {}\n{}", lifts.len(), lifts.iter().map(line).collect::<String>())
}

/// Routes with these numbers of segments, each from the first city to the last.
pub fn railway(cities: u32, routes: &[u32]) -> String {
    let line = |&length: &u32| {
        let stops: String =
            (2..=length).map(|city| " 1 ".to_string() + &city.to_string()).collect();
        format!("{length} 1{stops} 1 {cities}\n")
    };
    format!("{cities} {}\n{}", routes.len(), routes.iter().map(line).collect::<String>())
}

fn race(buses: usize, sheet: usize) -> String {
    format!("2 {buses}\n{}{sheet}\n{}\n", "1 2 1 1\n".repeat(buses), vec!["1"; sheet].join(" "))
}

fn country(cities: usize) -> String {
    let roads: String = (2..=cities).map(|city| format!("1 {city} 1\n")).collect();
    format!("{cities}\n{}{roads}", "1 1\n".repeat(cities))
}

/// Whole inputs with a count just inside a limit, and just outside.
fn counts(problem: &Problem) -> Vec<[String; 2]> {
    let pair = |make: &dyn Fn(u32) -> String, sizes: [u32; 2]| sizes.map(make);
    match problem.name {
        "lift" => vec![
            pair(&|lifts| building(&vec![2; lifts as usize]), [500, 501]),
            pair(&|stops| building(&[stops]), [1000, 1001]),
            pair(&|stops| building(&[stops]), [2, 1]),
            pair(&|last| building(&[vec![1000; 99], vec![998, last]].concat()), [2, 3]),
        ],
        "ezdyashchiy" => vec![
            [race(50_000, 2), race(50_001, 2)],
            [race(1, 2), race(0, 2)],
            [race(1, 50), race(1, 51)],
            [race(1, 2), race(1, 1)],
            pair(&|checkpoints| format!("{checkpoints} 1\n1 1 1 1\n2\n1 1\n"), [2, 1]),
        ],
        "yamshchiki" => vec![[country(2000), country(2001)], [country(1), country(0)]],
        _ => vec![
            pair(&|cities| railway(cities, &[1]), [1_000_000, 1_000_001]),
            pair(&|routes| railway(2, &vec![1; routes as usize]), [1_000_000, 1_000_001]),
            pair(&|last| railway(1_000_000, &[999_999, last]), [1, 2]),
            [railway(2, &[1]), "2 2\n1 1 1 2\n0 1\n".into()],
        ],
    }
}

/// Those, and a sample with each of its numbers replaced by all that lies near some limit.
pub fn inputs(problem: &Problem) -> Vec<String> {
    let limits = [100, 1000, 10_000, 1_000_000, 1 << 32]
        .into_iter()
        .flat_map(|limit: u64| [limit, limit + 1]);
    let words = (0..8).chain(limits).map(|number| number.to_string());
    let words: Vec<_> =
        words.chain(["-1", "+1", "01", "1.0", "1x", "", "1 1"].map(String::from)).collect();
    let (sample, mut inputs) = (problem.samples[1].input, counts(problem).concat());
    for number in regex_lite::Regex::new(r"\d+").unwrap().find_iter(sample) {
        let (before, after) = (&sample[..number.start()], &sample[number.end()..]);
        inputs.extend(words.iter().map(|word| format!("{before}{word}{after}")));
    }
    inputs
}

#[test]
#[ignore = "needs g++"]
fn the_exported_validators_agree_with_ours() {
    for problem in jury::problems::ALL {
        let folder = tempfile::tempdir().unwrap();
        judge(&["export", problem.name, "--layout=kattis"]).arg(folder.path()).assert().success();
        let flags = [
            "-std=gnu++11",
            "-O2",
            "-Wall",
            "-Wextra",
            "-Werror",
            "input_validators/validate/validate.cpp",
        ];
        Command::new("g++").args(flags).current_dir(&folder).assert().success();
        let code = |input: &str, flags: &[&str]| {
            let run =
                Command::new(folder.path().join("a.out")).args(flags).write_stdin(input).output();
            run.unwrap().status.code().unwrap()
        };
        for pair in counts(problem) {
            assert_eq!(pair.map(|input| code(&input, &["exact"])), [42, 43]);
        }

        let sample = problem.samples[1].input;
        let untidy = [
            ("\n", "\r\n"),
            (" ", " \t"),
            ("\n", " \n"),
            ("\n", "\n\n"),
            ("\n", " "),
            ("\n", "\r"),
        ];
        let mut untidy = Vec::from(untidy.map(|(old, new)| sample.replace(old, new)));
        untidy.extend([
            sample.trim_end().into(),
            format!("{sample}\n"),
            format!("{sample}1"),
            String::new(),
        ]);
        assert!(untidy.iter().all(|input| code(input, &["exact"]) == 43));

        let mut maker = Maker::new(1);
        let legal = (0..100).map(|_| (problem.small)(&mut maker, Regime::Extremes));
        for input in inputs(problem).into_iter().chain(untidy).chain(legal) {
            let ours = if problem.validate(input.as_bytes()).is_ok() { 42 } else { 43 };
            assert_eq!(code(&input, &[]), ours, "{input:.300}");
        }
    }
}
