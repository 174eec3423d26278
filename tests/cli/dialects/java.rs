//! The forms of `main`, and the JDKs that can start them.

use crate::support::{both_streams, stand::Stand, stderr};
use assert_cmd::Command;
use indoc::indoc;
use predicates::prelude::*;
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
            run.code(1).stdout("").stderr(contains("needs JDK 25 or later"));
        }
    }
}

#[test]
#[ignore = "needs Java"]
fn a_main_that_is_too_new_for_the_jdk_costs_a_student_no_points() {
    let stand = Stand::new();
    stand.write("class/A.java", "class A { void main() { System.out.println(7); } }");
    stand.write("class/B.java", "public class B { static void main() { IO.println(7); } }");
    stand.write("class/C.java", "class C { static void main() { Typo.println(7); } }");
    let run = stand.judge(&["test", "lift", "class", "--tests=."]).assert();
    let result = if version_of_java() >= 25 { " OK\n" } else { " not judged\n" };
    run.stdout(contains(result).count(2)).stdout(contains(" compile error\n").count(1));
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
        public class Helper {
            void main(String[] arguments) { System.out.println(9); }
        }
    "};
    Stand::new().test_source("Helper.java", text).success();
}

#[test]
#[ignore = "needs Java"]
fn a_public_class_that_comes_first_is_started_by_a_jdk_that_can_start_it() {
    let text = indoc! {"
        public class Task {
            void main() { System.out.println(7); }
        }
        class Trial {
            public static void main(String[] arguments) { System.out.println(8); }
        }
    "};
    let run = Stand::new().test_source("Task.java", text);
    if version_of_java() >= 25 {
        run.success();
    } else {
        run.stdout(contains("found 8"));
    }
}

#[test]
#[ignore = "needs Java"]
fn a_method_that_no_jdk_would_start_is_no_main() {
    let text = indoc! {"
        class NotVoid { int main() { return 7; } }
        class Hidden { private void main() {} }
        abstract class Abstract { void main() {} }
        class NeedsACost { NeedsACost(int cost) {} void main() {} }
        class Single { private Single() {} void main() {} }
        class Outer { class Inner { void main() {} } }
    "};
    let run = Stand::new().test_source("My.java", text).code(1);
    run.stderr(contains("no class has a method main")).stderr(contains("JDK").not());
}

#[test]
#[ignore = "needs Java"]
fn a_brace_too_many_is_not_blamed_on_the_jdk() {
    let text = "class Task { }\npublic static void main(String[] arguments) {}\n}";
    let run = Stand::new().test_source("My.java", text).code(1);
    run.stderr(contains("compile error")).stderr(contains("JDK").not());
}

/// The tools are stand-ins, which fail to build anything.
#[test]
fn a_jdk_is_named_as_the_cause_just_if_it_is_too_old() {
    let errors_under = |version: &str| {
        let java = format!(r#"echo 'openjdk version "{version}"' >&2; test "$2" = -version"#);
        let stand = Stand::new();
        stand.fake_tool("javac", "");
        let mut test = stand.command(&stand.write("My.java", ""));
        stderr(test.env("PATH", stand.fake_tool("java", &java)))
    };
    assert!(errors_under("1.8.0_412").starts_with("judge: JDK 8 is too old"));
    assert!(errors_under("10.0.2").starts_with("judge: JDK 10 is too old"));
    assert!(!errors_under("11.0.2").contains("too old"));
}

#[test]
#[ignore = "needs Java"]
fn the_installed_jdk_runs_a_solution_or_is_called_too_old() {
    let text = "class A { public static void main(String[] words) { System.out.println(7); } }";
    let run = Stand::new().test_source("A.java", text);
    if version_of_java() >= 11 {
        run.success();
    } else {
        run.code(1).stdout("").stderr(contains("is too old: the judge needs JDK 11 or later"));
    }
}
