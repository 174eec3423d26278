//! Tests that lie in a folder, under the names that `oj` and ejudge give them.

use crate::problem::Problem;
use crate::suite::{Source, Test};
use anyhow::{ensure, Context, Result};
use std::fs;
use std::io::Cursor;
use std::path::Path;

pub fn sources(folder: &Path) -> Result<Vec<Source>> {
    let mut sources = sources_in(folder)?;
    if sources.is_empty() && folder.join("tests").is_dir() {
        sources = sources_in(&folder.join("tests"))?;
    }
    let names = "NAME.in with NAME.out or NAME.ans, 001.dat with 001.ans, or 01 with 01.a";
    ensure!(!sources.is_empty(), "no tests in {}: expected {names}", folder.display());
    Ok(sources)
}

fn sources_in(folder: &Path) -> Result<Vec<Source>> {
    let entries =
        fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let mut sources = Vec::new();
    for entry in entries {
        let input = entry?.path();
        let name = input.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let endings: &[&str] = match input.extension().and_then(|ending| ending.to_str()) {
            _ if input.is_dir() => continue,
            Some("in" | "dat") => &["out", "ans"],
            None if name.bytes().all(|byte| byte.is_ascii_digit()) => &["a", "ans"],
            _ => continue,
        };
        let answer =
            endings.iter().map(|ending| input.with_extension(ending)).find(|path| path.is_file());
        let answer = answer.with_context(|| {
            format!(
                "{} has no answer: expected {name}.{} or {name}.ans",
                input.display(),
                endings[0]
            )
        })?;
        sources.push(Source::Files { name, input, answer });
    }
    // So that test 2 comes before test 10.
    sources.sort_by_cached_key(|source| {
        let name = source.name();
        (name.trim_end_matches(|c: char| c.is_ascii_digit()).to_string(), name.len(), name)
    });
    Ok(sources)
}

pub fn load(problem: &Problem, name: String, input: &Path, answer: &Path) -> Result<Test> {
    let read =
        |path: &Path| fs::read(path).with_context(|| format!("cannot read {}", path.display()));
    let bytes = read(input)?;
    let context = || format!("{} is not an input of {}", input.display(), problem.name);
    let (case, _) = problem.accept(Cursor::new(bytes.clone())).with_context(context)?;
    Ok(Test { name, input: bytes, answer: read(answer)?, case })
}
