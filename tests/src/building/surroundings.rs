//! Tells when a build or a run has failed through no fault of the solution's.

use crate::languages::Language;
use crate::launching::launcher::{End, Job, Role, Run};
use crate::text::{clipped, pattern};
use anyhow::{bail, ensure, Result};

/// How a shell, `env` and their like end if a program is missing, or may not be run.
pub const NOT_STARTED: [End; 2] = [End::Exited(126), End::Exited(127)];
/// What they say then: first who speaks, and later the program.
const REFUSAL: &str =
    r"(?m)^(?<speaker>[^:\n]+):.*(not found|No such file or directory|Permission denied).*";

/// How programs tell of a file that the sandbox hides.
const DENIAL: &str = r"Permission denied|EACCES|cannot open shared object file";

pub const ADVICE_ON_THE_SANDBOX: &str =
    "If it needs files that the sandbox hides, name them with --allow-read PATH.";

pub fn tells_of_a_denial(messages: &str) -> bool {
    pattern(DENIAL).is_match(messages)
}

/// For a failure on the language's right program. In an unknown language an empty source stands in
/// for that, and may be refused for a good reason.
pub fn proves_a_broken_toolchain(language: &Language, messages: &str) -> bool {
    language.is_known() || tells_of_a_denial(messages)
}

/// An error names the cause. It is for what has failed: what has passed needs no excuse.
pub fn check_failed(run: &Run, job: &Job, language: Option<&Language>) -> Result<()> {
    let has_lacked_room =
        run.is_folder_full || (job.role == Role::Compiler && tells_of_no_room(run));
    ensure!(!has_lacked_room, "the temporary folder is full; TMPDIR names another");
    if let Some(language) = language.filter(|language| language.is_users_own()) {
        if let Some(line) = refusal_to_start(run, job, language) {
            bail!("your command could not be started: {}", clipped(&line));
        }
    }
    Ok(())
}

/// A compiler removes what it could not finish, so the folder then has room again. These are the
/// system's words, and an indented line may only quote the source.
fn tells_of_no_room(run: &Run) -> bool {
    let words = pattern(r"(?m)^\S.*([Nn]o space left on device|[Dd]isk quota exceeded)");
    words.is_match(&run.last_words()) || words.is_match(&String::from_utf8_lossy(&run.output))
}

fn refusal_to_start(run: &Run, job: &Job, language: &Language) -> Option<String> {
    let stderr = run.last_words();
    let is_a_build = job.role == Role::Compiler;
    let has_the_code = NOT_STARTED.contains(&run.end);
    let command = if is_a_build { language.build.command } else { language.runtime.command };
    for found in pattern(REFUSAL).captures_iter(&stderr) {
        let speaker = &found["speaker"];
        let is_the_solution =
            speaker.ends_with(language.copy) || speaker.ends_with(language.build.program);
        // A pipe or an `||` hides the code.
        if !is_the_solution && (has_the_code || misses_a_word_of(command, &found[0])) {
            return Some(found[0].into());
        }
    }
    // A solution may end with any code, but no compiler ends with these.
    if is_a_build && has_the_code {
        return Some("a program in it is missing, or may not be run".into());
    }
    None
}

fn misses_a_word_of(command: &str, line: &str) -> bool {
    let Some(found) = pattern(r": (\S+): (command )?not found$").captures(line) else {
        return false;
    };
    pattern(r#"[\s'";&|()]"#).split(command).any(|word| word == &found[1])
}
