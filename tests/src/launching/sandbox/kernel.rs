//! Confines a process for good: Landlock guards the files, and a filter guards the rest.

use super::abi;
use super::{filter, Walls};
use anyhow::{ensure, Result};
use landlock::{path_beneath_rules, Access, AccessFs, CompatLevel, Compatible, Scope, ABI};
use landlock::{PathFd, Ruleset, RulesetAttr, RulesetCreated, RulesetCreatedAttr, RulesetStatus};
use nix::errno::Errno;
use nix::libc;
use std::path::Path;
use std::thread;

const DEVICES: [&str; 5] = ["/dev/null", "/dev/zero", "/dev/full", "/dev/random", "/dev/urandom"];

/// The newest version, up to `newest`, with which a thread can really be confined here.
pub fn working_abi(newest: u8) -> Option<u8> {
    let works = |&abi: &u8| {
        let walls = Walls { abi, readable: Vec::new() };
        let trial = thread::spawn(move || confine(&walls, &[]));
        matches!(trial.join(), Ok(Ok(())))
    };
    let versions = [abi::WITH_SIGNALS, abi::WITH_TRUNCATE, abi::WITH_MOVES, abi::FIRST];
    versions.into_iter().filter(|&abi| abi <= newest).find(works)
}

/// Confines the calling thread, and all that it starts.
pub fn confine(walls: &Walls, writable: &[&Path]) -> Result<()> {
    let status = rules(walls, writable)?.restrict_self()?;
    ensure!(status.ruleset == RulesetStatus::FullyEnforced, "Landlock is not enforced");
    drop_capabilities()?;
    filter::apply(walls.abi)
}

fn rules(walls: &Walls, writable: &[&Path]) -> Result<RulesetCreated> {
    let abi = ABI::from(i32::from(walls.abi));
    // By default the crate would go on without what the kernel lacks.
    let mut ruleset = Ruleset::default().set_compatibility(CompatLevel::HardRequirement);
    ruleset = ruleset.handle_access(AccessFs::from_all(abi))?;
    if walls.abi >= abi::WITH_SIGNALS {
        ruleset = ruleset.scope(Scope::from_all(abi))?;
    }
    let mut rules = ruleset.create()?;
    rules = rules.add_rules(path_beneath_rules(&walls.readable, AccessFs::from_read(abi)))?;
    rules = rules.add_rules(path_beneath_rules(DEVICES, AccessFs::from_file(abi)))?;
    Ok(rules.add_rules(path_beneath_rules(writable, AccessFs::from_all(abi)))?)
}

/// On a drive of Windows, WSL forgets the rule for a file that nobody holds open.
pub fn hold_files_of_windows(walls: &Walls) -> Vec<PathFd> {
    let on_windows = walls.readable.iter().filter(|path| Path::new(path).starts_with("/mnt"));
    on_windows.filter_map(|path| PathFd::new(path).ok()).collect()
}

/// With them, root could look into other processes and raise its limits. No `exec` gives them back,
/// since Landlock has forbidden new privileges.
fn drop_capabilities() -> Result<()> {
    #[repr(C)]
    struct Header {
        version: u32,
        thread: i32,
    }
    const THIRD_VERSION: u32 = 0x2008_0522;
    let mut header = Header { version: THIRD_VERSION, thread: 0 };
    // The effective, permitted and inheritable sets, of 64 bits each.
    let empty_sets = [0_u64; 3];
    // SAFETY: both pointers lead to live values of the sizes that capset(2) asks for.
    Errno::result(unsafe { libc::syscall(libc::SYS_capset, &mut header, &empty_sets) })?;
    Ok(())
}

/// Files that the judge's own caller has left open must not reach the program.
pub fn close_inherited_files_at_exec() -> Result<()> {
    const FIRST_AFTER_STDERR: u32 = 3;
    let flags = libc::CLOSE_RANGE_CLOEXEC;
    // SAFETY: the call takes no pointer, and closes nothing before the `exec`.
    let result = unsafe { libc::syscall(libc::SYS_close_range, FIRST_AFTER_STDERR, !0_u32, flags) };
    Errno::result(result)?;
    Ok(())
}
