//! Tells a user whose own command has failed that no shell runs it, if it was written for one.

use super::language::Language;
use crate::text::pattern;

/// Text in quotes, and a character after a backslash. A shell would give them no meaning either.
const QUOTED: &str = r#"'[^']*'|"(\\.|[^"\\])*"|\\."#;
/// An operator, a substitution, a wildcard, a home folder, or a variable before the program.
const SHELL_SYNTAX: &str = r"[;&|<>]+|[$`*]|(^|\s)~|^\s*\w+=";
/// A path that leads from the caller's folder.
const RELATIVE_PROGRAM: &str = r"^[\w.-]+/";

pub fn advice_on_build(language: &Language) -> Option<String> {
    advice(language, "--build", language.build.command)
}

pub fn advice_on_run(language: &Language) -> Option<String> {
    advice(language, "--run", language.runtime.command)
}

fn advice(language: &Language, option: &str, command: &str) -> Option<String> {
    if !language.is_users_own() {
        return None;
    }
    let unquoted = pattern(QUOTED).replace_all(command, "-");
    let syntax = pattern(SHELL_SYNTAX).find(&unquoted)?.as_str().trim();

    let mut script = command.trim().to_string();
    if pattern(RELATIVE_PROGRAM).is_match(&script) {
        // The shell will not start in the caller's folder.
        let folder = std::env::current_dir().ok()?;
        script = format!("{}/{script}", quoted(folder.to_str()?)?);
    }
    let through_a_shell = quoted(&format!("sh -c {}", quoted(&script)?))?;
    Some(format!(
        "No shell runs this command, so `{syntax}` is plain text in it. \
         Give it to one: {option} {through_a_shell}"
    ))
}

fn quoted(text: &str) -> Option<String> {
    Some(shlex::try_quote(text).ok()?.into())
}
