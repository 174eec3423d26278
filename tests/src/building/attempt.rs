//! The file of a solution, as it was read.

use super::encoding;
use crate::host::embedded::Embedded;
use crate::host::{self, read};
use crate::languages::Language;
use crate::text::{clipped, pattern};
use anyhow::Result;
use regex_lite::{escape, NoExpand};
use std::path::{Path, PathBuf};

#[derive(Clone)]
pub struct Attempt {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
    /// `None` for a program that runs as it is.
    pub language: Option<&'static Language>,
}

impl Attempt {
    /// With no language, the file's ending decides.
    pub fn read(path: &Path, language: Option<&'static Language>) -> Result<Attempt> {
        Ok(Attempt {
            path: path.into(),
            bytes: read(path)?,
            language: language.or(Language::of(path)),
        })
    }

    /// Inside the workspace, the file as it is now. Elsewhere, the judge's own copy.
    pub fn ours(Embedded { path, text }: Embedded) -> Result<Attempt> {
        match host::checkout() {
            Some(root) => Attempt::read(&root.join(path), None),
            None => Ok(Attempt {
                path: path.into(),
                bytes: text.into(),
                language: Language::of(path.as_ref()),
            }),
        }
    }

    /// What messages call it.
    pub fn name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub fn text(&self) -> String {
        encoding::decode(&self.bytes)
    }

    /// `NAME:LINE: what`, and below it the text of that line.
    pub fn point_at(&self, line: usize, what: &str) -> String {
        let text = self.text();
        let quoted = text.lines().nth(line.saturating_sub(1)).unwrap_or_default().trim();
        format!("{}:{line}: {what}\n    {}\n", self.name(), clipped(quoted))
    }

    /// A message about the copy in any folder of `scratch`, as one about this file.
    pub fn renamed(&self, message: &str, scratch: &Path) -> String {
        let Some(Language { copy, .. }) = self.language else { return message.into() };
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
