//! Sources that the usual standard refuses, and the kinds of C#, JavaScript and Java.

use crate::support::{both_streams, like, read, stand::Stand};
use assert_cmd::Command;
use indoc::indoc;
use predicates::prelude::*;
use predicates::str::contains;
use std::env;
use std::ffi::OsString;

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
    let logger = indoc! {r#"
        echo "$@" >> "$CALLS"
        PATH=${PATH#*:} exec g++ "$@"
    "#};
    let stand = Stand::new();
    let mut test = stand.command(&stand.write("my.cpp", text));
    test.env("PATH", stand.fake_tool("g++", logger)).env("CALLS", stand.path("calls"));
    test.assert().code(1).stderr(contains("GNU").not());
    read(stand.path("calls"))
}

#[test]
#[ignore = "needs g++"]
fn a_typo_in_cpp_is_compiled_once_and_checked_four_times() {
    let calls = calls_of_the_compiler("int main() { __int128 n = typo; }");
    assert_eq!(calls.matches("-o built").count(), 1);
    assert_eq!(calls.matches("-fsyntax-only").count(), 4);
}

#[test]
#[ignore = "needs g++"]
fn no_other_standard_of_cpp_is_tried_for_what_the_linker_lacks() {
    let calls = calls_of_the_compiler("int cost(); int main() { return cost(); }");
    assert_eq!(calls.matches("-fsyntax-only").count(), 0);
}

const NEW_CSHARP: &str = indoc! {r#"
    var heap = new PriorityQueue<Stop, int>();
    heap.Enqueue(new(Console.ReadLine()!.Split().Select(int.Parse).First() - 3), 0);
    Console.WriteLine(heap.Dequeue().Floor.ToString(new System.Globalization.CultureInfo("en-US")));
    record Stop(int Floor);
"#};

/// Under the usings of .NET's template, `Timer` is ambiguous.
const OLD_CSHARP: &str = indoc! {"
    using System.Timers;
    class A {
        static Timer timer;
        static void Main() { System.Console.Write(7); }
    }
"};

fn path_without_dotnet() -> OsString {
    let path = env::var_os("PATH").unwrap();
    let folders = env::split_paths(&path).filter(|folder| !folder.join("dotnet").exists());
    env::join_paths(folders).unwrap()
}

#[test]
#[ignore = "needs .NET and Mono"]
fn csharp_goes_to_dotnet_and_then_to_mono() {
    let stand = Stand::new();
    stand.test_source("my.cs", NEW_CSHARP).success().stderr("");
    stand.test_source("my.cs", OLD_CSHARP).success().stderr("");
}

#[test]
#[ignore = "needs .NET and Mono"]
fn a_typo_in_csharp_gets_the_errors_of_dotnet() {
    let run = Stand::new().test_source("my.cs", "var x = typo;");
    run.code(1).stderr(like("judge: compile error from dotnet:\nmy.cs(1,9): ...context\n"));
}

#[test]
#[ignore = "needs Mono"]
fn mono_serves_alone_and_says_what_it_lacks() {
    let stand = Stand::new();
    let test = |text| {
        stand.command(&stand.write("my.cs", text)).env("PATH", path_without_dotnet()).assert()
    };
    test(OLD_CSHARP).success().stderr("");
    test(NEW_CSHARP).code(1).stderr(like("judge: compile error from mcs:...needs the .NET SDK..."));
}

#[test]
#[ignore = "needs Mono"]
fn one_who_asks_for_mono_is_not_sent_to_dotnet() {
    let stand = Stand::new();
    let run = stand.command(&stand.write("my.cs", NEW_CSHARP)).arg("--language=mono").assert();
    run.code(1).stderr(contains("from mcs")).stderr(contains(".NET").not());
}

#[test]
#[ignore = "needs Mono"]
fn mono_has_a_checked_build() {
    let text = indoc! {"
        class A {
            static void Main() {
                int n = 1 << 30;
                n *= 4;
                System.Console.Write(7);
            }
        }
    "};
    let stand = Stand::new();
    let mut debug = stand.debug("lift", &stand.write("my.cs", text));
    debug.env("PATH", path_without_dotnet()).assert().stdout(contains("my.cs:4: overflow"));
}

const MODULE: &str = indoc! {"
    import fs from 'node:fs';
    fs.writeFileSync('output.txt', `${parseInt(await fs.promises.readFile('input.txt')) - 3}`);
"};

const SCRIPT_BY_LINES: &str = indoc! {"
    const lines = require('readline').createInterface(process.stdin);
    lines.once('line', (line) => console.log(parseInt(line) - 3));
"};

#[test]
#[ignore = "needs Node"]
fn javascript_may_be_a_script_or_a_module() {
    let sloppy_script = indoc! {"
        const path = require('path');
        n = parseInt(require('fs').readFileSync(path.join(__dirname, 'input.txt')));
        console.log(n - 3);
    "};
    let stand = Stand::new();
    stand.test_source("a.js", MODULE).success().stderr("");
    stand.test_source("a.mjs", MODULE).success().stderr("");
    stand.test_source("a.js", sloppy_script).success().stderr("");
    stand.test_source("a.js", SCRIPT_BY_LINES).success().stderr("");
}

#[test]
#[ignore = "needs Node"]
fn an_mjs_is_never_a_script() {
    Stand::new().test_source("a.mjs", SCRIPT_BY_LINES).stdout(like("RE ..."));
}

#[test]
#[ignore = "needs Node"]
fn a_typo_in_a_module_is_not_blamed_on_its_import() {
    let run = Stand::new().test_source("my.js", &format!("{MODULE})")).code(1);
    run.stderr(like("judge: compile error...my.js:3\n...")).stderr(contains("import").not());
}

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
            run.code(1).stdout("").stderr(contains("compile error"));
        }
    }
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
    "};
    Stand::new().test_source("My.java", text).success();
}

#[test]
#[ignore = "needs Java"]
fn a_method_that_no_jdk_would_start_is_no_main() {
    let stand = Stand::new();
    for text in ["class A { int main() { return 7; } }", "class A { private void main() {} }"] {
        stand.test_source("My.java", text).code(1).stderr(contains("no class has a method main"));
    }
}
