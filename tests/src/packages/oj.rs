//! A folder for online-judge-tools.

use super::package::{Endings, Package};
use super::statement::Statement;
use crate::suites::test::Test;
use jury::model::problem::Problem;

pub fn package(problem: &Problem, tests: Vec<Test>, statement: &Statement) -> Package {
    let mut package = Package::default();
    // Among the tests, oj refuses any other name with a dot.
    package.add("statement/problem.md", statement.markdown.as_str());
    for test in tests {
        let stem = test.name.clone();
        package.add_test(problem, test, &stem, Endings { input: "in", answer: "out" });
    }
    package
}
