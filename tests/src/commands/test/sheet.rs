//! The rows as a CSV file, for Excel and LibreOffice.

use super::roster::Member;
use super::row::Row;
use crate::host::has_ending;
use crate::languages::Language;
use crate::suites::Source;
use anyhow::{ensure, Context, Result};
use csv::{QuoteStyle, Terminator, Writer, WriterBuilder};
use same_file::is_same_file;
use std::fs::{File, Metadata, OpenOptions};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

const COLUMNS: [&str; 7] =
    ["file", "passed", "tests", "score", "slowest_ms", "first_failure", "narrow_pass"];
/// Without it, Excel does not take the file for UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub struct Sheet {
    path: PathBuf,
    /// `None` until the first row, so that a call which ends before it leaves the old sheet whole.
    writer: Option<Writer<File>>,
}

impl Sheet {
    /// Checks that the path can take the sheet, and changes nothing.
    pub fn reserve(path: &Path, members: &[Member], sources: &[Source]) -> Result<Sheet> {
        let solutions = members.iter().map(|member| member.path.as_path());
        let inputs = solutions.chain(sources.iter().flat_map(Source::files));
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
            or_empty(row.failure.as_ref()),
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

/// `inputs` are the files that this call reads.
fn check<'a>(path: &Path, mut inputs: impl Iterator<Item = &'a Path>) -> Result<()> {
    if !path.exists() {
        let folder = std::path::absolute(path)?.with_file_name("");
        tempfile::tempfile_in(folder)?;
        return Ok(());
    }
    // A pipe or a terminal has nothing to lose.
    if !path.is_file() && !path.is_dir() {
        return Ok(());
    }
    let file = OpenOptions::new().read(true).write(true).open(path)?;
    ensure!(
        !inputs.any(|input| input.is_file() && is_same_file(path, input).unwrap_or(false)),
        "it is one of the solutions or of the tests"
    );
    ensure!(
        may_be_replaced(&path.canonicalize()?, file)?,
        "it is no sheet, and may be somebody's work: name a file that ends in .csv"
    );
    Ok(())
}

fn may_be_replaced(real_path: &Path, file: File) -> Result<bool> {
    let metadata = file.metadata()?;
    if has_ending(real_path, "csv") && has_one_name(&metadata) {
        return Ok(true);
    }
    if metadata.len() == 0 {
        // In `--csv class/*` it would be a student's, who would get no row.
        return Ok(Language::of(real_path).is_none());
    }
    let mut start = Vec::new();
    file.take(200).read_to_end(&mut start)?;
    // A spreadsheet that saves it again may drop the mark and the quotes.
    let bare_start = String::from_utf8_lossy(&start).replace(BYTE_ORDER_MARK, "").replace('"', "");
    Ok(bare_start.starts_with(&COLUMNS.join(",")))
}

/// The name of a hard link says nothing of what the file is.
#[cfg(unix)]
fn has_one_name(metadata: &Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(metadata) == 1
}

#[cfg(not(unix))]
fn has_one_name(_metadata: &Metadata) -> bool {
    true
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
