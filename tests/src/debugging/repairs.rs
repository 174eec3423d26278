//! Simple changes to a wrong output. One is told only if the checker then accepts the output.

use crate::model::checker::{Mismatch, Repair};
use crate::model::problem::Problem;
use crate::running::{clipped, pattern, solution::Outcome};
use crate::suites::test::Test;
use regex_lite::{Captures, Regex};
use std::cmp::Reverse;
use std::sync::LazyLock;

/// Of two repairs, the earlier row is made first. A problem's own rows follow these.
const ROWS: &[Repair] =
    &[drop_lines, drop_words, decimal_comma, drop_labels, whole_numbers, last_word_first];
/// Far longer than any answer. Of a longer output, only lines are dropped.
const LONGEST: usize = 64 << 10;

static NUMBER: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"(?:\B-)?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?"));

pub fn of(problem: &Problem, test: &Test, outcome: &Outcome) -> Option<(Vec<usize>, String)> {
    find(problem, test, outcome.wrong_output()?)
}

/// The rows that mend an output, and a sentence that says how.
pub fn find(problem: &Problem, test: &Test, output: &[u8]) -> Option<(Vec<usize>, String)> {
    let check = |output: &[u8]| problem.check(&test.input, output, &test.answer);
    let is_readable = |output: &[u8]| !matches!(check(output), Err(Mismatch::Unreadable(_)));
    check(output).err()?;
    let own_rows = problem.checker.as_ref().map_or(&[][..], |checker| checker.repairs);
    let tries = |text: &str, first_row| {
        let count = if text.len() > LONGEST { 1 } else { usize::MAX };
        let rows = ROWS.iter().chain(own_rows).enumerate().take(count).skip(first_row);
        let made = rows.flat_map(|(row, make)| {
            make(&test.input, text.trim()).into_iter().map(move |[how, text]| (row, how, text))
        });
        // Dropping a part of the answer and making it up again is no repair.
        made.filter(|it| it.2.split_whitespace().count() >= problem.answer_parts.len()).collect()
    };
    // The checker may be slow, and most tries go wrong in their first number.
    let lead = |text: &str| text.split_whitespace().next()?.parse::<f64>().ok();
    let right = lead(&String::from_utf8_lossy(&test.answer))?;
    let passes = |(_, _, text): &&(usize, String, String)| {
        lead(text).is_some_and(|it| (it - right).abs() < 1.0) && check(text.as_bytes()).is_ok()
    };

    let mut once: Vec<_> = tries(&String::from_utf8_lossy(output), 0);
    if let Some((row, how, _)) = once.iter().find(passes) {
        return Some((vec![*row], format!("{how}, the output is right")));
    }
    // In an output of the right form, two changes would too often turn one path into another.
    if is_readable(output) {
        return None;
    }
    // Where one change lays an answer bare, two must not fish another out of the debugging lines.
    let readable = once.iter().filter(|it| is_readable(it.2.as_bytes()));
    if let Some(bare) = readable.min_by_key(|it| Reverse(it.2.len())) {
        once = vec![bare.clone()];
    }
    once.iter().find_map(|(row, how, text)| {
        let twice: Vec<_> = tries(text, *row);
        let (second, then, _) = twice.iter().find(passes)?;
        Some((vec![*row, *second], format!("{how}, and then {then}, the output is right")))
    })
}

/// The places between so many pieces that lie near either end.
fn near_the_ends(count: usize, reach: usize) -> impl Iterator<Item = usize> {
    (0..=count).filter(move |&at| at.min(count - at) <= reach)
}

fn quoted(text: &str) -> String {
    format!("`{}`", clipped(text))
}

fn drop_lines(_: &[u8], output: &str) -> Vec<[String; 2]> {
    let lines: Vec<_> = output.split_inclusive('\n').collect();
    let (cuts, mut tries) = (Vec::from_iter(near_the_ends(lines.len(), 4)), Vec::new());
    for (start, end) in cuts.iter().flat_map(|&start| cuts.iter().map(move |&end| (start, end))) {
        let which = match (end.saturating_sub(start), start == 0, end == lines.len()) {
            (0, ..) => continue,
            (1, true, _) => "its first line".into(),
            (1, _, true) => "its last line".into(),
            (1, ..) => format!("its line {}", quoted(lines[start].trim())),
            (count, true, _) => format!("its first {count} lines"),
            (count, _, true) => format!("its last {count} lines"),
            (count, ..) => format!("its {count} lines from {} on", quoted(lines[start].trim())),
        };
        let kept = lines[..start].iter().chain(&lines[end..]).copied();
        if kept.clone().map(str::len).sum::<usize>() <= LONGEST {
            tries.push([format!("without {which}"), kept.collect()]);
        }
    }
    tries.sort_by_key(|[_, kept]: &[String; 2]| Reverse(kept.len()));
    tries
}

/// From the start of the first line, or from the end of the last.
fn drop_words(_: &[u8], output: &str) -> Vec<[String; 2]> {
    let words: Vec<_> = output.split_inclusive(char::is_whitespace).collect();
    let mut tries = Vec::new();
    for at in near_the_ends(words.len(), 12) {
        let (head, tail) = (words[..at].concat(), words[at..].concat());
        for (dropped, side, kept) in [(head.trim(), "start", &tail), (tail.trim(), "end", &head)] {
            if !dropped.is_empty() && !dropped.contains('\n') {
                tries.push([format!("without {} at its {side}", quoted(dropped)), kept.clone()]);
            }
        }
    }
    tries
}

fn decimal_comma(_: &[u8], output: &str) -> Vec<[String; 2]> {
    vec![["with a point in place of the decimal comma".into(), output.replacen(',', ".", 1)]]
}

fn drop_labels(_: &[u8], output: &str) -> Vec<[String; 2]> {
    let mut labels: Vec<_> = NUMBER.split(output).map(str::trim).collect();
    labels.retain(|label| !label.is_empty());
    labels.dedup();
    let labels = clipped(&labels.into_iter().map(quoted).collect::<Vec<_>>().join(" and "));
    let numbers: Vec<_> = NUMBER.find_iter(output).map(|number| number.as_str()).collect();
    vec![[format!("with only blanks in place of {labels}"), numbers.join(" ")]]
}

fn whole_numbers(_: &[u8], output: &str) -> Vec<[String; 2]> {
    let mut example = String::new();
    let text = NUMBER.replace_all(output, |found: &Captures| {
        let number = &found[0];
        let whole = match (number.split_once('.'), number.parse::<f64>()) {
            (Some((whole, zeros)), _) if zeros.bytes().all(|byte| byte == b'0') => whole.into(),
            (_, Ok(value)) if number.contains(['e', 'E']) && value.fract() == 0.0 => {
                format!("{value:.0}")
            }
            _ => return number.into(),
        };
        example = format!("{} in place of {}", quoted(&whole), quoted(number));
        whole
    });
    vec![[format!("with whole numbers, such as {example}"), text.into()]]
}

fn last_word_first(_: &[u8], output: &str) -> Vec<[String; 2]> {
    let Some((rest, last)) = output.rsplit_once(char::is_whitespace) else { return Vec::new() };
    vec![["with its two parts in the other order".into(), format!("{last} {rest}")]]
}
