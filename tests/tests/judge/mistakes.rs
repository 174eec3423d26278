//! The suite accepts right solutions, and gives each mistake in `tests/solutions` what its claim
//! says: "Gets VERDICT on `FAMILY`", and perhaps ", and N points".

use crate::stand::Stand;
use crate::{files, judge, like, stdout, write};
use assert_cmd::Command;
use judge::Claim;
use jury::model::maker::Maker;
use jury::model::problem::Problem;
use predicates::prelude::*;
use predicates::str::{contains, starts_with};
use std::fs;
use std::path::PathBuf;

struct Mistake {
    problem: &'static Problem,
    file: PathBuf,
    verdict: String,
    family: String,
    points: Option<u32>,
}

fn mistakes() -> Vec<Mistake> {
    let mut mistakes = Vec::new();
    for &problem in jury::problems::ALL {
        let mut sources = files(format!("tests/solutions/{}", problem.name), "rs");
        sources.retain(|file| !file.ends_with("textbook.rs"));
        assert!(sources.len() >= 2);
        for file in sources {
            let text = fs::read_to_string(&file).unwrap();
            let Claim { verdict, family, points } = Claim::read(&text).unwrap().unwrap();
            let verdict = format!("{verdict:?}");
            mistakes.push(Mistake { problem, file, verdict, family, points });
        }
    }
    mistakes
}

impl Mistake {
    /// With twice the time, so that a verdict does not hang on the machine.
    fn gets_its_verdict_on(&self, input: &[u8]) {
        let stand = Stand::empty();
        write(&stand, "1.ans", self.problem.validate(input).unwrap().reference().answer);
        write(&stand, "1.in", input);
        let seconds = (2.0 * self.problem.limits.seconds).to_string();
        let mut test =
            judge(&["test", self.problem.name, "--tests", ".", "--time-limit", &seconds]);
        let run = test.arg(&self.file).current_dir(&stand).assert();
        run.append_context("file", self.file.display().to_string())
            .stdout(starts_with(&self.verdict));
    }

    fn check(&self) {
        let family = self.problem.families().find(|family| family.name == self.family).unwrap();
        self.gets_its_verdict_on((family.make)(&mut Maker::new(1)).as_bytes());
        if let Ok(input) = fs::read(self.file.with_extension("in")) {
            self.gets_its_verdict_on(&input);
        }
    }
}

#[test]
fn each_wrong_solution_fails_on_its_family_and_on_its_own_input() {
    mistakes().iter().filter(|mistake| mistake.verdict != "TLE").for_each(Mistake::check);
}

#[test]
#[ignore = "waits for time limits"]
fn each_slow_solution_fails_on_its_family() {
    mistakes().iter().filter(|mistake| mistake.verdict == "TLE").for_each(Mistake::check);
}

#[test]
fn the_editorials_list_each_mistake_with_its_family() {
    for Mistake { problem, file, verdict, family, .. } in mistakes() {
        let page = judge::root().join(format!("docs/problems/{}.md", problem.name));
        let (page, name) = (fs::read_to_string(page).unwrap(), file.file_name().unwrap());
        let mut rows = page.split("## Usual mistakes").nth(1).unwrap().lines();
        let row = rows.find(|row| row.contains(name.to_str().unwrap())).unwrap_or_default();
        assert!(row.contains(&format!("{verdict} on `{family}`")), "{name:?}");
    }
}

#[test]
fn our_lift_gets_full_marks() {
    judge(&["test", "lift"]).assert().success().stdout(contains("score: 100 of 100"));
}

/// A group is left at its first failure, since each further one may wait for the time limit.
#[test]
#[ignore = "makes every suite, and waits for time limits"]
fn each_mistake_earns_its_points_and_the_verdict_of_its_folder_for_domjudge() {
    for problem in jury::problems::ALL {
        let stand = Stand::empty();
        let call = |arguments: &[&str]| stdout(judge(arguments).current_dir(&stand));
        call(&["export", problem.name, ".", "--layout=domjudge"]);
        let secret = (1..problem.groups.len()).map(|number| format!("data/secret/group{number}"));
        let first = if problem.groups.is_empty() { "data" } else { "data/sample" };
        let groups: Vec<_> = [first.into()].into_iter().chain(secret).collect();

        for mistake in mistakes().iter().filter(|it| it.problem.name == problem.name) {
            let folder =
                if mistake.verdict == "WA" { "wrong_answer" } else { "time_limit_exceeded" };
            let file =
                stand.path("submissions").join(folder).join(mistake.file.file_name().unwrap());
            // As DOMjudge builds it, with no edition.
            Command::new("rustc")
                .args(["-O", "-o", "built"])
                .arg(file)
                .current_dir(&stand)
                .assert()
                .success();
            let test =
                |tests| call(&["test", problem.name, "built", "--fail-fast", "--tests", tests]);
            let reports: Vec<_> = groups.iter().map(|group| test(group)).collect();
            let mut lines = reports.iter().flat_map(|report| report.lines());
            let failure =
                lines.find(|it| !it.starts_with("OK ") && !it.ends_with(" MiB)")).unwrap();
            assert!(failure.starts_with(&mistake.verdict), "{:?}: {failure}", mistake.file);

            let samples = reports[0].lines().take_while(|line| line.starts_with("OK ")).count();
            let passed = problem.groups.iter().zip(&reports).filter(|(group, report)| {
                group.needed_samples <= samples && !report.contains("stopped at")
            });
            let points = passed.map(|(group, _)| group.points).sum::<u32>();
            assert!(mistake.points.is_none_or(|it| it == points), "{:?}: {points}", mistake.file);
        }
    }
}

#[test]
#[ignore = "needs g++, and makes every suite"]
fn the_textbooks_pass_and_a_slow_solution_gets_a_partial_score() {
    let report = stdout(&mut judge(&["test", "lift", "tests/solutions/lift/spfa.rs"]));
    assert!(report.contains("score: 80 of 100"), "{report}");
    for problem in jury::problems::ALL {
        for textbook in ["textbook.rs", "textbook.cpp"] {
            let textbook = format!("tests/solutions/{}/{textbook}", problem.name);
            judge(&["test", problem.name, &textbook]).assert().success();
        }
    }
}

#[test]
#[ignore = "makes the whole suite of metropolis"]
fn subtasks_of_metropolis_need_their_samples() {
    let ours = fs::read_to_string(judge::root().join("dist/metropolis.rs")).unwrap();
    let (stand, samples) = (Stand::empty(), jury::problems::named("metropolis").unwrap().samples);
    for (failed, report) in [
        (0, "...group 1: ... 0 of 10 points (needs sample-1)\n...score: 0 of 100\n..."),
        (2, "...group 3: ... 0 of 17 points (needs sample-3)\n...score: 20 of 100\n..."),
    ] {
        let (main, sample) = ("fn main() -> ExitCode {", samples[failed].input);
        let is_it = format!("std::fs::read_to_string(\"input.txt\").unwrap() == {sample:?}");
        let silent = format!("{main} if {is_it} {{ return ExitCode::SUCCESS; }}");
        let solution = write(&stand, "a.rs", ours.replace(main, &silent));
        let run = judge(&["test", "metropolis"]).arg(solution).assert();
        run.stdout(like(report).and(contains("WA ").count(1)));
    }
}
