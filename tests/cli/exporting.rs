//! `export`, and what it writes for `oj` and ejudge.

use crate::support::{
    count_entries, files, judge, line_on_own_copy, problem, read, stdout, suite, write,
};
use assert_cmd::assert::Assert;
use predicates::str::contains;
use std::fs;
use tempfile::TempDir;

fn export_yamshchiki(folder: &TempDir, to: &str, layout: &str) -> Assert {
    judge(&["export", "yamshchiki", to, "--layout", layout]).current_dir(folder).assert()
}

#[test]
fn a_file_in_the_way_is_kept_and_nothing_is_written() {
    let folder = tempfile::tempdir().unwrap();
    let mine = write(&folder, "star.out", "mine");
    export_yamshchiki(&folder, ".", "oj").code(1).stderr(contains("star.out exists"));
    assert_eq!(read(mine), "mine");
    assert_eq!(count_entries(&folder), 1);
}

#[test]
fn all_that_is_in_the_way_is_named() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["data", "problem.yaml", "all.zip"] {
        write(&folder, name, "mine");
    }
    let run = export_yamshchiki(&folder, ".", "kattis").code(1);
    run.stderr(contains("data exists")).stderr(contains("problem.yaml exists"));
    export_yamshchiki(&folder, "all.zip", "kattis").code(1).stderr(contains("all.zip exists"));
    assert_eq!(count_entries(&folder), 3);
}

#[test]
fn two_layouts_of_the_same_tests_can_share_a_folder() {
    let folder = tempfile::tempdir().unwrap();
    for layout in ["oj", "oj", "ejudge"] {
        export_yamshchiki(&folder, ".", layout).success();
    }
    assert_eq!(read(folder.path().join("sample-1.out")), "31.0000000000\n4 2 1\n");
    assert_eq!(read(folder.path().join("tests/002.ans")), "3.0000000000\n2 3 1\n");
    assert_eq!(files(&folder, "in").len(), files(folder.path().join("tests"), "dat").len());
}

#[cfg(unix)]
#[test]
#[ignore = "takes seconds of CPU time"]
fn every_export_opens_whole_and_never_varies() {
    let size = suite::size(problem("yamshchiki"));
    for layout in ["oj", "ejudge", "kattis", "domjudge"] {
        let folder = tempfile::tempdir().unwrap();
        for to in ["folder", "folder.zip/", "all.zip"] {
            // The second export would be refused if a byte differed.
            for _ in 0..2 {
                export_yamshchiki(&folder, to, layout)
                    .success()
                    .stdout(contains(format!("{size} tests")));
            }
            let run = judge(&["test", "yamshchiki", "--tests", to]).current_dir(&folder).assert();
            let run = run.success().stdout(contains(format!("{size} of {size} tests")));
            run.stderr(line_on_own_copy("yamshchiki"));
        }
        assert!(folder.path().join("all.zip").is_file());
    }
}

#[test]
fn each_layout_has_the_statement_in_the_chosen_language() {
    struct Place {
        layout: &'static str,
        /// `CODE` stands for that of the language.
        file: &'static str,
        before_title: &'static str,
    }
    for Place { layout, file, before_title } in [
        Place { layout: "oj", file: "statement/problem.md", before_title: "# " },
        Place { layout: "ejudge", file: "statement.xml", before_title: "<title>" },
        Place { layout: "kattis", file: "problem.yaml", before_title: "name: \"" },
        Place {
            layout: "kattis",
            file: "problem_statement/problem.CODE.tex",
            before_title: r"\problemname{",
        },
    ] {
        let assert_title = |code: &str, title: &str| {
            let folder = tempfile::tempdir().unwrap();
            let mut export =
                judge(&["export", "yamshchiki", "--layout", layout, "--statement", code]);
            export.arg(folder.path()).assert().success();
            let text = read(folder.path().join(file.replace("CODE", code)));
            assert!(text.contains(&format!("{before_title}{title}")), "{text}");
        };
        assert_title("en", "Coachmen");
        assert_title("ru", "Ямщики");
    }
}

struct EjudgeProblem {
    /// That of each test, in order, as the listing gives them.
    groups: Vec<usize>,
    config: String,
    /// Empty if there is none.
    valuer: String,
}

impl EjudgeProblem {
    fn export(problem: &str) -> EjudgeProblem {
        let folder = tempfile::tempdir().unwrap();
        let listing = stdout(judge(&["export", problem, "--layout", "ejudge"]).arg(folder.path()));
        let groups = listing.lines().filter_map(|line| line.split_once(", group "));
        EjudgeProblem {
            groups: groups.map(|(_, group)| group.parse().unwrap()).collect(),
            config: read(folder.path().join("problem.cfg")),
            valuer: fs::read_to_string(folder.path().join("valuer.cfg")).unwrap_or_default(),
        }
    }

    /// The numbers of a group's tests, as the valuer must give them.
    fn range(&self, group: usize) -> String {
        assert!(self.groups.is_sorted());
        assert!(self.groups.contains(&group));
        let first = self.groups.partition_point(|&other| other < group) + 1;
        let last = self.groups.partition_point(|&other| other <= group);
        format!("tests {first}-{last};")
    }
}

#[test]
fn lift_goes_to_ejudge_with_its_limits() {
    let config = EjudgeProblem::export("lift").config;
    let size = suite::size(problem("lift"));
    for line in [
        "time_limit = 1",
        "real_time_limit = 4",
        "max_rss_size = 64M",
        r#"lang_max_rss_size = "pypy3=128M""#,
        r#"lang_max_rss_size = "node=128M""#,
        r#"lang_max_rss_size = "dotnet-cs=128M""#,
        "interactive_valuer = 1",
        &format!(r#"open_tests = "1-3:full,4-{size}:brief""#),
        r#"long_name = "Moving the Safe""#,
    ] {
        assert!(config.lines().any(|it| it == line), "{line}");
    }
    assert!(!config.contains("python3="));
    assert!(!config.contains(r#"lang_max_vm_size = "node"#));
}

#[test]
fn lift_goes_to_ejudge_with_its_groups() {
    let lift = EjudgeProblem::export("lift");
    assert!(lift.config.contains("full_score = 100\ntest_score = 0\n"));
    assert!(!lift.config.contains("test_score_list"));
    let mut valuer = String::new();
    for (group, points) in [0, 30, 30, 20, 20].into_iter().enumerate() {
        valuer += &format!("group {group} {{ {} score {points}; }}\n", lift.range(group));
    }
    assert_eq!(lift.valuer, valuer);
}

#[test]
fn yamshchiki_goes_to_ejudge_with_its_checker_and_no_groups() {
    let EjudgeProblem { config, valuer, .. } = EjudgeProblem::export("yamshchiki");
    assert!(config.contains("full_score = 100\ntest_score = 0\n"));
    assert!(config.ends_with("check_cmd = \"check\"\n"));
    assert_eq!(valuer, "");
}

#[test]
#[ignore = "makes the whole suite of metropolis"]
fn subtasks_of_metropolis_require_their_samples_in_ejudge() {
    let metropolis = EjudgeProblem::export("metropolis");
    let mut valuer = String::new();
    for sample in 1..=3 {
        valuer += &format!("group sample{sample} {{ tests {sample}-{sample}; score 0; }}\n");
    }
    for (group, points) in (1..).zip([10, 10, 17, 17, 19, 19, 8]) {
        let needs = if group <= 2 { "sample1" } else { "sample1, sample2, sample3" };
        let tests = metropolis.range(group);
        valuer += &format!("group {group} {{ {tests} score {points}; requires {needs}; }}\n");
    }
    assert_eq!(metropolis.valuer, valuer);
}
