//! Any bytes, made short and safe for a terminal, beside a title.

use crate::debugging::trace::headlines::{self, TellingLine};
use crate::text::{clipped, COLUMNS};
use jury::model::journey;

/// How many lines a long text keeps at each end.
const KEPT_LINES: usize = 3;

pub fn of_text(title: &str, bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(bytes);
    let lines: Vec<_> = text.trim().lines().collect();
    folded(title, &lines, &[])
}

/// It also keeps the lines that name a crash, wherever they are.
pub fn of_stderr(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(bytes);
    let lines: Vec<_> = text.trim().lines().collect();
    folded("stderr", &lines, &headlines::with_their_messages(&lines))
}

fn folded(title: &str, lines: &[&str], telling_lines: &[TellingLine]) -> String {
    let middle = journey::middle(lines.len(), KEPT_LINES);
    let mut shown = Vec::new();
    let mut is_in_a_gap = false;
    for (number, line) in lines.iter().enumerate() {
        let telling = telling_lines.iter().find(|telling| telling.number == number);
        let is_left_out = telling.is_none() && middle.contains(&number);
        if let Some(telling) = telling {
            shown.push(clipped_from(line, telling.column));
        } else if !is_left_out {
            shown.push(clipped(line));
        } else if !is_in_a_gap {
            shown.push("...".into());
        }
        is_in_a_gap = is_left_out;
    }
    let text = if shown.is_empty() { "(nothing)".into() } else { shown.join("\n               ") };
    format!("    {:10} {text}\n", format!("{title}:"))
}

/// A line that is too long loses what stands before `column`, rather than its end.
fn clipped_from(line: &str, column: usize) -> String {
    if column == 0 || line.chars().count() <= COLUMNS {
        return clipped(line);
    }
    format!("...{}", clipped(&line[column..]))
}
