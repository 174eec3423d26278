//! What compilers and solutions say is kept short, and nothing is lost in silence.

use crate::support::stand::{Stand, INPUT};
use crate::support::{judge, stderr};
use indoc::indoc;
use std::path::Path;

fn assert_is_cut_short(stand: &Stand, file: &Path, first_error: &str) {
    let brief = stderr(&mut stand.command(file));
    assert!(brief.lines().count() <= 40, "{brief}");
    assert!(brief.contains(first_error), "{brief}");
    assert!(brief.contains("--all-errors"), "{brief}");

    let whole = stderr(stand.command(file).arg("--all-errors"));
    assert!(whole.lines().count() > 100);
    assert!(!whole.contains("--all-errors"));
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let stand = Stand::new();
    let calls: String = (0..50).map(|number| format!("\nmissing_{number}();")).collect();
    assert_is_cut_short(&stand, &stand.rust(&calls), "my solution.rs:3:1");
}

#[test]
#[ignore = "needs g++"]
fn an_error_in_a_template_of_cpp_is_shown_at_the_students_line() {
    let text = indoc! {"
        #include <algorithm>
        #include <iostream>
        #include <vector>
        struct Stop {};
        int main() {
            std::vector<Stop> all;
            std::sort(all.begin(), all.end());
            std::cout << all;
        }
    "};
    let stand = Stand::new();
    assert_is_cut_short(&stand, &stand.write("my.cpp", text), "my.cpp:7:");
}

fn stderr_of_run(script: &str) -> String {
    let stand = Stand::new();
    stderr(judge(&["run", "lift"]).arg(stand.script(script)).write_stdin(INPUT))
}

#[test]
fn run_passes_on_all_of_a_long_stderr() {
    let numbers: String = (1..=200_000).map(|number| format!("{number}\n")).collect();
    assert!(stderr_of_run("seq 200000 >&2") == numbers);
}

#[test]
fn run_says_when_it_cuts_stderr() {
    let flood = stderr_of_run("seq 4000000 >&2");
    assert!(flood.starts_with("1\n2\n"));
    assert!(flood.contains("\njudge: stderr passed 16 MiB, so "));
    assert!(flood.ends_with("\n4000000\n"));
}
