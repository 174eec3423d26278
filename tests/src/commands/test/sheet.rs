//! The rows as a CSV file, for Excel and LibreOffice.

use super::row::Row;
use crate::commands::tell;
use crate::host::saving;
use crate::languages::Language;
use crate::roster::{COLUMNS, SHEET};
use anyhow::{ensure, Context, Result};
use csv::{QuoteStyle, Terminator, Writer, WriterBuilder};
use same_file::is_same_file;
use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};

/// Without it, Excel does not take the file for UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub struct Sheet {
    path: PathBuf,
    /// `None` until the first row, so that a call which ends before it leaves the old sheet whole.
    writer: Option<Writer<File>>,
}

impl Sheet {
    /// Checks that the path can take the sheet, and changes nothing. `inputs` are what the call reads.
    pub fn reserve<'a>(path: &Path, inputs: impl Iterator<Item = &'a PathBuf>) -> Result<Sheet> {
        check(path, inputs).with_context(|| cannot_write(path))?;
        Ok(Sheet { path: path.into(), writer: None })
    }

    pub fn add(&mut self, row: &Row) -> Result<()> {
        self.write(row).with_context(|| cannot_write(&self.path))
    }

    /// Every number is whole, so it reads alike with a decimal point and with a decimal comma.
    fn write(&mut self, row: &Row) -> Result<()> {
        let writer = match &mut self.writer {
            Some(writer) => writer,
            None => self.writer.insert(begin(&self.path)?),
        };
        writer.write_record([
            never_a_formula(&row.name),
            row.passed.to_string(),
            row.tests.to_string(),
            or_empty(row.score),
            or_empty(row.slowest_ms),
            or_empty(row.first_failure()),
            or_empty(row.narrow_in),
        ])?;
        // Each line is saved at once, so that Ctrl-C leaves those that are done.
        Ok(writer.flush()?)
    }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write the CSV to {}", path.display())
}

fn begin(path: &Path) -> Result<Writer<File>> {
    // The file may have changed while the first solution ran.
    SHEET.check_place(path)?;
    if SHEET.is_kind_of(path) {
        let copy = saving::keep_a_copy(path, "csv").context("cannot keep the old sheet")?;
        tell(&format!("judge: the old sheet is kept as {}\n", copy.display()));
    }
    let mut file = File::create(path)?;
    file.write_all(BYTE_ORDER_MARK.as_bytes())?;
    // In quotes, a name stays in one cell even where `;` or a tab counts as a separator too.
    let mut writer = WriterBuilder::new()
        .quote_style(QuoteStyle::NonNumeric)
        .terminator(Terminator::CRLF)
        .from_writer(file);
    writer.write_record(COLUMNS)?;
    Ok(writer)
}

fn check<'a>(path: &Path, mut inputs: impl Iterator<Item = &'a PathBuf>) -> Result<()> {
    if path.is_file() {
        let is_read =
            inputs.any(|input| input.is_file() && is_same_file(path, input).unwrap_or(false));
        ensure!(!is_read, "it is one of the solutions or of the tests");
        // After `--csv class/*`, an empty file is still a student's, who would get no row.
        let is_a_source = Language::of(&path.canonicalize()?).is_some();
        ensure!(!is_a_source, "it is no sheet, but a source");
    }
    SHEET.check_place(path)
}

/// A spreadsheet takes a cell that begins with an apostrophe for text.
fn never_a_formula(name: &str) -> String {
    // A name that has the apostrophe already gets another, so that the two stay apart.
    if name.trim_start_matches('\'').trim_start().starts_with(['=', '+', '-', '@']) {
        return format!("'{name}");
    }
    name.into()
}

fn or_empty(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
