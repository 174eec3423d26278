//! Sources that the usual standard refuses, and the runtimes of C# and JavaScript.

use crate::stand::Stand;
use crate::{like, write};
use predicates::prelude::*;
use predicates::str::contains;
use std::env;

/// The second run comes from the cache, and `debug` needs a checked build.
fn is_taken_as(name: &str, text: &str, [dialect, usual]: [&str; 2]) {
    let stand = Stand::new();
    let file = write(&stand, name, text);
    let line = format!(
        "{name}: built as {dialect}, since {usual} refuses it: pick {dialect} on the judge\n"
    );
    stand.test(&file).success().stderr(line.clone());
    stand.debug("lift", &file).assert().success().stderr(line).stdout(contains("a checked one"));
}

#[test]
fn other_editions_of_rust() {
    for (edition, body) in [
        ("2024", "if let Some(n) = Some(7) && n > 0 { print!(\"{n}\") }"),
        ("2018", "for &n in [7].into_iter() { async {}; print!(\"{}\", n) }"),
        ("2015", "let async = 7; print!(\"{}\", async)"),
    ] {
        let text = format!("fn main() {{ {body} }}");
        is_taken_as("my.rs", &text, [&format!("Rust {edition}"), "Rust 2021"]);
    }
}

#[test]
fn if_no_dialect_takes_it_the_usual_errors_are_shown_once() {
    let stand = Stand::new();
    let errors = contains("expected identifier, found keyword `async`").count(1);
    let run = stand.test(&stand.rust("let async = typo;"));
    run.code(1).stderr(errors.and(contains("built as").not()));
}

#[test]
#[ignore = "needs g++"]
fn other_standards_of_cpp() {
    for (standard, text) in [
        ("23", "int main() { printf(\"%d\", 7 * std::string(\"ab\").contains('a')); }"),
        ("17", "int main() { int concept = 7; printf(\"%d\", concept); }"),
        ("14", "using namespace std; int size = 7; int main() { printf(\"%d\", size); }"),
        ("11", "int main() { char line[99]; gets(line); puts(\"7\"); }"),
    ] {
        let text = format!("#include <cstdio>\n#include <string>\n{text}");
        is_taken_as("my.cpp", &text, [&format!("C++{standard}"), "C++20"]);
    }
}

#[test]
#[ignore = "needs g++"]
fn the_extensions_of_gnu_with_any_standard() {
    for (standard, text) in [
        ("20", "int main() { __int128 n = -7; printf(\"%d\", (int)std::abs(n)); }"),
        ("20", "int main() { typeof(1) n = 7.0Q; printf(\"%d\", n); }"),
        ("20", "#define SAY(...) printf(\"7\", ##__VA_ARGS__)\nint main() { SAY(); }"),
        ("23", "int main() { typeof(1) n = std::string(\"a\").contains('a'); printf(\"%d\", 7 * n); }"),
        ("14", "using namespace std; int size = 7; int main() { int k = size;\ntypeof(k) n = k; printf(\"%d\", n); }"),
    ] {
        let text = format!("#include <cstdio>\n#include <cstdlib>\n#include <string>\n{text}");
        is_taken_as("my.cpp", &text, [&format!("GNU C++{standard}"), "C++20"]);
    }
}

#[test]
#[ignore = "needs g++"]
fn a_strict_standard_goes_before_gnu() {
    let stand = Stand::new();
    let text = "#include <cstdio>\nint main() { int typeof = 7; printf(\"%d\", typeof); }";
    stand.test(&write(&stand, "my.cpp", text)).success().stderr("");
    let text = "#include <cstdio>\n#include <string>
        int main() { int linux = std::string(\"a\").contains('a'); printf(\"%d\", 7 * linux); }";
    is_taken_as("my.cpp", text, ["C++23", "C++20"]);
}

#[test]
#[ignore = "needs g++"]
fn a_typo_is_compiled_once_and_checked_four_times() {
    let stand = Stand::new();
    let path = env::var("PATH").unwrap();
    let logger = "#!/bin/sh\necho \"$@\" >> \"$CALLS\"\nPATH=${PATH#*:} exec g++ \"$@\"";
    stand.executable(".bin/g++", logger);
    let mut test = stand.command(&write(&stand, "my.cpp", "int main() { __int128 n = typo; }"));
    test.env("PATH", format!("{}:{path}", stand.path(".bin").display()));
    test.env("CALLS", stand.path("calls")).assert().code(1).stderr(contains("GNU").not());
    let calls = std::fs::read_to_string(stand.path("calls")).unwrap();
    assert_eq!([calls.matches("-o built").count(), calls.matches("-fsyntax-only").count()], [1, 4]);
}

#[test]
#[ignore = "needs g++"]
fn a_header_that_only_another_standard_includes_is_never_stale() {
    let stand = Stand::new();
    let text = "#include <cstdio>\n#if __cplusplus < 202002\n#include <mine>\n#endif\nint main() { puts(ANSWER); }";
    for (answer, report) in [(7, "OK ..."), (8, "WA ...")] {
        write(&stand, "mine", format!("#define ANSWER \"{answer}\""));
        let mut command = stand.command(&write(&stand, "a.cpp", text));
        command.env("CPLUS_INCLUDE_PATH", stand.path("")).assert().stdout(like(report));
    }
}

#[test]
#[ignore = "needs .NET and Mono"]
fn csharp_goes_to_dotnet_and_then_to_mono() {
    let new = "var heap = new PriorityQueue<Stop, int>();
        heap.Enqueue(new(Console.ReadLine()!.Split().Select(int.Parse).First() - 3), 0);
        Console.WriteLine(heap.Dequeue().Floor.ToString(new System.Globalization.CultureInfo(\"en-US\")));
        record Stop(int Floor);";
    // Under the template's usings, `Timer` is ambiguous.
    let old = "using System.Timers; class A { static Timer t; static void Main() { System.Console.Write(7); } }";
    let overflow =
        "class A { static void Main() { int n = 1 << 30;\nn *= 4; System.Console.Write(7); } }";
    let paths = env::var_os("PATH").unwrap();
    let without_dotnet = env::split_paths(&paths).filter(|it| !it.join("dotnet").exists());
    let only_mono = [("PATH", env::join_paths(without_dotnet).unwrap())];

    let stand = Stand::new();
    let file = |text| write(&stand, "my.cs", text);
    stand.test(&file(new)).success().stderr("");
    stand.test(&file(old)).success().stderr("");
    stand
        .test(&file("var x = typo;"))
        .code(1)
        .stderr(like("judge: compile error from dotnet:\nmy.cs(1,9): ...context\n"));
    stand.command(&file(old)).envs(only_mono.clone()).assert().success().stderr("");
    let refused = stand.command(&file(new)).envs(only_mono.clone()).assert();
    refused.code(1).stderr(like("judge: compile error from mcs:...needs the .NET SDK..."));
    let refused = stand.command(&file(new)).arg("--language=mono").assert();
    refused.code(1).stderr(contains("from mcs").and(contains(".NET").not()));
    stand
        .debug("lift", &file(overflow))
        .envs(only_mono)
        .assert()
        .stdout(contains("my.cs:2: overflow"));
}

#[test]
#[ignore = "needs .NET and Node"]
fn a_runtime_leaves_the_whole_limit_to_the_solution() {
    let stand = Stand::new();
    for (name, text) in [
        ("a.js", "const dive = (n) => (n ? dive(n - 1) + 1 : 7e5); console.log(dive(7e5 / 2) / 15e4)"),
        ("a.js", "const all = new Int32Array(14e6).fill(7); for (let i = 0; i < 5e6; i++) globalThis.last = [i]; console.log(all[9])"),
        ("a.cs", "int Dive(int n) => n > 0 ? Dive(n - 1) + 1 : 0; Console.Write(Dive(700000) / 100000);"),
        ("a.cs", "var all = new int[14000000]; Array.Fill(all, 7); for (int i = 0; i < 5e6; i++) GC.KeepAlive(new int[9]); Console.Write(all[9]);"),
    ] {
        let run = stand.command(&write(&stand, name, text)).arg("--time-limit=20").assert();
        run.append_context("source", text).success();
    }
}

#[test]
#[ignore = "needs Node"]
fn javascript_may_be_a_script_or_a_module() {
    let stand = Stand::new();
    let module = "import fs from 'node:fs';\nfs.writeFileSync('output.txt', `${parseInt(await fs.promises.readFile('input.txt')) - 3}`)";
    let beside = "const path = require('path');\nn = parseInt(require('fs').readFileSync(path.join(__dirname, 'input.txt'))); console.log(n - 3)";
    let lines = "require('readline').createInterface(process.stdin).once('line', (it) => console.log(parseInt(it) - 3))";
    for (name, text) in [("a.js", module), ("a.mjs", module), ("a.js", beside), ("a.js", lines)] {
        stand.test(&write(&stand, name, text)).success().stderr("");
    }
    stand.test(&write(&stand, "a.mjs", lines)).stdout(like("RE ..."));
    let typo = write(&stand, "my.js", format!("{module}\n)"));
    stand
        .test(&typo)
        .code(1)
        .stderr(like("judge: compile error...my.js:3\n...").and(contains("import").not()));
}
