//! The suite of a problem, as files.

use super::{files, judge};
use jury::model::problem::Problem;
use std::path::{Path, PathBuf};
use tempfile::TempDir;

/// A DOMjudge package, which has a folder for each group.
pub struct Suite {
    problem: &'static Problem,
    package: TempDir,
}

impl Suite {
    pub fn export(problem: &'static Problem) -> Suite {
        let package = tempfile::tempdir().unwrap();
        let mut export = judge(&["export", problem.name, "--layout=domjudge"]);
        export.arg(package.path()).assert().success();
        Suite { problem, package }
    }

    pub fn path(&self) -> &Path {
        self.package.path()
    }

    /// The samples are group 0. If the problem has no groups, all other tests are group 1.
    pub fn groups(&self) -> std::ops::Range<usize> {
        0..self.problem.groups.len().max(2)
    }

    pub fn folder(&self, group: usize) -> PathBuf {
        if group == 0 {
            self.path().join("data/sample")
        } else if self.problem.groups.is_empty() {
            self.path().join("data/secret")
        } else {
            self.path().join(format!("data/secret/group{group}"))
        }
    }

    /// The shortest come first. Each has its answer beside it, in `.ans`.
    pub fn inputs(&self, group: usize) -> Vec<PathBuf> {
        let mut inputs = files(self.folder(group), "in");
        inputs.sort_by_key(|input| input.metadata().unwrap().len());
        inputs
    }
}

/// How many tests it has.
pub fn size(problem: &Problem) -> usize {
    let generated: usize = problem.families().map(|family| family.seeds().len()).sum();
    problem.samples.len() + generated
}
