//! Sources that the usual standard refuses.

mod csharp;
mod java;
mod javascript;

use crate::support::{read, stand::Stand};
use assert_cmd::Command;
use indoc::indoc;
use predicates::prelude::*;
use predicates::str::contains;

struct Case {
    dialect: &'static str,
    text: &'static str,
}

/// The second run comes from the cache, and `debug` needs a checked build.
fn assert_is_taken(name: &str, usual: &str, case: &Case) {
    let Case { dialect, text } = case;
    let stand = Stand::new();
    let line = format!(
        "{name}: built as {dialect}, since {usual} refuses it: pick {dialect} on the judge\n"
    );
    stand.test_source(name, text).success().stderr(line.clone());
    let debug = stand.debug("lift", &stand.path(name)).assert();
    debug.success().stderr(line).stdout(contains("a checked one"));
}

const EDITIONS: &[Case] = &[
    Case {
        dialect: "Rust 2024",
        text: indoc! {r#"
            fn main() {
                // Before 2024, this gives references.
                let n: i32 = Box::<[i32]>::from([7]).into_iter().next().unwrap();
                print!("{n}");
            }
        "#},
    },
    Case {
        dialect: "Rust 2018",
        text: indoc! {r#"
            fn main() {
                async {};
                for &n in [7].into_iter() {
                    print!("{}", n);
                }
            }
        "#},
    },
    Case { dialect: "Rust 2015", text: r#"fn main() { let async = 7; print!("{}", async) }"# },
];

#[test]
#[ignore = "takes seconds of CPU time"]
fn other_editions_of_rust_are_taken() {
    for case in EDITIONS {
        assert_is_taken("my.rs", "Rust 2021", case);
    }
}

#[test]
fn if_no_dialect_takes_it_the_usual_errors_are_shown_once() {
    let stand = Stand::new();
    let run = stand.test(&stand.rust("let async = typo;")).code(1);
    let run = run.stderr(contains("expected identifier, found keyword `async`").count(1));
    run.stderr(contains("built as").not());
}

const STANDARDS: &[Case] = &[
    Case {
        dialect: "C++23",
        text: indoc! {r#"
            #include <cstdio>
            #include <string>
            int main() { printf("%d", 7 * std::string("ab").contains('a')); }
        "#},
    },
    Case {
        dialect: "C++17",
        text: indoc! {r#"
            #include <cstdio>
            int concept = 7;
            int main() { printf("%d", concept); }
        "#},
    },
    Case {
        dialect: "C++14",
        text: indoc! {r#"
            #include <cstdio>
            #include <string>
            using namespace std;
            int size = 7;
            int main() { printf("%d", size); }
        "#},
    },
    Case {
        dialect: "C++11",
        text: indoc! {r#"
            #include <cstdio>
            int main() {
                char line[99];
                gets(line);
                puts("7");
            }
        "#},
    },
];

#[test]
#[ignore = "needs g++"]
fn other_standards_of_cpp_are_taken() {
    for case in STANDARDS {
        assert_is_taken("my.cpp", "C++20", case);
    }
}

const EXTENSIONS: &[Case] = &[
    Case {
        dialect: "GNU C++20",
        text: indoc! {r#"
            #include <cstdio>
            typeof(1) n = 7.0Q;
            int main() { printf("%d", n); }
        "#},
    },
    Case {
        dialect: "GNU C++23",
        text: indoc! {r#"
            #include <cstdio>
            #include <string>
            typeof(1) n = std::string("a").contains('a');
            int main() { printf("%d", 7 * n); }
        "#},
    },
    Case {
        dialect: "GNU C++14",
        text: indoc! {r#"
            #include <cstdio>
            #include <string>
            using namespace std;
            int size = 7;
            int main() {
                int k = size;
                typeof(k) n = k;
                printf("%d", n);
            }
        "#},
    },
];

#[test]
#[ignore = "needs g++"]
fn the_extensions_of_gnu_cpp_go_with_any_standard() {
    for case in EXTENSIONS {
        assert_is_taken("my.cpp", "C++20", case);
    }
}

/// Some compilers take these in strict C++20 too, so the compiler is asked first.
#[test]
#[ignore = "needs g++"]
fn an_extension_of_gnu_cpp_is_named_just_where_the_compiler_needs_it() {
    let wide = indoc! {r#"
        #include <cstdio>
        #include <cstdlib>
        __int128 n = -7;
        int main() { printf("%d", (int)std::abs(n)); }
    "#};
    let variadic = indoc! {r#"
        #include <cstdio>
        #define SAY(...) printf("7", ##__VA_ARGS__)
        int main() { SAY(); }
    "#};
    for text in [wide, variadic] {
        let stand = Stand::new();
        let mut strict = Command::new("g++");
        strict.args(["-std=c++20", "-fsyntax-only"]).arg(stand.write("my.cpp", text));
        if strict.ok().is_ok() {
            stand.test_source("my.cpp", text).success().stderr("");
        } else {
            assert_is_taken("my.cpp", "C++20", &Case { dialect: "GNU C++20", text });
        }
    }
}

#[test]
#[ignore = "needs g++"]
fn the_usual_standard_of_cpp_is_strict() {
    let text = indoc! {r#"
        #include <cstdio>
        int typeof = 7;
        int main() { printf("%d", typeof); }
    "#};
    Stand::new().test_source("my.cpp", text).success().stderr("");
}

#[test]
#[ignore = "needs g++"]
fn a_strict_standard_of_cpp_goes_before_gnu() {
    let text = indoc! {r#"
        #include <cstdio>
        #include <string>
        int linux = std::string("a").contains('a');
        int main() { printf("%d", 7 * linux); }
    "#};
    assert_is_taken("my.cpp", "C++20", &Case { dialect: "C++23", text });
}

/// The arguments of each call of `g++` while a source is refused.
fn calls_of_the_compiler(text: &str) -> String {
    let stand = Stand::new();
    stand.test_logging_gxx(&stand.write("my.cpp", text)).code(1).stderr(contains("GNU").not());
    read(stand.path("calls"))
}

#[test]
#[ignore = "needs g++"]
fn a_typo_in_cpp_is_compiled_once_and_checked_four_times() {
    let calls = calls_of_the_compiler("int main() { __int128 n = typo; }");
    // The second is the right program, which shows that the machine is not at fault.
    assert_eq!(calls.matches("-o built").count(), 2);
    assert_eq!(calls.matches("-fsyntax-only").count(), 4);
}

#[test]
#[ignore = "needs g++"]
fn no_other_standard_of_cpp_is_tried_for_what_the_linker_lacks() {
    let calls = calls_of_the_compiler("int cost(); int main() { return cost(); }");
    assert_eq!(calls.matches("-fsyntax-only").count(), 0);
}
