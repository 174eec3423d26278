//! `export`.

use crate::{files, judge, stdout, write};
use predicates::prelude::*;
use predicates::str::contains;
use std::fs;

#[test]
fn export_writes_both_layouts_and_overwrites_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let export =
        |layout| judge(&["export", "yamshchiki", "--layout", layout]).arg(folder.path()).assert();
    let ours = write(&folder, "star.out", "ours");
    export("oj").code(1).stderr(contains("star.out exists"));
    assert_eq!(fs::read_to_string(&ours).unwrap(), "ours");
    assert!(files(&folder, "in").is_empty());

    fs::remove_file(ours).unwrap();
    export("oj").success();
    export("oj").success();
    export("ejudge").success();
    for (name, text) in
        [("sample-1.out", "31.0000000000\n4 2 1\n"), ("tests/002.ans", "3.0000000000\n2 3 1\n")]
    {
        assert_eq!(fs::read_to_string(folder.path().join(name)).unwrap(), text);
    }
    assert_eq!(files(&folder, "in").len(), files(folder.path().join("tests"), "dat").len());
}

#[test]
fn all_that_is_in_the_way_is_named() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["data", "problem.yaml", "all.zip"] {
        write(&folder, name, "mine");
    }
    let export = |to| {
        judge(&["export", "yamshchiki", to, "--layout=kattis"])
            .current_dir(&folder)
            .assert()
            .code(1)
    };
    export(".").stderr(contains("data exists").and(contains("problem.yaml exists")));
    export("all.zip").stderr(contains("all.zip exists"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
}

#[cfg(unix)]
#[test]
fn every_export_opens_whole_and_never_varies() {
    for layout in ["oj", "ejudge", "kattis", "domjudge"] {
        let folder = tempfile::tempdir().unwrap();
        let call = |arguments: &[&str]| judge(arguments).current_dir(&folder).assert().success();
        for to in ["folder", "folder.zip/", "all.zip"] {
            // The second export would be refused if a byte differed.
            for _ in 0..2 {
                call(&["export", "yamshchiki", to, "--layout", layout])
                    .stdout(contains("30 tests"));
            }
            call(&["test", "yamshchiki", "--tests", to])
                .stdout(contains("30 of 30 tests"))
                .stderr("");
        }
        assert!(folder.path().join("all.zip").is_file());
    }
}

#[test]
fn each_layout_has_the_statement_in_the_chosen_language() {
    for (layout, file, start) in [
        ("oj", "statement/problem.md", "# "),
        ("ejudge", "statement.xml", "<title>"),
        ("kattis", "problem.yaml", "name: \""),
        ("kattis", "problem_statement/problem.CODE.tex", "\\problemname{"),
    ] {
        for (code, title) in [("en", "Coachmen"), ("ru", "Ямщики")] {
            let folder = tempfile::tempdir().unwrap();
            judge(&["export", "yamshchiki", "--layout", layout, "--statement", code])
                .arg(folder.path())
                .assert()
                .success();
            let text = fs::read_to_string(folder.path().join(file.replace("CODE", code))).unwrap();
            assert!(text.contains(&format!("{start}{title}")), "{text}");
        }
    }
}

/// The listing's groups, in the order of the tests; and the texts of `problem.cfg` and `valuer.cfg`.
fn ejudge_problem(problem: &str) -> (Vec<usize>, String, String) {
    let folder = tempfile::tempdir().unwrap();
    let listing = stdout(judge(&["export", problem, "--layout", "ejudge"]).arg(folder.path()));
    let groups = listing.lines().filter_map(|line| line.split(", group ").nth(1)?.parse().ok());
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap_or_default();
    (groups.collect(), read("problem.cfg"), read("valuer.cfg"))
}

fn range(groups: &[usize], group: usize) -> String {
    assert!(groups.is_sorted());
    let before = |group| groups.partition_point(|&other| other < group);
    format!("tests {}-{};", before(group) + 1, before(group + 1))
}

#[test]
fn lift_goes_to_ejudge_with_its_limits_and_groups() {
    let (groups, config, valuer) = ejudge_problem("lift");
    for line in [
        "time_limit = 1",
        "real_time_limit = 4",
        "max_rss_size = 64M",
        "lang_max_rss_size = \"pypy3=128M\"",
        "lang_max_rss_size = \"node=128M\"",
        "lang_max_rss_size = \"dotnet-cs=128M\"",
        "interactive_valuer = 1",
        "open_tests = \"1-3:full,4-42:brief\"",
        "long_name = \"Moving the Safe\"",
    ] {
        assert!(config.lines().any(|it| it == line), "{line}");
    }
    assert!(
        config.contains("full_score = 100\ntest_score = 0\n")
            && !config.contains("test_score_list")
    );
    assert!(!config.contains("python3=") && !config.contains("lang_max_vm_size = \"node"));
    let line = |(group, points)| {
        format!("group {group} {{ {} score {points}; }}\n", range(&groups, group))
    };
    assert_eq!(valuer, [0, 30, 30, 20, 20].into_iter().enumerate().map(line).collect::<String>());

    let (_, config, valuer) = ejudge_problem("yamshchiki");
    assert!(config.contains("full_score = 100\ntest_score = 0\n"));
    assert!(config.ends_with("check_cmd = \"check\"\n") && valuer.is_empty());
}

#[test]
#[ignore = "makes the whole suite of metropolis"]
fn subtasks_of_metropolis_require_their_samples_in_ejudge() {
    let (groups, _, valuer) = ejudge_problem("metropolis");
    let sample = |at| format!("group sample{at} {{ tests {at}-{at}; score 0; }}\n");
    let subtask = |(group, points)| {
        let needs = if group <= 2 { "sample1" } else { "sample1, sample2, sample3" };
        format!("group {group} {{ {} score {points}; requires {needs}; }}\n", range(&groups, group))
    };
    let subtasks = (1..).zip([10, 10, 17, 17, 19, 19, 8]).map(subtask);
    assert_eq!(valuer, (1..=3).map(sample).chain(subtasks).collect::<String>());
}
