//! Finds the students among folders: each has solutions, or else gets a row that says so.

use super::files::{self, Endings};
use super::tree::{self, Finds, Folder};
use crate::commands::entry::Naming;
use std::path::{Path, PathBuf};

/// The one folder that was given.
pub fn of_a_class(path: &Path, naming: Naming) -> Finds {
    let mut class = &Folder::read(path);
    if is_flat(class, naming) {
        return class.sources(Endings::at_the_top(naming));
    }
    let mut finds = class.own_files(Endings::at_the_top(naming));
    // Unpacking often wraps the class in one more folder.
    while let [only] = &class.subfolders[..] {
        if only.subfolders.is_empty() || only.has_a_source(endings_inside(only, naming)) {
            break;
        }
        class = only;
        finds.add(class.own_files(Endings::Known));
    }
    for student in &class.subfolders {
        finds.add(of_a_student(student, naming));
    }
    finds
}

/// Several files and folders, as `class/*` gives them.
pub fn of_a_list(paths: &[PathBuf], naming: Naming) -> Finds {
    let mut finds = Finds::default();
    let mut are_folders_students = false;
    for path in paths {
        if path.is_dir() {
            let found = of_a_listed_folder(path, naming);
            are_folders_students |= found.rows.iter().any(|row| !row.is_dir());
            finds.add(found);
        } else if let Some(why) = files::objection_in_a_list(path, naming) {
            finds.leave_out(path, why, 1);
        } else {
            finds.rows.push(path.clone());
        }
    }
    if !are_folders_students {
        // The students have a file each, and the folders hold other things.
        for row in std::mem::take(&mut finds.rows) {
            if row.is_dir() {
                finds.leave_out(&row, "it holds no solutions", 0);
            } else {
                finds.rows.push(row);
            }
        }
    }
    finds
}

fn of_a_listed_folder(path: &Path, naming: Naming) -> Finds {
    let folder = Folder::read(path);
    if is_flat(&folder, naming) {
        return folder.sources(Endings::at_the_top(naming));
    }
    match tree::why_nobodys(path) {
        Some(why) => Finds { notes: vec![tree::passed_over(path, why)], ..Finds::default() },
        None => of_a_student(&folder, naming),
    }
}

/// Whether the solutions lie directly in a folder that the user has named.
fn is_flat(folder: &Folder, naming: Naming) -> bool {
    // `--language` makes a source even of a README, which must not hide the true ones below it.
    if naming == Naming::Language && !folder.sources(Endings::Known).rows.is_empty() {
        return folder.has_a_source(Endings::Known);
    }
    folder.has_a_source(Endings::at_the_top(naming))
}

fn of_a_student(student: &Folder, naming: Naming) -> Finds {
    let mut finds = student.sources(endings_inside(student, naming));
    if finds.rows.is_empty() {
        finds.rows.push(student.path.clone());
    }
    finds
}

/// A student's folder holds reports and a project's files too, which `--language` makes no sources.
fn endings_inside(student: &Folder, naming: Naming) -> Endings {
    match naming {
        Naming::OwnCommands => Endings::Any,
        Naming::Language if student.sources(Endings::Known).rows.is_empty() => Endings::OfPlainText,
        Naming::Language | Naming::ByEnding => Endings::Known,
    }
}
