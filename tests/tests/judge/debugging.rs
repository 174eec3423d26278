//! `debug`: the line, the hints and the warnings, on tests of a folder.

use crate::stand::Stand;
use crate::{judge, like, stdout, write};
use jury::model::maker::Maker;
use predicates::prelude::*;
use predicates::str::contains;
use std::fs;

/// Each takes the first number of the input, 10. Line 3 is at fault, often inside a library.
const SLIPS: &[(&str, &str, &str)] = &[
    ("my.c", "#include <stdio.h>\nint a[10], n;\nint main() { scanf(\"%d\", &n); a[n] = 1;\nputs(\"7\"); }", "index 10, but the array has 10 places"),
    ("my.cpp", "#include <cstdio>\nint n; long long a[10];\nint main() { scanf(\"%d\", &n); scanf(\"%lld\", a + n);\nputs(\"7\"); }", "index 10, but the array has 10 places: it is `a`"),
    ("vector.cpp", "#include <iostream>\n#include <vector>\nint main() { int n; std::cin >> n; std::vector<int> a(n); a[n] = 1;\nstd::cout << 7; }", "index 10, but the array has 10 places"),
    ("my.cpp", "#include <iostream>\nint main() { int n; std::cin >> n;\nn = n * 300000000;\nstd::cout << n; }", "overflow: 10 * 300000000 does not fit the type int"),
    ("my.cpp", "#include <cstdio>\nint main();\nint f(int n) { volatile int k = n; return k < 0 ? 0 : f(k) + k; }\nint main() { return f(1); }", "the stack overflows: the recursion here never ends, or goes too deep"),
    ("bits.cpp", "#include <iostream>\n#include <vector>\nint main() { int n; std::cin >> n; std::vector<bool> a(n); a[n] = true;\nstd::cout << 7; }", "index 10, but the array has 10 places"),
    ("order.cpp", "#include <algorithm>\nint main() { int a[] = {7, 7};\nstd::sort(a, a + 2, [](int x, int y) { return x <= y; });\n}", "the comparison says that an element is less than itself: use < or >, not <= or >="),
    ("my.js", "const a = [[7]];\nconsole.error('start');\nconsole.log(a[1][0]);", "it uses undefined as an array or an object, as after an index outside an array"),
    ("my.mjs", "import fs from 'fs';\n\nfs.readFileSync('lift.txt');", "ENOENT: no such file or directory, open 'lift.txt'"),
    ("my.pas", "var a: array[1..9] of longint; n: longint;\nbegin read(n);\na[n] := 1;\nwrite(7) end.", "an index is outside the array, or a value does not fit its variable"),
    ("my.dpr", "uses System.SysUtils; var n: int64;\nbegin read(n);\nn := n * 1000000000000000000;\nwrite(n) end.", "overflow: a result does not fit its type"),
    ("Arrays.java", "class A { public static void main(String[] s) {\nint n = new java.util.Scanner(System.in).nextInt();\njava.util.Arrays.asList(1, 2).get(n);\n} }", "index 10, but the array has 2 places"),
    ("my.kt", "fun main() {\nval n = readln().split(' ')[0].toInt()\nprintln(IntArray(10)[n])\n}", "index 10, but the array has 10 places"),
    ("my.cs", "using System; class A { static void Main() {\nint n = int.Parse(Console.ReadLine().Split()[0]);\nConsole.Write(n * 300000000);\n} }", "overflow: a result does not fit its type"),
    ("proc.go", "package main\nimport \"fmt\"\nfunc main() { var n int; fmt.Scan(&n); fmt.Println(make([]int, 10)[n]) }", "index 10, but the array has 10 places"),
    ("random.py", "import random\ndef pick():\n    return random.choice([])\npick()", "it takes an element from an empty container"),
    ("my.py", "\n\nint('seven')", "ValueError: invalid literal for int() with base 10: 'seven'"),
];

fn points_at_line_3(name: &str, text: &str, cause: &str) {
    let stand = Stand::new();
    let line = text.lines().nth(2).unwrap().trim();
    let run = stand.debug("lift", &write(&stand, name, text)).assert();
    run.code(1).stdout(
        contains(format!("\n{name}:3: {cause}\n    {line}\n")).and(contains("saved as .saved/")),
    );
}

#[test]
fn rust_gets_its_line_even_if_it_passes_by_luck() {
    let sum =
        "fn main() {\nprint!(\"7\");\nstd::hint::black_box([u32::MAX, 1]).iter().sum::<u32>();\n}";
    points_at_line_3(
        "mod.rs",
        sum,
        "overflow: when it tries to add, the result does not fit its type",
    );
    let index =
        "fn main() {\nlet a = vec![0; dbg!(5)];\nprint!(\"{}\", a[std::hint::black_box(6)]);\n}";
    points_at_line_3("my.rs", index, "index 6, but the array has 5 places");
}

#[test]
#[ignore = "needs every compiler"]
fn each_language_gets_its_line() {
    SLIPS.iter().for_each(|(name, text, cause)| points_at_line_3(name, text, cause));
}

#[test]
#[ignore = "needs every compiler"]
fn right_solutions_are_left_in_peace_even_with_no_home_and_with_cyrillic_paths() {
    let harmless = "#include <cstdio>\nint dive(int n) { volatile char pad[40]; pad[0] = 0; return n ? dive(n - 1) + pad[0] : 7; }
        int main() { int n; scanf(\"%d\", &n); int none[n - 10]; new int[n]; printf(\"%d\", dive(500000)); }";
    for &(name, _, text) in crate::languages::PROGRAMS.iter().chain(&[("leaks.cpp", "", harmless)])
    {
        let (stand, temporary) = (Stand::new(), Stand::empty());
        let mut debug = stand.debug("lift", &write(&stand, name, text.replace("LESS", "3")));
        debug.envs([("LANG", "C"), ("LC_ALL", "C")]).env("TMPDIR", temporary.path(""));
        debug.envs(["HOME", "XDG_CACHE_HOME"].map(|name| (name, stand.path("1.in"))));
        debug
            .assert()
            .append_context("file", name)
            .success()
            .stdout(like("lift: no fault found in 1 tests..."));
    }
}

#[test]
#[ignore = "needs g++"]
fn the_debug_mode_never_decides_by_its_slowness_and_speaks_beside_a_large_failure() {
    let stand = Stand::new();
    let heap = "#include <cstdio>\n#include <queue>\nint main() { std::priority_queue<int> all;
        for (int n = 0; n < 100000; n++) all.push(n); puts(\"7\"); }";
    let run = stand.debug("lift", &write(&stand, "heap.cpp", heap)).assert();
    run.success().stdout("lift: no fault found in 1 tests, on the usual build and a checked one\n");

    write(&stand, "2.in", crate::limits::building(&[1000; 11]));
    write(&stand, "2.ans", "4002");
    let bits = "#include <cstdio>\n#include <vector>\nint main() { std::vector<bool> a(3); a[3] = true;\nputs(\"7\"); }";
    let run = stand.debug("lift", &write(&stand, "bits.cpp", bits)).assert();
    run.stdout(like("WA  on 2...stops on 1, so mend this too:\nbits.cpp:3: index 3, but..."));
}

/// What `debug` says of our textbook solution with one edit, on one family.
fn debug_edited(problem: &str, family: &str, [old, new]: [&str; 2]) -> String {
    let (stand, problem) = (Stand::empty(), jury::problems::named(problem).unwrap());
    let input = (problem.families().find(|it| it.name == family).unwrap().make)(&mut Maker::new(1));
    write(&stand, "1.ans", problem.validate(input.as_bytes()).unwrap().reference().answer);
    write(&stand, "1.in", input);
    let text = fs::read_to_string(
        judge::root().join(format!("tests/solutions/{}/textbook.rs", problem.name)),
    )
    .unwrap();
    assert!(text.contains(old), "{old}");
    let file = write(&stand, "my.rs", text.replace(old, new));
    let report =
        stdout(stand.debug(problem.name, &file).arg("--time-limit=60").envs(crate::NO_CLOCK));
    let again = |solution: &[&str]| {
        judge(&["test", problem.name, "--tests", ".saved"])
            .args(solution)
            .current_dir(&stand)
            .assert()
    };
    again(&["my.rs"]).code(1);
    again(&[]).success();
    report
}

#[test]
fn each_hint_is_given_where_it_holds_and_nowhere_else() {
    for (problem, family, edit, hints) in [
        (
            "lift",
            "long_walk",
            ["return paid", "return paid.min(1 << 20)"],
            &["like a too small infinity"][..],
        ),
        ("lift", "long_walk", ["return paid", "return paid.min(7654321)"], &["stays at 7654321"]),
        ("lift", "long_walk", ["return paid", "return paid as u16 as usize"], &["modulo 2^16"]),
        ("lift", "maze", ["cost: enter", "cost: enter + 1"], &[]),
        ("yamshchiki", "long_haul", ["{:.10}", "{:.2}"], &["too few digits"]),
        (
            "yamshchiki",
            "long_haul",
            [", hours, path.join", ", hours as f32, path.join"],
            &["by rounding alone"],
        ),
        (
            "yamshchiki",
            "sibling",
            ["path.push(city)", "path.insert(0, city)"],
            &["with the path reversed, the output is right"],
        ),
        (
            "metropolis",
            "big_quality",
            ["return (time, quality)", "return (time, quality as u32 as i64)"],
            &["the time is right and the quality is not", "does not fit 32 bits", "modulo 2^32"],
        ),
    ] {
        let report = debug_edited(problem, family, edit);
        let given: Vec<_> = report.lines().filter(|line| line.starts_with("hint: ")).collect();
        assert!(
            given.len() == hints.len()
                && given.iter().zip(hints).all(|(line, hint)| line.contains(hint)),
            "{report}"
        );
        assert!(report.contains("an optimal journey:") && report.lines().count() <= 50, "{report}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_huge_untouched_array_gets_a_warning() {
    let stand = Stand::new();
    let solution = stand.rust("hint::black_box(vec![0_u8; 300 << 20]); print!(\"7\")");
    let report = "warning: it reserves more than 256 MiB on 1...ejudge...no fault found...";
    stand.debug("lift", &solution).assert().success().stdout(like(report));
}

#[test]
fn without_a_checked_build_it_says_why_and_goes_on() {
    let stand = Stand::new();
    let report = "no checked build...ready program\nWA  on 1...shrunk input:\n    1 0 0 0 0 0\n...";
    stand.debug("lift", &stand.script("echo 8")).assert().code(1).stdout(like(report));
    let solution = stand.rust("#[cfg(debug_assertions)] compile_error!(\"no\"); print!(\"7\")");
    stand
        .debug("lift", &solution)
        .assert()
        .success()
        .stdout(like("no checked build...compile error...no fault found in 1 tests\n"));
}

#[test]
fn a_test_of_one_size_gets_the_growth_of_a_family() {
    let hog = "hint::black_box(vec![1_u8; 99 << 20]);";
    for (is_greedy, report) in [
        (
            "size < 20 || size > 300_000",
            "...grows on smaller sizes of random, which also breaks a limit:\n...x the size...",
        ),
        (
            "size < 20",
            "...grows on smaller sizes of ..., which keeps within the limits, ...x the size...",
        ),
    ] {
        let stand = Stand::new();
        let size = "let size = fs::metadata(\"input.txt\").unwrap().len();";
        let solution = stand.rust(&format!("{size} if {is_greedy} {{ {hog} }}"));
        stand.debug("lift", &solution).assert().stdout(like(report).and(contains("PyPy").not()));
    }
}

#[test]
#[ignore = "needs Python and PyPy"]
fn only_a_slow_solution_under_cpython_is_sent_to_pypy() {
    let stand = Stand::new();
    for (text, language, count) in [
        ("while True: pass", "python", 1),
        ("while True: pass", "pypy", 0),
        ("import time\ntime.sleep(99)", "python", 0),
        ("print(8)", "python", 0),
    ] {
        let solution = write(&stand, "a.py", text);
        let options = ["--language", language, "--time-limit=0.3"];
        let advice = || contains("try --language pypy\n").count(count);
        stand.command(&solution).args(options).assert().stdout(advice());
        if count == 1 {
            stand.debug("lift", &solution).args(options).assert().stdout(advice());
        }
    }
}

/// `debug` runs the families at these sizes too.
#[test]
#[ignore = "makes every family seven times"]
fn every_family_can_be_scaled() {
    for problem in jury::problems::ALL {
        for (family, percent) in
            problem.families().flat_map(|it| [1, 2, 5, 10, 20, 40, 80].map(|percent| (it, percent)))
        {
            let input = (family.make)(&mut Maker::scaled(1, percent));
            assert!(problem.validate(input.as_bytes()).is_ok(), "{} at {percent}", family.name);
        }
    }
}
