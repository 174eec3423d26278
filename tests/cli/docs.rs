//! The manual stays true: its examples are run, and its links followed.

use crate::support::{file_name, files, judge, read, stdout};
use std::path::PathBuf;

fn pages() -> Vec<PathBuf> {
    let folders = [".", "tests", "tests/slips", "docs", "docs/problems", "docs/statements"];
    folders.into_iter().flat_map(|folder| files(folder, "md")).collect()
}

/// Each piece of a text that lies between these two marks.
fn between<'a>(text: &'a str, start: &str, end: &str) -> Vec<&'a str> {
    text.split(start).skip(1).map(|rest| rest.split(end).next().unwrap()).collect()
}

#[cfg(unix)]
mod examples {
    use super::{between, pages};
    use crate::support::{all_problems, matches, read, stdout, CACHE, JUDGE};
    use assert_cmd::Command;
    use indoc::indoc;
    use std::os::unix::fs::symlink;

    /// Stands in for Cargo, which cannot be called while it runs the tests.
    const CARGO: &str = indoc! {r#"
        cargo() {
            if [ "$1" = judge ]; then
                shift
                "$JUDGE" "$@"
            elif [ "$1 $2 $3" = "run -q -p" ]; then
                solver=$4
                shift 4
                "$SOLVERS/$solver" "$@"
            else
                # A file, since `...` in the page or a pipe could swallow any message.
                : > unknown-command
            fi
        }
        exec 2>&1
    "#};

    /// A `$ ` line of a `console` block, and the output below it.
    struct Example<'a> {
        command: &'a str,
        shown: &'a str,
    }

    fn examples(page: &str) -> Vec<Example<'_>> {
        let mut examples = Vec::new();
        for block in between(page, "```console", "\n```") {
            assert!(block.starts_with("\n$ "), "no command in {block}");
            for text in block.split("\n$ ").skip(1) {
                let (command, shown) = text.split_once('\n').unwrap_or((text, ""));
                examples.push(Example { command, shown });
            }
        }
        examples
    }

    #[test]
    fn each_prints_what_its_page_shows() {
        let solvers = tempfile::tempdir().unwrap();
        let build = |source: &str, name: &str, option: &str| {
            let mut rustc = Command::new("rustc");
            rustc.arg(judge::root().join(source)).current_dir(&solvers);
            rustc.args(["--edition=2021", "--crate-name", name, option]).assert().success();
        };
        build("common-io/src/lib.rs", "common_io", "--crate-type=lib");
        for problem in all_problems() {
            let source = format!("{}/src/main.rs", problem.name);
            build(&source, problem.name, "--extern=common_io=libcommon_io.rlib");
        }
        let scratch = tempfile::tempdir().unwrap();
        symlink(judge::root().join("tests"), scratch.path().join("tests")).unwrap();

        let mut count = 0;
        for page in pages() {
            for Example { command, shown } in examples(&read(&page)) {
                let mut shell = Command::new("sh");
                shell.args(["-c", &format!("{CARGO}{command}")]).current_dir(&scratch);
                shell.envs(CACHE).env("JUDGE", JUDGE).env("SOLVERS", solvers.path());
                let printed = stdout(&mut shell);
                assert!(!scratch.path().join("unknown-command").exists(), "{page:?}: {command}");
                assert!(matches(shown, printed.trim_end()), "{page:?}: {command}\n{printed}");
                count += 1;
            }
        }
        assert!(count >= 30, "{count}");
    }
}

#[test]
fn links_lead_to_files() {
    let mut count = 0;
    for page in pages() {
        for link in between(&read(&page), "](", ")") {
            if link.starts_with("http") {
                continue;
            }
            let target = link.split('#').next().unwrap();
            assert!(page.with_file_name(target).exists(), "{page:?}: {target}");
            count += 1;
        }
    }
    assert!(count >= 100, "{count}");
}

/// Such a picture is named after its sample, as `lift-3.svg` is.
#[test]
fn pictures_of_samples_list_the_steps_that_explain_prints() {
    let mut count = 0;
    for picture in files("docs/pictures", "svg") {
        let name = file_name(&picture);
        let (problem, rest) = name.trim_end_matches(".svg").split_once('-').unwrap();
        let Ok(sample) = rest.parse::<u32>() else { continue };
        let input = format!("tests/samples/{problem}/{sample}.in");
        let told = stdout(&mut judge(&["explain", problem, &input]));
        assert!(told.contains("answer: "));
        let svg = read(&picture).replace("&#160;", " ").replace("&#45;", "-");
        for line in told.lines().filter(|line| !line.starts_with(' ')) {
            assert!(svg.contains(line), "{picture:?} lacks {line:?}");
        }
        count += 1;
    }
    assert_eq!(count, 4);
}

#[test]
fn the_code_in_the_editorial_of_metropolis_is_that_of_its_textbook() {
    let page = read("docs/problems/metropolis.md");
    let [code] = between(&page, "```rust\n", "```")[..] else { panic!("there is one block") };
    assert!(read("tests/solutions/metropolis/textbook.rs").contains(code));
}
