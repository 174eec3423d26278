//! Python 3.12 and 3.13 have a second limit on recursion, for calls that pass through code in C.
//! Their error is the same for both limits, so the solution is run again with the first one lifted.

use super::trace::{self, Crash};
use crate::languages::Family;
use crate::running::solution::Solution;
use crate::suites::test::Test;
use crate::text::pattern;
use anyhow::Result;
use regex_lite::escape;

const WITH_NO_LIMIT: &str = "
import runpy, sys
sys.setrecursionlimit(10**9)
sys.setrecursionlimit = lambda limit: None
runpy.run_path(sys.argv[1], run_name='__main__')
";

/// The same crash, with another cause if `sys.setrecursionlimit` would not help.
pub fn refine(crash: Crash, solution: &Solution, test: &Test) -> Result<Crash> {
    let is_python = solution.attempt().language.is_some_and(|it| it.family == Family::Python);
    if !is_python || !crash.is_too_deep_for_python() {
        return Ok(crash);
    }
    let mut job = solution.job.clone();
    let program = job.command.pop().expect("the source is the last word");
    job.command.extend(["-c".into(), WITH_NO_LIMIT.into(), program]);
    let run = job.run(&test.input)?;
    if !trace::read(&run, solution.attempt()).is_some_and(|again| again.is_too_deep_for_python()) {
        return Ok(crash);
    }
    let cause = if passes_through_a_cache(&run.last_words(), &solution.attempt().text()) {
        "the recursion never ends, or goes too deep for lru_cache, which has a limit of its own \
         in this Python: keep the results in a dictionary"
    } else {
        "the recursion never ends, or goes too deep for a limit of this Python's own, \
         which no setting raises: write it as a loop"
    };
    Ok(Crash { cause: cause.into(), ..crash })
}

/// Whether a function in the traceback has `lru_cache` round it, or `cache`, which is the same.
fn passes_through_a_cache(traceback: &str, source: &str) -> bool {
    let frame = pattern(r#"solution\.py", line \d+, in (\S+)"#);
    let mut functions: Vec<_> = frame.captures_iter(traceback).map(|it| escape(&it[1])).collect();
    functions.sort();
    functions.dedup();
    let function = functions.join("|");
    let cache = r"(\w+\.)?(lru_)?cache\b";
    let decorated = format!(r"^\s*@{cache}.*\n(\s*@.*\n)*\s*def ({function})\(");
    let wrapped = format!(r"^\s*({function}) *= *{cache}");
    pattern(&format!("(?m){decorated}|{wrapped}")).is_match(source)
}
