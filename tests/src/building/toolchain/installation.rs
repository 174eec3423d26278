//! Finds a program on `PATH`, with the files that it needs.

use super::mentions;
use crate::host::{self, scratch::Scratch};
use crate::languages::tools::{Pick, Tool};
use crate::launching::launcher::{End, Job};
use crate::text::pattern;
use same_file::is_same_file;
use std::collections::BTreeMap;
use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

/// What a program in `PREFIX/bin` may read of `PREFIX`. The rest may be private, as in `~/.local`.
/// The three files are Kotlin's, a virtual environment's and Node's.
const PARTS_OF_A_PREFIX: &[&str] =
    &["bin", "lib", "lib64", "libexec", "include", "build.txt", "pyvenv.cfg", "ssl/openssl.cnf"];
const SECONDS_TO_REPLY: f64 = 20.0;

/// By name. A class would otherwise ask again for each file.
static FOUND: Mutex<BTreeMap<String, Option<Installation>>> = Mutex::new(BTreeMap::new());

#[derive(Clone)]
pub struct Installation {
    /// The first file of that name on `PATH`.
    pub on_path: PathBuf,
    /// The same, or the real program if that is a shim.
    pub program: PathBuf,
    pub parts: Vec<PathBuf>,
    pub variables: BTreeMap<String, OsString>,
    /// Whether the caller's variables add folders of libraries.
    pub has_search_paths: bool,
}

/// The caller's, without those that lead from the present folder, which may be a student's.
pub fn search_path() -> Vec<PathBuf> {
    let folders = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&folders).filter(|folder| folder.is_absolute()).collect()
}

impl Installation {
    pub fn of(name: &str) -> Option<Installation> {
        let mut found = FOUND.lock().expect("no search panics");
        found.entry(name.into()).or_insert_with(|| Installation::find(name)).clone()
    }

    fn find(name: &str) -> Option<Installation> {
        let folders = env::join_paths(search_path()).ok()?;
        let on_path = which::which_in_global(name, Some(folders)).ok()?.next()?;
        let mut installation = Installation {
            program: on_path.clone(),
            on_path,
            parts: Vec::new(),
            variables: BTreeMap::new(),
            has_search_paths: false,
        };
        if let Some(tool) = Tool::named(name) {
            installation.ask(tool);
        }
        installation.parts.extend(parts_of(&installation.program));
        Some(installation)
    }

    fn ask(&mut self, tool: &Tool) {
        for &name in tool.search_paths {
            if let Some(value) = env::var_os(name) {
                self.variables.insert(name.into(), value);
                self.has_search_paths = true;
            }
        }
        let Some(reply) = reply_of(&self.on_path, tool) else { return };

        for text in tool.parts.iter().flat_map(|pick| picked(pick, &reply)) {
            self.parts.extend(mentions::paths(&text).iter().flat_map(|path| parts_of(path)));
        }
        if let Some(setting) = &tool.variable {
            for value in picked(&setting.value, &reply) {
                self.variables.insert(setting.name.into(), value.into());
            }
        }

        let mut programs = tool.program.iter().flat_map(|pick| picked(pick, &reply));
        let Some(real) = programs.next().map(PathBuf::from) else { return };
        self.parts.extend(parts_of(&real));
        // A virtual environment's Python is only a link, but it is the one that must start.
        let is_a_shim = !is_same_file(&real, &self.on_path).unwrap_or(false);
        // A runtime may be unable to start without what its wrapper sets up.
        if is_a_shim && reply_of(&real, tool).is_some() {
            self.program = real;
        }
    }
}

/// Outside the sandbox and with the caller's variables, but in an empty folder.
fn reply_of(program: &Path, tool: &Tool) -> Option<String> {
    let scratch = Scratch::new().ok()?;
    let mut job = Job {
        seconds: SECONDS_TO_REPLY,
        sleep_seconds: SECONDS_TO_REPLY,
        command: vec![program.into()],
        ..Job::of_a_compiler(scratch.path())
    };
    job.command.extend(shlex::Shlex::new(tool.arguments).map(OsString::from));
    for (name, value) in env::vars_os() {
        job.set_variable(&name.to_string_lossy(), value);
    }
    job.set_variable("LC_ALL", "C.UTF-8");
    job.set_variable("TMPDIR", scratch.path());
    let run = job.run(b"").ok()?;
    if run.end != End::Exited(0) {
        return None;
    }
    Some(run.messages())
}

fn picked(pick: &Pick, reply: &str) -> Vec<String> {
    let mut texts = Vec::new();
    for found in pattern(&format!("(?m)^{}$", pick.line)).captures_iter(reply) {
        let mut text = String::new();
        found.expand(pick.text, &mut text);
        texts.push(text);
    }
    texts
}

/// The path itself. For a program in a folder `bin`, or a link to one, the parts of its prefix too.
pub fn parts_of(path: &Path) -> Vec<PathBuf> {
    let mut parts = vec![path.to_path_buf()];
    let Ok(real_path) = path.canonicalize() else { return parts };
    for program in [path, &real_path] {
        let Some(bin) = program.parent().filter(|it| it.ends_with("bin")) else { continue };
        let prefix = bin.with_file_name("");
        // What lies in `~/bin` and `~/lib` is the user's, and no toolchain's.
        let is_home = host::home().is_some_and(|home| is_same_file(home, &prefix).unwrap_or(false));
        if !is_home {
            parts.extend(PARTS_OF_A_PREFIX.iter().map(|part| prefix.join(part)));
        }
    }
    parts
}
