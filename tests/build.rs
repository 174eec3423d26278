//! Tells the judge about its own sources: which made its tests, and what problems and solutions it has.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// All the code that makes tests. The manifest pins the source of random numbers.
const GENERATORS: [&str; 4] = ["jury/src", "src/suites", "src/host", "../Cargo.toml"];

fn main() -> io::Result<()> {
    // Judges built from the same generators share their cache, and no others do.
    let mut hasher = DefaultHasher::new();
    for source in GENERATORS {
        for file in files(source.as_ref())? {
            (fs::read(&file)?, file).hash(&mut hasher);
        }
    }
    println!("cargo:rustc-env=GENERATORS={}", hasher.finish());

    let mut rows = Vec::new();
    let mut problems = Vec::new();
    for file in files("solutions".as_ref())? {
        let [_, problem, name] = Vec::from_iter(&file)[..] else { continue };
        if name == "textbook.cpp" {
            problems.push(format!("files!({problem:?})"));
        }
        if file.extension() == Some("rs".as_ref()) {
            let text = fs::read_to_string(&file)?;
            rows.push(format!(
                "SolutionFile {{ problem: {problem:?}, name: {name:?}, text: {text:?} }}"
            ));
        }
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it for build scripts"));
    fs::write(out.join("files.rs"), format!("&[{}]", problems.join(", ")))?;
    fs::write(out.join("solutions.rs"), format!("&[{}]", rows.join(",\n")))
}

/// All that lie under a path, in order. Cargo is told to watch them.
fn files(path: &Path) -> io::Result<Vec<PathBuf>> {
    println!("cargo:rerun-if-changed={}", path.display());
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let mut all = Vec::new();
    for entry in fs::read_dir(path)? {
        // An editor's swap files and locks begin with a dot.
        let entry = entry?;
        if !entry.file_name().to_string_lossy().starts_with('.') {
            all.extend(files(&entry.path())?);
        }
    }
    all.sort();
    Ok(all)
}
