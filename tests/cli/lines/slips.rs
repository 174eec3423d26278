//! A small faulty program for each kind of cause, in each language.

use indoc::indoc;

/// It may read the first number of the input, 10. The line with `FAULT` in it is the one to show,
/// though the crash is often inside a library.
pub struct Slip<'a> {
    pub name: &'a str,
    pub text: &'a str,
    pub cause: &'a str,
}

pub const TEN_OF_TEN: &str = "index 10, but the array has 10 places";

pub const SLIPS_IN_C_AND_CPP: &[Slip] = &[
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
        name: "lists.cpp",
        text: indoc! {r#"
            #include <cstdio>
            #include <vector>
            std::vector<int> links[10];
            int main() {
                int n;
                scanf("%d", &n);
                links[n].push_back(1); // FAULT
                puts("0");
            }
        "#},
        cause: "index 10, but the array has 10 places: it is `links`",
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
        text: indoc! {r#"
            #include <cstdio>
            int main() {
                int n;
                scanf("%d", &n);
                n = n * 300000000; // FAULT
                printf("%d", n);
            }
        "#},
        cause: "overflow: 10 * 300000000 does not fit the type int",
    },
    Slip {
        name: "bits.cpp",
        text: indoc! {r#"
            #include <cstdio>
            #include <vector>
            int main() {
                int n;
                scanf("%d", &n);
                std::vector<bool> a(n);
                a[n] = true; // FAULT
                puts("0");
            }
        "#},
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

pub const SLIPS_IN_OTHER_LANGUAGES: &[Slip] = &[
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

/// CI has just one version of each of their compilers.
pub const SLIPS_IN_PASCAL_KOTLIN_AND_CSHARP: &[Slip] = &[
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
];
