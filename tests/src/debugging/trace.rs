//! Reads a sanitizer's report or a runtime's trace, for the student's line and the cause.

use crate::running::launcher::Run;
use crate::running::{clipped, pattern};
use regex_lite::{Captures, Regex};
use std::sync::LazyLock;

pub struct Crash {
    pub line: usize,
    pub cause: String,
}

impl Crash {
    pub fn is_lack_of_room(&self) -> bool {
        [NO_STACK, NO_MEMORY].contains(&self.cause.as_str())
    }
}

const NO_STACK: &str = "the stack overflows: the recursion here never ends, or goes too deep";
const NO_MEMORY: &str = "memory runs out here";

/// Where a report begins. What the solution printed before is no part of it.
const START: &str = r"(?m)^.*(runtime error: |ERROR: AddressSanitizer|Assertion .* failed|terminate called|panicked at|^Runtime error \d|^An unhandled exception|^Exception in thread|^panic: |^fatal error: |^Unhandled [Ee]xception|^Traceback|^Stack overflow|^\w*Error( \[\w+\])?: |FATAL UNHANDLED)";
/// A frame in the solution, whose copy has the same stem in every language.
const FRAME: &str = r#"\bsolution\.\w+(?::|:line |", line )([1-9]\d*)|line (\d+) of solution\."#;

/// The first pattern that the report matches gives the cause, with `$1` for its first group.
const CAUSES: &[(&str, &str)] = &[
    (
        r"index (-?\d+) out of bounds for type '[^\[]*\[(\d+)\]",
        "index $1, but the array has $2 places",
    ),
    (r"[Ii]ndex (-?\d+) out of bounds for length (\d+)", "index $1, but the array has $2 places"),
    (r"index out of range \[(-?\d+)\] with length (\d+)", "index $1, but the array has $2 places"),
    (r"the len is (\d+) but the index is (\d+)", "index $2, but the array has $1 places"),
    (r"__n \(which is (\d+)\) >= \S+ \(which is (\d+)\)", "index $1, but the array has $2 places"),
    (
        r"Assertion '__\w+ <=? (this->)?size\(\)'|IndexError: .*range|IndexOutOf|out of range \[|out of bounds for type",
        "an index is outside the array",
    ),
    (
        r"Assertion '!\S*empty\(\)'|IndexError: .*empty|NoSuchElementException\s+at \S*java\.util\.[^S]",
        "it takes an element from an empty container",
    ),
    (
        r"out-of-bounds index (-?\d+),\s+but\s+container\s+only\s+holds\s+(\d+)",
        "index $1, but the array has $2 places",
    ),
    (
        r"meet\s+irreflexive",
        "the comparison says that an element is less than itself: use < or >, not <= or >=",
    ),
    (
        r"Cannot (read|set) propert\w+ .*of (undefined|null)",
        "it uses $2 as an array or an object, as after an index outside an array",
    ),
    (r"Assertion '.*end\(\)'", "it uses the iterator end(), where there is no element"),
    (r"buffer-(over|under)flow|with insufficient space", "it reads or writes outside an array"),
    (
        r"use-after-(free|scope|return)|double-free",
        "it uses memory that is gone, as through a reference into a vector that has grown",
    ),
    (
        r"integer overflow: (.*) cannot be represented in type '(.*)'",
        "overflow: $1 does not fit the type $2",
    ),
    (
        r"error: (\S+) is outside the range of representable values of type '(.*)'",
        "overflow: $1 does not fit the type $2",
    ),
    (
        r"attempt to (\w+)[\w ]* with overflow",
        "overflow: when it tries to $1, the result does not fit its type",
    ),
    (
        r"Runtime error 215|EIntOverflow|OverflowException",
        "overflow: a result does not fit its type",
    ),
    (
        r"Runtime error 201|ERangeError",
        "an index is outside the array, or a value does not fit its variable",
    ),
    (
        r"(?i)(divi\w+|/|modulo) ?by ?zero|divisor of zero|Runtime error 20[08]|EZeroDivide",
        "a division by zero",
    ),
    (r"reached the end of a value-returning function", "this function ends without a return"),
    (
        r"stack-overflow|StackOverflow|[Ss]tack overflow|Maximum call stack|Runtime error 202",
        NO_STACK,
    ),
    (r"RecursionError", "the recursion goes deeper than Python allows: see sys.setrecursionlimit"),
    (
        r"MemoryError|OutOfMemory|out.of.memory|bad_alloc|allocation-size-too-big|allocation failed|Runtime error 203",
        NO_MEMORY,
    ),
    (
        r"null pointer|NullPointer|NullReference|nil pointer",
        "it uses a null pointer, or an object that was never made",
    ),
    (
        r"AddressSanitizer: (SEGV|BUS)|Runtime error 216|EAccessViolation",
        "it uses memory that is not its own: an index far outside an array, or a bad pointer",
    ),
    (r"Assertion [`'](.*)' failed", "the assertion $1 is false"),
    (r"KeyError: (.*)", "the dictionary has no key $1"),
    // Anything else is told in the runtime's own words.
    (
        r"(?m)(?:runtime error: |what\(\): +|panicked at .*\n|^panic: |^fatal error: |^Error: )(.*)",
        "$1",
    ),
    (r"(?m)(\w+(?:Error|Exception)\b.*|^E[A-Z]\w+: .*|^Runtime error \d+)", "$1"),
];

/// What the address sanitizer knows of an array that was overrun: the size of the access, how many
/// bytes past the end it was, and the array's name, line and size.
const OVERRUN: &str = r"(?s)(?:READ|WRITE) of size (\d+) .* located (\d+) bytes (?:to the right of|after) global variable '(\w+)' defined in '[^\n]*solution\.\w+:(\d+)[^\n]* of size (\d+)";

static PATTERNS: LazyLock<([Regex; 3], Vec<Regex>)> = LazyLock::new(|| {
    ([START, FRAME, OVERRUN].map(pattern), CAUSES.iter().map(|(text, _)| pattern(text)).collect())
});

pub fn read(run: &Run, source: &str) -> Option<Crash> {
    let ([start, frame, overrun], causes) = &*PATTERNS;
    let stderr = run.last_words();
    let mut report = stderr[start.find(&stderr)?.start()..].to_string();
    // Python alone tells the innermost frame last, and the cause after it.
    if let Some((_, traceback)) = report.rsplit_once("Traceback (most recent call last)") {
        let frames = traceback.lines().rev().filter(|line| !line.starts_with("    "));
        report = frames.flat_map(|line| [line, "\n"]).collect();
    }
    let found = frame.captures(&report)?;
    let line = found.get(1).or(found.get(2))?.as_str().parse().ok()?;
    let cause =
        overrun.captures(&report).and_then(|found| place_overrun(&found, source)).or_else(|| {
            let (found, (_, words)) = causes
                .iter()
                .zip(CAUSES)
                .find_map(|(cause, row)| Some((cause.captures(&report)?, row)))?;
            let mut cause = String::new();
            found.expand(words, &mut cause);
            Some(cause)
        });
    Some(Crash { line, cause: clipped(cause.as_deref().or(report.lines().next())?) })
}

/// The sanitizer counts in bytes. The array's declaration may tell how many make a place.
fn place_overrun(found: &Captures, source: &str) -> Option<String> {
    let number = |group: usize| found[group].parse::<usize>().ok();
    let (access, past, name, line, size) =
        (number(1)?, number(2)?, &found[3], number(4)?, number(5)?);
    let declaration = source.lines().nth(line.checked_sub(1)?).unwrap_or_default();
    let holds = |kind| {
        pattern(&format!(r"(^|;)\s*(static )?{kind}[^;]*\b{name}\[[^\]]*\][^\[]"))
            .is_match(declaration)
    };
    let place = if holds("(std::)?vector *<[^b]") {
        size_of::<[usize; 3]>()
    } else if holds(r"(unsigned|int|long|short|double|float|ll|u?int\d+_t) ")
        && (1..=8).contains(&access)
    {
        access
    } else {
        return Some(format!("it goes past the end of the array `{name}`, of line {line}"));
    };
    Some(format!(
        "index {}, but the array has {} places: it is `{name}`",
        (size + past) / place,
        size / place
    ))
}
