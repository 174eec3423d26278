//! Builds a source alone, as a judge would, or takes the same build from the cache.

use super::attempt::Attempt;
use super::compile_error::CompileError;
use super::language::{Language, Profile};
use super::launcher::{End, Job, Role, Run};
use super::warnings::{self, Certainty, Warning};
use super::{encoding, pattern};
use crate::host::{cache, cores::in_parallel};
use anyhow::{anyhow, bail, Result};
use serde::{Deserialize, Serialize};
use std::ffi::OsString;
use std::fs;
use std::path::Path;

/// A new build takes the place of an old one, so the cache never needs sweeping.
const CACHED_BUILDS: u64 = 32;
/// For each call of a compiler: of CPU time, and of waiting.
const MOST_SECONDS: f64 = 60.0;
const MOST_MEBIBYTES: u64 = 4096;

pub struct Compiler<'a> {
    pub attempt: &'a Attempt,
    /// The usual one first.
    pub rows: Vec<&'static Language>,
    pub profile: Profile,
    pub folder: &'a Path,
}

/// The cache holds it as a line of JSON, and then the program.
#[derive(Serialize, Deserialize)]
struct Build {
    row: usize,
    fingerprint: Option<u64>,
    messages: String,
}

/// The compiler's messages, after a success or after a failure.
type Messages = Result<String, String>;

/// Messages are in English, and Java can open paths in any alphabet.
pub fn locale() -> (String, OsString) {
    ("LC_ALL".into(), "C.UTF-8".into())
}

impl Compiler<'_> {
    /// Leaves the program in the folder, and tells which row took the source. A file that is refused
    /// as saved is tried again in UTF-8.
    pub fn build(mut self) -> Result<(&'static Language, Vec<Warning>)> {
        let (first, name, mut notes) = (self.rows[0], self.attempt.name(), Vec::new());
        let lacks = |probe| !matches!(self.call(first, probe), Ok(Ok(text)) if !text.is_empty());
        let missing = first.if_missing.filter(|&[probe, _]| self.rows.len() > 1 && lacks(probe));
        self.rows.drain(..usize::from(missing.is_some()));

        let (usual, mut build) = (self.rows[0], self.build_from(&self.attempt.bytes)?);
        if let (Err(_), (text, Some(encoding))) = (&build, encoding::decode(&self.attempt.bytes)) {
            build = self.build_from(text.as_bytes())?;
            notes.push(format!("{name}: warning: a judge would refuse the encoding, {encoding}: save it as plain UTF-8\n"));
        }
        let Build { row, messages, .. } = build.map_err(|errors| {
            let compiler = program(usual, usual.if_missing.map_or(usual.build, |it| it[0]));
            CompileError::new(
                self.attempt,
                &compiler,
                &errors,
                self.folder,
                missing.map(|it| it[1]),
            )
        })?;
        if let (1.., Some(taken), Some(refused)) = (row, self.rows[row].dialect, usual.dialect) {
            let [taken, refused] = [taken, refused].map(|dialect| dialect.concat());
            notes.push(format!(
                "{name}: built as {taken}, since {refused} refuses it: pick {taken} on the judge\n"
            ));
        }
        let notes = notes.into_iter().map(|text| Warning { text, certainty: Certainty::Sure });
        Ok((self.rows[row], notes.chain(warnings::find(self.attempt, &messages)).collect()))
    }

    /// The errors are those of the usual row.
    fn build_from(&self, source: &[u8]) -> Result<Result<Build, String>> {
        let (usual, source) = (self.rows[0], (self.rows[0].adapt)(source));
        write_executable(&self.folder.join(usual.copy), &source)?;
        for [name, text] in usual.helpers {
            fs::write(self.folder.join(name), text)?;
        }
        let before = self.fingerprint(usual)?;
        let recipe = |row: &&Language| {
            (row.build, row.dialect, row.helpers, row.variants(self.profile).concat())
        };
        let origin = cache::digest((source, before, Vec::from_iter(self.rows.iter().map(recipe))));
        let slot = format!("builds/{}", origin % CACHED_BUILDS);
        if let Some(build) = cache::find(&slot, origin).and_then(|bytes| self.restore(&bytes)) {
            return Ok(Ok(build));
        }

        let taken = self.compile(usual)?.map(|messages| (0, messages));
        let (row, messages) = match taken.or_else(|errors| self.other(&errors).ok_or(errors)) {
            Ok(taken) => taken,
            Err(errors) => return Ok(Err(errors)),
        };
        let build = Build { row, messages, fingerprint: self.fingerprint(self.rows[row])? };
        // An included file may have been saved while the compiler ran.
        let after = if row == 0 { build.fingerprint } else { self.fingerprint(usual)? };
        if build.fingerprint.is_some() && after == before {
            let program = fs::read(self.folder.join(self.rows[row].program))?;
            cache::keep(
                &slot,
                origin,
                &[serde_json::to_vec(&build)?, vec![b'\n'], program].concat(),
            );
        }
        Ok(Ok(build))
    }

    /// The first of the other rows that takes the source. None mends what the linker lacks.
    fn other(&self, errors: &str) -> Option<(usize, String)> {
        let rows = Some(&self.rows[1..]).filter(|_| !errors.contains("ld returned 1 exit"))?;
        let may_take = in_parallel(rows, |row| {
            row.screen.is_none_or(|screen| matches!(self.call(row, screen), Ok(Ok(_))))
        });
        let mut hopeful = (1..).zip(rows).filter(|(at, _)| may_take[at - 1]);
        hopeful.find_map(|(at, row)| Some((at, self.compile(row).ok()?.ok()?)))
    }

    fn restore(&self, cached: &[u8]) -> Option<Build> {
        let (line, program) = cached.split_at(cached.iter().position(|&byte| byte == b'\n')? + 1);
        let build: Build = serde_json::from_slice(line).ok()?;
        let row = self.rows[build.row];
        // Another dialect may include other files.
        (build.row == 0 || self.fingerprint(row).ok()? == build.fingerprint).then_some(())?;
        write_executable(&self.folder.join(row.program), program).ok().map(|()| build)
    }

    fn compile(&self, row: &Language) -> Result<Messages> {
        let mut first_errors = None;
        for variant in row.variants(self.profile).iter().filter(|_| !row.build.is_empty()) {
            let errors = match self.call(row, &format!("{} {variant}", row.build))? {
                Ok(messages) => return Ok(Ok(messages)),
                Err(errors) => first_errors.get_or_insert(errors),
            };
            // GCC's variants only link in other ways, which mends no line.
            if pattern(r":\d+:\d+: (fatal )?error: ").is_match(errors) {
                break;
            }
        }
        Ok(first_errors.map_or(Ok(String::new()), Err))
    }

    /// A digest of all else that a build depends on, if the language can tell.
    fn fingerprint(&self, row: &Language) -> Result<Option<u64>> {
        let mut digests = Vec::new();
        for command in row.fingerprints {
            let Ok(text) = self.call(row, command)? else { return Ok(None) };
            if text.contains(char::REPLACEMENT_CHARACTER) {
                return Ok(None);
            }
            // Compilers list files as `make` spells them.
            let words = text.replace("\\ ", "\0").replace("\\#", "#").replace("$$", "$");
            let read = |word: &str| fs::read(self.folder.join(word.replace('\0', " "))).ok();
            let files: Vec<_> = words.split_ascii_whitespace().map(read).collect();
            digests.push(cache::digest((text, files)));
        }
        Ok((!digests.is_empty()).then(|| cache::digest(digests)))
    }

    fn call(&self, row: &Language, command: &str) -> Result<Messages> {
        let (program, install) = (program(row, command), row.install);
        let mut environment = vec![locale(), ("TMPDIR".into(), self.folder.into())];
        if program == "go" {
            // It builds nothing without a cache that it can write.
            environment.push((
                "GOCACHE".into(),
                cache::folder("go").unwrap_or(self.folder.join("go")).into(),
            ));
        }
        let job = Job {
            seconds: MOST_SECONDS,
            sleep_seconds: MOST_SECONDS,
            mebibytes: MOST_MEBIBYTES,
            stack_mebibytes: 64,
            problem: "build".into(),
            scratch: self.folder.into(),
            role: Role::Compiler,
            command: row.words(command, "".as_ref(), &[]),
            environment,
            ..Job::default()
        };
        let Run { end, output, stderr, .. } = job
            .run(b"")
            .map_err(|error| anyhow!("this solution needs {program}: {error}\ntry: {install}"))?;
        let messages = String::from_utf8_lossy(&[output, stderr].concat()).replace('\0', "");
        match end {
            End::Exited(0) => Ok(Ok(messages)),
            End::Exited(_) | End::TooMuchOutput => Ok(Err(messages)),
            End::Signalled(signal) => {
                bail!("the compiler, {program}, was ended by signal {signal}")
            }
            End::OutOfMemory => {
                bail!("the compiler, {program}, passed its limit of {MOST_MEBIBYTES} MiB")
            }
            End::OutOfTime | End::Asleep => {
                bail!("the compiler, {program}, did not end within its limit of {MOST_SECONDS} s")
            }
        }
    }
}

fn program(row: &Language, command: &str) -> String {
    row.words(command, "".as_ref(), &[])[0].to_string_lossy().into()
}

fn write_executable(path: &Path, bytes: &[u8]) -> Result<()> {
    fs::write(path, bytes)?;
    #[cfg(unix)]
    fs::set_permissions(path, std::os::unix::fs::PermissionsExt::from_mode(0o700))?;
    Ok(())
}
