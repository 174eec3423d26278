//! How a solution in some language is built and run.
//!
//! A command is split as a shell would split it, and no shell runs it. In it `{source}` is the copy
//! of the source, alone in the folder where it is built, and `{program}` is the result.

mod c;
mod csharp;
mod go;
mod javascript;
mod jvm;
pub mod pascal;
mod python;
mod rust;

pub mod own_commands;
pub mod tools;

use crate::host::has_ending;
use anyhow::{anyhow, Result};
use std::path::Path;

/// In the order in which messages list them.
pub static ALL: &[Language] = &[
    rust::RUST,
    c::CPP,
    c::C,
    pascal::PASCAL,
    pascal::DELPHI,
    pascal::LAZARUS,
    jvm::JAVA,
    jvm::KOTLIN,
    csharp::DOTNET,
    csharp::MONO,
    javascript::JAVASCRIPT,
    javascript::MODULE,
    go::GO,
    python::CPYTHON,
    python::PYPY,
];

/// The room that a virtual machine gets for itself.
pub const RUNTIME_MEBIBYTES: u64 = 64;

pub struct Language {
    /// What `--language` takes.
    pub name: &'static str,
    pub family: Family,
    pub endings: &'static [&'static str],
    /// How to get the compiler.
    pub install: &'static str,
    /// The name of the copy. The source's own might hide a library, as `math.pas` or `queue.py` do.
    pub copy: &'static str,
    /// The programs on `PATH` that its build and its run call.
    pub tools: &'static [&'static str],
    /// The ways in which its runtime reports a failed allocation.
    pub no_memory: &'static [NoMemory],
    /// A tiny source that builds and runs wherever the toolchain is whole.
    pub right_program: Option<&'static str>,
    pub build: Build,
    pub runtime: Runtime,
    pub dialects: Dialects,
}

/// Languages are related if a source of one may be meant for the other.
#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    C,
    CSharp,
    Go,
    Java,
    JavaScript,
    Kotlin,
    Pascal,
    Python,
    Rust,
    /// Given by `--build` and `--run`.
    UsersOwn,
}

pub struct NoMemory {
    /// A pattern in stderr, where `^` and `$` are the ends of a line.
    pub words: &'static str,
    pub proof: Proof,
}

/// What shows that the runtime has printed the words, and not the solution.
pub enum Proof {
    /// A signal then ends the program.
    Abort,
    /// This text is in stderr too.
    Trace(&'static str),
    /// No solution would word its own message so.
    WordsAlone,
}

pub struct Build {
    /// Empty if there is nothing to build.
    pub command: &'static str,
    /// The file that the command leaves.
    pub program: &'static str,
    /// Rewrites what the compiler lacks, and keeps every line in its place.
    pub adapt: fn(&str) -> String,
    pub helpers: &'static [Helper],
    /// The variable that names the folder of the compiler's own cache, if it must have one.
    pub cache_variable: Option<&'static str>,
    /// Sets of flags. Each is added to the command in turn, until one succeeds.
    pub variants: &'static [&'static str],
    /// The same for a build that stops at a bad index or an overflow, if the usual one does not.
    pub checked_variants: &'static [&'static str],
    /// What all of those share.
    pub checked_flags: &'static str,
    /// Added to them, it turns on the library's debug mode, which is too slow for a large test.
    pub debug_mode_flag: Option<&'static str>,
    /// A build is reused while these commands print the same. With none, every run builds anew.
    pub versions: &'static [&'static str],
    /// It writes `solution.o` and does not link. Empty if the usual command leaves that file too,
    /// or if the language has none.
    pub object_command: &'static str,
    pub advice: Option<Advice>,
    pub oldest: Option<Oldest>,
}

/// The oldest toolchain that can run the build.
pub struct Oldest {
    pub title: &'static str,
    pub version: u32,
    pub probe: &'static str,
    /// A pattern in the probe's reply, whose first group is the version.
    pub reply: &'static str,
}

/// A line to add to the errors of a build. Its conditions are patterns.
pub struct Advice {
    pub if_errors_say: &'static str,
    pub if_source_says: Option<&'static str>,
    pub line: &'static str,
}

/// A file that is put beside the copy, for the build or for the run.
#[derive(Hash)]
pub struct Helper {
    pub name: &'static str,
    pub text: &'static str,
}

/// Which of the lists of variants a build takes.
#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    Usual,
    Checked,
    DebugMode,
}

/// In its command and its variables, `{heap}` and `{stack}` are MiB. `{heap:x}` is in hexadecimal.
pub struct Runtime {
    pub command: &'static str,
    pub variables: &'static [Variable],
    /// What the runtime may take for itself, on top of the memory limit.
    pub own_mebibytes: u64,
    /// If so, a cap on address space would fail any solution, and `debug` does not try one.
    pub reserves_address_space: bool,
    /// A line to show when a solution needs too much time.
    pub advice_if_slow: &'static str,
}

pub struct Variable {
    pub name: &'static str,
    pub value: &'static str,
}

pub struct Dialects {
    /// The one that this entry builds, if a student has to pick it on a judge.
    pub current: Option<Dialect>,
    /// They are tried in turn on a source that this entry refuses.
    pub fallbacks: &'static [Language],
    /// A quick look at the source. It writes no file, so fallbacks can take it side by side.
    pub syntax_check: Option<&'static str>,
    /// A syntax check in a dialect that has all that the fallbacks add to this one. It stands in for
    /// each fallback that has no check of its own.
    pub widest_check: Option<&'static str>,
    /// Lets the fallbacks serve alone where this entry's compiler is missing.
    pub if_missing: Option<IfMissing>,
    pub other_compiler: Option<OtherCompiler>,
}

/// A compiler that some sources with this ending need, and that the judge does not have.
pub struct OtherCompiler {
    /// For a source that has been refused with these errors.
    pub is_needed: fn(source: &str, errors: &str) -> bool,
    /// A command that succeeds if this machine's compiler is that other one after all.
    pub probe: Option<&'static str>,
    pub advice: &'static str,
}

#[derive(Clone, Copy, Hash)]
pub struct Dialect {
    pub title: &'static str,
    /// What `{dialect}` stands for in the commands.
    pub flag: &'static str,
}

pub struct IfMissing {
    /// A command that fails or prints nothing if the compiler is missing.
    pub probe: &'static str,
    /// A line to add if the fallbacks then refuse the source.
    pub advice: &'static str,
}

impl Build {
    pub const DEFAULT: Build = Build {
        command: "",
        program: "built",
        adapt: str::to_string,
        helpers: &[],
        cache_variable: None,
        variants: &[""],
        checked_variants: &[],
        checked_flags: "",
        debug_mode_flag: None,
        versions: &[],
        object_command: "",
        advice: None,
        oldest: None,
    };
}

impl Runtime {
    pub const DEFAULT: Runtime = Runtime {
        command: "{program}",
        variables: &[],
        own_mebibytes: 0,
        reserves_address_space: true,
        advice_if_slow: "",
    };

    /// For machine code that brings no collector of garbage.
    const NATIVE: Runtime = Runtime { reserves_address_space: false, ..Runtime::DEFAULT };
}

impl Dialects {
    pub const NONE: Dialects = Dialects {
        current: None,
        fallbacks: &[],
        syntax_check: None,
        widest_check: None,
        if_missing: None,
        other_compiler: None,
    };
}

impl Language {
    pub fn named(name: &str) -> Result<&'static Language> {
        let found = ALL.iter().find(|language| language.name.eq_ignore_ascii_case(name));
        found.ok_or_else(|| anyhow!("choose from {}", Language::list()))
    }

    /// By its ending, or by the one before the `.txt` that Notepad adds.
    pub fn of(file: &Path) -> Option<&'static Language> {
        let name = if has_ending(file, "txt") { file.file_stem()? } else { file.file_name()? };
        let ending = Path::new(name).extension()?;
        ALL.iter().find(|it| it.endings.iter().any(|known| ending.eq_ignore_ascii_case(known)))
    }

    pub fn list() -> String {
        let entry = |language: &Language| match language.endings {
            [] => language.name.to_string(),
            endings => format!("{} (.{})", language.name, endings.join(" .")),
        };
        ALL.iter().map(entry).collect::<Vec<_>>().join(", ")
    }

    /// If not, the user's own commands serve a file of another ending, which need not even be text.
    pub fn is_known(&self) -> bool {
        self.right_program.is_some()
    }

    pub fn is_users_own(&self) -> bool {
        self.family == Family::UsersOwn
    }

    /// The sets of flags to try in turn. There are none if the language has no such build.
    pub fn variants(&self, profile: Profile) -> Vec<String> {
        let Build { variants, checked_variants, checked_flags, debug_mode_flag, .. } = self.build;
        let more = match (profile, debug_mode_flag) {
            (Profile::Usual, _) => return variants.iter().map(|it| it.to_string()).collect(),
            (Profile::Checked, _) => "",
            (Profile::DebugMode, Some(flag)) => flag,
            (Profile::DebugMode, None) => return Vec::new(),
        };
        checked_variants.iter().map(|flags| format!("{checked_flags} {flags} {more}")).collect()
    }
}
