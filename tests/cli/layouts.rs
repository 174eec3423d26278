//! Tests in the layouts that coaches have, in folders and in archives.

use crate::support::like;
use crate::support::stand::{Stand, INPUT};
use assert_cmd::assert::Assert;
use predicates::str::contains;
use std::io::{Cursor, Write};
use std::os::unix::fs::symlink;
use zip::write::{SimpleFileOptions, ZipWriter};

/// What a folder or an archive holds.
#[derive(Default)]
struct Tree(Vec<File>);

struct File {
    name: String,
    text: &'static str,
}

impl Tree {
    /// Tests 1 and 2, where `#` stands for the number. A solution that prints 7 fails the second.
    fn of_two_tests(input: &str, answer: &str) -> Tree {
        Tree::default()
            .with(&input.replace('#', "1"), INPUT)
            .with(&answer.replace('#', "1"), "7")
            .with(&input.replace('#', "2"), "9 1 1 1 1 0")
            .with(&answer.replace('#', "2"), "8")
    }

    fn of_empty_files(count: u32) -> Tree {
        Tree((0..count).map(|number| File { name: format!("{number}.out"), text: "" }).collect())
    }

    fn with(mut self, name: &str, text: &'static str) -> Tree {
        self.0.push(File { name: name.into(), text });
        self
    }

    fn zipped(&self) -> Vec<u8> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for File { name, text } in &self.0 {
            zip.start_file(name, SimpleFileOptions::default()).unwrap();
            zip.write_all(text.as_bytes()).unwrap();
        }
        zip.finish().unwrap().into_inner()
    }

    /// A stand with these files in its folder `all`.
    fn laid_out(&self) -> Stand {
        let stand = Stand::empty();
        for File { name, text } in &self.0 {
            stand.write(&format!("all/{name}"), text);
        }
        stand
    }

    /// The results on a folder of the files, and on an archive of them.
    fn test_both_ways(&self) -> [Assert; 2] {
        [test(&self.laid_out(), "all"), test_archive(self.zipped())]
    }
}

fn test(stand: &Stand, tests: &str) -> Assert {
    stand.judge(&["test", "lift", "--tests", tests]).arg(stand.script("echo 7")).assert()
}

fn test_archive(bytes: Vec<u8>) -> Assert {
    let stand = Stand::empty();
    stand.write("all.zip", bytes);
    test(&stand, "all.zip")
}

#[test]
fn one_rule_pairs_every_layout() {
    struct Layout {
        input: &'static str,
        answer: &'static str,
        name: &'static str,
    }
    for Layout { input, answer, name } in [
        Layout { input: "input0#.txt", answer: "output0#.txt", name: "0#" },
        Layout { input: "in#.txt", answer: "ans#.txt", name: "#" },
        Layout { input: "IN_#.TXT", answer: "Out_#.txt", name: "#" },
        Layout { input: "input.#", answer: "output.#", name: "#" },
        Layout { input: "тест#_in", answer: "тест#_out", name: "тест#" },
        Layout { input: "#/input.txt", answer: "#/output.txt", name: "#" },
        Layout { input: "in/#.txt", answer: "out/#.txt", name: "#" },
        Layout { input: "input/input#.txt", answer: "output/output#.txt", name: "#" },
        Layout { input: "#.in.txt", answer: "#.out", name: "#" },
        Layout { input: "test#.txt", answer: "test#.ans", name: "test#" },
        Layout { input: "lift/tests/0#", answer: "lift/tests/0#.a", name: "0#" },
        Layout {
            input: "data/secret/group#/1.in",
            answer: "data/secret/group#/1.ans",
            name: "group#/1",
        },
        Layout { input: "big_input#.in", answer: "big_input#.out", name: "big_input#" },
    ] {
        let tests = Tree::of_two_tests(input, answer);
        let tree = tests.with("README.txt", "tests 1 to 2").with("check.cpp", "tests 1 to 2");
        let first = name.replace('#', "1");
        let second = name.replace('#', "2");
        let report = format!("OK  {first} ...WA  {second} ...1 of 2 tests...");
        for run in tree.test_both_ways() {
            run.code(1).stderr("").stdout(like(&report));
        }
    }
}

#[test]
fn a_stray_test_hides_no_others() {
    let tests = Tree::of_two_tests("tests/#.in", "tests/#.out");
    for run in tests.with("lift.in", INPUT).with("lift.out", "7").test_both_ways() {
        run.code(1).stdout(like("OK  lift ...OK  tests/1 ...WA  tests/2 ..."));
    }
}

#[test]
fn what_looks_like_a_test_and_is_not_run_is_named() {
    let by_name =
        ["3.out", "1.out", "3.in.bak", "input3.csv", "more.zip", ".3.in", "3.txt", "input.txt"];
    let by_content = ["3.i", "max.test", "3/stdin", "big", "sample.txt"];
    for name in by_name.into_iter().chain(by_content) {
        for run in Tree::of_two_tests("#.in", "#.ans").with(name, INPUT).test_both_ways() {
            let run = run.stdout(contains("1 of 2 tests"));
            run.stderr(like(&format!("judge: skipped all.../{name}: ...")));
        }
    }
}

#[test]
fn an_ambiguous_pair_or_a_missing_answer_runs_nothing() {
    struct Case {
        extra: &'static str,
        message: &'static str,
    }
    for Case { extra, message } in [
        Case { extra: "1.in.txt", message: "...ambiguous.../1.in or .../1.in.txt\n..." },
        Case { extra: "output2.txt", message: "...ambiguous.../2.out or .../output2.txt\n..." },
        Case { extra: "old/input3.txt", message: ".../old/input3.txt has no answer..." },
    ] {
        for run in Tree::of_two_tests("#.in", "#.out").with(extra, INPUT).test_both_ways() {
            run.code(1).stdout("").stderr(like(message));
        }
    }
}

#[test]
fn a_loop_of_links_is_named_and_left() {
    let stand = Tree::of_two_tests("#.in", "#.out").laid_out();
    symlink(".", stand.path("all/again")).unwrap();
    symlink("..", stand.path("all/up")).unwrap();
    test(&stand, "all").stdout(contains("1 of 2 tests")).stderr(contains("a link leads").count(2));
}

#[test]
fn a_link_to_another_folder_is_followed_and_a_broken_one_is_an_error() {
    let stand = Tree::of_two_tests("../kept/#.in", "../kept/#.out").with("README", "").laid_out();
    symlink("../kept", stand.path("all/linked")).unwrap();
    test(&stand, "all").stdout(contains("1 of 2 tests")).stderr("");

    symlink("gone", stand.path("all/3.in")).unwrap();
    stand.write("all/3.out", "7");
    test(&stand, "all").code(1).stderr(contains("cannot read all/3.in"));
}

#[test]
fn folders_may_be_nested_32_deep() {
    let nested = |depth| {
        let folder = "a/".repeat(depth);
        Tree::of_two_tests(&format!("{folder}#.in"), &format!("{folder}#.out")).laid_out()
    };
    test(&nested(32), "all").stdout(contains("1 of 2 tests"));
    test(&nested(33), "all").stdout("").stderr(contains("more than 32 deep"));
}

#[test]
fn an_archive_is_never_unpacked() {
    let stand = Stand::empty();
    let outside = stand.path("outside");
    let input = format!("{}/#.in", outside.display());
    let answer = format!(r"../../{}\#.out", outside.display());
    stand.write("all.zip", Tree::of_two_tests(&input, &answer).zipped());
    test(&stand, "all.zip").stdout(contains("1 of 2 tests")).stdout(contains("unzip -p all.zip"));
    assert!(!outside.exists());
}

fn places_of(part: &[u8], bytes: &[u8]) -> Vec<usize> {
    let places: Vec<_> = (0..bytes.len()).filter(|&at| bytes[at..].starts_with(part)).collect();
    assert!(!places.is_empty());
    places
}

/// An archive whose directory gives this unpacked size for every file.
fn claiming(size: u32, tree: &Tree) -> Vec<u8> {
    const PLACE_OF_THE_SIZE: usize = 24;
    let mut bytes = tree.zipped();
    for record in places_of(b"PK\x01\x02", &bytes) {
        bytes[record + PLACE_OF_THE_SIZE..][..4].copy_from_slice(&size.to_le_bytes());
    }
    bytes
}

/// An archive in which the files of test 2 have the names of test 1.
fn with_twins(tree: &Tree) -> Vec<u8> {
    let mut bytes = tree.zipped();
    for name in places_of(b"2.", &bytes) {
        bytes[name] = b'1';
    }
    bytes
}

#[test]
fn an_archive_past_a_limit_or_unsound_is_refused() {
    struct Case {
        bytes: Vec<u8>,
        cause: &'static str,
    }
    let tests = Tree::of_two_tests("#.in", "#.out");
    let deep = Tree::default().with(&"a/".repeat(34), INPUT);
    for Case { bytes, cause } in [
        Case { bytes: b"plain text".to_vec(), cause: "not a folder or a sound .zip" },
        Case { bytes: Tree::of_empty_files(20_001).zipped(), cause: "more than 20000 files" },
        Case { bytes: claiming(129 << 20, &tests), cause: "more than 128 MiB" },
        Case { bytes: claiming(128 << 20, &Tree::of_empty_files(17)), cause: "more than 2048 MiB" },
        Case { bytes: claiming(1, &tests), cause: "its size is not what the archive says" },
        Case { bytes: deep.zipped(), cause: "more than 32 deep" },
        Case { bytes: with_twins(&tests), cause: "the same name" },
    ] {
        test_archive(bytes).code(1).stdout("").stderr(contains(cause));
    }
}
