//! The folder of one run, and the files that stand in for stdin and stdout.

use super::MOST_OUTPUT;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;
use tempfile::TempDir;

pub struct Files {
    pub folder: TempDir,
    inputs: [String; 2],
    outputs: [String; 2],
}

impl Files {
    pub fn new(scratch: &Path, problem: &str, input: &Path) -> io::Result<Files> {
        let inputs = ["input.txt".into(), format!("{problem}.in")];
        let outputs = ["output.txt".into(), format!("{problem}.out")];
        let folder = tempfile::tempdir_in(scratch)?;
        let first = folder.path().join(&inputs[0]);
        fs::rename(input, &first)?;
        for name in inputs.iter().flat_map(|name| spellings(name)) {
            let other = folder.path().join(name);
            if !other.exists() {
                fs::hard_link(&first, &other).or_else(|_| fs::copy(&first, &other).map(drop))?;
            }
        }
        Ok(Files { folder, inputs, outputs })
    }

    pub fn stdin(&self) -> io::Result<File> {
        File::open(self.folder.path().join(&self.inputs[0]))
    }

    /// The first of stdout and the output files, in any case of letters, that is not blank.
    pub fn output(&self, stdout: File) -> io::Result<Vec<u8>> {
        let named = |wanted| self.names().filter(move |name| name.eq_ignore_ascii_case(wanted));
        let paths = self
            .outputs
            .iter()
            .map(String::as_str)
            .flat_map(named)
            .map(|name| self.folder.path().join(name));
        let files = paths.filter(|path| path.is_file()).flat_map(File::open);
        for file in [stdout].into_iter().chain(files) {
            let mut output = Vec::new();
            file.take(MOST_OUTPUT as u64).read_to_end(&mut output)?;
            if output.len() == MOST_OUTPUT || !output.trim_ascii().is_empty() {
                return Ok(output);
            }
        }
        Ok(Vec::new())
    }

    /// A few of the files that mean nothing to the judge, quoted, on one line.
    pub fn strays(&self) -> String {
        let known = || self.inputs.iter().chain(&self.outputs);
        let strays = self.names().filter(|name| !known().any(|it| it.eq_ignore_ascii_case(name)));
        strays.take(3).map(|name| format!("{name:?}")).collect::<Vec<_>>().join(", ")
    }

    fn names(&self) -> impl Iterator<Item = String> {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        entries.map(|entry| entry.file_name().to_string_lossy().into_owned())
    }
}

/// Windows does not mind the case of letters, so people write INPUT.TXT, INPUT.txt or Input.txt.
fn spellings(name: &str) -> impl Iterator<Item = String> + '_ {
    let dot = name.find('.').unwrap_or_default();
    let capitals = [0, 1, dot, name.len()].into_iter();
    capitals.map(|count| name[..count].to_uppercase() + &name[count..])
}
