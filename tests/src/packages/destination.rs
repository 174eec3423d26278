//! Writes a package to a folder or an archive, and overwrites nothing.

use super::package::File;
use crate::host::saving::{self, Planned};
use anyhow::Result;
use std::io::{Cursor, Write};
use std::path::Path;
use zip::write::{SimpleFileOptions, ZipWriter};

pub fn write(files: Vec<File>, destination: &Path) -> Result<()> {
    let mut planned = Vec::new();
    let ends_in_zip = destination.to_string_lossy().to_lowercase().ends_with(".zip");
    if ends_in_zip && !destination.is_dir() {
        planned.push(Planned { path: destination.into(), bytes: zipped(files)? });
    } else {
        for File { path, bytes } in files {
            planned.push(Planned { path: destination.join(path), bytes });
        }
    }
    saving::write_new(planned)
}

/// Every file gets the same date, so that the bytes never vary.
fn zipped(files: Vec<File>) -> Result<Vec<u8>> {
    let options = SimpleFileOptions::default().last_modified_time(zip::DateTime::default());
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for File { path, bytes } in files {
        zip.start_file(path, options)?;
        zip.write_all(&bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}
