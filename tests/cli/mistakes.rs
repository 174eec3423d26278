//! The suite accepts right solutions, and gives each mistake in `tests/solutions` what its header
//! says: "Gets VERDICT on `FAMILY`", and perhaps ", and N points".

use crate::support::{all_problems, edited, file_name, files, judge, like, problem, read};
use crate::support::{stand::Stand, stdout, suite::Suite};
use assert_cmd::Command;
use indoc::formatdoc;
use judge::commands::{points, TestResult};
use judge::{Claim, Verdict};
use jury::model::maker::Maker;
use jury::model::problem::Problem;
use predicates::str::{contains, starts_with};
use std::path::PathBuf;

struct Mistake {
    problem: &'static Problem,
    file: PathBuf,
    verdict: String,
    family: String,
    points: Option<u32>,
}

fn mistakes_in(problem: &'static Problem) -> Vec<Mistake> {
    let mut mistakes = Vec::new();
    for file in files(format!("tests/solutions/{}", problem.name), "rs") {
        if !file.ends_with("textbook.rs") {
            let Claim { verdict, family, points } = Claim::read(&read(&file)).unwrap().unwrap();
            let verdict = format!("{verdict:?}");
            mistakes.push(Mistake { problem, file, verdict, family, points });
        }
    }
    assert!(mistakes.len() >= 2);
    mistakes
}

fn all_mistakes() -> Vec<Mistake> {
    all_problems().iter().flat_map(|problem| mistakes_in(problem)).collect()
}

impl Mistake {
    /// With twice the time, so that a verdict does not hang on the machine.
    fn gets_its_verdict_on(&self, input: &str) {
        let stand = Stand::empty();
        let answer = self.problem.validate(input.as_bytes()).unwrap().reference().answer;
        stand.add_test("1", input, answer);
        let seconds = (2.0 * self.problem.limits.seconds).to_string();
        let mut test = stand.judge(&["test", self.problem.name, "--tests", "."]);
        let run = test.arg(&self.file).args(["--time-limit", &seconds]).assert();
        run.append_context("file", file_name(&self.file)).stdout(starts_with(&self.verdict));
    }

    fn fails_on_its_family(&self) {
        let family = self.problem.families().find(|family| family.name == self.family).unwrap();
        self.gets_its_verdict_on(&(family.make)(&mut Maker::new(family.seeds()[0])));
    }

    fn small_input(&self) -> Option<String> {
        std::fs::read_to_string(self.file.with_extension("in")).ok()
    }

    /// Its row in the editorial's table of mistakes.
    fn row(&self) -> String {
        let page = read(format!("docs/problems/{}.md", self.problem.name));
        let (_, section) = page.split_once("## Usual mistakes").unwrap();
        let name = file_name(&self.file);
        let row = section.lines().find(|row| row.starts_with('|') && row.contains(&name));
        row.unwrap_or_else(|| panic!("no row for {name}")).into()
    }
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn each_wrong_solution_fails_on_its_family() {
    let mut mistakes = all_mistakes();
    mistakes.retain(|mistake| mistake.verdict == "WA");
    assert!(mistakes.len() >= 3);
    mistakes.iter().for_each(Mistake::fails_on_its_family);
}

#[test]
#[ignore = "takes seconds of CPU time"]
fn a_small_input_gives_the_verdict_and_the_outputs_that_the_editorial_shows() {
    let mut count = 0;
    for mistake in all_mistakes() {
        let Some(input) = mistake.small_input() else { continue };
        mistake.gets_its_verdict_on(&input);

        let row = mistake.row();
        let cells: Vec<_> = row.split('|').map(str::trim).collect();
        let [.., right, printed, ""] = cells[..] else { panic!("{row}") };
        assert!(!right.is_empty() && !printed.is_empty(), "{row}");
        let answer = mistake.problem.validate(input.as_bytes()).unwrap().brute_force();
        assert!(answer.starts_with(right), "{row}\n{answer}");
        let mut run = judge(&["run", mistake.problem.name]);
        run.arg(&mistake.file).write_stdin(input).assert().stdout(starts_with(printed));
        count += 1;
    }
    assert!(count >= 8, "{count}");
}

#[test]
fn the_editorials_list_each_mistake_with_its_family() {
    for mistake in all_mistakes() {
        let row = mistake.row();
        assert!(row.contains(&format!("{} on `{}`", mistake.verdict, mistake.family)), "{row}");
    }
}

#[test]
fn each_mistake_is_marked_at_its_line() {
    for Mistake { file, .. } in all_mistakes() {
        assert_eq!(read(&file).matches("// The mistake: ").count(), 1, "{file:?}");
    }
}

#[test]
fn our_lift_gets_full_marks() {
    judge(&["test", "lift"]).assert().success().stdout(contains("score: 100 of 100"));
}

/// What `test` says of each test of the package. It leaves a group at its first failure, since
/// each further one may wait for the time limit.
fn results_on(suite: &Suite, mistake: &Mistake) -> Vec<TestResult> {
    let folder = if mistake.verdict == "WA" { "wrong_answer" } else { "time_limit_exceeded" };
    let file = format!("submissions/{folder}/{}", file_name(&mistake.file));
    // As DOMjudge builds it, with no edition.
    let mut rustc = Command::new("rustc");
    rustc.args(["-O", "-o", "built", &file]).current_dir(suite.path()).assert().success();

    let mut results = Vec::new();
    for group in suite.groups() {
        let mut test = judge(&["test", mistake.problem.name, "built", "--fail-fast", "--tests"]);
        let report = stdout(test.arg(suite.folder(group)).current_dir(suite.path()));
        results.extend(report.lines().filter_map(|line| result_in(line, group)));
    }
    results
}

/// `None` unless the line is that of a test.
fn result_in(line: &str, group: usize) -> Option<TestResult> {
    let (verdict, rest) = line.split_once(' ')?;
    let verdicts = [Verdict::OK, Verdict::WA, Verdict::RE, Verdict::TLE, Verdict::MLE];
    Some(TestResult {
        verdict: verdicts.into_iter().find(|it| format!("{it:?}") == verdict)?,
        name: rest.split_whitespace().next()?.into(),
        group: group as u8,
        cpu_ms: 0.0,
        peak_mib: 0.0,
        advice: "",
        may_have_lacked_stack: false,
    })
}

/// This is the one test that waits for the slow solutions.
#[test]
#[ignore = "makes every suite, and waits for time limits"]
fn each_mistake_earns_its_points_and_the_verdict_of_its_folder_for_domjudge() {
    let mut with_points = 0;
    for problem in all_problems() {
        let suite = Suite::export(problem);
        for mistake in mistakes_in(problem) {
            let Mistake { file, family, .. } = &mistake;
            let results = results_on(&suite, &mistake);
            let failures = Vec::from_iter(results.iter().filter(|result| !result.passed()));
            assert_eq!(format!("{:?}", failures[0].verdict), mistake.verdict, "{file:?}");
            // Its group may have been left before the family's turn.
            let has_met_its_family = failures.iter().any(|failure| failure.name.ends_with(family));
            if mistake.verdict == "TLE" && !has_met_its_family {
                mistake.fails_on_its_family();
            }
            if let Some(claimed) = mistake.points {
                assert_eq!(points(problem.groups, &results), claimed, "{file:?}");
                with_points += 1;
            }
        }
    }
    assert!(with_points >= 9, "{with_points}");
}

#[test]
#[ignore = "needs g++, and makes every suite"]
fn the_compiled_textbooks_pass() {
    for problem in all_problems() {
        for textbook in ["textbook.rs", "textbook.cpp"] {
            let textbook = format!("tests/solutions/{}/{textbook}", problem.name);
            judge(&["test", problem.name, &textbook]).assert().success();
        }
    }
}

#[test]
#[ignore = "makes the whole suite of metropolis"]
fn subtasks_of_metropolis_need_their_samples() {
    struct Case {
        /// From 1.
        failed_sample: usize,
        report: &'static str,
    }
    for Case { failed_sample, report } in [
        Case {
            failed_sample: 1,
            report: "...group 1: ... 0 of 10 points (needs sample-1)\n...score: 0 of 100\n...",
        },
        Case {
            failed_sample: 3,
            report: "...group 3: ... 0 of 17 points (needs sample-3)\n...score: 20 of 100\n...",
        },
    ] {
        let sample = problem("metropolis").samples[failed_sample - 1].input;
        let silent_on_the_sample = formatdoc! {r#"
            fn main() -> ExitCode {{
                if std::fs::read_to_string("input.txt").unwrap() == {sample:?} {{
                    return ExitCode::SUCCESS;
                }}
        "#};
        let text = edited("dist/metropolis.rs", "fn main() -> ExitCode {", &silent_on_the_sample);
        let stand = Stand::empty();
        let run = judge(&["test", "metropolis"]).arg(stand.write("a.rs", text)).assert();
        run.stdout(like(report)).stdout(contains("WA ").count(1));
    }
}
