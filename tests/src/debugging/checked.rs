//! The builds of a solution that stop at a bad index or an overflow.

use super::trace;
use crate::building::{builder, compile_error::Detail};
use crate::host::cores::in_parallel;
use crate::languages::Profile;
use crate::launching::launcher::{End, Run, SANITIZER_LOG};
use crate::running::solution::Solution;
use crate::suites::test::Test;
use crate::text::clipped;
use anyhow::{anyhow, bail, Result};
use jury::model::problem::Limits;

/// The library's debug mode makes each step of a heap or of a binary search linear.
const MOST_NUMBERS_IN_DEBUG_MODE: usize = 10_000;
const LEAST_SECONDS_IN_DEBUG_MODE: f64 = 2.0;

const ADDRESS_SANITIZER: &str = concat!(
    // Leaks, and the wrong form of `delete`, do no harm on a judge.
    "detect_leaks=0:alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:",
    // A failed assertion and a trap get a trace too.
    "handle_abort=1:handle_sigill=1:",
    // From GCC 13 on this is the default, and it makes a deep recursion ten times slower.
    "detect_stack_use_after_return=0",
);

/// What came of an attempt to add the checks.
pub enum Checks {
    /// All that the language has. Some have none beyond the usual build.
    All,
    /// The checked build, but not the library's debug mode.
    NoDebugMode {
        why: String,
    },
    NoCheckedBuild {
        why: String,
    },
}

#[derive(Default)]
pub struct CheckedBuilds {
    basic: Option<Solution>,
    /// The same with the library's debug mode, for small tests.
    debug_mode: Option<Solution>,
}

impl CheckedBuilds {
    /// Builds them, and runs `first_test` to see that they work on this machine.
    pub fn build(&mut self, solution: &Solution, first_test: &Test) -> Checks {
        let Some(language) = solution.attempt().language else {
            let why = "it needs a source, and this is a ready program".into();
            return Checks::NoCheckedBuild { why };
        };
        if language.is_users_own() {
            let why = "the judge adds no flags to your own commands".into();
            return Checks::NoCheckedBuild { why };
        }
        let mut profiles = vec![Profile::Checked, Profile::DebugMode];
        profiles.retain(|&profile| !language.variants(profile).is_empty());
        let mut builds = in_parallel(&profiles, |&profile| rebuild(solution, profile)).into_iter();

        let Some(basic) = builds.next() else { return Checks::All };
        match basic.and_then(|basic| proven_to_run(basic, solution, first_test)) {
            Ok(basic) => self.basic = Some(basic),
            Err(error) => return Checks::NoCheckedBuild { why: briefly(&format!("{error:#}")) },
        }

        let Some(debug_mode) = builds.next() else { return Checks::All };
        let seconds = solution.limits.seconds.max(LEAST_SECONDS_IN_DEBUG_MODE);
        match debug_mode {
            Ok(debug_mode) => self.debug_mode = Some(debug_mode.with_seconds(seconds)),
            Err(error) => return Checks::NoDebugMode { why: briefly(&format!("{error:#}")) },
        }
        Checks::All
    }

    pub fn exist(&self) -> bool {
        self.basic.is_some()
    }

    /// `None` if there is no checked build.
    pub fn run(&self, test: &Test) -> Result<Option<Run>> {
        if let Some(run) = self.run_in_debug_mode(test)? {
            return Ok(Some(run));
        }
        let Some(basic) = &self.basic else { return Ok(None) };
        Ok(Some(basic.job.run(&test.input)?))
    }

    /// Debug mode may be too slow, and its arrays have other sizes. So its run counts only if it
    /// gets through, or ends in an error that the library itself reports.
    fn run_in_debug_mode(&self, test: &Test) -> Result<Option<Run>> {
        let Some(debug_mode) = &self.debug_mode else { return Ok(None) };
        if test.numbers() > MOST_NUMBERS_IN_DEBUG_MODE {
            return Ok(None);
        }
        let run = debug_mode.job.run(&test.input)?;
        let is_library_error = run.has_died() && run.last_words().contains("\nError: ");
        if run.end == End::Exited(0) || is_library_error {
            return Ok(Some(run));
        }
        Ok(None)
    }
}

fn rebuild(solution: &Solution, profile: Profile) -> Result<Solution> {
    let roomy = Limits {
        seconds: (3.0 * solution.limits.seconds).max(10.0),
        mebibytes: 4 * solution.limits.mebibytes + 2048,
    };
    let built = builder::build(solution.attempt(), &solution.program.sandbox, profile);
    let program = built.map_err(|failure| anyhow!(failure.tell(Detail::Screenful)))?;
    let mut checked = Solution::new(solution.problem, program, roomy)?;
    let job = &mut checked.job;
    let of_both = format!("color=never:log_path={SANITIZER_LOG}");
    job.set_variable("ASAN_OPTIONS", format!("{of_both}:{ADDRESS_SANITIZER}"));
    // With a trace, a fault inside the library leads back to the student's line.
    job.set_variable("UBSAN_OPTIONS", format!("{of_both}:print_stacktrace=1"));
    job.set_variable("RUST_BACKTRACE", "1");
    // The errors of debug mode then stay on one line.
    job.set_variable("GLIBCXX_DEBUG_MESSAGE_LENGTH", "999");
    Ok(checked)
}

/// A sanitizer may fail to start. Then the checked build dies with no line, and the usual one lives.
fn proven_to_run(checked: Solution, usual: &Solution, test: &Test) -> Result<Solution> {
    let run = checked.job.run(&test.input)?;
    let dies_with_no_line = run.has_died() && trace::read(&run, usual.attempt()).is_none();
    if dies_with_no_line && usual.job.run(&test.input).is_ok_and(|run| !run.has_died()) {
        bail!("it does not run: {}", briefly(&run.last_words()));
    }
    Ok(checked)
}

/// Its first two lines, as one.
fn briefly(message: &str) -> String {
    let lines: Vec<_> = message.trim().lines().take(2).collect();
    clipped(&lines.join(" "))
}
