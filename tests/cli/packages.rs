//! `export` for DOMjudge, and with a coach's own limits.

use crate::support::{all_problems, count_entries, entries, file_name, judge, problem, read};
use predicates::str::{contains, starts_with};
use std::collections::BTreeSet;
use tempfile::TempDir;

struct Exported {
    folder: TempDir,
    stderr: String,
}

impl Exported {
    fn new(arguments: &str) -> Exported {
        let folder = tempfile::tempdir().unwrap();
        let mut export = judge(&["export"]);
        let run = export.args(arguments.split(' ')).arg(folder.path()).assert().success();
        Exported { folder, stderr: String::from_utf8_lossy(&run.get_output().stderr).into() }
    }

    fn read(&self, name: &str) -> String {
        read(self.folder.path().join(name))
    }

    fn assert_has(&self, name: &str, part: &str) {
        assert!(self.read(name).contains(part), "{name} lacks {part}");
    }

    fn assert_ends(&self, name: &str, end: &str) {
        assert!(self.read(name).ends_with(end), "{name} does not end in {end}");
    }

    fn names_of_solutions(&self) -> BTreeSet<String> {
        let verdicts = entries(self.folder.path().join("submissions"));
        verdicts.iter().flat_map(entries).map(|path| file_name(&path)).collect()
    }
}

const PAGE: &str = "problem_statement/problem.html";

#[test]
fn the_page_for_domjudge_stands_alone() {
    for code in ["en", "ru"] {
        let package = Exported::new(&format!("yamshchiki --layout domjudge --statement {code}"));
        package.assert_has(PAGE, r#"<meta charset="utf-8">"#);
        let [first, second] = problem("yamshchiki").samples else { panic!("there are two") };
        for text in [first.input, first.answer, second.input, second.answer] {
            package.assert_has(PAGE, text);
        }
        for outside in ["src=", "href=", "url(", "<script"] {
            assert!(!package.read(PAGE).contains(outside), "{outside}");
        }
    }
}

#[test]
fn the_page_for_domjudge_names_the_limit_that_is_set() {
    let english = Exported::new("yamshchiki --layout domjudge --statement en");
    let line =
        "Time limit: 2 s. Memory limit: 192 MB. Of that, the heap in Java and Kotlin: 64 MB.";
    english.assert_has(PAGE, line);
    let russian = Exported::new("yamshchiki --layout domjudge --statement ru");
    russian.assert_has(
        PAGE,
        "2 с. Ограничение по памяти: 192 МБ. Из них куча в Java и Kotlin: 64 МБ.",
    );
    for package in [english, russian] {
        package.assert_ends("problem.yaml", "  memory: 192\nvalidation: custom\n");
    }
}

/// Its importer fails on an empty one.
#[test]
fn domjudge_gets_no_settings_for_tests_where_there_are_no_groups() {
    let package = Exported::new("yamshchiki --layout domjudge");
    assert!(package.folder.path().join("data").is_dir());
    assert!(!package.folder.path().join("data/testdata.yaml").exists());
}

#[test]
fn domjudge_sums_the_groups_with_flags_that_it_knows() {
    let package = Exported::new("lift --layout domjudge");
    package.assert_ends("problem.yaml", "type: scoring\n");
    package.assert_ends("data/testdata.yaml", "grader_flags: ignore_sample\n");
    package.assert_ends("data/secret/testdata.yaml", "grader_flags: sum\n");
    let of_a_group = "accept_score: 20\nrange: 0 20\ngrader_flags: min\n";
    package.assert_ends("data/secret/group3/testdata.yaml", of_a_group);
}

#[test]
fn domjudge_gets_a_solution_with_points_under_its_verdict() {
    let package = Exported::new("lift --layout domjudge");
    package.assert_has("submissions/time_limit_exceeded/spfa.rs", "80 points");
    assert!(!package.stderr.contains("left out"));
}

/// Kattis would derive its time limit from it.
#[test]
fn no_package_has_the_textbook_in_python() {
    for layout in ["kattis", "domjudge"] {
        let names = Exported::new(&format!("lift --layout {layout}")).names_of_solutions();
        assert!(names.contains("textbook.rs"));
        assert!(!names.contains("textbook.py"));
    }
}

const OWN_LIMITS_IN_ENGLISH: &str = "limit: 1.25 s. Memory limit: 256 MB.\n";

fn with_own_limits(layout: &str) -> Exported {
    Exported::new(&format!("yamshchiki --layout {layout} --time-limit 1.25 --memory-limit 256"))
}

#[test]
fn own_limits_reach_oj() {
    with_own_limits("oj").assert_has("statement/problem.md", OWN_LIMITS_IN_ENGLISH);
}

#[test]
fn own_limits_reach_ejudge() {
    let package = with_own_limits("ejudge");
    package.assert_has("statement.xml", OWN_LIMITS_IN_ENGLISH.trim());
    let settings = indoc::indoc! {"
        time_limit_millis = 1250
        real_time_limit = 5
        disable_vm_size_limit = 1
        max_rss_size = 256M
    "};
    package.assert_has("problem.cfg", settings);
    package.assert_has("problem.cfg", r#""pypy3=320M""#);
}

#[test]
fn whole_seconds_reach_ejudge_as_seconds() {
    let package = Exported::new("yamshchiki --layout ejudge --time-limit 5");
    package.assert_has("problem.cfg", "\ntime_limit = 5\n");
    package.assert_has("problem.cfg", "max_rss_size = 64M");
}

#[test]
fn own_limits_reach_kattis() {
    let package = with_own_limits("kattis");
    package.assert_has(".timelimit", "1.25\n");
    package.assert_has("problem.yaml", "memory: 256\n");
    package.assert_has("problem_statement/problem.en.tex", OWN_LIMITS_IN_ENGLISH);
    package
        .assert_has("problem_statement/problem.ru.tex", "1,25 с. Ограничение по памяти: 256 МБ.\n");
}

#[test]
fn own_limits_reach_domjudge() {
    let package = with_own_limits("domjudge");
    package.assert_has(".timelimit", "1.25\n");
    package.assert_has("problem.yaml", "memory: 384\n");
    let line = "1.25 s. Memory limit: 384 MB. Of that, the heap in Java and Kotlin: 256 MB.";
    package.assert_has(PAGE, line);
}

#[test]
fn a_solution_whose_verdict_may_change_is_left_out_and_named() {
    struct Case {
        options: &'static str,
        is_kept: fn(name: &str) -> bool,
    }
    let whole = Exported::new("lift --layout kattis");
    assert_eq!(whole.stderr, "");
    let all = whole.names_of_solutions();
    assert!(all.contains("lift.rs") && all.contains("spfa.rs") && all.len() > 2);

    for Case { options, is_kept } in [
        Case { options: "kattis --time-limit 1 --memory-limit 256", is_kept: |_| true },
        Case { options: "kattis --time-limit 5", is_kept: |name| name != "spfa.rs" },
        Case { options: "kattis --time-limit 0.5", is_kept: |name| name == "lift.rs" },
        Case { options: "kattis --memory-limit 32", is_kept: |name| name == "lift.rs" },
        Case {
            options: "domjudge --time-limit 0.5",
            is_kept: |name| name == "lift.rs" || name == "spfa.rs",
        },
        Case { options: "domjudge --memory-limit 32", is_kept: |_| true },
    ] {
        let package = Exported::new(&format!("lift --layout {options}"));
        let kept: BTreeSet<_> = all.iter().filter(|name| is_kept(name)).cloned().collect();
        assert_eq!(package.names_of_solutions(), kept, "{options}");
        for name in &all {
            let is_named = package.stderr.contains(&format!("/{name}: "));
            assert_eq!(is_named, !is_kept(name), "{options}: {name}");
        }
    }
}

#[test]
fn a_limit_that_cannot_be_held_is_refused_before_anything_is_written() {
    struct Case {
        option: &'static str,
        code: i32,
        message: &'static str,
    }
    let folder = tempfile::tempdir().unwrap();
    for Case { option, code, message } in [
        Case { option: "--time-limit=0", code: 2, message: "above 0" },
        Case { option: "--time-limit=nan", code: 2, message: "above 0" },
        Case { option: "--time-limit=1e9", code: 2, message: "at most a day" },
        Case { option: "--memory-limit=1.5", code: 2, message: "invalid" },
        Case { option: "--time-limit=1.0005", code: 1, message: "whole number of milliseconds" },
        Case { option: "--time-limit=0.001", code: 1, message: "needs at least" },
        Case { option: "--memory-limit=1", code: 1, message: "needs at least" },
    ] {
        let run = judge(&["export", "lift", "new", option]).current_dir(&folder).assert();
        run.code(code).stdout("").stderr(contains(message));
        assert_eq!(count_entries(&folder), 0);
    }
}

#[test]
fn a_limit_of_whole_milliseconds_is_taken() {
    let folder = tempfile::tempdir().unwrap();
    let run = judge(&["export", "lift", "new", "--time-limit=1.001"]).current_dir(&folder).assert();
    run.success().stdout(starts_with("sample-1.in"));
}

/// Kattis caps the address space. The time is left roomy, so that the machine's speed cannot matter.
#[cfg(target_os = "linux")]
#[test]
#[ignore = "makes every suite"]
fn our_solutions_pass_their_suites_in_the_least_memory_that_export_takes() {
    for problem in all_problems() {
        let run = format!("prlimit --as={} {{program}}", problem.least_limits.mebibytes << 20);
        let mut test = judge(&["test", problem.name, &format!("dist/{}.rs", problem.name)]);
        test.args(["--build", "rustc -O {source} -o {program}", "--run", &run]);
        test.assert().success();
    }
}
