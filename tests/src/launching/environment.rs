//! Keeps the caller's settings for a compiler or a runtime away from a solution.
//!
//! It hides the variables that are known to be settings, and lets all others through, since a
//! version manager may need any of its own to find the compiler.

use super::launcher::Job;
use crate::languages::Language;

/// Settings that any program may heed.
const COMMON_SETTINGS: &[&str] = &[
    // Of colour, and of the language of messages.
    "FORCE_COLOR",
    "NO_COLOR",
    "CLICOLOR*",
    "LANGUAGE",
    // Of the C library, its allocator and its loader.
    "GLIBC_TUNABLES",
    "MALLOC_*",
    "LD_*",
];

/// A name with one of these in it finds a toolchain, as `DOTNET_ROOT` and `NODE_VERSION` do.
const SIGNS_OF_A_TOOLCHAIN: &[&str] =
    &["_ROOT", "_HOME", "_DIR", "_PREFIX", "_VERSION", "_LIBRARY_PATH", "_RUN_PATH"];

/// For the build and for the run alike.
pub fn set_up(job: &mut Job, language: &Language) {
    // Messages are then in English, and Java can open paths in any alphabet.
    job.set_variable("LC_ALL", "C.UTF-8");
    if language.is_users_own() {
        return;
    }
    for (name, _value) in std::env::vars_os() {
        let name = name.to_string_lossy();
        if is_a_setting(&name, language) {
            job.hidden_variables.push(name.into());
        }
    }
}

fn is_a_setting(name: &str, language: &Language) -> bool {
    if SIGNS_OF_A_TOOLCHAIN.iter().any(|sign| name.contains(sign)) {
        return false;
    }
    let mut settings = COMMON_SETTINGS.iter().chain(language.settings);
    settings.any(|setting| match setting.strip_suffix('*') {
        Some(start) => name.starts_with(start),
        None => name == *setting,
    })
}
