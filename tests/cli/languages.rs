//! Each language, and files in none.

use crate::support::programs::{java, PROGRAMS};
use crate::support::{like, stand::Stand};
use predicates::prelude::*;
use predicates::str::{contains, starts_with};
use std::path::Path;

#[test]
#[ignore = "needs every compiler"]
fn each_language_can_be_named_and_gives_a_wrong_answer() {
    let stand = Stand::new();
    for program in PROGRAMS {
        let mut test = stand.command(&stand.write("source.txt", program.subtracting("2")));
        test.args(["--language", program.language]).assert().stdout(like("WA ...found 8..."));
    }
}

#[test]
#[ignore = "needs every compiler"]
fn each_language_gives_a_compile_error_with_the_files_name() {
    let stand = Stand::new();
    for program in PROGRAMS {
        let run = stand.test_source(program.name, &program.subtracting(")")).code(1);
        run.stderr(contains("compile error")).stderr(contains(program.name));
    }
}

#[test]
#[ignore = "needs PyPy"]
fn pypy_runs_a_source_when_it_is_named() {
    let stand = Stand::new();
    let subtracting = |number: u32| {
        let text = format!("import __pypy__; print(int(input().split()[0]) - {number})");
        stand.command(&stand.write("a.py", text)).args(["--language", "pypy"]).assert()
    };
    subtracting(3).stdout(starts_with("OK "));
    subtracting(2).stdout(starts_with("WA "));
}

#[test]
#[ignore = "needs every compiler"]
fn each_runtime_has_its_own_way_to_crash() {
    struct Case<'a> {
        name: &'a str,
        text: &'a str,
        report: &'a str,
    }
    let stand = Stand::new();
    for Case { name, text, report } in [
        Case {
            name: "a.py",
            text: "import threading; threading.Thread(target=lambda: 1 / 0).start()",
            report: "RE ...",
        },
        Case {
            name: "a.java",
            text: &java("a[0] = null;"),
            report: "RE ...ArrayIndexOutOfBounds...",
        },
        Case {
            name: "a.pas",
            text: "var n: longint; begin read(n); write(1 div (n - 10)) end.",
            report: "RE ...Pascal's for a division by zero...",
        },
        Case {
            name: "a.pas",
            text: "var p: ^byte; begin p := nil; write(p^) end.",
            report: "RE ...Pascal's for an access violation...",
        },
        Case {
            name: "a.pas",
            text: "begin runerror(202) end.",
            report: "RE ...202, Pascal's for a stack overflow\n...",
        },
        Case {
            name: "a.pas",
            text: "uses sysutils; begin strtoint('x') end.",
            report: "RE ...217, Pascal's for an unhandled exception...",
        },
        Case { name: "a.js", text: "null[0]", report: "RE ...a.js:1..." },
    ] {
        let run = stand.command(&stand.write(name, text)).arg("--time-limit=20").assert();
        run.append_context("source", text.to_string()).stdout(like(report));
    }
}

#[test]
#[ignore = "needs Go"]
fn go_in_another_package_is_told_of_package_main() {
    let stand = Stand::new();
    let run = stand.test_source("my.go", "package lift; func main() {}");
    run.code(1).stdout("").stderr(like("judge: compile error...`package main`..."));

    let typo = stand.test_source("my.go", "package main; func main() { typo() }");
    typo.code(1).stderr(contains("`package main`").not());
}

#[test]
fn a_source_that_does_not_compile_is_an_error() {
    let run = Stand::new().test_source("broken.RS", "fn main() { x }");
    run.code(1).stdout("").stderr(like("judge: compile error...broken.RS:1..."));
}

#[test]
fn a_missing_file_is_an_error() {
    Stand::new().test(Path::new("missing.rs")).code(1).stderr(contains("cannot read missing.rs"));
}

#[test]
fn a_script_must_be_executable() {
    Stand::new().test_source("run.sh", "#!/bin/sh").code(1).stderr(contains("not executable"));
}

#[test]
fn an_unknown_ending_gets_the_languages_and_the_ways_round() {
    let stand = Stand::new();
    let text = "main = print 7";
    for file in [stand.write("a.hs", text), stand.executable("b.hs", text)] {
        let run = stand.test(&file).code(1).stdout("");
        run.stderr(like("...pascal (.pas...pypy...--run...wrapper..."));
    }
}

#[test]
fn an_unknown_language_gets_the_known_ones() {
    let stand = Stand::new();
    let mut test = stand.command(&stand.rust(""));
    test.args(["--language", "haskell"]).assert().code(2).stderr(contains("pypy"));
}

#[test]
fn a_missing_compiler_is_named_with_how_to_get_it() {
    struct Case {
        name: &'static str,
        message: &'static str,
    }
    let stand = Stand::new();
    for Case { name, message } in [
        Case { name: "a.cpp", message: "...needs g++...apt install g++\n" },
        Case { name: "a.js", message: "...needs node...apt install nodejs\n" },
        Case { name: "a.cs", message: "...needs mcs...apt install mono-mcs..." },
        Case { name: "a.py", message: "...needs python3...apt install python3\n" },
        Case { name: "a.java", message: "...needs java:...apt install default-jdk-headless\n" },
    ] {
        let mut test = stand.command(&stand.write(name, ""));
        test.env("PATH", stand.path("")).assert().code(1).stderr(like(message));
    }
}

#[test]
fn a_script_runs_under_any_name() {
    let stand = Stand::new();
    stand.test(&stand.executable("a.rb", "#!/bin/sh\necho 7")).success();
}

#[test]
fn a_shell_script_needs_no_first_line() {
    let stand = Stand::new();
    stand.test(&stand.executable("run.sh", "echo 7")).success();
    stand.test(&stand.executable("RUN.SH", "echo 7")).success();
}

#[test]
fn an_attribute_of_rust_names_no_interpreter() {
    let stand = Stand::new();
    stand
        .test(&stand.executable("a.rust", "#![allow(unused)]"))
        .code(1)
        .stderr(contains("wrapper"));
}

#[test]
fn a_script_with_crlf_is_told_of_it() {
    let stand = Stand::new();
    let script = stand.executable("crlf", "#!/bin/sh\r\necho 7");
    stand.test(&script).code(1).stderr(contains("free of CR"));
}
