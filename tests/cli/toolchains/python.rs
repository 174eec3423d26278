//! The two limits on recursion.

use crate::support::{stand::Stand, stdout};
use assert_cmd::Command;
use indoc::formatdoc;

const ADVICE: &str = "see sys.setrecursionlimit";

/// The recursion is 20 000 calls deep.
fn recursion(limit: u32, decorator: &str, call: &str) -> String {
    formatdoc! {"
        import functools, sys
        sys.setrecursionlimit({limit})
        @functools.lru_cache(None)
        def unused(): pass
        {decorator}
        def cost(floor):
            return {call} if floor else 0
        print(cost(20000))
    "}
}

fn debug(text: &str) -> String {
    let stand = Stand::empty();
    stand.add_test("1", "1 0 0 0 0 0\n", "0");
    stdout(&mut stand.debug("lift", &stand.write("my.py", text)))
}

fn has_a_second_limit() -> bool {
    let version = stdout(Command::new("python3").arg("--version"));
    version.starts_with("Python 3.12.") || version.starts_with("Python 3.13.")
}

#[test]
#[ignore = "needs Python"]
fn a_limit_that_the_program_can_raise_gets_the_advice_to_raise_it() {
    let report = debug(&recursion(2000, "", "cost(floor - 1)"));
    assert!(report.contains(ADVICE), "{report}");
}

#[test]
#[ignore = "needs Python"]
fn lru_cache_is_blamed_just_where_it_has_a_limit_of_its_own() {
    for decorator in ["@functools.lru_cache(None)", "@functools.cache"] {
        let report = debug(&recursion(2000, decorator, "cost(floor - 1)"));
        let is_blamed = report.contains("too deep for lru_cache, which has a limit of its own");
        assert_eq!(is_blamed, has_a_second_limit(), "{report}");
        assert_eq!(report.contains(ADVICE), !has_a_second_limit(), "{report}");
    }
}

#[test]
#[ignore = "needs Python"]
fn a_recursion_through_another_function_is_not_blamed_on_lru_cache() {
    let report = debug(&recursion(2000, "", "sum(map(cost, [floor - 1]))"));
    assert!(!report.contains("too deep for lru_cache"), "{report}");
    assert_eq!(report.contains("a limit of this Python's own"), has_a_second_limit(), "{report}");
    assert_eq!(report.contains(ADVICE), !has_a_second_limit(), "{report}");
}
