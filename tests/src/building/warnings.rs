//! The few compiler warnings that nearly always mean a fault.

use super::attempt::Attempt;
use crate::text::pattern;

const MOST_SHOWN: usize = 3;

#[derive(Clone)]
pub struct Warning {
    pub text: String,
    pub certainty: Certainty,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Certainty {
    Sure,
    /// Right solutions get it too, so it is worth showing only after a failure.
    Doubtful,
}

const SURE: &[&str] = &[
    // A missing `return`, as GCC, Clang and Free Pascal word it.
    r"no return statement|control reaches end|'return' with no value",
    r"non-void function .*(does not|should) return a value",
    r"Function result does not seem to be set",
    // Its exit code is then left to chance.
    r"return type of 'main' is not 'int'",
    r"\[-Wformat(=|-insufficient-args|-invalid-specifier)?\]",
    // A constant that does not fit, as GCC and Clang word it.
    r"\[-Woverflow\]",
    r"\[-W(constant-conversion|integer-overflow)\]|conversion of out of range value",
    r"\[-Waggressive-loop-optimizations\]",
    r"\[-Wuninitialized\]",
];
const DOUBTFUL: &[&str] = &[
    r"\[-W(maybe|sometimes)-uninitialized\]",
    r"(Local|result) variable .*does not seem to be initialized",
];
/// A format for `long` with a `long long`, or the reverse, as GCC and Clang word it. Both have 64
/// bits here.
const HARMLESS: &[&str] = &[
    r"expects argument of type 'long (long )?(unsigned )?int( ?\*)?', .*'long (long )?(unsigned )?int( ?\*)?'\}? \[",
    r"specifies type '(unsigned )?long( long)?( \*)?' but .*'(unsigned )?long( long)?( \*)?'\)? \[",
];
const WARNING: &str = r"(?m)^solution\.\w+[:(](?<line>\d+)[:,]\d+[:)] [Ww]arning: (?<text>.*)";

/// At most one for each line of the source.
pub fn find(attempt: &Attempt, messages: &str) -> Vec<Warning> {
    let [sure, doubtful, harmless] =
        [SURE, DOUBTFUL, HARMLESS].map(|patterns| pattern(&patterns.join("|")));
    let flag_at_the_end = pattern(r" \[-W.*");
    let messages = messages.replace(['‘', '’'], "'");
    let mut warnings = Vec::new();
    let mut lines_told = Vec::new();
    for found in pattern(WARNING).captures_iter(&messages) {
        let line = found["line"].parse().unwrap_or(0);
        let text = &found["text"];
        if harmless.is_match(text) || lines_told.contains(&line) {
            continue;
        }
        let certainty = if doubtful.is_match(text) {
            Certainty::Doubtful
        } else if sure.is_match(text) {
            Certainty::Sure
        } else {
            continue;
        };
        let what = format!("warning: {}", flag_at_the_end.replace(text, ""));
        warnings.push(Warning { text: attempt.point_at(line, &what), certainty });
        lines_told.push(line);
    }
    warnings
}

/// The first few of those that are just so certain.
pub fn tell(warnings: &[Warning], certainty: Certainty) -> String {
    let chosen: Vec<_> = warnings.iter().filter(|it| it.certainty == certainty).collect();
    let mut text: String = chosen.iter().take(MOST_SHOWN).map(|it| it.text.as_str()).collect();
    if chosen.len() > MOST_SHOWN {
        text += &format!("and {} more like these\n", chosen.len() - MOST_SHOWN);
    }
    text
}
