//! A package in the legacy version of the ICPC problem format, for Kattis or for DOMjudge.

use super::package::{quoted, Endings, Package};
use super::statement::{Locale, Statement};
use super::submissions;
use super::system::System;
use crate::host::cache::digest;
use crate::suites::test::Test;
use anyhow::Result;
use jury::model::problem::{Limits, Problem};
use std::collections::HashSet;

pub fn package(
    system: System,
    problem: &Problem,
    tests: Vec<Test>,
    statement: &Statement,
) -> Result<Package> {
    let asked = statement.limits;
    let limits = Limits { mebibytes: asked.mebibytes + system.extra_mebibytes(), ..asked };
    let mut package = Package::default();
    package.add("problem.yaml", settings(system, problem, &statement.title, limits));
    package.add(".timelimit", format!("{}\n", limits.seconds));
    match system {
        System::Kattis => add_for_kattis(&mut package, problem, limits)?,
        System::Domjudge => add_for_domjudge(&mut package, problem, statement, limits)?,
    }
    if let Some(checker) = &problem.checker {
        package.add("output_validators/check/check.cpp", checker.in_cpp);
    }
    submissions::add(&mut package, system, problem, limits)?;
    add_grading(&mut package, system, problem);
    add_tests(&mut package, problem, tests);
    Ok(package)
}

/// The statements in TeX, and the validator of inputs.
fn add_for_kattis(package: &mut Package, problem: &Problem, limits: Limits) -> Result<()> {
    for locale in [Locale::En, Locale::Ru] {
        let statement = Statement::of(problem, locale, limits, None)?;
        package.add(format!("problem_statement/problem.{}.tex", locale.code()), statement.in_tex());
    }
    package.add("input_validators/validate/validate.cpp", problem.validator_in_cpp);
    package.add("input_validators/validate/reader.h", include_str!("reader.h"));
    if limits.seconds != problem.limits.seconds {
        package.remark("Kattis derives its own time limit, so give it the one in .timelimit");
    }
    Ok(())
}

/// The statement as a page. The memory that was asked for is there the JVM's heap.
fn add_for_domjudge(
    package: &mut Package,
    problem: &Problem,
    asked: &Statement,
    limits: Limits,
) -> Result<()> {
    let heap = asked.limits.mebibytes;
    let statement = Statement::of(problem, asked.locale, limits, Some(heap))?;
    package.add("problem_statement/problem.html", statement.in_html());
    package.remark(&format!(
        "the memory limit is {} MiB, which leaves Java and Kotlin a heap of {heap}",
        limits.mebibytes
    ));
    Ok(())
}

fn settings(system: System, problem: &Problem, title: &str, limits: Limits) -> String {
    let mut text = format!("name: {}\n", quoted(title));
    text += &format!("uuid: {}\n", problem.uuid);
    text += "source: informatics.msk.ru\n";
    text += &format!("limits:\n  memory: {}\n", limits.mebibytes);
    text += system.time_settings();
    if problem.checker.is_some() {
        text += "validation: custom\n";
    }
    if !problem.groups.is_empty() {
        text += "type: scoring\n";
        text += system.scoring_settings();
    }
    text
}

/// A group gives all its points or none, and the score is the sum of the groups.
fn add_grading(package: &mut Package, system: System, problem: &Problem) {
    let mut add = |folder: &str, settings: &str| {
        let text = format!("{}{settings}", system.validator_settings());
        // DOMjudge's importer fails on an empty file.
        if !text.is_empty() {
            package.add(format!("{folder}/testdata.yaml"), text);
        }
    };
    if problem.groups.is_empty() {
        add("data", "");
        return;
    }
    let of_a_total = |flags| format!("on_reject: continue\nrange: 0 100\ngrader_flags: {flags}\n");
    add("data", &of_a_total("ignore_sample"));
    add("data/secret", &of_a_total(system.flags_for_a_sum()));
    for (number, group) in problem.groups.iter().enumerate() {
        let points = group.points;
        let settings = format!(
            "on_reject: break\naccept_score: {points}\nrange: 0 {points}\ngrader_flags: min\n"
        );
        if number == 0 {
            add("data/sample", &settings);
        } else {
            add(&format!("data/secret/group{number}"), &settings);
        }
    }
}

fn add_tests(package: &mut Package, problem: &Problem, mut tests: Vec<Test>) {
    // The format frowns on equal inputs, which tiny random ones can be.
    let mut seen = HashSet::new();
    tests.retain(|test| seen.insert(digest(&test.input)));
    for (number, test) in (1..).zip(tests) {
        let stem = if number <= problem.samples.len() {
            format!("data/sample/{number}")
        } else if problem.groups.is_empty() {
            format!("data/secret/{number:03}-{}", test.name)
        } else {
            format!("data/secret/group{}/{number:03}-{}", test.group, test.name)
        };
        package.add_test(problem, test, &stem, Endings { input: "in", answer: "ans" });
    }
}
