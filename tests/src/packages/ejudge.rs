//! A whole problem of ejudge.

use super::markup::{xhtml, xml_text};
use super::package::{quoted, Package};
use super::statement::Statement;
use crate::model::problem::{Limits, Problem};
use crate::running::language::RUNTIME_MEBIBYTES;
use crate::suites::test::Test;
use std::fmt::Write;

/// ejudge's names of the languages whose runtime gets room of its own, as in the local judge.
const ON_THE_JVM: [&str; 2] = ["javac", "kotlin"];
const OTHER_RUNTIMES: [&str; 3] = ["pypy", "pypy3", "mcs"];

pub fn package(problem: &Problem, mut tests: Vec<Test>, statement: &Statement) -> Package {
    tests.sort_by_key(|test| test.group);
    let (mut package, mut config) = (Package::default(), config(problem, tests.len(), statement));
    if !problem.groups.is_empty() {
        config += "standard_valuer = \"gvaluer\"\ninteractive_valuer = 1\n";
        package.add("valuer.cfg", valuer(problem, &tests));
    }
    if let Some(checker) = &problem.checker {
        config += "check_cmd = \"check\"\n";
        package.add("check.cpp", checker.in_cpp);
    } else {
        config += "standard_checker = \"cmp_long_long_seq\"\n";
    }
    package.add("problem.cfg", config);
    package.add("statement.xml", xml(problem, statement));
    for (number, test) in (1..).zip(tests) {
        package.add_test(problem, test, &format!("tests/{number:03}"), ["dat", "ans"]);
    }
    package
}

/// No test has points of its own. So without a valuer, only a solution that passes all gets any.
fn config(problem: &Problem, tests: usize, statement: &Statement) -> String {
    let (name, Limits { seconds, mebibytes }) = (problem.name, statement.limits);
    let (title, samples) = (quoted(statement.title), problem.samples.len());
    let (real_seconds, first_hidden) = (statement.limits.sleep_seconds().ceil(), samples + 1);
    let time_limit = match seconds.fract() {
        0.0 => format!("time_limit = {seconds}"),
        _ => format!("time_limit_millis = {:.0}", 1e3 * seconds),
    };
    let mut config = format!(
        "# -*- coding: utf-8 -*-\n\n\
         [problem]\n\
         short_name = \"{name}\"\n\
         internal_name = \"{name}\"\n\
         long_name = {title}\n\
         xml_file = \"statement.xml\"\n\
         use_stdin = 1\n\
         use_stdout = 1\n\
         use_corr = 1\n\
         test_pat = \"%03d.dat\"\n\
         corr_pat = \"%03d.ans\"\n\
         open_tests = \"1-{samples}:full,{first_hidden}-{tests}:brief\"\n\
         full_score = 100\n\
         test_score = 0\n\
         {time_limit}\n\
         real_time_limit = {real_seconds}\n\
         disable_vm_size_limit = 1\n\
         max_rss_size = {mebibytes}M\n\
         max_stack_size = {mebibytes}M\n"
    );
    for language in ON_THE_JVM.iter().chain(&OTHER_RUNTIMES) {
        config +=
            &format!("lang_max_rss_size = \"{language}={}M\"\n", mebibytes + RUNTIME_MEBIBYTES);
    }
    // For these ejudge sets the heap from it, and caps nothing.
    for language in ON_THE_JVM {
        config += &format!("lang_max_vm_size = \"{language}={mebibytes}M\"\n");
    }
    config
}

fn xml(problem: &Problem, statement: &Statement) -> String {
    let [(_, input), (_, output), others @ .., (_, notes)] = &statement.sections[..] else {
        unreachable!("every statement has these sections")
    };
    let others: String =
        others.iter().map(|(heading, text)| format!("### {heading}\n{text}\n")).collect();
    let [story, input, output, notes] =
        [statement.story, input, &format!("{output}\n{others}"), notes].map(xhtml);
    let example = |sample: &[&str; 2]| {
        let [input, output] = sample.map(xml_text);
        format!("<example><input>{input}</input><output>{output}</output></example>\n")
    };
    let examples: String = problem.samples.iter().map(example).collect();
    let (name, locale, title) = (problem.name, statement.locale, xml_text(statement.title));
    format!(
        "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n\
         <problem id=\"{name}\" type=\"standard\">\n\
         <statement language=\"{locale}\">\n\
         <title>{title}</title>\n\
         <description>\n{story}</description>\n\
         <input_format>\n{input}</input_format>\n\
         <output_format>\n{output}</output_format>\n\
         <notes>\n{notes}</notes>\n\
         </statement>\n\
         <examples>\n{examples}</examples>\n\
         </problem>\n"
    )
}

/// A group can require only whole groups. So where samples are needed, each is a group of its own.
fn valuer(problem: &Problem, tests: &[Test]) -> String {
    let sample = |number| format!("sample{number}");
    let needs_samples = problem.groups.iter().any(|group| group.needed_samples > 0);
    let (mut text, mut last) = (String::new(), 0);
    for tests in tests.chunk_by(|a, b| a.group == b.group && (a.group > 0 || !needs_samples)) {
        let (number, first) = (tests[0].group, last + 1);
        last += tests.len();
        let group = &problem.groups[usize::from(number)];
        let name = if number == 0 && needs_samples { sample(first) } else { number.to_string() };
        write!(text, "group {name} {{ tests {first}-{last}; score {};", group.points).unwrap();
        if group.needed_samples > 0 {
            let needed: Vec<_> = (1..=group.needed_samples).map(sample).collect();
            write!(text, " requires {};", needed.join(", ")).unwrap();
        }
        text += " }\n";
    }
    text
}
