//! The repairs that suit every problem. As for the checker, only ASCII has blanks.

use super::LONGEST_OUTPUT;
use crate::text::{clipped, pattern};
use jury::model::repair::{Position, Repair, Repaired};
use regex_lite::{Captures, Regex};
use std::cmp::Reverse;
use std::ops::Range;
use std::sync::LazyLock;

pub const ALL: &[Repair] = &[
    DROP_LINES,
    Repair { name: "drop words", apply: drop_words },
    Repair { name: "decimal comma", apply: decimal_comma },
    Repair { name: "drop labels", apply: drop_labels },
    Repair { name: "whole numbers", apply: whole_numbers },
    Repair { name: "last word first", apply: last_word_first },
];
pub const DROP_LINES: Repair = Repair { name: "drop lines", apply: drop_lines };

/// How far from an end of the output a cut may be.
const REACH_IN_LINES: usize = 4;
const REACH_IN_WORDS: usize = 12;

static NUMBER: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"(?:\B-)?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?"));

/// Any run of lines between two cuts. Those that leave the most come first.
fn drop_lines(_input: &[u8], output: &str) -> Vec<Repaired> {
    let lines: Vec<_> = output.split_inclusive('\n').collect();
    let cuts = cuts_near_the_ends(lines.len(), REACH_IN_LINES);
    let mut results = Vec::new();
    for (at, &start) in cuts.iter().enumerate() {
        for &end in &cuts[at + 1..] {
            let kept = lines[..start].iter().chain(&lines[end..]).copied();
            if kept.clone().map(str::len).sum::<usize>() <= LONGEST_OUTPUT {
                let description = format!("without {}", name_lines(&lines, start..end));
                let mut repaired = Repaired::new(description, kept.collect::<String>());
                repaired.position = position_of(&lines, start..end);
                repaired.moves_numbers = repaired.position != Position::End
                    && lines[start..end].iter().any(|line| is_only_numbers(line));
                results.push(repaired);
            }
        }
    }
    results.sort_by_key(|repaired| Reverse(repaired.output.len()));
    results
}

fn position_of(lines: &[&str], dropped: Range<usize>) -> Position {
    if dropped.start == 0 {
        Position::Start
    } else if dropped.end == lines.len() {
        Position::End
    } else {
        Position::Inside
    }
}

fn name_lines(lines: &[&str], dropped: Range<usize>) -> String {
    let count = dropped.len();
    let so_many = if count == 1 { "line".into() } else { format!("{count} lines") };
    let first = quoted(lines[dropped.start].trim_ascii());
    match position_of(lines, dropped) {
        Position::Start => format!("its first {so_many}"),
        Position::End => format!("its last {so_many}"),
        Position::Inside if count == 1 => format!("its line {first}"),
        Position::Inside => format!("its {count} lines from {first} on"),
    }
}

/// From the start of the first line, or from the end of the last.
fn drop_words(_input: &[u8], output: &str) -> Vec<Repaired> {
    let words: Vec<_> = output.split_inclusive(is_blank).collect();
    let is_part_of_a_line = |text: &str| !text.is_empty() && !text.contains('\n');
    let mut results = Vec::new();
    for cut in cuts_near_the_ends(words.len(), REACH_IN_WORDS) {
        let head = words[..cut].concat();
        let tail = words[cut..].concat();
        if is_part_of_a_line(head.trim_ascii()) {
            let description = format!("without {} at its start", quoted(head.trim_ascii()));
            let mut repaired = Repaired::new(description, &tail);
            repaired.moves_numbers = is_only_numbers(&head);
            repaired.position = Position::Start;
            results.push(repaired);
        }
        if is_part_of_a_line(tail.trim_ascii()) {
            let description = format!("without {} at its end", quoted(tail.trim_ascii()));
            results.push(Repaired { position: Position::End, ..Repaired::new(description, &head) });
        }
    }
    results
}

fn decimal_comma(_input: &[u8], output: &str) -> Vec<Repaired> {
    vec![Repaired::new("with a point in place of the decimal comma", output.replacen(',', ".", 1))]
}

/// Keeps the numbers alone. `inf` and its like are no labels.
fn drop_labels(_input: &[u8], output: &str) -> Vec<Repaired> {
    let mut labels: Vec<_> = NUMBER.split(output).map(str::trim_ascii).collect();
    labels.retain(|label| !label.is_empty());
    if labels.iter().any(|label| is_only_numbers(label)) {
        return Vec::new();
    }
    labels.dedup();
    let labels: Vec<_> = labels.into_iter().map(quoted).collect();
    let description = format!("with only blanks in place of {}", clipped(&labels.join(" and ")));
    let numbers: Vec<_> = NUMBER.find_iter(output).map(|number| number.as_str()).collect();
    vec![Repaired::new(description, numbers.join(" "))]
}

fn whole_numbers(_input: &[u8], output: &str) -> Vec<Repaired> {
    let mut example = String::new();
    let repaired = NUMBER.replace_all(output, |found: &Captures| {
        let number = &found[0];
        let Some(whole) = as_whole(number) else { return number.to_string() };
        example = format!("{} in place of {}", quoted(&whole), quoted(number));
        whole
    });
    vec![Repaired::new(format!("with whole numbers, such as {example}"), repaired)]
}

/// `8` for `8.0` or `8e0`. `None` for a fraction, and for plain digits.
fn as_whole(number: &str) -> Option<String> {
    if let Some((whole, decimals)) = number.split_once('.') {
        if decimals.bytes().all(|digit| digit == b'0') {
            return Some(whole.into());
        }
    }
    let value: f64 = number.parse().ok()?;
    if number.contains(['e', 'E']) && value.fract() == 0.0 {
        return Some(format!("{value:.0}"));
    }
    None
}

fn last_word_first(_input: &[u8], output: &str) -> Vec<Repaired> {
    let Some((rest, last)) = output.rsplit_once(is_blank) else { return Vec::new() };
    vec![Repaired::moving_numbers(
        "with its two parts in the other order",
        format!("{last} {rest}"),
    )]
}

/// Whether a text could be a part of an answer. A number that has gone wrong counts too, be it
/// `inf`, `nan` or a language's word for no value.
fn is_only_numbers(text: &str) -> bool {
    let is_number = |word: &str| {
        let is_no_value = ["None", "null", "undefined"].contains(&word);
        // The split allows for a decimal comma.
        is_no_value || word.split(',').all(|part| part.parse::<f64>().is_ok())
    };
    !text.trim_ascii().is_empty() && text.split_whitespace().all(is_number)
}

/// The places between `count` pieces that are at most `reach` pieces from an end.
fn cuts_near_the_ends(count: usize, reach: usize) -> Vec<usize> {
    (0..=count).filter(|&cut| cut <= reach || count - cut <= reach).collect()
}

fn is_blank(character: char) -> bool {
    character.is_ascii_whitespace()
}

/// A no-break space would look like a blank, so it is spelt out.
fn quoted(text: &str) -> String {
    format!("`{}`", clipped(text).replace('\u{a0}', r"\u{a0}"))
}
