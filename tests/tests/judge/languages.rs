//! Each language, and files in none. `.ci/run` installs the compilers and runs the ignored tests.

use crate::stand::Stand;
use crate::{like, write};
use predicates::prelude::*;
use predicates::str::{contains, starts_with};
use std::path::Path;

/// Each takes the first number of the input, 10, and prints it less LESS.
pub const PROGRAMS: &[(&str, &str, &str)] = &[
    (
        "my file.C",
        "c",
        "#include <stdio.h>\n#include <math.h>\n#ifdef ONLINE_JUDGE
        int main() { double new; scanf(\"%lf\", &new); printf(\"%.0f\", exp(log(new)) - LESS); }\n#endif",
    ),
    (
        "my file.CPP",
        "cpp",
        "#include <iostream>\n#ifdef ONLINE_JUDGE
        int main() { int n; std::cin >> n; std::cout << n - LESS; }\n#endif",
    ),
    (
        "math.PAS",
        "pascal",
        "uses math; var n: longint;
        begin assign(input, 'input.txt'); reset(input); assign(output, 'output.txt'); rewrite(output);
        read(n); writeln(max(n - LESS, 0)); close(output) end.",
    ),
    (
        "result.pas",
        "pascal",
        "function f: integer; begin read(result) end; begin writeln(f - LESS) end.",
    ),
    (
        "wide.dpr",
        "delphi",
        "var n: integer; begin read(n); n := n * 100000; writeln(n div 100000 - LESS) end.",
    ),
    (
        "задача 1.Java",
        "java",
        "\u{feff}// public class Decoy\npackage ru.school;
        class Aid { public static void main(String[] a) {} }
        public class Task {
            static int dive(int depth) { return depth == 0 ? 0 : dive(depth - 1) + 1; }
            public static void main(String[] a) {
                byte[] most = new byte[50 << 20];
                System.out.println(new java.util.Scanner(System.in).nextInt() - LESS + most[dive(300000)]);
            }
        }",
    ),
    (
        "_my_test.go",
        "go",
        "package main\nimport \"fmt\"\nfunc main() { var n int; fmt.Scan(&n); fmt.Println(n - LESS) }",
    ),
    (
        "Project1.LPR",
        "lazarus",
        "program Project1; uses {$IFDEF UNIX} cthreads, {$ENDIF} Classes; {$R *.res}
        var n: integer; begin read(n); n *= 100000; writeln(n div 100000 - LESS) end.",
    ),
    ("my file.kt", "kotlin", "fun main() { println(readln().split(' ')[0].toInt() - LESS) }"),
    (
        "my file.cs",
        "csharp",
        "class A { static void Main() {
        System.Console.Write(System.Numerics.BigInteger.Parse(System.Console.ReadLine().Split()[0]) - LESS); } }",
    ),
    ("my file.JS", "javascript", "console.log(parseInt(require('fs').readFileSync(0, 'utf8')) - LESS)"),
    ("my file.PY", "python", "print(int(open('lift.in').read().split()[0]) - LESS)"),
];

#[test]
#[ignore = "needs every compiler"]
fn each_language_gets_wrong_and_broken_solutions_told_apart() {
    let stand = Stand::new();
    for &(name, language, text) in PROGRAMS {
        let with = |name, less| write(&stand, name, text.replace("LESS", less));
        let mut named = stand.command(&with("source.txt", "2"));
        named.args(["--language", language]).assert().stdout(like("WA ...found 8..."));
        stand.test(&with(name, ")")).code(1).stderr(contains("compile error").and(contains(name)));
    }
    for (less, verdict) in [(3, "OK "), (2, "WA ")] {
        let text = format!("import __pypy__\nprint(int(input().split()[0]) - {less})");
        let mut pypy = stand.command(&write(&stand, "a.py", text));
        pypy.args(["--language", "pypy"]).assert().stdout(starts_with(verdict));
    }
}

#[test]
#[ignore = "needs every compiler"]
fn each_runtime_has_its_own_way_to_fail() {
    let java = |body| format!("class A {{ public static void main(String[] a) {{ {body} }} }}");
    let stand = Stand::new();
    for (name, text, report) in [
        ("a.cpp", "int main() { char *volatile all = new char[1LL << 60]; }", "MLE ..."),
        ("a.py", "a = []\nwhile True: a.append(len(a) * 1.5)", "MLE ..."),
        ("a.py", "a = [0] * 10**15", "MLE ..."),
        ("a.py", "import threading\nthreading.Thread(target=lambda: 1 / 0).start()", "RE ..."),
        ("a.java", &java("a = new String[20 << 20];"), "MLE ..."),
        ("a.java", &java("new Thread(() -> { var all = new long[9 << 20]; }).start();"), "MLE ..."),
        ("a.java", &java("a[0] = null;"), "RE ...ArrayIndexOutOfBounds..."),
        (
            "a.go",
            "package main\nvar n = 1 << 40\nfunc main() { println(make([]byte, n)) }",
            "MLE ...",
        ),
        ("a.pas", "var a: array of byte; begin setlength(a, 1000000000000000) end.", "MLE ..."),
        ("a.pas", "var n: longint; begin read(n); write(1 div (n - 10)) end.", "RE ...Pascal's for a division by zero..."),
        ("a.pas", "var p: ^byte; begin p := nil; write(p^) end.", "RE ...Pascal's for an access violation..."),
        ("a.pas", "begin runerror(202) end.", "RE ...202, Pascal's for a stack overflow\n..."),
        ("a.pas", "uses sysutils; begin strtoint('x') end.", "RE ...217, Pascal's for an unhandled exception..."),
        ("a.cs", "class A { static void Main() { var a = new long[20 << 20]; for (int i = 0; ; i++) a[i] = 1; } }", "MLE ..."),
        ("a.cs", "var all = new List<int[]>(); for (;;) all.Add(new int[9]);", "MLE ..."),
        ("a.js", "const all = []; for (;;) all.push([all.length])", "MLE ..."),
        ("a.js", "new Float64Array(1e8).fill(1)", "MLE ..."),
        ("a.js", "null[0]", "RE ...a.js:1..."),
    ] {
        stand
            .command(&write(&stand, name, text))
            .arg("--time-limit=20")
            .assert()
            .append_context("source", text.to_string())
            .stdout(like(report));
    }
    let hog = write(&stand, "a.cs", "class A { static void Main() { var a = new long[20 << 20]; for (int i = 0; ; i++) a[i] = 1; } }");
    stand.command(&hog).arg("--language=mono").assert().stdout(like("MLE ..."));
}

#[test]
fn a_solution_that_cannot_be_run_is_an_error() {
    let stand = Stand::new();
    let broken = write(&stand, "broken.RS", "fn main() { x }");
    stand.test(&broken).code(1).stdout("").stderr(like("judge: compile error...broken.RS:1..."));
    stand.test(Path::new("missing.rs")).code(1).stderr(contains("cannot read missing.rs"));
    stand.test(&write(&stand, "run.sh", "#!/bin/sh")).code(1).stderr(contains("not executable"));
    for unknown in
        [write(&stand, "a.hs", "main = print 7"), stand.executable("b.hs", "main = print 7")]
    {
        stand
            .test(&unknown)
            .code(1)
            .stdout("")
            .stderr(like("...pascal (.pas...pypy...--run...wrapper..."));
    }
    stand
        .command(&broken)
        .args(["--language", "haskell"])
        .assert()
        .code(2)
        .stderr(contains("pypy"));
}

#[test]
fn a_missing_compiler_is_named_with_how_to_get_it() {
    let stand = Stand::new();
    for (name, message) in [
        ("a.cpp", "...needs g++...apt install g++\n"),
        ("a.js", "...needs node...apt install nodejs\n"),
        ("a.cs", "...needs mcs...apt install mono-mcs..."),
        ("a.py", "...needs python3...apt install python3\n"),
        ("a.java", "...needs javac...apt install default-jdk-headless\n"),
    ] {
        let mut command = stand.command(&write(&stand, name, ""));
        command.env("PATH", stand.path("")).assert().code(1).stderr(like(message));
    }
}

#[test]
fn a_script_runs_under_any_name_and_a_shell_script_needs_no_first_line() {
    let stand = Stand::new();
    stand.test(&stand.executable("a.rb", "#!/bin/sh\necho 7")).success();
    stand.test(&stand.executable("run.sh", "echo 7")).success();
    stand.test(&stand.executable("RUN.SH", "echo 7")).success();
    stand
        .test(&stand.executable("a.rust", "#![allow(unused)]"))
        .code(1)
        .stderr(contains("wrapper"));
    stand
        .test(&stand.executable("crlf", "#!/bin/sh\r\necho 7"))
        .code(1)
        .stderr(contains("free of CR"));
}
