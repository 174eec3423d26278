//! Right outputs, each spoiled in one known way: the hint names that way, and no other.

mod facts;

use crate::support::{all_problems, assert_hints, problem};
use judge::hints::{self, GreatestRight, Trial, Trials};
use judge::{repairs, Test};
use jury::model::maker::{Maker, Regime};
use jury::model::problem::Problem;

/// The likeliest repair of the output that is shown, or else the facts.
fn hints_on(problem: &Problem, trials: Trials, greatest_right: GreatestRight) -> Vec<String> {
    let fixes = repairs::find(problem, trials.shown.test, trials.shown.output, &[]);
    match fixes.into_iter().next() {
        Some(fix) => vec![fix.hint],
        None => hints::facts(problem, trials, greatest_right),
    }
}

fn hints_on_one(problem: &Problem, test: &Test, output: &str) -> Vec<String> {
    let trial = Trial { test, output: output.as_bytes() };
    let trials = Trials { first: trial, shrunk: trial, shown: trial };
    hints_on(problem, trials, GreatestRight::default())
}

fn solved(problem: &Problem, input: &str) -> Test {
    let answer = problem.validate(input.as_bytes()).unwrap().brute_force();
    Test::new("a case".into(), input.into(), &answer)
}

/// The words of an output.
struct Output {
    first: String,
    /// A quality, a path, or nothing.
    rest: Vec<String>,
}

impl Output {
    fn read(text: &str) -> Output {
        let mut words = text.split_whitespace().map(String::from);
        Output { first: words.next().unwrap(), rest: words.collect() }
    }

    fn words(&self) -> Vec<String> {
        [vec![self.first.clone()], self.rest.clone()].concat()
    }

    fn joined(&self, separator: &str) -> String {
        self.words().join(separator)
    }

    fn in_lines(&self) -> String {
        format!("{}\n{}\n", self.first, self.rest.join(" "))
    }

    fn has_a_path(&self) -> bool {
        self.first.contains('.')
    }

    fn with_path(&self, change: fn(&mut Vec<i64>)) -> Option<String> {
        // The capital alone, without its first city, also lacks its last.
        if !self.has_a_path() || self.rest.len() == 1 {
            return None;
        }
        let mut path: Vec<i64> = self.rest.iter().map(|city| city.parse().unwrap()).collect();
        change(&mut path);
        let cities: String = path.iter().map(|city| format!("{city} ")).collect();
        Some(format!("{}\n{cities}", self.first))
    }

    fn with_each_whole_number(&self, print: fn(i64) -> String) -> String {
        let mut words = self.words();
        for word in &mut words {
            if let Ok(number) = word.parse() {
                *word = print(number);
            }
        }
        words.join(" ")
    }
}

struct Misprint {
    /// `None` if this output cannot be spoiled so.
    spoil: fn(&Output) -> Option<String>,
    /// How its hint starts.
    repair: &'static str,
}

const MISPRINTS: &[Misprint] = &[
    Misprint {
        spoil: |it| Some(format!("Enter the data:\n{}", it.in_lines())),
        repair: "without its first line,",
    },
    Misprint {
        spoil: |it| Some(format!("{}0.013 seconds\n", it.in_lines())),
        repair: "without its last line,",
    },
    Misprint {
        spoil: |it| Some(format!("{}987654\r\n\r\n", it.in_lines())),
        repair: "without its last line,",
    },
    Misprint {
        spoil: |it| Some("step 3 of 9\n".repeat(9000) + &it.in_lines()),
        repair: "without its first 9000 lines,",
    },
    Misprint { spoil: with_a_line_inside, repair: "without its line `queue: 7 8`," },
    Misprint {
        spoil: |it| Some(format!("Answer: {}", it.in_lines())),
        repair: "without `Answer:` at its start,",
    },
    Misprint {
        spoil: |it| Some(format!("Case #1: {}", it.in_lines())),
        repair: "without `Case #1:` at its start,",
    },
    Misprint {
        spoil: |it| Some(format!("{} (done)", it.joined(" "))),
        repair: "without `(done)` at its end,",
    },
    Misprint {
        spoil: |it| Some(format!("Ответ={}", it.in_lines())),
        repair: "with only blanks in place of `Ответ=`,",
    },
    Misprint {
        spoil: |it| Some(format!("[{}]", it.joined(", "))),
        repair: "with only blanks in place of `[` and",
    },
    Misprint { spoil: with_arrows, repair: "with only blanks in place of `->`," },
    Misprint {
        spoil: |it| Some(it.with_each_whole_number(|number| format!("{number}.000"))),
        repair: "with whole numbers, such as",
    },
    Misprint {
        spoil: |it| Some(it.with_each_whole_number(|number| format!("{number:e}"))),
        repair: "with whole numbers,",
    },
    Misprint { spoil: with_a_decimal_comma, repair: "with a point in place of" },
    Misprint {
        spoil: |it| Some(format!("{}\n{}", it.rest.join(" "), it.first)),
        repair: "with its two parts in the other",
    },
    Misprint { spoil: |it| it.with_path(|path| path.reverse()), repair: "with the path reversed," },
    Misprint {
        spoil: |it| it.with_path(|path| path.iter_mut().for_each(|city| *city -= 1)),
        repair: "with the cities numbered from 1,",
    },
    Misprint {
        spoil: |it| it.with_path(|path| path.truncate(path.len() - 1)),
        repair: "with the capital at the end",
    },
    Misprint {
        spoil: |it| it.with_path(|path| *path = path.split_off(1)),
        repair: "with the traveller's own city",
    },
];

fn with_a_line_inside(output: &Output) -> Option<String> {
    if output.rest.is_empty() {
        return None;
    }
    Some(format!("{}\nqueue: 7 8\n{}", output.first, output.rest.join(" ")))
}

fn with_arrows(output: &Output) -> Option<String> {
    if output.rest.is_empty() {
        return None;
    }
    Some(output.joined("->"))
}

fn with_a_decimal_comma(output: &Output) -> Option<String> {
    if !output.has_a_path() {
        return None;
    }
    Some(output.in_lines().replace('.', ","))
}

struct Case {
    problem: &'static Problem,
    test: Test,
    right: Output,
}

fn random_cases() -> Vec<Case> {
    let mut maker = Maker::new(19);
    let mut cases = Vec::new();
    for &problem in all_problems() {
        for regime in [Regime::Ties, Regime::Extremes, Regime::Medium].repeat(12) {
            let test = solved(problem, &(problem.small)(&mut maker, regime));
            let right = Output::read(&String::from_utf8_lossy(&test.answer));
            cases.push(Case { problem, test, right });
        }
    }
    cases
}

#[test]
fn a_misprint_gets_its_own_repair_and_no_other_hint() {
    let cases = random_cases();
    for Misprint { spoil, repair } in MISPRINTS {
        let mut count = 0;
        for Case { problem, test, right } in &cases {
            let Some(output) = spoil(right) else { continue };
            let hints = hints_on_one(problem, test, &output);
            if problem.check(&test.input, output.as_bytes(), &test.answer).is_ok() {
                assert_hints(&hints, &[]);
                continue;
            }
            assert_eq!(hints.len(), 1, "{output:.200}\n{hints:?}");
            assert!(hints[0].starts_with(repair), "{output:.200}\n{hints:?}");
            assert!(!hints[0].contains("and then"), "{output:.200}\n{hints:?}");
            count += 1;
        }
        assert!(count >= 20, "{repair} {count}");
    }
}

fn with_wrong_values(right: &Output) -> Output {
    let wrong = |word: &String| word.parse::<f64>().unwrap() * 2.0 + 123_457.0;
    if right.has_a_path() {
        return Output { first: format!("{:.10}", wrong(&right.first)), rest: right.rest.clone() };
    }
    let rest = right.rest.iter().map(|word| wrong(word).to_string()).collect();
    Output { first: wrong(&right.first).to_string(), rest }
}

#[test]
fn a_wrong_value_gets_no_hint_however_it_is_printed() {
    for Case { problem, test, right } in random_cases() {
        let wrong = with_wrong_values(&right);
        let mut outputs = vec![wrong.in_lines()];
        outputs.extend(MISPRINTS.iter().filter_map(|misprint| (misprint.spoil)(&wrong)));
        assert!(outputs.len() > 10);
        for output in outputs {
            assert_eq!(hints_on_one(problem, &test, &output).concat(), "", "{output:.200}");
        }
    }
}

/// The checker takes none of these for a blank.
#[test]
fn a_repair_that_changes_nothing_that_one_can_see_is_not_told() {
    for Case { problem, test, right } in random_cases() {
        for blank in ["\u{a0}", "\u{2003}", "\x0b"] {
            let mut outputs = vec![format!("{}{blank}", right.joined(" "))];
            // Without its time, a path may be read as a time and a shorter path.
            if !right.has_a_path() {
                outputs.push(format!("{blank}{}", right.joined(" ")));
            }
            for output in outputs {
                let fixes = repairs::find(problem, &test, output.as_bytes(), &[]);
                let hints: Vec<_> = fixes.into_iter().map(|fix| fix.hint).collect();
                assert_hints(&hints, &[]);
            }
        }
    }
}

/// On the first sample of `yamshchiki`, whose answer is `31` and `4 2 1`.
fn hint_on_sleighs(output: &str) -> String {
    let problem = problem("yamshchiki");
    hints_on_one(problem, &solved(problem, problem.samples[0].input), output).concat()
}

#[test]
fn two_repairs_are_joined_where_the_output_is_unreadable() {
    assert_eq!(
        hint_on_sleighs("31,0\n1 2 4"),
        "with a point in place of the decimal comma, and then with the path reversed, the output is right"
    );
    assert_eq!(
        hint_on_sleighs("Enter N: 31\n4 2 1\ntime: 0.01s"),
        "without its last line, and then without `Enter N:` at its start, the output is right"
    );
    let hint = hint_on_sleighs("run 1\n31\n4 2 1\n0.1 s");
    assert!(hint.starts_with("without its last line, and then without its first"), "{hint}");
}

#[test]
fn two_repairs_never_turn_one_path_into_another() {
    assert_eq!(hint_on_sleighs("31\n4 2 3"), "the time is right and the path is not");
    assert_eq!(hint_on_sleighs("31\n4 1"), "the time is right and the path is not");
    assert_eq!(hint_on_sleighs("31\n4 1\n0.01 seconds"), "");
}

#[test]
fn a_slightly_worse_route_is_not_blamed_on_rounding() {
    // Changing in city 2 gains 1/9900 hours on 100.
    let problem = problem("yamshchiki");
    let test = solved(problem, "3\n0 1\n0 100\n100 99\n1 2 1\n2 3 99\n");
    assert_hints(&hints_on_one(problem, &test, "101.0101010101 3 1"), &[]);
    assert_hints(&hints_on_one(problem, &test, "101.0101510101 3 2 1"), &["rounding alone"]);
}
