//! The line that names a crash is shown, however much stands round it on stderr.

use crate::stand::{test_rust, test_script, Stand};
use crate::{like, write};
use predicates::prelude::*;
use predicates::str::contains;

/// Each prints 20 pieces of its own, which end in END, and then crashes some calls deep.
const CRASHES: &[(&str, &str, &str)] = &[
    ("a.js", "for (let i = 0; i < 20; i++) process.stderr.write('some step END'); [][0].length", "TypeError: Cannot read"),
    ("a.mjs", "class Stuck extends Error {} for (let i = 0; i < 20; i++) console.error(i); throw new Stuck('no' + ' way')", "no way"),
    ("a.js", "for (let i = 0; i < 20; i++) console.error(i); throw 'no' + ' way'", "no way"),
    ("a.js", "require('fs').readFileSync('nonesuch')", "Error: ENOENT"),
    ("a.js", "require('assert').equal(6, 7)", "AssertionError"),
    (
        "a.java",
        "class A { static int dive(int n) { return n > 0 ? dive(n - 1) : 1 / n; }
        public static void main(String[] a) { for (int i = 0; i < 20; i++) System.err.print(\"some step END\"); dive(9); } }",
        "ArithmeticException: / by zero",
    ),
    (
        "a.java",
        "class A { static int dive(int n) { return n > 0 ? dive(n - 1) : 1 / n; } static int all = dive(9);
        public static void main(String[] a) {} }",
        "Caused by: java.lang.ArithmeticException",
    ),
    (
        "a.go",
        "package main\nfunc dive(n int) int { if n > 0 { return dive(n-1) }; return 1 / n }
        func main() { for i := 0; i < 20; i++ { print(\"some step END\") }; dive(9) }",
        "panic: runtime error: integer divide by zero",
    ),
    (
        "a.cs",
        "int Dive(int n) => n > 0 ? Dive(n - 1) + 1 : 1 / n;
        for (int i = 0; i < 20; i++) Console.Error.Write(\"some step END\"); Dive(9);",
        "DivideByZeroException",
    ),
    (
        "a.py",
        "import atexit, queue, sys\nchat = lambda: sys.stderr.write('some step END' * 20)
chat()\natexit.register(chat)\nqueue.Queue().get_nowait()",
        "queue.Empty",
    ),
    (
        "a.cpp",
        "#include <cstdio>\n#include <vector>
        int main() { for (int i = 0; i < 20; i++) fputs(\"some step END\", stderr); std::vector<int>().at(5); }",
        "what():  vector::_M_range_check",
    ),
    (
        "a.pas",
        "uses sysutils; var i: byte;
        function dive(n: byte): byte; begin if n > 0 then dive := dive(n - 1) + 1 else strtoint('x') end;
        begin for i := 1 to 20 do writeln(stderr, i); flush(stderr); dive(9) end.",
        "EConvertError",
    ),
];

#[test]
#[ignore = "needs every compiler"]
fn each_runtime_names_its_crash_after_whole_lines_and_after_an_open_one() {
    let stand = Stand::new();
    for (name, text, cause) in CRASHES {
        for end in ["\\n", ""] {
            let run = stand.test(&write(&stand, name, text.replace("END", end)));
            let is_short = predicate::function(|report: &str| report.lines().count() <= 25);
            run.append_context("source", text)
                .stdout(like("RE ...").and(contains(*cause)).and(is_short));
        }
    }
}

#[test]
fn a_panic_is_kept_in_the_middle_of_a_flood() {
    let body = "let chat = || (0..50).for_each(|step| eprintln!(\"Error: step {step}\"));
        eprint!(\"{}\", \"noise\\n\".repeat(99_999));
        let _ = thread::spawn(|| panic!(\"no way\")).join();
        chat();
        process::exit(1)";
    test_rust(body).stdout(like("RE ...panicked at...no way\n...").and(contains("step 25").not()));
}

#[test]
fn other_lines_are_folded_and_so_is_an_output_that_looks_like_a_crash() {
    let margin = "\n               ";
    let ends = ["1", "2", "3", "...", "97", "98", "99\n"].join(margin);
    test_script("seq 99 >&2; exit 1").stdout(contains(format!("stderr:    {ends}")));
    test_script("seq 50; echo 'TypeError: none'; seq 51 99")
        .stdout(contains(format!("got:       {ends}")));
}
