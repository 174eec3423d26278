//! Code that would change its meaning in one file, or stop compiling there.

use crate::crates::{Crate, LIBRARY_HOME};

/// Macros whose value depends on the files or on Cargo.
const FILE_BOUND: [&str; 9] = [
    "include",
    "include_str",
    "include_bytes",
    "env",
    "option_env",
    "file",
    "line",
    "column",
    "module_path",
];

/// What to call the code that starts with the tokens `ahead`, if it cannot be bundled.
pub fn construct(previous: &str, ahead: &[&str], owner: Crate) -> Option<String> {
    let what = match ahead {
        ["#", "[", "cfg", "(", "all" | "any", "(", "test", ..] => "`test` in a compound `cfg`",
        // The two conditions that are understood have been taken whole before this.
        ["submission", ..] => "`submission` outside `#[cfg(submission)]` and its negation",
        ["#", "[", "path", ..] => "`#[path]`",
        ["#", "!", "[", "cfg", ..] => "`#![cfg]`",
        ["extern", "crate", ..] => "`extern crate`",
        ["macro_export", ..] if owner == Crate::Library => "`#[macro_export]` in the library",
        ["::", "common_io", ..] | ["::", "r", "#", "common_io", ..] => "`::common_io`",
        ["::", "{", ..] if ["use", "{", ","].contains(&previous) => "an import from `::{`",
        ["mod" | "as", "common_io", next, ..] | ["mod" | "as", "r", "#", "common_io", next, ..]
            if *next != "::" =>
        {
            "another item named `common_io`"
        }
        [LIBRARY_HOME, ..] => return Some(format!("the name `{LIBRARY_HOME}`")),
        [name, "!", "(" | "[" | "{", ..] if FILE_BOUND.contains(name) => {
            return Some(format!("`{name}!`"));
        }
        _ => return None,
    };
    Some(what.into())
}

/// The line of a manifest that gives `common-io` another name.
pub fn renaming_line(manifest: &str) -> Option<usize> {
    let renames = |line: &str| {
        let setting = line.split('#').next().unwrap_or(line).replace([' ', '\t', '"', '\''], "");
        setting.split([',', '}']).any(|part| part.ends_with("package=common-io"))
    };
    Some(manifest.lines().position(renames)? + 1)
}
