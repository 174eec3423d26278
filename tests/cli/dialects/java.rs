//! The forms of `main`.

use crate::support::{both_streams, stand::Stand};
use assert_cmd::Command;
use indoc::indoc;
use predicates::str::contains;

fn version_of_java() -> u32 {
    let text = both_streams(Command::new("javac").arg("-version"));
    let (_, version) = text.split_once("javac ").unwrap();
    version.split(|c: char| !c.is_ascii_digit()).next().unwrap().parse().unwrap()
}

#[test]
#[ignore = "needs Java"]
fn the_mains_of_java_25_are_taken_just_by_a_jdk_that_can_run_them() {
    let inherited = indoc! {"
        abstract class Base {
            void main() { System.out.println(7); }
        }
        class Task extends Base {}
    "};
    let stand = Stand::new();
    for text in [
        "void main() { IO.println(7); }",
        "class A { void main() { System.out.println(7); } }",
        "class A { static void main() { System.out.println(7); } }",
        inherited,
    ] {
        let run = stand.test_source("My.java", text);
        if version_of_java() >= 25 {
            run.success();
        } else {
            run.code(1).stdout("").stderr(contains("compile error"));
        }
    }
}

#[test]
#[ignore = "needs Java"]
fn a_helper_called_main_does_not_take_the_place_of_the_classic_one() {
    let text = indoc! {"
        class Aid {
            void main() { System.out.println(8); }
        }
        class Task {
            public static void main(String[] arguments) { System.out.println(7); }
        }
    "};
    Stand::new().test_source("My.java", text).success();
}

#[test]
#[ignore = "needs Java"]
fn a_method_that_no_jdk_would_start_is_no_main() {
    let stand = Stand::new();
    for text in ["class A { int main() { return 7; } }", "class A { private void main() {} }"] {
        stand.test_source("My.java", text).code(1).stderr(contains("no class has a method main"));
    }
}
