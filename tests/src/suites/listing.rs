//! The files under a folder or in a .zip. An archive is never unpacked: its files are read in place.

use crate::host::is_hidden;
use anyhow::{bail, ensure, Context, Result};
use std::collections::HashSet;
use std::fmt;
use std::fs::{self, File};
use std::io::{BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use walkdir::{DirEntry, WalkDir};
use zip::ZipArchive;

const MOST_DEPTH: usize = 32;
/// These three are for an archive. The suite of `metropolis` takes under 200 files and 300 MiB.
const MOST_FILES: usize = 20_000;
const MOST_MEBIBYTES: u64 = 2048;
const MOST_MEBIBYTES_OF_ONE: u64 = 128;

#[derive(Clone)]
pub enum Location {
    File(PathBuf),
    Zipped {
        archive: PathBuf,
        name: String,
        index: usize,
        zip: Arc<Mutex<ZipArchive<BufReader<File>>>>,
    },
}

pub struct ListedFile {
    /// The names from the top down, the file's own last.
    pub path: Vec<String>,
    pub location: Location,
}

#[derive(Default)]
pub struct Listing {
    pub files: Vec<ListedFile>,
    /// What was not looked into, and why.
    pub skipped: Vec<String>,
}

impl Location {
    /// The file itself, or its archive.
    pub fn file(&self) -> &Path {
        match self {
            Location::File(path) | Location::Zipped { archive: path, .. } => path,
        }
    }

    pub fn read(&self) -> Result<Vec<u8>> {
        let read = || match self {
            Location::File(path) => Ok(fs::read(path)?),
            Location::Zipped { index, zip, .. } => {
                let mut zip = zip.lock().expect("reading does not panic");
                let file = zip.by_index(*index)?;
                let mut bytes = Vec::new();
                let size = file.size();
                file.take(size + 1).read_to_end(&mut bytes)?;
                ensure!(bytes.len() as u64 == size, "its size is not what the archive says");
                Ok(bytes)
            }
        };
        read().with_context(|| format!("cannot read {self}"))
    }

    /// Its first few hundred bytes.
    pub fn start(&self) -> Result<Vec<u8>> {
        const LENGTH: u64 = 256;
        let mut bytes = Vec::new();
        match self {
            Location::File(path) => File::open(path)?.take(LENGTH).read_to_end(&mut bytes)?,
            Location::Zipped { index, zip, .. } => {
                let mut zip = zip.lock().expect("reading does not panic");
                let mut start = zip.by_index(*index)?.take(LENGTH);
                start.read_to_end(&mut bytes)?
            }
        };
        Ok(bytes)
    }
}

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Location::File(path) => write!(out, "{}", path.display()),
            Location::Zipped { archive, name, .. } => {
                write!(out, "{}/{}", archive.display(), printable(name))
            }
        }
    }
}

impl Listing {
    pub fn of(top: &Path) -> Result<Listing> {
        let mut listing = Listing::default();
        let listed = if top.is_file() { listing.add_archive(top) } else { listing.add_folder(top) };
        listed.with_context(|| format!("cannot read {}", top.display()))?;
        Ok(listing)
    }

    fn add_folder(&mut self, top: &Path) -> Result<()> {
        // A link to a folder above is a loop too.
        let mut seen = top.canonicalize()?.ancestors().map(PathBuf::from).collect();
        // A folder that has a link beside it keeps its own name.
        let order = |entry: &DirEntry| (entry.path().is_symlink(), entry.file_name().to_owned());
        let mut walk =
            WalkDir::new(top).min_depth(1).follow_links(true).sort_by_key(order).into_iter();
        while let Some(entry) = walk.next() {
            // A loop or a broken link comes as an error, which has its path.
            let file = entry.as_ref().map_or_else(|error| error.path(), |entry| Some(entry.path()));
            let Some(file) = file else {
                self.skipped.push(format!("a link in {}: it cannot be followed", top.display()));
                continue;
            };
            if let Some(why) = reason_to_skip(file, &mut seen)? {
                self.skipped.push(format!("{}: {why}", file.display()));
                if entry.is_ok_and(|entry| entry.file_type().is_dir()) {
                    walk.skip_current_dir();
                }
            } else if file.is_dir() {
                let depth = entry?.depth();
                ensure!(depth <= MOST_DEPTH, "folders are nested more than {MOST_DEPTH} deep");
            } else {
                let names = file.strip_prefix(top)?.iter();
                let path = names.map(|name| printable(&name.to_string_lossy())).collect();
                self.files.push(ListedFile { path, location: Location::File(file.into()) });
            }
        }
        Ok(())
    }

    fn add_archive(&mut self, archive: &Path) -> Result<()> {
        let zip = ZipArchive::new(BufReader::new(File::open(archive)?))
            .context("it is not a folder or a sound .zip")?;
        ensure!(zip.len() <= MOST_FILES, "it holds more than {MOST_FILES} files");
        ensure!(!hides_a_twin(archive, &zip)?, "two of its files have the same name");
        let count = zip.len();
        let zip = Arc::new(Mutex::new(zip));
        let mut total = 0;
        for index in 0..count {
            let mut opened = zip.lock().expect("reading does not panic");
            let file = opened.by_index_raw(index)?;
            let name = file.name().to_string();
            let names = name.split(['/', '\\']).filter(|part| !["", ".", ".."].contains(part));
            let path: Vec<_> = names.map(printable).collect();
            ensure!(path.len() <= MOST_DEPTH + 1, "folders are nested more than {MOST_DEPTH} deep");
            if file.size() > MOST_MEBIBYTES_OF_ONE << 20 {
                bail!("{} unpacks to more than {MOST_MEBIBYTES_OF_ONE} MiB", printable(&name));
            }
            total += file.size();
            ensure!(total <= MOST_MEBIBYTES << 20, "it unpacks to more than {MOST_MEBIBYTES} MiB");
            let location =
                Location::Zipped { archive: archive.into(), name, index, zip: zip.clone() };
            if file.is_symlink() {
                self.skipped.push(format!("{location}: a link in an archive is not followed"));
            } else if !file.is_dir() && !path.is_empty() {
                self.files.push(ListedFile { path, location });
            }
        }
        Ok(())
    }
}

/// `seen` has the real paths of the folders so far, and gets this one's.
fn reason_to_skip(path: &Path, seen: &mut HashSet<PathBuf>) -> Result<Option<&'static str>> {
    // A broken link is listed, so that reading it gives an error.
    if path.is_file() || !path.exists() {
        return Ok(None);
    }
    if !path.is_dir() {
        return Ok(Some("it is not a plain file"));
    }
    if is_hidden(path) {
        return Ok(Some("the folder is hidden"));
    }
    if fs::read_dir(path).is_err() {
        return Ok(Some("the folder cannot be read"));
    }
    let is_new = seen.insert(path.canonicalize()?);
    if !is_new {
        return Ok(Some("a link leads to this folder again"));
    }
    Ok(None)
}

/// Of files with one name, the library lists only the last. So this counts the directory's records.
fn hides_a_twin(archive: &Path, zip: &ZipArchive<BufReader<File>>) -> Result<bool> {
    const START_OF_A_RECORD: &[u8] = b"PK\x01\x02";
    let mut file = File::open(archive)?;
    let mut directory = Vec::new();
    file.seek(SeekFrom::Start(zip.central_directory_start()))?;
    file.take(MOST_MEBIBYTES_OF_ONE << 20).read_to_end(&mut directory)?;
    Ok(directory.windows(4).filter(|bytes| *bytes == START_OF_A_RECORD).count() > zip.len())
}

fn printable(name: &str) -> String {
    name.replace(char::is_control, "?")
}
