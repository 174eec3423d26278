//! The line that names a crash is shown, however much stands round it on stderr.

use crate::support::like;
use crate::support::stand::{test_rust, test_script, Stand};
use indoc::indoc;
use predicates::prelude::*;
use predicates::str::contains;

/// Most print 20 pieces of their own, which end in END, and then crash some calls deep.
struct Crash {
    name: &'static str,
    text: &'static str,
    cause: &'static str,
}

const CRASHES: &[Crash] = &[
    Crash {
        name: "a.js",
        text: indoc! {"
            for (let i = 0; i < 20; i++) process.stderr.write('some step END');
            [][0].length;
        "},
        cause: "TypeError: Cannot read",
    },
    Crash {
        name: "a.mjs",
        text: indoc! {"
            class Stuck extends Error {}
            for (let i = 0; i < 20; i++) console.error(i);
            throw new Stuck('no' + ' way');
        "},
        cause: "no way",
    },
    Crash {
        name: "a.js",
        text: indoc! {"
            for (let i = 0; i < 20; i++) console.error(i);
            throw 'no' + ' way';
        "},
        cause: "no way",
    },
    Crash { name: "a.js", text: "require('fs').readFileSync('nonesuch')", cause: "Error: ENOENT" },
    Crash { name: "a.js", text: "require('assert').equal(6, 7)", cause: "AssertionError" },
    Crash {
        name: "a.java",
        text: indoc! {r#"
            class A {
                static int dive(int n) { return n > 0 ? dive(n - 1) : 1 / n; }
                public static void main(String[] arguments) {
                    for (int i = 0; i < 20; i++) System.err.print("some step END");
                    dive(9);
                }
            }
        "#},
        cause: "ArithmeticException: / by zero",
    },
    Crash {
        name: "a.java",
        text: indoc! {"
            class A {
                static int dive(int n) { return n > 0 ? dive(n - 1) : 1 / n; }
                static int all = dive(9);
                public static void main(String[] arguments) {}
            }
        "},
        cause: "Caused by: java.lang.ArithmeticException",
    },
    Crash {
        name: "a.go",
        text: indoc! {r#"
            package main
            func dive(n int) int {
                if n > 0 { return dive(n - 1) }
                return 1 / n
            }
            func main() {
                for i := 0; i < 20; i++ { print("some step END") }
                dive(9)
            }
        "#},
        cause: "panic: runtime error: integer divide by zero",
    },
    Crash {
        name: "a.cs",
        text: indoc! {r#"
            int Dive(int n) => n > 0 ? Dive(n - 1) + 1 : 1 / n;
            for (int i = 0; i < 20; i++) Console.Error.Write("some step END");
            Dive(9);
        "#},
        cause: "DivideByZeroException",
    },
    Crash {
        name: "a.py",
        text: indoc! {"
            import atexit, queue, sys
            chat = lambda: sys.stderr.write('some step END' * 20)
            chat()
            atexit.register(chat)
            queue.Queue().get_nowait()
        "},
        cause: "queue.Empty",
    },
    Crash {
        name: "a.cpp",
        text: indoc! {r#"
            #include <cstdio>
            #include <vector>
            int main() {
                for (int i = 0; i < 20; i++) fputs("some step END", stderr);
                std::vector<int>().at(5);
            }
        "#},
        cause: "what():  vector::_M_range_check",
    },
    Crash {
        name: "a.pas",
        text: indoc! {"
            uses sysutils;
            var i: byte;
            function dive(n: byte): byte;
            begin
                if n > 0 then dive := dive(n - 1) + 1 else strtoint('x')
            end;
            begin
                for i := 1 to 20 do writeln(stderr, i);
                flush(stderr);
                dive(9)
            end.
        "},
        cause: "EConvertError",
    },
];

#[test]
#[ignore = "needs every compiler"]
fn each_runtime_names_its_crash_after_whole_lines_and_after_an_open_one() {
    let stand = Stand::new();
    for &Crash { name, text, cause } in CRASHES {
        let ends: &[&str] = if text.contains("END") { &[r"\n", ""] } else { &[""] };
        for end in ends {
            let is_short = predicate::function(|report: &str| report.lines().count() <= 25);
            let run = stand.test_source(name, &text.replace("END", end));
            run.stdout(like("RE ...")).stdout(contains(cause)).stdout(is_short);
        }
    }
}

#[test]
fn a_panic_is_kept_in_the_middle_of_a_flood() {
    let run = test_rust(indoc! {r#"
        eprint!("{}", "noise\n".repeat(99_999));
        let _ = thread::spawn(|| panic!("no way")).join();
        for step in 0..50 {
            eprintln!("Error: step {step}");
        }
        process::exit(1);
    "#});
    run.stdout(like("RE ...panicked at...no way\n...")).stdout(contains("step 25").not());
}

/// What a report shows of the numbers from 1 to 99, each on its own line.
fn folded_numbers() -> String {
    ["1", "2", "3", "...", "97", "98", "99\n"].join("\n               ")
}

#[test]
fn other_lines_of_stderr_are_folded() {
    test_script("seq 99 >&2; exit 1").stdout(contains(format!("stderr:    {}", folded_numbers())));
}

#[test]
fn an_output_that_looks_like_a_crash_is_folded() {
    let run = test_script("seq 50; echo 'TypeError: none'; seq 51 99");
    run.stdout(contains(format!("got:       {}", folded_numbers())));
}
