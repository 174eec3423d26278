//! A folder gives the sources directly in it, or else what its subfolders give by the same rule.

use super::files::Endings;
use crate::host::is_hidden;
use crate::text::spelt_out;
use std::path::{Path, PathBuf};
use std::{fs, io};

const NAMES_OF_TOOLS: &[&str] =
    &["__MACOSX", "__pycache__", "CMakeFiles", "node_modules", "obj", "target", "venv"];
/// A virtual environment may have any name, but it holds one of these.
const MARKS_OF_AN_ENVIRONMENT: &[&str] = &["pyvenv.cfg", "conda-meta"];

#[derive(Default)]
pub struct Finds {
    /// The solutions, and the students' folders that have none.
    pub rows: Vec<PathBuf>,
    /// A line on each thing that gets no row.
    pub notes: Vec<String>,
    pub files_left_out: usize,
}

impl Finds {
    pub fn add(&mut self, other: Finds) {
        self.rows.extend(other.rows);
        self.notes.extend(other.notes);
        self.files_left_out += other.files_left_out;
    }

    pub fn leave_out(&mut self, path: &Path, why: &str, files: usize) {
        self.notes.push(format!("left out {}: {why}", spelt_out(path)));
        self.files_left_out += files;
    }
}

#[derive(Default)]
pub struct Folder {
    pub path: PathBuf,
    files: Vec<PathBuf>,
    pub subfolders: Vec<Folder>,
    /// A line on each subfolder that was not entered, or on why this one could not be.
    notes: Vec<String>,
}

impl Folder {
    pub fn read(path: &Path) -> Folder {
        Folder::read_below(path, &[])
    }

    /// `way` has the real paths of the folders that led here.
    fn read_below(path: &Path, way: &[PathBuf]) -> Folder {
        let mut folder = Folder { path: path.into(), ..Folder::default() };
        if let Err(error) = folder.fill(way) {
            folder.notes.push(format!("cannot read {}: {error}", spelt_out(path)));
        }
        folder
    }

    fn fill(&mut self, way: &[PathBuf]) -> io::Result<()> {
        let mut way = way.to_vec();
        way.push(self.path.canonicalize()?);
        for path in entries(&self.path)? {
            if !path.is_dir() {
                self.files.push(path);
            } else if let Some(why) = why_nobodys(&path) {
                self.notes.push(passed_over(&path, why));
            } else if leads_back(&path, &way) {
                self.notes.push(passed_over(&path, "it is a link to a folder above it"));
            } else {
                self.subfolders.push(Folder::read_below(&path, &way));
            }
        }
        Ok(())
    }

    pub fn has_a_source(&self, endings: Endings) -> bool {
        self.files.iter().any(|file| objection(file, endings).is_none())
    }

    pub fn sources(&self, endings: Endings) -> Finds {
        let mut finds = self.own_files(endings);
        let has_a_source = !finds.rows.is_empty();
        for subfolder in &self.subfolders {
            if has_a_source {
                finds.leave_out(&subfolder.path, "it is a folder", subfolder.count_files());
            } else {
                finds.add(subfolder.sources(endings));
            }
        }
        finds
    }

    /// What lies directly in it.
    pub fn own_files(&self, endings: Endings) -> Finds {
        let mut finds = Finds { notes: self.notes.clone(), ..Finds::default() };
        for file in &self.files {
            match objection(file, endings) {
                Some(why) => finds.leave_out(file, why, 1),
                None => finds.rows.push(file.clone()),
            }
        }
        finds
    }

    fn count_files(&self) -> usize {
        self.files.len() + self.subfolders.iter().map(Folder::count_files).sum::<usize>()
    }
}

/// Why a folder holds no student's work, if it is of such a kind.
pub fn why_nobodys(folder: &Path) -> Option<&'static str> {
    if is_hidden(folder) {
        return Some("it is hidden");
    }
    if NAMES_OF_TOOLS.iter().any(|name| folder.ends_with(name)) {
        return Some("it is a tool's folder");
    }
    if !MARKS_OF_AN_ENVIRONMENT.iter().any(|mark| folder.join(mark).exists()) {
        return None;
    }
    // A student may have made the environment right beside the solution.
    let inside = entries(folder).unwrap_or_default();
    if inside.iter().any(|path| objection(path, Endings::Known).is_none()) {
        return None;
    }
    Some("it is a virtual environment")
}

pub fn passed_over(folder: &Path, why: &str) -> String {
    format!("passed over {}: {why}", spelt_out(folder))
}

fn objection(file: &Path, endings: Endings) -> Option<&'static str> {
    if is_hidden(file) {
        return Some("it is hidden");
    }
    endings.objection(file)
}

fn leads_back(folder: &Path, way: &[PathBuf]) -> bool {
    let Ok(real_path) = folder.canonicalize() else { return false };
    way.iter().any(|step| step.starts_with(&real_path))
}

/// By name.
fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        paths.push(entry?.path());
    }
    paths.sort();
    Ok(paths)
}
