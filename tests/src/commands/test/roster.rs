//! Who is in the class: the one place that turns the paths on the command line into rows.

mod files;
mod folders;
mod tree;

use crate::commands::entry::Naming;
use crate::commands::tell;
use crate::text::spelt_out;
use anyhow::{bail, Context, Result};
use std::fs;
use std::path::{Path, PathBuf};
use tree::Finds;

pub struct Roster {
    /// If not, one solution gets its full report.
    pub is_a_class: bool,
    pub members: Vec<Member>,
    files_left_out: usize,
}

/// What gets a row.
pub struct Member {
    pub path: PathBuf,
    pub name: String,
    /// If not, the path is that of a student's folder.
    pub has_a_solution: bool,
}

impl Roster {
    /// All that is left out is named on stderr.
    pub fn of(given: &[PathBuf], naming: Naming) -> Result<Roster> {
        for path in given {
            // A broken link stops nobody: it gets a row.
            fs::symlink_metadata(path).with_context(|| cannot_read(path))?;
        }
        let finds = match given {
            [] => return Ok(Roster { is_a_class: false, members: Vec::new(), files_left_out: 0 }),
            [folder] if folder.is_dir() => folders::of_a_class(folder, naming),
            [file] => return Roster::of_one(file, naming),
            _ => folders::of_a_list(given, naming),
        };
        let Finds { rows, notes, files_left_out } = finds;
        for note in notes {
            tell(&format!("judge: {note}\n"));
        }

        let shared_folder = shared_folder(given, &rows).to_owned();
        let members = rows.into_iter().map(|path| Member::of(path, &shared_folder)).collect();
        let roster = Roster { is_a_class: true, members, files_left_out };
        if roster.members.iter().any(|member| member.has_a_solution) {
            return Ok(roster);
        }
        let mut message = match given {
            [folder] => format!("no solutions in {}", spelt_out(folder)),
            _ => "none of the files is a solution".into(),
        };
        if let Some(line) = roster.line_on_files_left_out() {
            message += &format!("; {line}");
        }
        bail!(message)
    }

    fn of_one(file: &Path, naming: Naming) -> Result<Roster> {
        fs::metadata(file).with_context(|| cannot_read(file))?;
        files::check_alone(file, naming)?;
        let member = Member::of(file.into(), Path::new(""));
        Ok(Roster { is_a_class: false, members: vec![member], files_left_out: 0 })
    }

    /// It comes last, where the rows cannot push it off the screen.
    pub fn line_on_files_left_out(&self) -> Option<String> {
        match self.files_left_out {
            0 => None,
            1 => Some("1 file was left out, and it may be a student's".into()),
            count => Some(format!("{count} files were left out, and one may be a student's")),
        }
    }
}

impl Member {
    fn of(path: PathBuf, shared_folder: &Path) -> Member {
        let name = spelt_out(path.strip_prefix(shared_folder).unwrap_or(&path));
        Member { name, has_a_solution: !path.is_dir(), path }
    }
}

/// What the names leave out: the one folder that was given, or else one in which all the rows lie.
fn shared_folder<'a>(given: &'a [PathBuf], rows: &'a [PathBuf]) -> &'a Path {
    if let [folder] = given {
        return folder;
    }
    let first_parent = rows.first().and_then(|row| row.parent());
    match first_parent {
        Some(parent) if rows.iter().all(|row| row.parent() == first_parent) => parent,
        _ => Path::new(""),
    }
}

fn cannot_read(path: &Path) -> String {
    format!("cannot read {}", spelt_out(path))
}
