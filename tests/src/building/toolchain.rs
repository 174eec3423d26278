//! Asks a toolchain where it is, and how old it is.

use super::compiler::{Compiler, Reply};
use crate::languages::{Language, Whereabouts};
use crate::launching::shell;
use crate::text::pattern;
use anyhow::{ensure, Result};
use std::collections::BTreeMap;
use std::sync::Mutex;
use std::{env, fs};

/// By the runtime's command. A class would otherwise ask again for each file.
static FOUND_RUNTIMES: Mutex<BTreeMap<&str, Option<String>>> = Mutex::new(BTreeMap::new());

/// The path of the runtime, if the name on `PATH` only leads to it. The shim of a version manager
/// may take ten times as long as the runtime, and the solution would be charged for that.
pub fn runtime_behind_a_shim(language: &Language, compiler: &Compiler) -> Option<String> {
    let mut found = FOUND_RUNTIMES.lock().expect("no search panics");
    let entry = found.entry(language.runtime.command);
    entry.or_insert_with(|| find_runtime(language, compiler)).clone()
}

fn find_runtime(language: &Language, compiler: &Compiler) -> Option<String> {
    let whereabouts = language.runtime.whereabouts.as_ref()?;
    let (name, _arguments) = language.runtime.command.split_once(' ')?;
    let path = ask(name, whereabouts, language, compiler)?;
    if is_first_on_the_search_path(name, &path) {
        return None;
    }
    // A runtime may be unable to start without what its wrapper sets up.
    ask(&shell::quoted(&path), whereabouts, language, compiler)?;
    Some(path)
}

fn ask(
    program: &str,
    whereabouts: &Whereabouts,
    language: &Language,
    compiler: &Compiler,
) -> Option<String> {
    let command = format!("{program} {}", whereabouts.arguments);
    let reply = reply_to(&command, language, compiler)?;
    let mut path = String::new();
    pattern(whereabouts.reply).captures(&reply)?.expand(whereabouts.path, &mut path);
    Some(path)
}

fn is_first_on_the_search_path(name: &str, path: &str) -> bool {
    let folders = env::var_os("PATH").unwrap_or_default();
    let mut files = env::split_paths(&folders).map(|folder| folder.join(name));
    let first = files.find_map(|file| fs::canonicalize(file).ok());
    first == fs::canonicalize(path).ok()
}

/// An error if the toolchain tells a version that can build nothing.
pub fn check_age(language: &Language, compiler: &Compiler) -> Result<()> {
    let Some(oldest) = &language.build.oldest else { return Ok(()) };
    let Some(reply) = reply_to(oldest.probe, language, compiler) else { return Ok(()) };
    let Some(found) = pattern(oldest.reply).captures(&reply) else { return Ok(()) };
    let version: u32 = found[1].parse()?;
    ensure!(
        version >= oldest.version,
        "{title} {version} is too old: the judge needs {title} {} or later, first on PATH\ntry: {}",
        oldest.version,
        language.install,
        title = oldest.title,
    );
    Ok(())
}

fn reply_to(command: &str, language: &Language, compiler: &Compiler) -> Option<String> {
    match compiler.call(language, command) {
        Ok(Reply::Success { messages }) => Some(messages),
        _ => None,
    }
}
