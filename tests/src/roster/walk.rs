//! Goes through the class, and through each student's folder to any depth.

use super::kinds::{self, Naming, UNPACK_IT};
use crate::host::has_ending;
use crate::languages::Language;
use crate::text::spelt_out;
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

pub struct Student {
    /// There is at least one.
    pub works: Vec<Work>,
    /// A text or an archive that may be the solution, if none of the works is.
    pub untried: Option<Work>,
}

/// What gets a row.
pub struct Work {
    pub path: PathBuf,
    /// Why it cannot be judged, unless it is a solution.
    pub obstacle: Option<String>,
}

/// Where a file was found.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// On the command line.
    Named,
    InTheClass,
    InAStudentsFolder,
}

pub struct Walk {
    naming: Naming,
    pub students: Vec<Student>,
    pub notes: Vec<String>,
}

impl Walk {
    pub fn new(naming: Naming) -> Walk {
        Walk { naming, students: Vec::new(), notes: Vec::new() }
    }

    pub fn add_class(&mut self, class: &Path) -> walkdir::Result<()> {
        for entry in WalkDir::new(class).min_depth(1).max_depth(1).sort_by_file_name() {
            let path = entry?.into_path();
            if !leads_out(&path, class) {
                self.add_student(&path, Place::InTheClass);
            } else if !self.passes_over(&path) {
                self.students.push(Student { works: vec![link_out(&path, class)], untried: None });
            }
        }
        Ok(())
    }

    pub fn add_student(&mut self, path: &Path, place: Place) {
        if self.passes_over(path) {
            return;
        }
        let student = if path.is_dir() {
            self.student_of_a_folder(path)
        } else {
            let obstacle = self.objection(path, place).map(String::from);
            Student { works: vec![Work { path: path.into(), obstacle }], untried: None }
        };
        self.students.push(student);
    }

    fn student_of_a_folder(&mut self, folder: &Path) -> Student {
        let mut works = Vec::new();
        let mut untried = None;
        let mut entries = WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter();
        while let Some(entry) = entries.next() {
            let entry = match entry {
                Ok(entry) => entry,
                Err(error) => {
                    works.push(Work::not_judged(error.path().unwrap_or(folder), &error));
                    continue;
                }
            };
            let path = entry.path();
            if self.passes_over(path) {
                if entry.file_type().is_dir() {
                    entries.skip_current_dir();
                }
            } else if leads_out(path, folder) {
                works.push(link_out(path, folder));
            } else if path.is_dir() {
                // A link to a folder within is not entered, since the walk gets there anyway.
            } else if let Some(why) = self.objection(path, Place::InAStudentsFolder) {
                self.notes.push(format!("left out {}: {why}", spelt_out(path)));
                if has_ending(path, "txt") || kinds::is_an_archive(path) {
                    let obstacle = format!("it may be the solution, and was not tried: {why}");
                    untried.get_or_insert(Work::not_judged(path, obstacle));
                }
            } else {
                works.push(Work { path: path.into(), obstacle: None });
            }
        }
        if works.is_empty() {
            let whole_folder = Work::not_judged(folder, "no solution was found in this folder");
            return Student { works: vec![whole_folder], untried: None };
        }
        Student { works, untried }
    }

    /// If so, a note says why.
    fn passes_over(&mut self, path: &Path) -> bool {
        let Some(why) = kinds::why_nobodys(path) else { return false };
        self.notes.push(format!("passed over {}: {why}", spelt_out(path)));
        true
    }

    /// Why a file is not tried, if it is not.
    fn objection(&self, file: &Path, place: Place) -> Option<&'static str> {
        if kinds::is_an_archive(file) {
            return Some(UNPACK_IT);
        }
        // Reading a pipe might never end.
        if file.is_file() && self.is_a_solution(file, place) {
            return None;
        }
        Some("it is no source")
    }

    fn is_a_solution(&self, file: &Path, place: Place) -> bool {
        if Language::of(file).is_some() {
            return true;
        }
        match self.naming {
            // In a folder, a program is most often an old build.
            Naming::ByEnding => place == Place::Named && kinds::is_a_ready_program(file),
            // A student's folder holds the files of a project too.
            Naming::Language if place == Place::InAStudentsFolder => {
                file.extension().is_none() || has_ending(file, "txt")
            }
            Naming::Language | Naming::OwnCommands => kinds::may_hold_code(file),
        }
    }
}

impl Work {
    fn not_judged(path: &Path, why: impl ToString) -> Work {
        Work { path: path.into(), obstacle: Some(why.to_string()) }
    }
}

/// Whether it is a link to anything but what lies in the folder.
fn leads_out(path: &Path, folder: &Path) -> bool {
    if !path.is_symlink() {
        return false;
    }
    match (path.canonicalize(), folder.canonicalize()) {
        (Ok(target), Ok(folder)) => !target.starts_with(&folder) || target == folder,
        _ => true,
    }
}

fn link_out(link: &Path, folder: &Path) -> Work {
    Work::not_judged(link, format!("it is a link to nothing inside {}", spelt_out(folder)))
}
