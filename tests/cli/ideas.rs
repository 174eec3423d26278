//! Each wrong idea in `tests/slips` fails every group in which it is wrong, and the cases of
//! `stress`. One that is right until something grows gets its verdict on a test of the suite. The
//! README there gives the form of an idea.

use crate::support::{judge, problem, read, stdout, suite::Suite, write};
use assert_cmd::Command;
use jury::model::problem::Problem;
use std::path::Path;
use tempfile::TempDir;

const STRESS_CASES: usize = 2000;
/// What an edit may use. It is compiled once, since that takes longer than the rest of a program.
const HEADERS: [&str; 8] =
    ["algorithm", "cstdio", "iostream", "list", "map", "queue", "utility", "vector"];

struct Idea {
    name: String,
    source: String,
    first_group: usize,
    has_a_small_input: bool,
    excess: Option<Excess>,
}

/// Where a program runs out of time, of memory or of room in an array.
struct Excess {
    /// Which limit comes first may depend on the machine.
    verdicts: Vec<String>,
    test: String,
}

impl Idea {
    fn read(right_source: &str, paragraph: &str) -> Idea {
        let mut lines = paragraph.lines().peekable();
        let name = lines.next().unwrap().strip_prefix("= ").unwrap().to_string();
        let source = right_source.into();
        let mut idea = Idea { name, source, first_group: 1, has_a_small_input: true, excess: None };
        while let Some(line) = lines.next() {
            let mut new = String::new();
            while let Some(added) = lines.next_if(|line| line.starts_with("+ ")) {
                new += &format!("{}\n", &added[2..]);
            }
            if let Some(old) = line.strip_prefix("- ") {
                idea.replace(old, &new);
            } else if let Some(next) = line.strip_prefix("^ ") {
                idea.replace(next, &(new + next));
            } else if let Some(group) = line.strip_prefix("from group ") {
                idea.first_group = group.parse().unwrap();
            } else if let Some(claim) = line.strip_prefix("gets ") {
                let (verdicts, test) = claim.split_once(" on ").unwrap();
                let verdicts = verdicts.split(" or ").map(String::from).collect();
                idea.excess = Some(Excess { verdicts, test: test.into() });
            } else {
                assert_eq!(line, "needs a large input");
                idea.has_a_small_input = false;
            }
        }
        idea
    }

    fn replace(&mut self, old: &str, new: &str) {
        assert_eq!(self.source.matches(old).count(), 1, "{}: {old}", self.name);
        self.source = self.source.replace(old, new);
    }
}

fn includes() -> String {
    HEADERS.map(|header| format!("#include <{header}>\n")).concat()
}

/// A folder in which one program after another is built and run.
struct Bench {
    problem: &'static Problem,
    folder: TempDir,
}

impl Bench {
    fn new(problem: &'static Problem) -> Bench {
        let bench = Bench { problem, folder: tempfile::tempdir().unwrap() };
        write(&bench.folder, "headers.h", includes());
        bench.compile(&["headers.h"]);
        bench
    }

    fn compile(&self, arguments: &[&str]) {
        let mut compiler = Command::new("g++");
        compiler.args(["-std=c++17", "-w"]).args(arguments).current_dir(&self.folder);
        compiler.assert().success();
    }

    fn build(&self, idea: &Idea) {
        write(&self.folder, "idea.cpp", &idea.source);
        self.compile(&["-include", "headers.h", "idea.cpp", "-o", "idea"]);
    }

    fn passes(&self, input: &[u8], answer: &[u8]) -> bool {
        let mut program = Command::new(self.folder.path().join("idea"));
        let run = program.write_stdin(input).output().unwrap();
        run.status.success() && self.problem.check(input, &run.stdout, answer).is_ok()
    }

    fn passes_file(&self, input: &Path) -> bool {
        self.passes(read(input).as_bytes(), read(input.with_extension("ans")).as_bytes())
    }

    /// What the judge says of one test, with the statement's limits.
    fn report_on(&self, idea: &Idea, test: &str) -> String {
        let source = write(&self.folder, "judged.cpp", includes() + &idea.source);
        stdout(judge(&["test", self.problem.name, "--only", test]).arg(source))
    }
}

fn assert_each_idea_fails(name: &str) {
    let problem = problem(name);
    let right_source = read(format!("tests/slips/{name}.cpp"));
    let text = read(format!("tests/slips/{name}.ideas"));
    let ideas = Vec::from_iter(text.split("\n\n").map(|idea| Idea::read(&right_source, idea)));
    assert!(ideas.len() >= 20);

    let suite = Suite::export(problem);
    let small_cases = judge::small_cases(problem, 1).take(STRESS_CASES);
    let small_cases = Vec::from_iter(small_cases.map(Result::unwrap));
    let bench = Bench::new(problem);
    let mut faults = Vec::new();
    for idea in ideas {
        bench.build(&idea);
        let passes = |case: &judge::Test| bench.passes(&case.input, &case.answer);
        // A program that is simply broken would fail everything, and show nothing.
        if !small_cases.iter().any(passes) {
            faults.push(format!("passes nothing: {}", idea.name));
        }
        if let Some(Excess { verdicts, test }) = &idea.excess {
            let report = bench.report_on(&idea, test);
            if !verdicts.iter().any(|verdict| report.starts_with(verdict)) {
                faults.push(format!("gets no {verdicts:?}: {}: {report}", idea.name));
            }
            continue;
        }
        // The later cases are the likelier to fail it.
        if idea.has_a_small_input && small_cases.iter().rev().all(passes) {
            faults.push(format!("gets past stress: {}", idea.name));
        }
        for group in suite.groups().skip(idea.first_group) {
            if suite.inputs(group).iter().all(|input| bench.passes_file(input)) {
                faults.push(format!("wins group {group}: {}", idea.name));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
#[ignore = "needs g++, and builds dozens of programs"]
fn each_wrong_idea_of_lift_fails() {
    assert_each_idea_fails("lift");
}

#[test]
#[ignore = "needs g++, and builds dozens of programs"]
fn each_wrong_idea_of_ezdyashchiy_fails() {
    assert_each_idea_fails("ezdyashchiy");
}

#[test]
#[ignore = "needs g++, and builds dozens of programs"]
fn each_wrong_idea_of_yamshchiki_fails() {
    assert_each_idea_fails("yamshchiki");
}

#[test]
#[ignore = "needs g++, and builds dozens of programs"]
fn each_wrong_idea_of_metropolis_fails() {
    assert_each_idea_fails("metropolis");
}
