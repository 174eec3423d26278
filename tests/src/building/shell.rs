//! No shell runs a user's own command. This knows a command that calls one, and one that needs one.

use crate::host;
use crate::languages::Language;
use crate::text::{pattern, quoted};
use regex_lite::Captures;
use std::path::Path;

/// Text in quotes, and a character after a backslash. A shell would give them no meaning either.
const QUOTED: &str = r#"'[^']*'|"(\\.|[^"\\])*"|\\."#;
/// An operator, a substitution, a wildcard, a home folder, or a variable before the program.
const SHELL_SYNTAX: &str = r"[;&|<>]+|[$`*]|(^|\s)~|^\s*\w+=";
/// The start of a command whose script comes next, as in `bash -e -c`.
const SHELL_WITH_OPTION: &str = r"(^|[ /])(ba|da|a|k|z)?sh( -\S+| pipefail)* -\w*c$";

pub fn takes_a_script_next(words: &[String]) -> bool {
    words.len() > 1 && pattern(SHELL_WITH_OPTION).is_match(&words.join(" "))
}

pub fn advice_on_build(language: &Language) -> Option<String> {
    advice(language, "--build", language.build.command, None)
}

pub fn advice_on_run(language: &Language, build_folder: &Path) -> Option<String> {
    advice(language, "--run", language.runtime.command, Some(build_folder))
}

/// `build_folder` is given once the build has run.
fn advice(
    language: &Language,
    option: &str,
    command: &str,
    build_folder: Option<&Path>,
) -> Option<String> {
    if !language.is_users_own() {
        return None;
    }
    let unquoted = pattern(QUOTED).replace_all(command, "-");
    let syntax = pattern(SHELL_SYNTAX).find(&unquoted)?.as_str().trim();

    // The shell will have neither the caller's folder nor the caller's home.
    let mut script = command.trim().to_string();
    if program_of_the_caller(&script, build_folder).is_some() {
        let folder = std::env::current_dir().ok()?;
        script = format!("{}/{script}", quoted(folder.to_str()?));
    }
    if let Some(home) = host::home() {
        let with_home =
            |found: &Captures| format!("{}{}/", &found[1], quoted(&home.to_string_lossy()));
        script = pattern(r"(^|\s)~/").replace_all(&script, with_home).into();
    }
    let through_a_shell = format!("sh -c {}", quoted(&script));
    Some(format!(
        "No shell runs this command, so `{syntax}` is plain text in it. \
         Give it to one: {option} {}",
        quoted(&through_a_shell)
    ))
}

/// The first word of a command, if it is a path that leads from the caller's folder.
pub fn program_of_the_caller<'a>(command: &'a str, build_folder: Option<&Path>) -> Option<&'a str> {
    let program = pattern(r"^[\w.-]+/[^\s;&|<>]*").find(command)?.as_str();
    let is_built = build_folder.is_some_and(|folder| folder.join(program).is_file());
    if is_built || program.contains('{') {
        return None;
    }
    Some(program)
}
