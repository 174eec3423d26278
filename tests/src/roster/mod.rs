//! Who is in the class, and what each has handed in. It never guesses which file is the solution.

mod kinds;
mod walk;

pub use kinds::{check_alone, Naming, COLUMNS, SHEET};

use crate::text::spelt_out;
use anyhow::{ensure, Context, Result};
use std::path::{Path, PathBuf};
use walk::{Place, Walk};
pub use walk::{Student, Work};

pub struct Roster {
    pub students: Vec<Student>,
    /// A line on each thing that gets no row.
    pub notes: Vec<String>,
    /// What the names of the rows leave out.
    shared_folder: PathBuf,
}

impl Roster {
    /// The students are all that lies directly in one folder, or else the paths themselves.
    pub fn of(given: &[PathBuf], naming: Naming) -> Result<Roster> {
        for path in given {
            // A broken link stops nobody: it gets a row.
            path.symlink_metadata().with_context(|| format!("cannot read {}", spelt_out(path)))?;
        }
        let mut walk = Walk::new(naming);
        let shared_folder = if let [class] = given {
            walk.add_class(class).with_context(|| format!("cannot read {}", spelt_out(class)))?;
            ensure!(!walk.students.is_empty(), "no solutions in {}", spelt_out(class));
            class.clone()
        } else {
            for path in given {
                walk.add_student(path, Place::Named);
            }
            ensure!(!walk.students.is_empty(), "none of the files is a solution");
            shared_parent(&walk.students)
        };
        Ok(Roster { students: walk.students, notes: walk.notes, shared_folder })
    }

    /// All that may get a row.
    pub fn works(&self) -> impl Iterator<Item = &Work> {
        self.students.iter().flat_map(|student| student.works.iter().chain(&student.untried))
    }

    pub fn name_of(&self, work: &Work) -> String {
        spelt_out(work.path.strip_prefix(&self.shared_folder).unwrap_or(&work.path))
    }
}

/// The folder in which all the works lie directly, if there is one.
fn shared_parent(students: &[Student]) -> PathBuf {
    let works = students.iter().flat_map(|student| &student.works);
    let mut parents = works.map(|work| work.path.parent().unwrap_or(Path::new("")));
    let first = parents.next().unwrap_or(Path::new(""));
    if parents.all(|parent| parent == first) {
        return first.into();
    }
    PathBuf::new()
}
