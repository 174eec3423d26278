//! `debug` gives the line at fault, and the cause.

use crate::support::programs::{Program, C, CPP, PROGRAMS};
use crate::support::{large_inputs::building, like, stand::Stand};
use assert_cmd::assert::Assert;
use indoc::{formatdoc, indoc};
use predicates::prelude::*;
use predicates::str::contains;

/// It may read the first number of the input, 10. The line with `FAULT` in it is the one to show,
/// though the crash is often inside a library.
struct Slip<'a> {
    name: &'a str,
    text: &'a str,
    cause: &'a str,
}

const TEN_OF_TEN: &str = "index 10, but the array has 10 places";
const DEEP: &str = "the stack overflows: the recursion here never ends, or goes too deep";

const SLIPS_IN_C_AND_CPP: &[Slip] = &[
    Slip {
        name: "my.c",
        text: indoc! {r#"
            #include <stdio.h>
            int a[10], n;
            int main() {
                scanf("%d", &n);
                a[n] = 1; // FAULT
                puts("0");
            }
        "#},
        cause: TEN_OF_TEN,
    },
    Slip {
        name: "my.cpp",
        text: indoc! {r#"
            #include <cstdio>
            int n;
            long long a[10];
            int main() {
                scanf("%d", &n);
                scanf("%lld", a + n); // FAULT
                puts("0");
            }
        "#},
        cause: "index 10, but the array has 10 places: it is `a`",
    },
    Slip {
        name: "vector.cpp",
        text: indoc! {"
            #include <iostream>
            #include <vector>
            int main() {
                int n;
                std::cin >> n;
                std::vector<int> a(n);
                a[n] = 1; // FAULT
                std::cout << 0;
            }
        "},
        cause: TEN_OF_TEN,
    },
    Slip {
        name: "my.cpp",
        text: indoc! {"
            #include <iostream>
            int main() {
                int n;
                std::cin >> n;
                n = n * 300000000; // FAULT
                std::cout << n;
            }
        "},
        cause: "overflow: 10 * 300000000 does not fit the type int",
    },
    Slip {
        name: "bits.cpp",
        text: indoc! {"
            #include <iostream>
            #include <vector>
            int main() {
                int n;
                std::cin >> n;
                std::vector<bool> a(n);
                a[n] = true; // FAULT
                std::cout << 0;
            }
        "},
        cause: TEN_OF_TEN,
    },
    Slip {
        name: "order.cpp",
        text: indoc! {"
            #include <algorithm>
            int main() {
                int a[] = {7, 7};
                std::sort(a, a + 2, [](int x, int y) { return x <= y; }); // FAULT
            }
        "},
        cause: "the comparison says that an element is less than itself: use < or >, not <= or >=",
    },
    // The solution's own words are no cause.
    Slip {
        name: "pool.cpp",
        text: indoc! {r#"
            #include <cassert>
            int main(int count, char **) {
                assert(count > 5 && "out of memory, or stack overflow"); // FAULT
            }
        "#},
        cause: r#"the assertion count > 5 && "out of memory, or stack overflow" is false"#,
    },
];

const SLIPS_IN_OTHER_LANGUAGES: &[Slip] = &[
    Slip {
        name: "my.js",
        text: indoc! {"
            const a = [[7]];
            console.error('start');
            console.log(a[1][0]); // FAULT
        "},
        cause: "it uses undefined as an array or an object, as after an index outside an array",
    },
    Slip {
        name: "my.mjs",
        text: indoc! {"
            import fs from 'fs';
            fs.readFileSync('lift.txt'); // FAULT
        "},
        cause: "ENOENT: no such file or directory, open 'lift.txt'",
    },
    Slip {
        name: "my.pas",
        text: indoc! {"
            var a: array[1..9] of longint; n: longint;
            begin
                read(n);
                a[n] := 1; // FAULT
                write(0)
            end.
        "},
        cause: "an index is outside the array, or a value does not fit its variable",
    },
    Slip {
        name: "my.dpr",
        text: indoc! {"
            uses System.SysUtils;
            var n: int64;
            begin
                read(n);
                n := n * 1000000000000000000; // FAULT
                write(n)
            end.
        "},
        cause: "overflow: a result does not fit its type",
    },
    Slip {
        name: "Arrays.java",
        text: indoc! {"
            class A {
                public static void main(String[] arguments) {
                    int n = new java.util.Scanner(System.in).nextInt();
                    java.util.Arrays.asList(1, 2).get(n); // FAULT
                }
            }
        "},
        cause: "index 10, but the array has 2 places",
    },
    Slip {
        name: "my.kt",
        text: indoc! {"
            fun main() {
                val n = readln().split(' ')[0].toInt()
                println(IntArray(10)[n]) // FAULT
            }
        "},
        cause: TEN_OF_TEN,
    },
    Slip {
        name: "my.cs",
        text: indoc! {"
            using System;
            class A {
                static void Main() {
                    int n = int.Parse(Console.ReadLine().Split()[0]);
                    Console.Write(n * 300000000); // FAULT
                }
            }
        "},
        cause: "overflow: a result does not fit its type",
    },
    Slip {
        name: "proc.go",
        text: indoc! {r#"
            package main
            import "fmt"
            func main() {
                var n int
                fmt.Scan(&n)
                fmt.Println(make([]int, 10)[n]) // FAULT
            }
        "#},
        cause: TEN_OF_TEN,
    },
    Slip {
        name: "random.py",
        text: indoc! {"
            import random
            def pick():
                return random.choice([])  # FAULT
            pick()
        "},
        cause: "it takes an element from an empty container",
    },
    Slip {
        name: "my.py",
        text: "int('seven')  # FAULT",
        cause: "ValueError: invalid literal for int() with base 10: 'seven'",
    },
    Slip { name: "my.py", text: "floors = [0] * 10**15  # FAULT", cause: "memory runs out here" },
    Slip {
        name: "my.py",
        text: "raise ValueError('out of memory')  # FAULT",
        cause: "ValueError: out of memory",
    },
];

fn assert_is_shown(slip: &Slip) {
    let Slip { name, text, cause } = *slip;
    let (number, line) = (1..).zip(text.lines()).find(|(_, line)| line.contains("FAULT")).unwrap();
    let stand = Stand::empty();
    // There is little to shrink in it, which saves most of the runs.
    stand.add_test("1", "10 0 0 0 0 0\n", "0");
    let run = stand.debug("lift", &stand.write(name, text)).assert();
    let run = run.append_context("source", text.to_string()).code(1);
    let run = run.stdout(contains(format!("\n{name}:{number}: {cause}\n    {}\n", line.trim())));
    run.stdout(contains("saved as .saved/"));
}

#[test]
fn an_overflow_in_rust_gets_its_line_though_it_passes_by_luck() {
    assert_is_shown(&Slip {
        name: "mod.rs",
        text: indoc! {r#"
            fn main() {
                print!("0");
                std::hint::black_box([u32::MAX, 1]).iter().sum::<u32>(); // FAULT
            }
        "#},
        cause: "overflow: when it tries to add, the result does not fit its type",
    });
}

#[test]
fn a_bad_index_in_rust_gets_its_line_and_not_that_of_a_debugging_message() {
    assert_is_shown(&Slip {
        name: "my.rs",
        text: indoc! {r#"
            fn main() {
                let a = vec![0; dbg!(5)];
                print!("{}", a[std::hint::black_box(6)]); // FAULT
            }
        "#},
        cause: "index 6, but the array has 5 places",
    });
}

#[test]
#[ignore = "needs g++"]
fn c_and_cpp_get_their_line() {
    SLIPS_IN_C_AND_CPP.iter().for_each(assert_is_shown);
}

#[test]
#[ignore = "needs every compiler"]
fn each_other_language_gets_its_line() {
    SLIPS_IN_OTHER_LANGUAGES.iter().for_each(assert_is_shown);
}

/// Each checked run fills a stack of 1 GiB. So the one test is the least, which needs no shrinking.
fn debug_a_recursion(text: &str) -> Assert {
    let stand = Stand::empty();
    stand.add_test("1", "1 0 0 0 0 0\n", "0");
    stand
        .debug("lift", &stand.write("deep.cpp", text))
        .assert()
        .code(1)
        .stdout(contains("saved as"))
}

#[test]
#[ignore = "needs g++"]
fn an_endless_recursion_in_cpp_gets_its_line() {
    let recursion = "int f(int n) { volatile int k = n; return k < 0 ? 0 : f(k) + k; }";
    let run = debug_a_recursion(&format!("{recursion}\nint main() {{ return f(1); }}"));
    run.stdout(contains(format!("\ndeep.cpp:1: {DEEP}\n    {recursion}\n")));
}

/// New sanitizers are slow on frames whose address is taken, as by `std::max`.
#[test]
#[ignore = "needs g++"]
fn an_endless_search_in_cpp_gets_a_line_of_the_recursion() {
    let text = indoc! {"
        #include <algorithm>
        #include <vector>
        std::vector<int> roads[2] = {{1}, {0}};
        int depth(int city) {
            int best = 0;
            for (int next : roads[city]) best = std::max(best, depth(next) + 1);
            return best;
        }
        int main() { return depth(0); }
    "};
    let run = debug_a_recursion(text);
    let at_line = |number: u32| contains(format!("\ndeep.cpp:{number}: {DEEP}\n"));
    run.stdout(at_line(4).or(at_line(5)).or(at_line(6)));
}

#[test]
#[ignore = "needs g++"]
fn cpp_that_reopens_or_closes_stderr_still_gets_its_line() {
    struct Case {
        start: &'static str,
        array: &'static str,
    }
    let reopen = r#"freopen("error.txt", "w", stderr)"#;
    for Case { start, array } in [
        Case { start: reopen, array: "std::vector<int> a(10)" },
        Case { start: reopen, array: "std::vector<bool> a(10)" },
        Case { start: "fclose(stderr)", array: "int a[10]" },
        Case { start: "close(2)", array: "int a[10]" },
    ] {
        let text = formatdoc! {r#"
            #include <cstdio>
            #include <unistd.h>
            #include <vector>
            int main() {{
                {start};
                {array};
                int n;
                scanf("%d", &n);
                a[n] = 1; // FAULT
                puts("0");
            }}
        "#};
        assert_is_shown(&Slip { name: "my.cpp", text: &text, cause: TEN_OF_TEN });
    }
}

/// With no home, in the C locale, and with Cyrillic paths.
fn assert_is_left_in_peace(name: &str, text: &str) {
    let stand = Stand::new();
    let temporary = Stand::empty();
    let no_folder = stand.path("1.in");
    let mut debug = stand.debug("lift", &stand.write(name, text));
    debug.env("LANG", "C").env("LC_ALL", "C").env("TMPDIR", temporary.path(""));
    debug.env("HOME", &no_folder).env("XDG_CACHE_HOME", &no_folder);
    let run = debug.assert().append_context("file", name.to_string());
    run.success().stdout(like("lift: no fault found in 1 tests..."));
}

fn is_c_or_cpp(program: &Program) -> bool {
    [C.language, CPP.language].contains(&program.language)
}

#[test]
#[ignore = "needs every compiler"]
fn right_solutions_in_other_languages_are_left_in_peace() {
    let others: Vec<_> = PROGRAMS.iter().filter(|program| !is_c_or_cpp(program)).collect();
    assert_eq!(others.len(), PROGRAMS.len() - 2);
    for program in others {
        assert_is_left_in_peace(program.name, &program.right());
    }
}

#[test]
#[ignore = "needs g++"]
fn right_solutions_in_c_and_cpp_are_left_in_peace() {
    assert_is_left_in_peace(C.name, &C.right());
    assert_is_left_in_peace(CPP.name, &CPP.right());
}

#[test]
#[ignore = "needs g++"]
fn what_does_no_harm_in_cpp_is_no_fault() {
    let text = indoc! {r#"
        #include <cstdio>
        int dive(int n) {
            volatile char pad[40];
            pad[0] = 0;
            return n ? dive(n - 1) + pad[0] : 7;
        }
        int main() {
            freopen("error.txt", "w", stderr);
            fputs("my.cpp:1:1: runtime error: only a note", stderr);
            int n;
            scanf("%d", &n);
            int none[n - 10];
            new int[n];
            printf("%d", dive(500000));
        }
    "#};
    assert_is_left_in_peace("leaks.cpp", text);
}

#[test]
#[ignore = "needs g++"]
fn the_debug_mode_of_cpp_never_decides_by_its_slowness() {
    let text = indoc! {r#"
        #include <cstdio>
        #include <queue>
        int main() {
            std::priority_queue<int> all;
            for (int n = 0; n < 100000; n++) all.push(n);
            puts("7");
        }
    "#};
    let stand = Stand::new();
    let run = stand.debug("lift", &stand.write("heap.cpp", text)).assert();
    run.success().stdout("lift: no fault found in 1 tests, on the usual build and a checked one\n");
}

#[test]
#[ignore = "needs g++"]
fn the_debug_mode_of_cpp_speaks_beside_a_large_failure() {
    let text = indoc! {r#"
        #include <cstdio>
        #include <vector>
        int main() {
            std::vector<bool> a(3);
            a[3] = true;
            puts("7");
        }
    "#};
    let stand = Stand::new();
    stand.add_test("2", building(&[1000; 11]), "4002");
    let run = stand.debug("lift", &stand.write("bits.cpp", text)).assert();
    run.stdout(like("WA  on 2...stops on 1, so mend this too:\nbits.cpp:5: index 3, but..."));
}

#[test]
fn only_the_line_of_a_wrong_answer_is_said_to_be_perhaps_a_second_fault() {
    let overflow = "hint::black_box(hint::black_box(u8::MAX) + 1);";
    let second_fault = || contains("this may be a second fault");
    let stand = Stand::new();
    let debug = |rest: &str| {
        let solution = stand.rust(&format!("{overflow} {rest}"));
        stand.debug("lift", &solution).assert().stdout(contains("my solution.rs:2: overflow"))
    };
    debug(r#"print!("8")"#).stdout(like("WA ...")).stdout(second_fault());
    debug(r#"print!("7")"#).stdout(like("OK ...")).stdout(second_fault().not());
    debug("panic!()").stdout(like("RE ...")).stdout(second_fault().not());
}
