//! A solution: from a file to a command, and from a run to a verdict.

use crate::checker::Mismatch;
use crate::launcher::{self, Run, MOST_OUTPUT};
use crate::problem::Problem;
use crate::suite::Test;
use anyhow::{anyhow, bail, ensure, Context, Result};
use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{self, Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

const RUST: &[&str] = &["rustc", "-O", "--edition=2021", "--crate-name=solution"];
const CPP: &[&str] = &["g++", "-O2", "-std=c++20"];
const PYTHON: &str = "python3";
const PYTHON_SYNTAX_CHECK: &str =
    "import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";

pub struct Solution {
    pub command: Vec<OsString>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(clippy::upper_case_acronyms)] // as judges spell them
pub enum Verdict {
    OK,
    WA,
    RE,
    TLE,
    MLE,
}

pub struct Outcome {
    pub verdict: Verdict,
    pub reason: String,
    pub run: Run,
}

impl Solution {
    /// The given file, or else our own submission.
    pub fn or_ours(file: Option<&Path>, problem: &Problem) -> Result<Solution> {
        let ours = crate::root().join(format!("dist/{}.rs", problem.name));
        Solution::prepare(file.unwrap_or(&ours))
    }

    fn prepare(file: &Path) -> Result<Solution> {
        let source = fs::read(file).with_context(|| format!("cannot read {}", file.display()))?;
        let file = path::absolute(file)?;
        let command = match file.extension().and_then(|extension| extension.to_str()) {
            Some("rs") => vec![compile(&file, &source, RUST)?.into()],
            Some("cpp" | "cc" | "cxx") => {
                // Judges link statically, but not every system has the libraries for it.
                let linked_statically = compile(&file, &source, &[CPP, &["-static"]].concat());
                vec![linked_statically.or_else(|_| compile(&file, &source, CPP))?.into()]
            }
            Some("py") => {
                run_compiler(Command::new(PYTHON).args(["-c", PYTHON_SYNTAX_CHECK]).arg(&file))?;
                vec![PYTHON.into(), file.into()]
            }
            _ => {
                #[cfg(unix)]
                ensure!(
                    std::os::unix::fs::MetadataExt::mode(&file.metadata()?) & 0o111 != 0,
                    "{} is not a .rs, .cpp or .py file, and is not executable",
                    file.display()
                );
                vec![file.into()]
            }
        };
        Ok(Solution { command })
    }

    pub fn judge(&self, problem: &Problem, test: &Test) -> Result<Outcome> {
        self.judge_within(test, problem.seconds, problem.mebibytes)
    }

    pub fn judge_within(&self, test: &Test, seconds: u64, mebibytes: u64) -> Result<Outcome> {
        let run = launcher::run(&self.command, &test.input, seconds, mebibytes)?;
        let says = |words: &&str| String::from_utf8_lossy(&run.stderr).contains(words);
        let was_denied_memory =
            ["memory allocation of", "bad_alloc", "MemoryError"].iter().any(says);
        let (verdict, reason) = match run.status {
            _ if run.peak_mib > mebibytes as f64 || run.status != 0 && was_denied_memory => {
                (Verdict::MLE, format!("it needs more than {mebibytes} MiB"))
            }
            _ if run.stdout.len() >= MOST_OUTPUT => {
                (Verdict::WA, format!("the output was cut off at {} MiB", MOST_OUTPUT >> 20))
            }
            _ if run.cpu_ms > 1e3 * seconds as f64 => {
                (Verdict::TLE, format!("it needs more than {seconds} s of CPU time"))
            }
            _ if run.timed_out => (Verdict::TLE, format!("it did not finish in {seconds} s")),
            1.. => (Verdict::RE, format!("exit code {}", run.status)),
            ..0 => (Verdict::RE, format!("ended by signal {}", -run.status)),
            0 => match test.case.check(&run.stdout, &test.answer) {
                Ok(()) => (Verdict::OK, String::new()),
                Err(fault @ Mismatch::Jury(_)) => bail!("{}: {fault}", test.name),
                Err(mismatch) => (Verdict::WA, mismatch.to_string()),
            },
        };
        Ok(Outcome { verdict, reason, run })
    }
}

/// Compiles the file alone, as a judge would, unless the cache beside this program has it.
fn compile(file: &Path, source: &[u8], compiler: &[&str]) -> Result<PathBuf> {
    let version = run_compiler(Command::new(compiler[0]).arg("--version"))?.stdout;
    let mut hasher = DefaultHasher::new();
    (source, compiler, version).hash(&mut hasher);
    let cache = env::current_exe()?.with_file_name("judge-cache");
    let binary = cache.join(format!("{:016x}", hasher.finish()));
    if !binary.exists() {
        fs::create_dir_all(&cache)?;
        let folder = tempfile::tempdir_in(&cache)?;
        let name = Path::new(".").join(file.file_name().unwrap_or_default());
        fs::write(folder.path().join(&name), source)?;
        let mut command = Command::new(compiler[0]);
        command.args(&compiler[1..]).arg(name).args(["-o", "solution"]).current_dir(&folder);
        run_compiler(&mut command)?;
        fs::rename(folder.path().join("solution"), &binary)?;
    }
    Ok(binary)
}

fn run_compiler(command: &mut Command) -> Result<Output> {
    let name = command.get_program().to_string_lossy().into_owned();
    let missing = |error| anyhow!("this solution needs {name}, which cannot be run: {error}");
    let output = command.output().map_err(missing)?;
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "compile error from {name}:\n{}", errors.trim_end());
    Ok(output)
}
