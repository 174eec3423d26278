//! The headers that the judge adds, and the pragma that GCC 13 cannot take.

use crate::support::{like, read, stand::Stand, stderr, stdout};
use assert_cmd::Command;
use indoc::{formatdoc, indoc};
use predicates::str::contains;

const ADVICE: &str = "put the pragma after the includes";

fn assert_has_both_builds(name: &str, text: &str) {
    let stand = Stand::new();
    let run = stand.debug("lift", &stand.write(name, text)).assert();
    let run = run.append_context("source", text.to_string()).success().stderr("");
    run.stdout("lift: no fault found in 1 tests, on the usual build and a checked one\n");
}

#[test]
#[ignore = "needs g++"]
fn bits_stdcxx_is_there_with_any_library() {
    let text = indoc! {"
        #include <bits/stdc++.h>
        int main() {
            std::array<int, 1> costs = {INT_MAX % 8};
            std::cout << std::span(costs).front();
        }
    "};
    assert_has_both_builds("my.cpp", text);
}

#[test]
#[ignore = "needs g++"]
fn gnus_own_cpp_passes_or_with_another_library_is_not_judged() {
    let stand = Stand::new();
    let gnu = "#include <bits/stdc++.h>\nint main() { std::cout << std::__gcd(14, 21); }";
    stand.write("class/gnu.cpp", gnu);
    stand.write("class/typo.cpp", gnu.replace("std::cout", "std::out"));
    stand.write("class/typo_alone.cpp", "int main() { typo; }");
    let mut has_gnus_library = Command::new("g++");
    has_gnus_library.args(["-x", "c++", "-E", "-dM", "-include", "version", "/dev/null"]);
    let rows = if stdout(&mut has_gnus_library).contains("__GLIBCXX__") {
        "gnu.cpp ... OK\ntypo.cpp ... compile error\ntypo_alone.cpp ... compile error\n..."
    } else {
        "gnu.cpp ... not judged\ntypo.cpp ...\ntypo_alone.cpp ... compile error\n..."
    };
    stand.judge(&["test", "lift", "class", "--tests=."]).assert().stdout(like(rows));
}

#[test]
#[ignore = "needs g++"]
fn a_bits_stdcxx_that_the_compiler_finds_goes_before_ours() {
    let stand = Stand::new();
    stand.write("include/bits/stdc++.h", "#include <cstdio>\n#define COST \"7\"\n");
    let source = stand.write("my.cpp", "#include <bits/stdc++.h>\nint main() { puts(COST); }");
    stand.command(&source).env("CPLUS_INCLUDE_PATH", stand.path("include")).assert().success();
}

#[test]
#[ignore = "needs g++"]
fn the_checked_build_takes_what_the_usual_build_takes() {
    let with_a_macro_of_the_library = indoc! {r#"
        #define _GNU_SOURCE
        #include <stdio.h>
        int main(void) {
            cookie_io_functions_t only_with_that_macro = {0};
            fputs("a note", stderr);
            puts("7");
        }
    "#};
    let with_names_of_a_header_that_it_leaves_out = indoc! {r#"
        #include <unistd.h>
        static int FILE, remove, EOF;
        int main(void) { return write(1, "7", 1) - 1 + FILE + remove + EOF; }
    "#};
    assert_has_both_builds("my.c", with_a_macro_of_the_library);
    assert_has_both_builds("my.c", with_names_of_a_header_that_it_leaves_out);
    assert_has_both_builds("my.cpp", with_names_of_a_header_that_it_leaves_out);
}

#[test]
#[ignore = "needs g++"]
fn the_checked_build_takes_what_links_only_when_it_is_optimised() {
    let text = indoc! {r#"
        #include <cstdio>
        struct Lift { static const int COST = 7; };
        const int &least(const int &a, const int &b) { return a < b ? a : b; }
        int main() {
            int floors;
            scanf("%d", &floors);
            printf("%d", least(floors, Lift::COST));
        }
    "#};
    assert_has_both_builds("my.cpp", text);
}

#[test]
fn a_flag_that_clang_does_not_know_is_not_given_as_the_reason_for_no_checked_build() {
    let clang = indoc! {r#"
        case $* in
            *bounds-strict*) echo "clang: error: unsupported argument 'bounds-strict'"; exit 1;;
            *sanitize*) echo "ld: cannot find libclang_rt.asan.a"; exit 1;;
        esac
        printf '#!/bin/sh\necho 7' > built
        chmod +x built
    "#};
    let stand = Stand::new();
    let mut debug = stand.debug("lift", &stand.write("my.c", ""));
    let run = debug.env("PATH", stand.fake_tool("gcc", clang)).assert();
    run.stdout(like("no checked build...cannot find libclang_rt.asan.a..."));
}

#[test]
#[ignore = "needs g++ for x86"]
fn a_pragma_before_the_includes_gets_advice_just_where_the_compiler_refuses_it() {
    let program = |first: &str, second: &str| {
        formatdoc! {r#"
            {first}
            #include <cstdio>
            #include <vector>
            {second}
            int main() {{
                int floors;
                scanf("%d", &floors);
                std::vector<int> costs(floors, 7);
                printf("%d", costs.back());
            }}
        "#}
    };
    let pragma = r#"#pragma GCC target("popcnt")"#;
    let stand = Stand::new();
    let source = stand.write("my.cpp", program(pragma, ""));
    let mut alone = Command::new("g++");
    alone.args(["-O2", "-std=c++20", "-c", "my.cpp"]).current_dir(&stand);
    if alone.ok().is_ok() {
        stand.test(&source).success();
        return;
    }
    stand.test_logging_gxx(&source).code(1).stderr(contains(ADVICE));
    let calls = read(stand.path("calls"));
    assert!(calls.matches("solution.cpp").count() <= 5, "{calls}");
    stand.test_source("my.cpp", &program("", pragma)).success();
}

#[test]
#[ignore = "needs g++ for x86"]
fn an_intrinsic_that_the_pragma_does_not_allow_gets_no_such_advice() {
    let text = indoc! {r#"
        #pragma GCC target("popcnt")
        #include <tmmintrin.h>
        __m128i costs;
        int main() { costs = _mm_abs_epi32(costs); }
    "#};
    let stand = Stand::new();
    let errors = stderr(&mut stand.command(&stand.write("my.cpp", text)));
    assert!(errors.contains("compile error") && !errors.contains(ADVICE), "{errors}");
}
