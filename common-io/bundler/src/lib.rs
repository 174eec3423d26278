//! Turns a solver and `common-io` into `dist/SOLVER.rs`, one file that a judge can compile.
//!
//! The less it rewrites, the less it can get wrong. It inlines `mod x;`, takes
//! `cfg(submission)` as set and `cfg(test)` as not, lets the solver see the inlined library and
//! makes the text ASCII. Anything else that would change meaning in one file is refused, with its
//! file and line.

mod inline;
mod unsupported;
mod crates;
mod items;
mod ascii;
mod lexer;
#[cfg(test)]
mod tests;

use crates::{Crate, LIBRARY_HOME};
use inline::Inliner;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{env, process};

/// The whole build script of a solver: brings its file in `dist/` up to date.
pub fn update_dist() {
    let variable = |name| env::var_os(name).expect("Cargo sets it for build scripts");
    let solver = PathBuf::from(variable("CARGO_MANIFEST_DIR"));
    let name = variable("CARGO_PKG_NAME").to_string_lossy().into_owned();
    println!("cargo:rerun-if-changed=build.rs");
    // A packaged crate has no workspace round it, and must write nothing.
    let Some(root) = solver.parent().filter(|root| root.join("common-io/bundler").is_dir()) else {
        return;
    };
    let (text, sources) = bundle(root, &name).unwrap_or_else(|error| {
        eprintln!("cannot bundle {error}");
        process::exit(1)
    });
    let target = root.join(format!("dist/{name}.rs"));
    for path in sources.iter().chain([&target]) {
        println!("cargo:rerun-if-changed={}", path.display());
    }
    if let Err(error) = store(&target, &text, &sources) {
        println!("cargo:warning=dist/{name}.rs is out of date and cannot be written: {error}");
    }
}

/// The submission, and the files that it was made from.
fn bundle(root: &Path, name: &str) -> Result<(String, Vec<PathBuf>), String> {
    for file in ["Cargo.toml".to_string(), format!("{name}/Cargo.toml")] {
        let manifest = fs::read_to_string(root.join(&file)).unwrap_or_default();
        if let Some(line) = unsupported::renaming_line(&manifest) {
            return Err(format!("{file}:{line}: another name for `common-io` is not supported"));
        }
    }
    let mut inliner = Inliner::new(root);
    let main = format!("{name}/src/main.rs");
    // A macro may be defined after its use, so a first pass only learns of the macros.
    inliner.expand(&main, Crate::Solver)?;
    let solver = inliner.expand(&main, Crate::Solver)?;
    let library = inliner.expand("common-io/src/lib.rs", Crate::Library)?;
    let text = format!(
        "// Generated from {name}/src and common-io/src by `cargo build`. Edit those, not this.\n\n\
         {solver}\n\
         // ========== The solution ends here. All the rest is the reader of numbers. ==========\n\n\
         #[allow(dead_code, unused_imports)] // no solver needs all of it\n\
         mod {LIBRARY_HOME} {{\n\
         pub mod common_io {{\n{library}}} // mod common_io\n\
         }} // mod {LIBRARY_HOME}\n"
    );
    Ok((text, inliner.sources.into_iter().collect()))
}

fn store(target: &Path, text: &str, sources: &[PathBuf]) -> io::Result<()> {
    if fs::read_to_string(target).is_ok_and(|old| old.replace("\r\n", "\n") == text) {
        return Ok(());
    }
    fs::create_dir_all(target.with_file_name(""))?;
    let mut file = File::create(target)?;
    file.write_all(text.as_bytes())?;
    // Cargo watches this file, and would take one written during a build for a new change.
    let changes = sources.iter().filter_map(|path| path.metadata().ok()?.modified().ok());
    changes.max().map_or(Ok(()), |latest| file.set_modified(latest))
}
