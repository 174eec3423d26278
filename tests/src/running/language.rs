//! How a solution in some language is built and run.
//!
//! A command is split as a shell would split it, and no shell runs it. In it `{source}` is the copy
//! of the source, alone in the folder where it is built, and `{program}` is the result.

mod table;

use super::pattern;
use anyhow::{anyhow, ensure, Context, Result};
use std::ffi::OsString;
use std::path::{self, Path};
pub use table::RUNTIME_MEBIBYTES;
use table::{ALL, USUAL};

pub struct Language {
    pub name: &'static str,
    pub endings: &'static [&'static str],
    /// How to get the compiler.
    pub install: &'static str,
    /// The name of the copy. The source's own might hide a library, as `math.pas` or `queue.py` do.
    pub copy: &'static str,
    /// Rewrites what the compiler lacks, and keeps every line in its place.
    pub adapt: fn(&[u8]) -> Vec<u8>,
    /// The name and the text of each file that the build or the run needs.
    pub helpers: &'static [[&'static str; 2]],
    /// Empty if there is nothing to build.
    pub build: &'static str,
    /// Its title, and what `{dialect}` stands for in the commands.
    pub dialect: Option<[&'static str; 2]>,
    /// The rows that are tried in turn on a source that this one refuses.
    pub others: &'static [Language],
    /// A quick look at the source that writes no file, so that such rows can share the cores.
    pub screen: Option<&'static str>,
    /// A command that prints nothing if the compiler is missing, so that the others serve alone,
    /// and a line to add if they then refuse the source.
    pub if_missing: Option<[&'static str; 2]>,
    /// Each is added to `build` in turn, until one succeeds.
    pub variants: &'static [&'static str],
    /// The same for a build that stops at a bad index or an overflow, if the usual one does not.
    pub checked_variants: &'static [&'static str],
    /// The same with more checks, which are too slow for a large test.
    pub strict_variants: &'static [&'static str],
    /// A build is reused while these print the same, and each file that they name is the same.
    /// With none, every run builds anew.
    pub fingerprints: &'static [&'static str],
    /// The file that the build leaves.
    pub program: &'static str,
    /// Here `{heap}`, `{heap:x}` and `{stack}` are MiB.
    pub run: &'static str,
    /// What the runtime may take for itself, on top of the memory limit.
    pub runtime_mebibytes: u64,
    /// Whether all the address space that it reserves is the solution's own doing.
    pub is_bare: bool,
    /// A line to show when a solution needs too much time.
    pub if_slow: &'static str,
}

/// Which build of a solution is wanted.
#[derive(Clone, Copy)]
pub enum Profile {
    Usual,
    Checked,
    DebugMode,
}

impl Language {
    pub fn is_users_own(&self) -> bool {
        self.name.is_empty()
    }

    pub fn variants(&self, profile: Profile) -> &'static [&'static str] {
        match profile {
            Profile::Usual => self.variants,
            Profile::Checked => self.checked_variants,
            Profile::DebugMode => self.strict_variants,
        }
    }

    pub fn named(name: &str) -> Result<&'static Language> {
        let found = ALL.iter().find(|language| language.name.eq_ignore_ascii_case(name));
        found.ok_or_else(|| anyhow!("choose from {}", Language::list()))
    }

    pub fn of(file: &Path) -> Option<&'static Language> {
        let ending = file.extension()?;
        ALL.iter().find(|it| it.endings.iter().any(|known| ending.eq_ignore_ascii_case(known)))
    }

    /// A row with no name, from the user's own commands. It has no fingerprints, so no stale build.
    pub fn given(file: &Path, build: Option<&str>, run: Option<&str>) -> Result<&'static Language> {
        let ending = file.extension().map_or("src".into(), |it| it.to_string_lossy());
        let [build, run] = [build.unwrap_or(USUAL.build), run.unwrap_or(USUAL.run)];
        ensure!(!build.is_empty() || !run.contains("{program}"), "{{program}} needs --build");
        ensure!(
            build.contains("{source}") || run.contains("{source}"),
            "no command has {{source}} in it, so the solution would not be used"
        );
        let [copy, build, run] =
            [format!("solution.{ending}"), build.into(), run.into()].map(|it| &*it.leak());
        Ok(Box::leak(Box::new(Language { copy, build, run, ..USUAL })))
    }

    pub fn list() -> String {
        let entry = |language: &Language| match language.endings {
            [] => language.name.to_string(),
            endings => format!("{} (.{})", language.name, endings.join(" .")),
        };
        ALL.iter().map(entry).collect::<Vec<_>>().join(", ")
    }

    /// The words of a command, with this row's files in `folder`.
    pub fn words(&self, command: &str, folder: &Path, more: &[(&str, String)]) -> Vec<OsString> {
        let mut values: Vec<(_, OsString)> = vec![
            ("{source}", folder.join(self.copy).into()),
            ("{program}", folder.join(self.program).into()),
            ("{dialect}", self.dialect.unwrap_or_default()[1].into()),
        ];
        values.extend(more.iter().map(|(name, value)| (*name, value.into())));
        let fill = |piece: &str| {
            let found =
                values.iter().find_map(|it| Some([piece.strip_suffix(it.0)?.as_ref(), &*it.1]));
            found.map_or(piece.into(), OsString::from_iter)
        };
        let word = |(at, word): (usize, String)| match path::absolute(&word) {
            // A program's path leads from the caller's folder, not from the one where it starts.
            Ok(path) if at == 0 && word.contains('/') && !word.contains('{') => path.into(),
            _ => word.split_inclusive('}').map(fill).collect(),
        };
        shlex::split(command).unwrap_or_default().into_iter().enumerate().map(word).collect()
    }
}

/// A command of the user's own, if it is sound.
pub fn command(text: &str) -> Result<String> {
    let words = shlex::split(text).context("a quote is left open, or it ends in a backslash")?;
    ensure!(!words.is_empty(), "it names no program");
    for word in pattern(r"\{[^\s{}]*\}").find_iter(text).map(|found| found.as_str()) {
        let is_known = ["{source}", "{program}"].contains(&word);
        ensure!(is_known, "{word} is unknown: only {{source}} and {{program}} are filled in");
    }
    Ok(text.into())
}
