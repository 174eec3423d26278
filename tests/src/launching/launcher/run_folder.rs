//! The folder of one run, and the files that stand in for stdin and stdout.

use super::program::duplicate;
use super::{MOST_OUTPUT, SANITIZER_LOG};
use crate::host::{open_plain_file, scratch};
use std::fs::{self, File, FileTimes};
use std::io::{self, Read};
use std::os::unix::fs::FileExt;
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;
use tempfile::TempDir;

const INPUT: &str = "input.txt";
const OUTPUT: &str = "output.txt";
const MOST_STRAYS: usize = 3;

pub struct RunFolder {
    path: PathBuf,
    input: File,
    inputs: Vec<String>,
    outputs: Vec<String>,
    /// The names of what came from the build.
    built: Vec<String>,
}

impl RunFolder {
    /// Moves `input` into a new folder, under all its names.
    pub fn new(scratch: &Path, problem: &str, input: &Path) -> io::Result<RunFolder> {
        let inputs = vec![INPUT.into(), format!("{problem}.in")];
        let outputs = vec![OUTPUT.into(), format!("{problem}.out")];
        let path = TempDir::with_prefix_in("run-", scratch)?.keep();
        let original = path.join(INPUT);
        fs::rename(input, &original)?;
        for name in inputs.iter().flat_map(|name| spellings(name)) {
            let other = path.join(name);
            // Not every file system has hard links.
            if !other.exists() && fs::hard_link(&original, &other).is_err() {
                fs::copy(&original, &other)?;
            }
        }
        let input = File::open(original)?;
        input.set_times(FileTimes::new().set_accessed(UNIX_EPOCH))?;
        Ok(RunFolder { path, input, inputs, outputs, built: Vec::new() })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Adds all that the build has left, but nothing that could pass for the input or the output.
    pub fn add_build(&mut self, build: &Path) -> io::Result<()> {
        for entry in fs::read_dir(build)? {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy().into_owned();
            if !self.is_input_or_output(&name) {
                duplicate(&entry.path(), &self.path.join(entry.file_name()))?;
                self.built.push(name);
            }
        }
        Ok(())
    }

    pub fn stdin(&self) -> io::Result<File> {
        self.input.try_clone()
    }

    /// Any way of reading it, under any of its names, sets its time of access. `None` if the file
    /// system keeps no such time, which a read of our own shows.
    pub fn has_input_been_read(&self) -> Option<bool> {
        let is_touched = || Some(self.input.metadata().ok()?.accessed().ok()? != UNIX_EPOCH);
        if is_touched()? {
            return Some(true);
        }
        self.input.read_at(&mut [0], 0).ok()?;
        if is_touched()? {
            return Some(false);
        }
        None
    }

    /// The first of stdout and the output files, in any case of letters, that is not blank.
    pub fn output(&self, stdout: File) -> io::Result<Vec<u8>> {
        if let Some(output) = read_unless_blank(stdout)? {
            return Ok(output);
        }
        for wanted in &self.outputs {
            for name in self.names().filter(|name| name.eq_ignore_ascii_case(wanted)) {
                let Some(file) = open_plain_file(&self.path.join(name)) else { continue };
                if let Some(output) = read_unless_blank(file)? {
                    return Ok(output);
                }
            }
        }
        Ok(Vec::new())
    }

    pub fn sanitizer_logs(&self) -> Vec<u8> {
        let mut logs = Vec::new();
        for name in self.names().filter(|name| name.starts_with(SANITIZER_LOG)) {
            if let Some(log) = open_plain_file(&self.path.join(name)) {
                let room = MOST_OUTPUT.saturating_sub(logs.len());
                let _ = log.take(room as u64).read_to_end(&mut logs);
            }
        }
        logs
    }

    /// A few of the files that mean nothing to the judge, quoted, on one line.
    pub fn strays(&self) -> String {
        let strays = self.other_names().take(MOST_STRAYS);
        strays.map(|name| format!("{name:?}")).collect::<Vec<_>>().join(", ")
    }

    /// One of those files that has reached the limit on size.
    pub fn full_file(&self) -> Option<String> {
        self.other_names().find(|name| {
            let file = fs::symlink_metadata(self.path.join(name));
            file.is_ok_and(|file| file.len() == MOST_OUTPUT as u64)
        })
    }

    fn other_names(&self) -> impl Iterator<Item = String> + '_ {
        self.names().filter(|name| !self.is_input_or_output(name) && !self.built.contains(name))
    }

    fn is_input_or_output(&self, name: &str) -> bool {
        self.inputs.iter().chain(&self.outputs).any(|known| known.eq_ignore_ascii_case(name))
    }

    fn names(&self) -> impl Iterator<Item = String> {
        let entries = fs::read_dir(&self.path).into_iter().flatten().flatten();
        entries.map(|entry| entry.file_name().to_string_lossy().into_owned())
    }
}

impl Drop for RunFolder {
    fn drop(&mut self) {
        scratch::remove(&self.path);
    }
}

/// Blanks that reach the limit on output do count.
fn read_unless_blank(file: File) -> io::Result<Option<Vec<u8>>> {
    let mut output = Vec::new();
    file.take(MOST_OUTPUT as u64).read_to_end(&mut output)?;
    if output.len() < MOST_OUTPUT && output.trim_ascii().is_empty() {
        return Ok(None);
    }
    Ok(Some(output))
}

/// Windows does not mind the case of letters, so people write Input.txt, INPUT.txt or INPUT.TXT.
fn spellings(name: &str) -> [String; 4] {
    let dot = name.find('.').unwrap_or_default();
    [0, 1, dot, name.len()].map(|capitals| name[..capitals].to_uppercase() + &name[capitals..])
}
