//! `export` for DOMjudge, and with a coach's own limits.

use crate::judge;
use predicates::str::{contains, starts_with};
use std::fs;
use std::path::{Path, PathBuf};
use tempfile::TempDir;

struct Exported {
    folder: TempDir,
    stderr: String,
}

impl Exported {
    fn new(arguments: &str) -> Exported {
        let folder = tempfile::tempdir().unwrap();
        let run =
            judge(&["export"]).args(arguments.split(' ')).arg(folder.path()).assert().success();
        Exported { folder, stderr: String::from_utf8_lossy(&run.get_output().stderr).into() }
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.folder.path().join(name)).unwrap()
    }

    fn solutions(&self) -> Vec<PathBuf> {
        let inside = |folder: PathBuf| fs::read_dir(folder).unwrap().map(|it| it.unwrap().path());
        inside(self.folder.path().join("submissions")).flat_map(inside).collect()
    }
}

fn name(path: &Path) -> &str {
    path.file_name().unwrap().to_str().unwrap()
}

#[test]
fn the_page_for_domjudge_stands_alone_and_names_the_limit_that_is_set() {
    for (code, line) in [
        (
            "en",
            "Time limit: 2 s. Memory limit: 192 MB. Of that, the heap in Java and Kotlin: 64 MB.",
        ),
        ("ru", "2 с. Ограничение по памяти: 192 МБ. Из них куча в Java и Kotlin: 64 МБ."),
    ] {
        let package = Exported::new(&format!("yamshchiki --layout domjudge --statement {code}"));
        let page = package.read("problem_statement/problem.html");
        let samples = jury::problems::named("yamshchiki").unwrap().samples;
        let samples = samples.iter().flat_map(|sample| [sample.input, sample.answer]);
        for part in samples.chain([line, "<meta charset=\"utf-8\">"]) {
            assert!(page.contains(part), "{part}");
        }
        assert!(!["src=", "href=", "url(", "<script"].iter().any(|it| page.contains(it)));
        assert!(package.read("problem.yaml").ends_with("  memory: 192\nvalidation: custom\n"));
        // The importer fails on an empty one.
        assert!(!package.folder.path().join("data/testdata.yaml").exists());
    }
}

#[test]
fn domjudge_sums_the_groups_with_flags_that_it_knows() {
    let package = Exported::new("lift --layout domjudge");
    assert!(package.read("problem.yaml").ends_with("type: scoring\n"));
    for (folder, end) in [
        ("", "grader_flags: ignore_sample\n"),
        ("secret/", "grader_flags: sum\n"),
        ("secret/group3/", "accept_score: 20\nrange: 0 20\ngrader_flags: min\n"),
    ] {
        assert!(package.read(&format!("data/{folder}testdata.yaml")).ends_with(end));
    }
    assert!(package.read("submissions/time_limit_exceeded/spfa.rs").contains("80 points"));
    assert!(!package.stderr.contains("left out"));
}

#[test]
fn own_limits_reach_the_configuration_and_every_statement() {
    let (english, russian) =
        ("limit: 1.25 s. Memory limit: 256 MB.\n", "1,25 с. Ограничение по памяти: 256 МБ.\n");
    let ejudge = "time_limit_millis = 1250\nreal_time_limit = 5\ndisable_vm_size_limit = 1\nmax_rss_size = 256M\n";
    for (layout, parts) in [
        ("oj", &[("statement/problem.md", english)][..]),
        (
            "ejudge",
            &[
                ("statement.xml", english.trim()),
                ("problem.cfg", ejudge),
                ("problem.cfg", "\"pypy3=320M\""),
            ],
        ),
        (
            "kattis",
            &[
                (".timelimit", "1.25\n"),
                ("problem.yaml", "memory: 256\n"),
                ("problem_statement/problem.en.tex", english),
                ("problem_statement/problem.ru.tex", russian),
            ],
        ),
        (
            "domjudge",
            &[
                (".timelimit", "1.25\n"),
                ("problem.yaml", "memory: 384\n"),
                (
                    "problem_statement/problem.html",
                    "1.25 s. Memory limit: 384 MB. Of that, the heap in Java and Kotlin: 256 MB.",
                ),
            ],
        ),
    ] {
        let package = Exported::new(&format!(
            "yamshchiki --layout {layout} --time-limit 1.25 --memory-limit 256"
        ));
        for (file, part) in parts {
            assert!(package.read(file).contains(part), "{layout}: {file} lacks {part}");
        }
    }
    let config = Exported::new("yamshchiki --layout ejudge --time-limit 5").read("problem.cfg");
    assert!(config.contains("\ntime_limit = 5\n") && config.contains("max_rss_size = 64M"));
}

#[test]
fn a_solution_whose_verdict_may_change_is_left_out_and_named() {
    let all = Exported::new("lift --layout kattis");
    assert_eq!(all.stderr, "");
    let all_but = |gone: &str| {
        Vec::from_iter(
            all.solutions().iter().map(|it| name(it).to_string()).filter(|it| it != gone),
        )
    };
    let only = |names: &[&str]| Vec::from_iter(names.iter().map(|it| it.to_string()));
    for (options, mut kept) in [
        ("kattis --time-limit 1 --memory-limit 256", all_but("")),
        ("kattis --time-limit 5", all_but("spfa.rs")),
        ("kattis --time-limit 0.5", only(&["lift.rs"])),
        ("kattis --memory-limit 32", only(&["lift.rs"])),
        ("domjudge --time-limit 0.5", only(&["lift.rs", "spfa.rs"])),
        ("domjudge --memory-limit 32", all_but("")),
    ] {
        let package = Exported::new(&format!("lift --layout {options}"));
        let mut names = Vec::from_iter(package.solutions().iter().map(|it| name(it).to_string()));
        names.sort();
        kept.sort();
        assert_eq!(names, kept, "{options}");
        for name in all_but("") {
            assert_eq!(package.stderr.contains(&format!("/{name}: ")), !kept.contains(&name));
        }
    }
}

#[test]
fn a_limit_that_cannot_be_held_is_refused_before_anything_is_written() {
    let folder = tempfile::tempdir().unwrap();
    for (option, code, message) in [
        ("--time-limit=0", 2, "above 0"),
        ("--time-limit=nan", 2, "above 0"),
        ("--time-limit=1e9", 2, "at most a day"),
        ("--memory-limit=1.5", 2, "invalid"),
        ("--time-limit=1.0005", 1, "whole number of milliseconds"),
        ("--time-limit=0.001", 1, "needs at least"),
        ("--memory-limit=1", 1, "needs at least"),
    ] {
        let run = judge(&["export", "lift", "new", option]).current_dir(&folder).assert();
        run.code(code).stdout("").stderr(contains(message));
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
    }
    let run = judge(&["export", "lift", "new", "--time-limit=1.001"]).current_dir(&folder).assert();
    run.success().stdout(starts_with("sample-1.in"));
}

/// Kattis caps the address space. The time is left roomy, so that the machine's speed cannot matter.
#[cfg(target_os = "linux")]
#[test]
#[ignore = "makes every suite"]
fn our_solutions_pass_their_suites_in_the_least_memory_that_export_takes() {
    for problem in jury::problems::ALL {
        let run = format!("prlimit --as={} {{program}}", problem.least_limits.mebibytes << 20);
        let mut test = judge(&["test", problem.name, "--build=rustc -O {source} -o {program}"]);
        test.args(["--run", &run, &format!("dist/{}.rs", problem.name)]).assert().success();
    }
}
