//! Lines for a failed run whose cause may lie in the way that it was started.

use crate::building::program::Program;
use crate::building::shell;
use crate::building::surroundings::{tells_of_a_denial, ADVICE_ON_THE_SANDBOX, NOT_STARTED};
use crate::launching::launcher::Run;

/// For a command that was written for a shell.
pub fn on_the_shell(program: &Program) -> Option<String> {
    shell::advice_on_run(program.attempt.language?, &program.folder())
}

/// A source in one of the judge's languages needs no other file, so it gets no such line.
pub fn on_the_sandbox(program: &Program, run: &Run) -> Option<String> {
    let may_need_files = program.attempt.language.is_none_or(|language| language.is_users_own());
    let has_missed_one = tells_of_a_denial(&run.last_words()) || NOT_STARTED.contains(&run.end);
    if program.sandbox.is_on() && may_need_files && has_missed_one {
        return Some(ADVICE_ON_THE_SANDBOX.into());
    }
    None
}

/// For a program that could not be started, with this error.
pub fn on_the_start(program: &Program, error: &str) -> Option<String> {
    if program.sandbox.is_on() && tells_of_a_denial(error) {
        return Some(ADVICE_ON_THE_SANDBOX.into());
    }
    if program.attempt.language.is_none() && program.attempt.is_a_script() {
        return Some("Is its #! line right, and free of CR?".into());
    }
    on_the_shell(program)
}

pub fn added(message: String, advice: Option<String>) -> String {
    match advice {
        Some(advice) => format!("{message}\n    {advice}"),
        None => message,
    }
}
