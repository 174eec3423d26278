//! The file of a solution, as it was read.

use super::ready_program;
use crate::host::embedded::Embedded;
use crate::host::{self, read};
use crate::languages::Language;
use crate::text::{clipped, pattern, spelt_out};
use anyhow::{ensure, Result};
use encoding_rs::UTF_8;
use regex_lite::{escape, NoExpand};
use std::path::{Path, PathBuf};

#[derive(Clone)]
pub struct Attempt {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
    /// `None` for a program that runs as it is.
    pub language: Option<&'static Language>,
    /// Whether it is one of the judge's own solutions.
    pub is_ours: bool,
}

impl Attempt {
    /// With no language, the file's ending decides.
    pub fn read(path: &Path, language: Option<&'static Language>) -> Result<Attempt> {
        ensure!(!path.is_dir(), "{} is a folder, and this command takes one file", spelt_out(path));
        let language = language.or(Language::of(path));
        Ok(Attempt { path: path.into(), bytes: read(path)?, language, is_ours: false })
    }

    /// Inside the workspace, the file as it is now. Elsewhere, the judge's own copy.
    pub fn ours(Embedded { path, text }: Embedded) -> Result<Attempt> {
        let language = Language::of(path.as_ref());
        let mut attempt =
            Attempt { path: path.into(), bytes: text.into(), language, is_ours: true };
        if let Some(root) = host::checkout() {
            attempt.path = root.join(path);
            attempt.bytes = read(&attempt.path)?;
        }
        Ok(attempt)
    }

    /// What messages call it.
    pub fn name(&self) -> String {
        spelt_out(self.path.file_name().unwrap_or_default())
    }

    /// As UTF-8, unless a byte order mark says otherwise. Bytes that do not fit are replaced.
    pub fn text(&self) -> String {
        let (text, _encoding, _has_replaced) = UTF_8.decode(&self.bytes);
        text.into()
    }

    /// Whether the compiler gets other text than was meant. UTF-16 with no mark has zeros in it.
    pub fn has_lost_bytes(&self) -> bool {
        let (text, _encoding, has_replaced) = UTF_8.decode(&self.bytes);
        self.language.is_some_and(Language::is_known) && (has_replaced || text.contains('\0'))
    }

    /// For one that runs as it is.
    pub fn is_a_script(&self) -> bool {
        !ready_program::is_machine_code(&self.bytes)
    }

    /// `NAME:LINE: what`, and below it the text of that line.
    pub fn point_at(&self, line: usize, what: &str) -> String {
        let text = self.text();
        let quoted = text.lines().nth(line.saturating_sub(1)).unwrap_or_default().trim();
        format!("{}:{line}: {what}\n    {}\n", self.name(), clipped(quoted))
    }

    /// A message about the copy in any folder of `scratch`, as one about this file.
    pub fn renamed(&self, message: &str, scratch: &Path) -> String {
        let own_name = self.path.file_name().unwrap_or_default().to_string_lossy();
        // The copy of a script has the script's name.
        let copy = self.language.map_or(own_name.as_ref(), |language| language.copy);
        if !message.contains(copy) {
            return message.into();
        }
        let scratch = escape(&scratch.to_string_lossy());
        let path_of_copy = pattern(&format!(r"(?:{scratch}/[\w-]+/|\./|\b){}\b", escape(copy)));
        let name = self.name();
        let mut renamed = String::new();
        for line in message.split_inclusive('\n') {
            // A message may run to many MiB, and `contains` is far quicker than the pattern.
            if line.contains(copy) {
                renamed += &path_of_copy.replace_all(line, NoExpand(&name));
            } else {
                renamed += line;
            }
        }
        renamed
    }
}
