//! The advice to a source that needs a file beside it.

use crate::support::{both_streams, stand::Stand};
use assert_cmd::Command;
use std::time::Duration;

struct Needy {
    name: &'static str,
    text: &'static str,
    neighbour: &'static str,
}

fn assert_is_told_of_its_neighbour(needy: Needy) {
    let stand = Stand::new();
    let mut test = stand.command(&stand.write(needy.name, needy.text));
    test.env("PYTHONPATH", stand.path(""));
    assert!(!both_streams(&mut test).contains("one file"));

    // Whoever read it would wait for ever.
    Command::new("mkfifo").arg(stand.path(needy.neighbour)).assert().success();
    let told = both_streams(test.timeout(Duration::from_secs(100)));
    let advice = format!("A judge takes one file, so {} is not there", needy.neighbour);
    assert!(told.contains(&advice), "{told}");
    assert!(!told.contains("solution."), "{told}");
}

#[test]
fn rust_is_told_that_its_module_is_not_there() {
    let text = "mod stairs; fn main() {}";
    assert_is_told_of_its_neighbour(Needy { name: "my.rs", text, neighbour: "stairs.rs" });
}

#[test]
#[ignore = "needs g++"]
fn cpp_is_told_that_its_header_is_not_there() {
    let text = r#"#include "floors.h""#;
    assert_is_told_of_its_neighbour(Needy { name: "my.cpp", text, neighbour: "floors.h" });
}

#[test]
#[ignore = "needs every compiler"]
fn each_other_language_is_told_that_its_neighbour_is_not_there() {
    for needy in [
        Needy { name: "my.py", text: "import floors", neighbour: "floors.py" },
        Needy { name: "my.pas", text: "uses Lifts; begin end.", neighbour: "lifts.pas" },
        Needy { name: "My.java", text: "class My { Aid aid; }", neighbour: "Aid.java" },
        Needy { name: "my.js", text: "require('./steps')", neighbour: "steps.js" },
        Needy { name: "my.mjs", text: "import './walks.js'", neighbour: "walks.js" },
        Needy { name: "my.cs", text: "new Box();", neighbour: "Box.cs" },
    ] {
        assert_is_told_of_its_neighbour(needy);
    }
}

#[test]
#[ignore = "needs Java"]
fn nobody_is_told_to_copy_from_a_classmate() {
    let stand = Stand::new();
    stand.write("second.java", "class Scan {}");
    let first = stand.write("first.java", "class first { Scan scan; int floor = second; }");
    let told = both_streams(&mut stand.command(&first));
    assert!(told.contains("compile error"), "{told}");
    assert!(!told.contains("second.java"), "{told}");
}
