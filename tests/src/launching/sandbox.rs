//! Says what a command may reach. The kernel then holds it to that.

#[cfg(target_os = "linux")]
mod abi;
#[cfg(target_os = "linux")]
mod filter;
#[cfg_attr(not(target_os = "linux"), path = "sandbox/no_kernel.rs")]
pub(super) mod kernel;

use crate::host::{self, cache};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{env, fs};

/// What any program may read. Runtimes do not start without `/etc` and `/proc`.
const SYSTEM: &[&str] =
    &["/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/etc", "/proc", "/sys"];

/// With it, the judge's own tests imitate an older Landlock, or with 0 a kernel that has none.
const NEWEST_ABI: &str = "JUDGE_NEWEST_LANDLOCK_ABI";

/// Real paths.
type Places = BTreeSet<PathBuf>;

/// The same for all the solutions of one call.
#[derive(Clone, Default)]
pub struct Sandbox {
    /// The version of Landlock. `None` if nothing is confined.
    abi: Option<u8>,
    /// The paths of `--allow-read`.
    allowed: Vec<PathBuf>,
    /// The class, the tests and the cache. They are cut out even of an allowed folder.
    secret: Arc<Places>,
    /// Those, and the user's other places. They are cut out of the system's folders.
    private: Arc<Places>,
}

/// What a solution must read, besides the system's files and its own folder.
#[derive(Default)]
pub struct Needs {
    /// Files that the user has named.
    pub named: Vec<PathBuf>,
    /// What the judge has found by itself. None is opened that holds a private place, as `/` does.
    pub found: Vec<PathBuf>,
}

/// What the launcher tells the kernel. The job's own folder is always open.
#[derive(Clone, Hash, Serialize, Deserialize)]
pub struct Walls {
    abi: u8,
    readable: Vec<OsString>,
}

impl Sandbox {
    /// It confines nothing.
    pub fn none() -> Sandbox {
        Sandbox::default()
    }

    /// `None` if this kernel cannot confine a program.
    pub fn new(allowed: &[PathBuf], secrets: &[PathBuf]) -> Option<Sandbox> {
        let newest = env::var(NEWEST_ABI).ok().and_then(|text| text.parse().ok());
        let abi = kernel::working_abi(newest.unwrap_or(u8::MAX))?;

        let mut secret = real_paths(secrets);
        secret.extend(real_paths(cache::top()));
        let mut private = secret.clone();
        private.extend(real_paths(host::home()));
        private.extend(real_paths([&env::temp_dir(), host::root()]));
        // Classmates' files may lie beside a solution.
        for file in secret.iter().filter(|path| path.is_file()) {
            private.extend(file.parent().filter(|it| !is_among_programs(it)).map(PathBuf::from));
        }
        let allowed = allowed.to_vec();
        Some(Sandbox { abi: Some(abi), allowed, secret: secret.into(), private: private.into() })
    }

    pub fn is_on(&self) -> bool {
        self.abi.is_some()
    }

    /// Whether a build can read nothing of the user's.
    pub fn is_sealed(&self) -> bool {
        self.is_on() && self.allowed.is_empty()
    }

    pub fn walls(&self, needs: &Needs) -> Option<Walls> {
        let abi = self.abi?;
        let mut readable = Places::new();
        for folder in real_paths(SYSTEM).difference(&self.private) {
            open_without(folder, &self.private, &mut readable);
        }
        for path in real_paths(self.allowed.iter().chain(&needs.named)) {
            open_without(&path, &self.secret, &mut readable);
        }
        for path in real_paths(&needs.found) {
            if !holds_any(&path, &self.private) && !lies_in_any(&path, &readable) {
                readable.insert(path);
            }
        }
        Some(Walls { abi, readable: readable.into_iter().map(OsString::from).collect() })
    }
}

impl Walls {
    pub fn let_read(&self, path: &Path) -> bool {
        let Ok(path) = path.canonicalize() else { return false };
        self.readable.iter().any(|place| path.starts_with(place))
    }
}

/// Landlock can only allow. So to leave out a place, this opens the siblings of all that lead to it.
fn open_without(path: &Path, closed: &Places, readable: &mut Places) {
    if !path.is_dir() || !holds_any(path, closed) {
        readable.insert(path.into());
        return;
    }
    for entry in fs::read_dir(path).into_iter().flatten().flatten() {
        let inner = entry.path();
        if !closed.contains(&inner) && !inner.is_symlink() {
            open_without(&inner, closed, readable);
        }
    }
}

/// Whether one of the places is `path`, or lies in it.
fn holds_any(path: &Path, places: &Places) -> bool {
    // In the order of paths, all that lies in a folder comes right after it.
    let next = places.range(path.to_path_buf()..).next();
    next.is_some_and(|place| place.starts_with(path))
}

fn lies_in_any(path: &Path, places: &Places) -> bool {
    path.ancestors().any(|folder| places.contains(folder))
}

/// As `/usr/bin` is, where a ready program may lie.
fn is_among_programs(folder: &Path) -> bool {
    folder.ends_with("bin")
}

/// Of those paths that exist.
fn real_paths(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Places {
    paths.into_iter().filter_map(|path| path.as_ref().canonicalize().ok()).collect()
}
