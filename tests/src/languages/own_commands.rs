//! The commands that a user gives with `--build` and `--run`.

use super::{Build, Dialects, Family, Language, Runtime};
use crate::host::has_ending;
use crate::text::pattern;
use anyhow::{ensure, Context, Result};
use std::path::Path;

/// The command as it is, if it is sound.
pub fn parse(command: &str) -> Result<String> {
    let words = shlex::split(command).context("a quote is left open, or it ends in a backslash")?;
    ensure!(!words.is_empty(), "it names no program");
    for found in pattern(r"\{[^\s{}]*\}").find_iter(command) {
        let name = found.as_str();
        let is_known = ["{source}", "{program}"].contains(&name);
        ensure!(is_known, "{name} is unknown: only {{source}} and {{program}} are filled in");
    }
    Ok(command.into())
}

/// Nothing tells its compiler's version, so its build is never cached.
pub fn language(file: &Path, build: Option<&str>, run: Option<&str>) -> Result<&'static Language> {
    let build = build.unwrap_or(Build::DEFAULT.command);
    let run = run.unwrap_or(Runtime::DEFAULT.command);
    ensure!(!build.is_empty() || !run.contains("{program}"), "{{program}} needs --build");
    ensure!(
        build.contains("{source}") || run.contains("{source}"),
        "no command has {{source}} in it, so the solution would not be used"
    );
    let known = Language::of(file);
    // Compilers go by the ending, so the `.txt` of `main.c.txt` must not reach them.
    let is_from_notepad = known.is_some() && has_ending(file, "txt");
    let name = if is_from_notepad { file.with_extension("") } else { file.into() };
    let ending = name.extension().unwrap_or("src".as_ref()).to_string_lossy();
    // Leaked, to live as long as the judge's own languages do.
    Ok(Box::leak(Box::new(Language {
        name: "your own commands",
        family: Family::UsersOwn,
        endings: &[],
        install: "installing it, or giving its path",
        copy: format!("solution.{ending}").leak(),
        tools: &[],
        no_memory: &[],
        right_program: known.and_then(|language| language.right_program),
        build: Build { command: build.to_string().leak(), ..Build::DEFAULT },
        runtime: Runtime { command: run.to_string().leak(), ..Runtime::DEFAULT },
        dialects: Dialects::NONE,
    })))
}
