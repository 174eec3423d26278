//! All that a solution gets of the machine: the files that it may read, and its variables.

mod installation;
mod mentions;

use super::attempt::Attempt;
use crate::languages::tools::Tool;
use crate::languages::Language;
use crate::launching::launcher::Job;
use crate::launching::sandbox::{Needs, Sandbox, Walls};
use crate::text::pattern;
use installation::{parts_of, search_path, Installation};
use std::collections::BTreeMap;
use std::env;
use std::ffi::OsString;
use std::path::{self, Path, PathBuf};

/// The only variables of the caller's that any program gets. The message of a panic advises the
/// first, and on some systems no compiler starts without the second.
const PASSED_ON: [&str; 2] = ["RUST_BACKTRACE", "LD_LIBRARY_PATH"];

pub struct Toolchain {
    pub walls: Option<Walls>,
    /// Whether a build can read nothing but its source and what is installed.
    pub is_sealed: bool,
    variables: BTreeMap<String, OsString>,
    /// By the name that a command has for it.
    installations: BTreeMap<String, Installation>,
}

impl Toolchain {
    pub fn of(attempt: &Attempt, sandbox: &Sandbox) -> Toolchain {
        let mut needs = Needs::default();
        let names = match attempt.language {
            Some(language) if language.is_users_own() => of_own_commands(language, &mut needs),
            Some(language) => language.tools.iter().map(|name| name.to_string()).collect(),
            None if attempt.is_a_script() => tools_of_a_script(&attempt.text()),
            None => {
                needs.named.push(attempt.path.clone());
                Vec::new()
            }
        };
        let mut installations = BTreeMap::new();
        for name in names {
            if let Some(installation) = Installation::of(&name) {
                needs.found.extend(installation.parts.iter().cloned());
                installations.insert(name, installation);
            }
        }
        let has_search_paths = installations.values().any(|it| it.has_search_paths);
        let mut toolchain = Toolchain {
            walls: sandbox.walls(&needs),
            is_sealed: sandbox.is_sealed() && !has_search_paths,
            variables: BTreeMap::new(),
            installations,
        };
        toolchain.variables = toolchain.variables();
        toolchain
    }

    fn variables(&self) -> BTreeMap<String, OsString> {
        let mut variables = BTreeMap::new();
        variables.insert("PATH".into(), env::join_paths(self.search_path()).unwrap_or_default());
        // Messages are then in English, and Java can open paths in any alphabet.
        variables.insert("LC_ALL".into(), "C.UTF-8".into());
        for name in PASSED_ON {
            if let Some(value) = env::var_os(name) {
                variables.insert(name.into(), value);
            }
        }
        for installation in self.installations.values() {
            variables.extend(installation.variables.clone());
        }
        variables
    }

    /// The caller's, with each real program before its shim, and without what cannot be read.
    fn search_path(&self) -> Vec<PathBuf> {
        let mut folders = Vec::new();
        for folder in search_path() {
            for Installation { on_path, program, .. } in self.installations.values() {
                if on_path.parent() == Some(&folder) && on_path != program {
                    folders.extend(program.parent().map(PathBuf::from));
                }
            }
            let has_a_tool =
                self.installations.values().any(|it| it.program.parent() == Some(&folder));
            if has_a_tool || self.walls.as_ref().is_none_or(|walls| walls.let_read(&folder)) {
                folders.push(folder);
            }
        }
        folders
    }

    /// For the build and for the run alike. The job must have its command.
    pub fn set_up(&self, job: &mut Job) {
        job.walls = self.walls.clone();
        job.variables.extend(self.variables.clone());
        // A shim may take ten times as long as the runtime, and the solution would be charged.
        let Some(first_word) = job.command.first_mut() else { return };
        if let Some(installation) = self.installations.get(first_word.to_string_lossy().as_ref()) {
            if installation.program != installation.on_path {
                *first_word = installation.program.clone().into();
            }
        }
    }
}

/// Opens the files that the commands name. Returns their words that may be programs on `PATH`.
fn of_own_commands(language: &Language, needs: &mut Needs) -> Vec<String> {
    let mut names = Vec::new();
    for command in [language.build.command, language.runtime.command] {
        let mut paths = mentions::paths(command);
        // Only the first word leads from the caller's folder.
        let program = shlex::Shlex::new(command).next().filter(|word| word.contains('/'));
        paths.extend(program.and_then(|program| path::absolute(program).ok()));
        for path in paths {
            needs.found.extend(parts_of(&path));
            if path.is_file() {
                names.extend(tools_of_a_wrapper(&path));
                needs.named.push(path);
            }
        }
        names.extend(mentions::names(command));
    }
    names.retain(|name| !name.contains('/'));
    names
}

fn tools_of_a_wrapper(file: &Path) -> Vec<String> {
    match Attempt::read(file, None) {
        Ok(wrapper) if wrapper.bytes.starts_with(b"#!") => tools_of_a_script(&wrapper.text()),
        _ => Vec::new(),
    }
}

/// A script may be a student's, so it opens no file by naming it. It gets the toolchains that the
/// judge knows, and its own interpreter.
fn tools_of_a_script(text: &str) -> Vec<String> {
    let mut names = Vec::new();
    for word in pattern(r"[\w+]+").find_iter(text) {
        if Tool::named(word.as_str()).is_some() {
            names.push(word.as_str().to_string());
        }
    }
    if let Some(found) = pattern(r"^#! *\S*/(?:env +)?([\w+.-]+)").captures(text) {
        names.push(found[1].into());
    }
    names
}
