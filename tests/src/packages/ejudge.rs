//! A whole problem of ejudge.

use super::markup::{xhtml, xml_text};
use super::package::{quoted, Endings, Package};
use super::statement::Statement;
use crate::languages::RUNTIME_MEBIBYTES;
use crate::suites::test::Test;
use jury::model::problem::{Limits, Problem};

/// ejudge's names of the languages whose runtime gets room of its own, as in the local judge.
const ON_THE_JVM: [&str; 2] = ["javac", "kotlin"];
const OTHER_RUNTIMES: [&str; 5] = ["pypy", "pypy3", "mcs", "dotnet-cs", "node"];

pub fn package(problem: &Problem, mut tests: Vec<Test>, statement: &Statement) -> Package {
    tests.sort_by_key(|test| test.group);
    let mut package = Package::default();
    let mut config = config(problem, tests.len(), statement);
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
        let stem = format!("tests/{number:03}");
        package.add_test(problem, test, &stem, Endings { input: "dat", answer: "ans" });
    }
    package
}

/// No test has points of its own. So without a valuer, only a solution that passes all gets any.
fn config(problem: &Problem, tests: usize, statement: &Statement) -> String {
    let name = problem.name;
    let title = quoted(&statement.title);
    let samples = problem.samples.len();
    let first_hidden = samples + 1;
    let Limits { seconds, mebibytes } = statement.limits;
    let real_seconds = statement.limits.sleep_seconds().ceil();
    let time_limit = if seconds.fract() == 0.0 {
        format!("time_limit = {seconds}")
    } else {
        format!("time_limit_millis = {:.0}", 1e3 * seconds)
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
    // On the JVM, ejudge takes `lang_max_vm_size` for the size of the heap, and caps nothing.
    for language in ON_THE_JVM {
        config += &format!("lang_max_vm_size = \"{language}={mebibytes}M\"\n");
    }
    config
}

fn xml(problem: &Problem, statement: &Statement) -> String {
    let [input, output, others @ .., notes] = &statement.sections[..] else {
        unreachable!("every statement has these sections")
    };
    // ejudge has no place for other sections, so they follow the one on the output.
    let mut output_and_others = format!("{}\n", output.text);
    for section in others {
        output_and_others += &format!("### {}\n{}\n", section.heading, section.text);
    }
    let mut examples = String::new();
    for sample in problem.samples {
        let input = xml_text(sample.input);
        let output = xml_text(sample.answer);
        examples +=
            &format!("<example><input>{input}</input><output>{output}</output></example>\n");
    }
    let name = problem.name;
    let locale = statement.locale.code_with_country();
    let title = xml_text(&statement.title);
    let story = xhtml(&statement.story);
    let input = xhtml(&input.text);
    let output = xhtml(&output_and_others);
    let notes = xhtml(&notes.text);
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
    let sample_name = |number| format!("sample{number}");
    let needs_samples = problem.groups.iter().any(|group| group.needed_samples > 0);
    let stands_alone = |test: &Test| needs_samples && test.group == 0;
    let mut text = String::new();
    let mut first = 1;
    for members in tests.chunk_by(|a, b| a.group == b.group && !stands_alone(a)) {
        let last = first + members.len() - 1;
        let number = members[0].group;
        let group = &problem.groups[usize::from(number)];
        let name = if stands_alone(&members[0]) { sample_name(first) } else { number.to_string() };
        text += &format!("group {name} {{ tests {first}-{last}; score {};", group.points);
        if group.needed_samples > 0 {
            let needed: Vec<_> = (1..=group.needed_samples).map(sample_name).collect();
            text += &format!(" requires {};", needed.join(", "));
        }
        text += " }\n";
        first = last + 1;
    }
    text
}

#[cfg(test)]
mod tests {
    use super::super::statement::{Locale, Statement};
    use assert_cmd::Command;

    #[test]
    #[ignore = "needs xmllint"]
    fn each_statement_is_well_formed_xml() {
        assert!(!jury::problems::ALL.is_empty());
        for problem in jury::problems::ALL {
            for locale in [Locale::En, Locale::Ru] {
                let statement = Statement::of(problem, locale, problem.limits, None).unwrap();
                let xml = super::xml(problem, &statement);
                Command::new("xmllint").args(["--noout", "-"]).write_stdin(xml).assert().success();
            }
        }
    }
}
