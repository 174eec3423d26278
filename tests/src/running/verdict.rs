//! From the way a run ended to a verdict, and its reason in words.

use super::{low_stack, no_memory};
use crate::building::{attempt::Attempt, globals};
use crate::languages::pascal;
use crate::languages::Language;
use crate::launching::launcher::{End, Job, Run, SIGSEGV};
use crate::launching::launcher::{MOST_OUTPUT, MOST_THREADS};
use jury::model::problem::Limits;

#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(clippy::upper_case_acronyms)] // as judges spell them
pub enum Verdict {
    OK,
    WA,
    RE,
    TLE,
    MLE,
}

impl Verdict {
    pub fn breaks_a_limit(self) -> bool {
        matches!(self, Verdict::TLE | Verdict::MLE)
    }
}

const SIGBUS: i32 = if cfg!(target_os = "macos") { 10 } else { 7 };
const SIGFPE: i32 = 8;

pub struct Failure {
    pub verdict: Verdict,
    pub reason: String,
}

impl Failure {
    pub fn new(verdict: Verdict, reason: impl Into<String>) -> Failure {
        Failure { verdict, reason: reason.into() }
    }
}

/// What went wrong, whatever the output says.
pub fn failure(run: &Run, job: &Job, attempt: &Attempt, limits: Limits) -> Option<Failure> {
    let language = attempt.language;
    if run.end == End::Signalled(SIGSEGV) {
        if let Some(size) = globals::too_large_to_load(job.command[0].as_ref()) {
            return Some(Failure::new(Verdict::MLE, format!("{size}, so it cannot even start")));
        }
    }
    let (verdict, mut reason) = match run.end {
        End::Exited(0) => return None,
        // Under `RUST_BACKTRACE`, printing the trace of a panic takes tens of MiB.
        End::OutOfMemory if says(run, "panicked at") && says(run, "stack backtrace:") => {
            (Verdict::RE, "it panicked, and its backtrace was cut off at the memory limit".into())
        }
        End::OutOfMemory => return Some(out_of_memory(limits)),
        End::Exited(_) | End::Signalled(_) if no_memory::is_reported(run, language) => {
            return Some(out_of_memory(limits));
        }
        End::OutOfTime => {
            (Verdict::TLE, format!("it needs more than {} s of CPU time", limits.seconds))
        }
        End::Asleep => (Verdict::TLE, format!("it slept or waited for {} s", job.sleep_seconds)),
        End::TooMuchOutput => {
            (Verdict::WA, format!("the output was cut off at {} MiB", MOST_OUTPUT >> 20))
        }
        End::TooLargeFile => (Verdict::WA, too_large_file(run)),
        End::OutOfDisk => {
            let limit = job.disk_mebibytes;
            (
                Verdict::WA,
                format!("its files passed {limit} MiB, the limit on all of them together"),
            )
        }
        End::TooManyProcesses => (
            Verdict::RE,
            format!("it passed the limit of {} processes or {MOST_THREADS} threads", job.processes),
        ),
        End::Signalled(number) => (Verdict::RE, format!("ended by {}", signal(number))),
        End::Exited(code) => {
            (Verdict::RE, format!("exit code {code}{}", meaning(code, run, attempt)))
        }
    };
    // Python and the JVM ignore the signal, and raise an error of their own.
    if run.has_died() && run.full_file.is_some() {
        reason += &format!("; {}", too_large_file(run));
    }
    if let Some(remark) = low_stack::remark(run, job, limits) {
        reason += &format!("\n    {remark}");
    }
    Some(Failure { verdict, reason })
}

fn too_large_file(run: &Run) -> String {
    let file = match &run.full_file {
        Some(name) => format!("its file {name:?}"),
        None => "a file that it wrote".into(),
    };
    format!("{file} reached {} MiB, the limit on the size of any file", MOST_OUTPUT >> 20)
}

/// Why an output may be wrong though the exit code is 0. That code hides the death of a wrapper's
/// child, and of a thread in Python or Java, where solutions start one to get a deep stack.
pub fn hidden_failure(run: &Run, language: Option<&Language>, limits: Limits) -> Option<Failure> {
    if no_memory::is_reported(run, language) {
        return Some(out_of_memory(limits));
    }
    if says(run, "Exception in thread") {
        return Some(Failure::new(Verdict::RE, "an exception ended one of its threads"));
    }
    None
}

fn out_of_memory(limits: Limits) -> Failure {
    Failure::new(Verdict::MLE, format!("it needs more than {} MiB", limits.mebibytes))
}

/// Indented lines do not count, since a traceback quotes the source in them.
fn says(run: &Run, phrase: &str) -> bool {
    let stderr = run.last_words();
    let mut lines = stderr.lines().filter(|line| !line.starts_with([' ', '\t']));
    lines.any(|line| line.contains(phrase))
}

/// Pascal has codes of its own, and shells turn a signal into one.
fn meaning(code: i32, run: &Run, attempt: &Attempt) -> String {
    if says(run, &format!("Runtime error {code} at $")) || says(run, "exception occurred at $") {
        if let Some(name) = pascal::error_name(code) {
            return format!(", Pascal's for {name}");
        }
    }
    if attempt.language.is_none() && attempt.is_a_script() && (129..=159).contains(&code) {
        return format!(", a shell's for {}", signal(code - 128));
    }
    String::new()
}

fn signal(number: i32) -> String {
    let cause = match number {
        1 => "SIGHUP: its terminal was closed",
        2 => "SIGINT: it was interrupted",
        4 => "SIGILL: usually a function that returns no value, or a pragma for another processor",
        5 => "SIGTRAP: usually a function that returns no value",
        6 => "SIGABRT: usually a failed assertion, an uncaught exception or a damaged heap",
        SIGBUS => "SIGBUS: usually a wild or misaligned pointer",
        SIGFPE => "SIGFPE: usually a whole-number division or remainder by zero",
        9 => "SIGKILL: not from the judge; the machine may have run out of memory",
        SIGSEGV => {
            "SIGSEGV: usually an index out of bounds or a null pointer; \
             a stack overflow and a failed malloc look just the same"
        }
        13 => "SIGPIPE: it wrote to a closed pipe",
        14 => "SIGALRM: its own alarm went off",
        15 => "SIGTERM: something told it to stop",
        25 => "SIGXFSZ: it wrote a file past the limit on the size of any file",
        _ => return format!("signal {number}"),
    };
    format!("signal {number}, {cause}")
}
