//! A package in the legacy version of the ICPC problem format, for Kattis or for DOMjudge.

use super::package::{quoted, Package};
use super::statement::{Statement, Tongue};
use super::submissions;
use crate::host::cache::digest;
use crate::model::problem::{Limits, Problem};
use crate::suites::test::Test;
use anyhow::Result;
use std::collections::HashSet;

/// DOMjudge's scripts for Java and Kotlin take this from the limit, and break if nothing is left.
const JVM_MEBIBYTES: u64 = 128;

#[derive(Clone, Copy, PartialEq)]
pub enum System {
    Kattis,
    Domjudge,
}

pub fn package(
    system: System,
    problem: &Problem,
    mut tests: Vec<Test>,
    tongue: Tongue,
    asked: Limits,
) -> Result<Package> {
    let (mut package, is_kattis) = (Package::default(), system == System::Kattis);
    let heap = (!is_kattis).then_some(asked.mebibytes);
    let limits = heap.map_or(asked, |heap| Limits { mebibytes: heap + JVM_MEBIBYTES, ..asked });
    let statement = Statement::of(problem, tongue, limits, heap);
    package.add("problem.yaml", settings(problem, &statement, is_kattis));
    package.add(".timelimit", format!("{}\n", limits.seconds));
    if let Some(heap) = heap {
        package.add("problem_statement/problem.html", statement.in_html());
        let set = limits.mebibytes;
        package.remark(&format!(
            "the memory limit is {set} MiB, which leaves Java and Kotlin a heap of {heap}"
        ));
    } else {
        for it in
            [Tongue::En, Tongue::Ru].map(|tongue| Statement::of(problem, tongue, limits, None))
        {
            package.add(format!("problem_statement/problem.{}.tex", it.code), it.in_tex());
        }
        package.add("input_validators/validate/validate.cpp", problem.files.validator_in_cpp.text);
        package.add("input_validators/validate/reader.h", include_str!("reader.h"));
        if limits.seconds != problem.limits.seconds {
            package.remark("Kattis derives its own time limit, so give it the one in .timelimit");
        }
    }
    if let Some(checker) = &problem.checker {
        package.add("output_validators/check/check.cpp", checker.in_cpp);
    }
    submissions::add(&mut package, problem, limits, is_kattis)?;
    add_grading(&mut package, problem, is_kattis);

    // The format frowns on equal inputs, which tiny random ones can be.
    let mut seen = HashSet::new();
    tests.retain(|test| seen.insert(digest(&test.input)));
    for (number, test) in (1..).zip(tests) {
        let stem = match test.group {
            _ if number <= problem.samples.len() => format!("data/sample/{number}"),
            0 => format!("data/secret/{number:03}-{}", test.name),
            group => format!("data/secret/group{group}/{number:03}-{}", test.name),
        };
        package.add_test(problem, test, &stem, ["in", "ans"]);
    }
    Ok(package)
}

fn settings(problem: &Problem, statement: &Statement, is_kattis: bool) -> String {
    let (title, uuid, mebibytes) =
        (quoted(statement.title), problem.uuid, statement.limits.mebibytes);
    let is_scored = !problem.groups.is_empty();
    let mut text = format!(
        "name: {title}\nuuid: {uuid}\nsource: informatics.msk.ru\nlimits:\n  memory: {mebibytes}\n"
    );
    for (holds, lines) in [
        // The time limit is derived from the slowest right solution. The usual factor of 5 would
        // give metropolis twice the statement's time, and a quadratic solution nearly one more group.
        (is_kattis, "  time_multiplier: 2.5\n  time_safety_margin: 1.5\n"),
        (problem.checker.is_some(), "validation: custom\n"),
        (is_scored, "type: scoring\n"),
        (is_scored && is_kattis, "grading:\n  show_test_data_groups: true\n"),
    ] {
        text.extend(holds.then_some(lines));
    }
    text
}

/// A group gives all its points or none, and the score is the sum of the groups.
fn add_grading(package: &mut Package, problem: &Problem, is_kattis: bool) {
    let (common, of_groups) = match is_kattis {
        true => ("input_validator_flags: exact\n", "first_error accept_if_any_accepted"),
        false if problem.groups.is_empty() => return,
        false => ("", "sum"),
    };
    let mut add = |folder: &str, settings: &str| {
        package.add(format!("data/{folder}testdata.yaml"), format!("{common}{settings}"));
    };
    if problem.groups.is_empty() {
        return add("", "");
    }
    let of_all = "on_reject: continue\nrange: 0 100\ngrader_flags:";
    add("", &format!("{of_all} ignore_sample\n"));
    add("secret/", &format!("{of_all} {of_groups}\n"));
    for (number, group) in problem.groups.iter().enumerate() {
        let (folder, points) = (
            if number == 0 { "sample/".into() } else { format!("secret/group{number}/") },
            group.points,
        );
        add(
            &folder,
            &format!(
                "on_reject: break\naccept_score: {points}\nrange: 0 {points}\ngrader_flags: min\n"
            ),
        );
    }
}
