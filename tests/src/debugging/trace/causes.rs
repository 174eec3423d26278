//! Puts the cause of a crash into plain words.

use crate::text::pattern;
use regex_lite::{Captures, Regex};
use std::sync::LazyLock;

pub const NO_STACK: &str = "the stack overflows: the recursion here never ends, or goes too deep";
pub const NO_MEMORY: &str = "memory runs out here";
pub const TOO_DEEP_FOR_PYTHON: &str =
    "the recursion goes deeper than Python allows: see sys.setrecursionlimit";

struct Cause {
    /// A pattern in the report.
    sign: &'static str,
    /// Here `$1` is the first group of that pattern.
    words: &'static str,
}

/// The first whose sign is found wins.
const CAUSES: &[Cause] = &[
    // The solution's own `assert` goes first, since its text may hold any of the signs below.
    Cause { sign: r"Assertion `(.*)' failed", words: "the assertion $1 is false" },
    Cause {
        sign: r"index (-?\d+) out of bounds for type '[^\[]*\[(\d+)\]",
        words: "index $1, but the array has $2 places",
    },
    Cause {
        sign: r"[Ii]ndex (-?\d+) out of bounds for length (\d+)",
        words: "index $1, but the array has $2 places",
    },
    Cause {
        sign: r"index out of range \[(-?\d+)\] with length (\d+)",
        words: "index $1, but the array has $2 places",
    },
    Cause {
        sign: r"the len is (\d+) but the index is (\d+)",
        words: "index $2, but the array has $1 places",
    },
    Cause {
        sign: r"__n \(which is (\d+)\) >= \S+ \(which is (\d+)\)",
        words: "index $1, but the array has $2 places",
    },
    Cause {
        sign: r"Assertion '__\w+ <=? (this->)?size\(\)'|IndexError: .*range|IndexOutOf|out of range \[|out of bounds for type",
        words: "an index is outside the array",
    },
    Cause {
        sign: r"Assertion '!\S*empty\(\)'|IndexError: .*empty|NoSuchElementException\s+at \S*java\.util\.[^S]",
        words: "it takes an element from an empty container",
    },
    Cause {
        sign: r"out-of-bounds index (-?\d+),\s+but\s+container\s+only\s+holds\s+(\d+)",
        words: "index $1, but the array has $2 places",
    },
    Cause {
        sign: r"meet\s+irreflexive",
        words: "the comparison says that an element is less than itself: use < or >, not <= or >=",
    },
    Cause {
        sign: r"Cannot (read|set) propert\w+ .*of (undefined|null)",
        words: "it uses $2 as an array or an object, as after an index outside an array",
    },
    Cause {
        sign: r"Assertion '.*end\(\)'",
        words: "it uses the iterator end(), where there is no element",
    },
    Cause {
        sign: r"buffer-(over|under)flow|with insufficient space",
        words: "it reads or writes outside an array",
    },
    Cause {
        sign: r"use-after-(free|scope|return)|double-free",
        words: "it uses memory that is gone, as through a reference into a vector that has grown",
    },
    Cause {
        sign: r"integer overflow: (.*) cannot be represented in type '(.*)'",
        words: "overflow: $1 does not fit the type $2",
    },
    Cause {
        sign: r"error: (\S+) is outside the range of representable values of type '(.*)'",
        words: "overflow: $1 does not fit the type $2",
    },
    Cause {
        sign: r"attempt to (\w+)[\w ]* with overflow",
        words: "overflow: when it tries to $1, the result does not fit its type",
    },
    Cause {
        sign: r"Runtime error 215|EIntOverflow|OverflowException",
        words: "overflow: a result does not fit its type",
    },
    Cause {
        sign: r"Runtime error 201|ERangeError",
        words: "an index is outside the array, or a value does not fit its variable",
    },
    Cause {
        sign: r"(?i)(divi\w+|/|modulo) ?by ?zero|divisor of zero|Runtime error 20[08]|EZeroDivide",
        words: "a division by zero",
    },
    Cause {
        sign: r"reached the end of a value-returning function",
        words: "this function ends without a return",
    },
    Cause {
        sign: r"stack-overflow|StackOverflow|[Ss]tack overflow|Maximum call stack|Runtime error 202",
        words: NO_STACK,
    },
    Cause { sign: r"RecursionError", words: TOO_DEEP_FOR_PYTHON },
    Cause {
        sign: r"null pointer|NullPointer|NullReference|nil pointer",
        words: "it uses a null pointer, or an object that was never made",
    },
    Cause {
        sign: r"AddressSanitizer: (SEGV|BUS)|Runtime error 216|EAccessViolation",
        words:
            "it uses memory that is not its own: an index far outside an array, or a bad pointer",
    },
    Cause { sign: r"Assertion '(.*)' failed", words: "the assertion $1 is false" },
    Cause { sign: r"KeyError: (.*)", words: "the dictionary has no key $1" },
    // Anything else is told in the runtime's own words.
    Cause {
        sign: r"(?m)(?:runtime error: |what\(\): +|panicked at .*\n|^panic: |^fatal error: |^Error: )(.*)",
        words: "$1",
    },
    Cause {
        sign: r"(?m)(\w+(?:Error|Exception)\b.*|^E[A-Z]\w+: .*|^Runtime error \d+)",
        words: "$1",
    },
];

static SIGNS: LazyLock<Vec<Regex>> =
    LazyLock::new(|| CAUSES.iter().map(|cause| pattern(cause.sign)).collect());

/// What the address sanitizer knows of a global array that was overrun. All sizes are in bytes.
static OVERRUN: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?s)(?:READ|WRITE) of size (?<access>\d+) .* located (?<past>\d+) bytes (?:to the right of|after) global variable '(?<name>\w+)' defined in '[^\n]*solution\.\w+(?::(?<line>\d+))?[^\n]* of size (?<size>\d+)",
    )
});

pub fn find(report: &str, source: &str) -> Option<String> {
    if let Some(overrun) = OVERRUN.captures(report) {
        if let Some(words) = explain_overrun(&overrun, source) {
            return Some(words);
        }
    }
    for (cause, sign) in CAUSES.iter().zip(&*SIGNS) {
        if let Some(groups) = sign.captures(report) {
            let mut words = String::new();
            groups.expand(cause.words, &mut words);
            return Some(words);
        }
    }
    None
}

/// The sanitizer counts in bytes. The array's declaration may tell how many make a place.
fn explain_overrun(overrun: &Captures, source: &str) -> Option<String> {
    const BYTES_OF_A_VECTOR: usize = 3 * size_of::<usize>();
    let number = |group: &str| overrun[group].parse::<usize>().ok();
    let name = &overrun["name"];
    let line = match overrun.name("line") {
        Some(line) => line.as_str().parse().ok()?,
        // Clang may not tell it. An array is declared before it is used.
        None => {
            let array = pattern(&format!(r"\b{name}\s*\["));
            1 + source.lines().position(|line| array.is_match(line))?
        }
    };
    let bytes_accessed = number("access")?;
    let bytes_past_the_end = number("past")?;
    let bytes_of_the_array = number("size")?;

    let declaration = source.lines().nth(line.checked_sub(1)?).unwrap_or_default();
    let is_flat_array_of = |element: &str| {
        let array = format!(r"(^|;)\s*(static )?{element}[^;]*\b{name}\[[^\]]*\][^\[]");
        pattern(&array).is_match(declaration)
    };
    // A `vector<bool>` has another size than the others.
    let holds_vectors = is_flat_array_of("(std::)?vector *<[^b]");
    let holds_numbers = is_flat_array_of(r"(unsigned|int|long|short|double|float|ll|u?int\d+_t) ");
    let bytes_of_a_place = if holds_vectors {
        BYTES_OF_A_VECTOR
    } else if holds_numbers && (1..=8).contains(&bytes_accessed) {
        bytes_accessed
    } else {
        return Some(format!("it goes past the end of the array `{name}`, of line {line}"));
    };
    let index = (bytes_of_the_array + bytes_past_the_end) / bytes_of_a_place;
    let places = bytes_of_the_array / bytes_of_a_place;
    Some(format!("index {index}, but the array has {places} places: it is `{name}`"))
}
