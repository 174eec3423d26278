//! The rows as a CSV file, for Excel and LibreOffice.

use super::row::Row;
use crate::running::language::Language;
use crate::suites::Source;
use anyhow::{ensure, Context, Result};
use csv::{QuoteStyle, Terminator, Writer, WriterBuilder};
use same_file::is_same_file;
use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};

const COLUMNS: [&str; 7] =
    ["file", "passed", "tests", "score", "slowest_ms", "first_failure", "narrow_pass"];
/// Without it, Excel does not take the file for UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub struct Sheet {
    path: PathBuf,
    writer: Writer<File>,
}

impl Sheet {
    /// It replaces an older sheet, but never a solution or a test.
    pub fn create(path: &Path, solutions: &[PathBuf], sources: &[Source]) -> Result<Sheet> {
        let context = || format!("cannot write the CSV to {}", path.display());
        refuse_to_replace_work(path, solutions, sources).with_context(context)?;
        let mut file = File::create(path).with_context(context)?;
        file.write_all(BYTE_ORDER_MARK.as_bytes()).with_context(context)?;
        // In quotes, a name stays in one cell even where `;` or a tab counts as a separator too.
        let writer = WriterBuilder::new()
            .quote_style(QuoteStyle::NonNumeric)
            .terminator(Terminator::CRLF)
            .from_writer(file);
        let mut sheet = Sheet { path: path.into(), writer };
        sheet.write(COLUMNS.map(String::from))?;
        Ok(sheet)
    }

    /// Every number is whole, so it reads alike with a decimal point and with a decimal comma.
    pub fn add(&mut self, row: &Row) -> Result<()> {
        self.write([
            never_a_formula(&row.name),
            row.passed.to_string(),
            row.tests.to_string(),
            or_empty(row.score),
            or_empty(row.slowest_ms),
            or_empty(row.failure.as_ref()),
            or_empty(row.narrow_in),
        ])
    }

    /// Each line is saved at once, so that Ctrl-C leaves those that are done.
    fn write(&mut self, cells: [String; COLUMNS.len()]) -> Result<()> {
        let context = || format!("cannot write the CSV to {}", self.path.display());
        self.writer.write_record(cells).with_context(context)?;
        self.writer.flush().with_context(context)
    }
}

fn refuse_to_replace_work(path: &Path, solutions: &[PathBuf], sources: &[Source]) -> Result<()> {
    if !path.is_file() {
        return Ok(());
    }
    let is_it = |other: &Path| is_same_file(path, other).unwrap_or(false);
    ensure!(!solutions.iter().any(|it| is_it(it)), "it is one of the solutions");
    // As in `--csv class/*`, where the first solution becomes the option's value.
    ensure!(Language::of(path).is_none(), "it is a source, and may be a solution");
    ensure!(!sources.iter().flat_map(Source::files).any(is_it), "it holds one of the tests");
    Ok(())
}

/// A spreadsheet takes a cell that begins with an apostrophe for text.
fn never_a_formula(name: &str) -> String {
    if name.trim_start().starts_with(['=', '+', '-', '@']) {
        return format!("'{name}");
    }
    name.into()
}

fn or_empty(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
