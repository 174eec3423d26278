//! Runs the judge through a quiet Cargo, which still shows its progress bar on a terminal. An alias
//! cannot ask for that: it would get the bar in pipes and logs too, or nowhere.

use std::io::{self, IsTerminal};
use std::process::{self, Command};

const BAR: [&str; 2] = ["--config=term.progress.when='always'", "--config=term.progress.width=60"];

fn main() -> io::Result<()> {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args(["run", "--quiet", "--package=judge"]);
    if io::stderr().is_terminal() {
        cargo.args(BAR);
    }
    process::exit(hand_over(cargo.arg("--").args(std::env::args_os().skip(1)))?)
}

/// The judge takes this process's place, so that signals reach it.
#[cfg(unix)]
fn hand_over(cargo: &mut Command) -> io::Result<i32> {
    Err(std::os::unix::process::CommandExt::exec(cargo))
}

#[cfg(not(unix))]
fn hand_over(cargo: &mut Command) -> io::Result<i32> {
    Ok(cargo.status()?.code().unwrap_or(1))
}
