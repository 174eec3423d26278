//! `debug` gives the line at fault, and the cause.

mod peace;
mod slips;

use crate::support::{large_inputs::building, like, stand::Stand};
use assert_cmd::assert::Assert;
use indoc::{formatdoc, indoc};
use predicates::prelude::*;
use predicates::str::contains;
use slips::{Slip, SLIPS_IN_C_AND_CPP, SLIPS_IN_OTHER_LANGUAGES};
use slips::{SLIPS_IN_PASCAL_KOTLIN_AND_CSHARP, TEN_OF_TEN};

const DEEP: &str = "the stack overflows: the recursion here never ends, or goes too deep";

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

#[test]
#[ignore = "needs every compiler"]
fn pascal_kotlin_and_csharp_get_their_line() {
    SLIPS_IN_PASCAL_KOTLIN_AND_CSHARP.iter().for_each(assert_is_shown);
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
#[ignore = "takes seconds of CPU time"]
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
