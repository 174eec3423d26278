//! Only the warnings that nearly always mean a fault are shown, in whatever words a compiler has.

use crate::support::{like, stand::Stand};
use indoc::formatdoc;
use predicates::str::contains;

/// The second run comes from the cache, which must keep the warning.
fn assert_warns_once(name: &str, text: &str, warning: &str) {
    let stand = Stand::new();
    for _ in 0..2 {
        stand.test_source(name, text).stderr(like(warning)).stderr(contains("warning").count(1));
    }
}

/// A program in C or C++ with this on line 3.
fn with_headers(line: &str) -> String {
    formatdoc! {"
        #include <stdint.h>
        #include <stdio.h>
        {line}
    "}
}

#[test]
#[ignore = "needs g++"]
fn each_telling_warning_of_c_and_cpp_is_shown() {
    struct Case {
        name: &'static str,
        line: &'static str,
        /// GCC and Clang both have this in their words.
        says: &'static str,
    }
    for Case { name, line, says } in [
        Case {
            name: "my.cpp",
            line: r#"int f() {} int main() { puts("7"); }"#,
            says: "no...return",
        },
        Case {
            name: "my.cpp",
            line: r#"int f(int n) { if (n) return 7; } int main() { printf("%d", f(1)); }"#,
            says: "...non-void function",
        },
        Case {
            name: "my.cpp",
            line: r#"int main() { long long n; scanf("%I64d", &n); }"#,
            says: "...d'",
        },
        Case { name: "my.c", line: r#"int main() { printf("%d", 7LL); }"#, says: "format" },
        Case { name: "my.c", line: r#"int main() { printf("%d %d", 7); }"#, says: "...argument" },
        Case {
            name: "my.cpp",
            line: "int most = 10000000000; int main() {}",
            says: "...changes value",
        },
        Case {
            name: "my.cpp",
            line: "long long most = 1000000 * 1000000; int main() {}",
            says: "...overflow",
        },
        Case {
            name: "my.cpp",
            line: r#"int main() { int n; printf("%d", n); }"#,
            says: "...'n' is ...uninit",
        },
        Case {
            name: "my.c",
            line: r#"void main() { puts("7"); }"#,
            says: "return type of 'main' is not 'int'",
        },
    ] {
        assert_warns_once(name, &with_headers(line), &format!("{name}:3: warning: {says}..."));
    }
}

/// It prints `format` with a sum that may never be set.
fn with_a_doubtful_sum(format: &str) -> String {
    formatdoc! {r#"
        #include <cstdio>
        int main() {{
            int n, sum;
            scanf("%d", &n);
            if (n > 5) {{
                sum = n - 3;
                while (n--) sum += getchar() * (n > 99);
            }}
            printf("{format}", sum);
        }}
    "#}
}

#[test]
#[ignore = "needs g++"]
fn a_doubtful_warning_of_cpp_is_shown_after_a_failure() {
    let warning = "my.cpp:...: warning: ...'sum' ... used uninit...";
    assert_warns_once("my.cpp", &with_a_doubtful_sum("0 %d"), warning);
}

#[test]
#[ignore = "needs g++"]
fn a_doubtful_warning_of_cpp_is_not_shown_after_a_pass() {
    Stand::new().test_source("my.cpp", &with_a_doubtful_sum("%d")).success().stderr("");
}

#[test]
#[ignore = "needs g++"]
fn harmless_habits_in_c_and_cpp_get_no_warning() {
    let stand = Stand::new();
    for line in [
        r#"int main() { int unused; int64_t n; scanf("%lld", &n); printf("%lld", n - 3); }"#,
        r#"int main() { long long n = 7; printf("%ld", n); }"#,
        r#"int main() { int most = 1e9, half = 7.5; printf("%d", half, most); }"#,
    ] {
        stand.test_source("my.c", &with_headers(line)).success().stderr("");
        stand.test_source("my.cpp", &with_headers(line)).success().stderr("");
        stand.test_source("my.cpp", &with_headers(line)).success().stderr("");
    }
}

/// Clang refuses it.
#[test]
#[ignore = "needs GCC"]
fn a_main_with_no_type_gets_no_warning_under_gcc() {
    let text = with_headers(r#"main() { puts("7"); }"#);
    Stand::new().test_source("my.cpp", &text).success().stderr("");
}

#[test]
#[ignore = "needs Free Pascal"]
fn a_function_of_pascal_with_no_result_gets_a_warning() {
    let text = "function f: byte; begin end; begin f end.";
    assert_warns_once("my.pas", text, "my.pas:1: warning: Function result...");
}
