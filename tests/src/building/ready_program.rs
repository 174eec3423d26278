//! A solution that is run as it is: machine code, or a wrapper script.

use crate::languages::Language;
use anyhow::{ensure, Result};
use std::path::Path;

pub fn is_machine_code(bytes: &[u8]) -> bool {
    // ELF; Mach-O, thin and fat; and a Windows program, which WSL can run.
    let marks: [&[u8]; 4] = [b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe\0\0\0\x02", b"MZ"];
    marks.iter().any(|mark| bytes.starts_with(mark))
}

/// Refuses a file that is neither. The run bit says little: on WSL, every file has it.
pub fn check(file: &Path, bytes: &[u8]) -> Result<()> {
    let ending = file.extension().unwrap_or_default().to_ascii_lowercase();
    let is_for_the_shell = matches!(ending.to_str(), Some("" | "sh" | "bash"));
    let names_an_interpreter = bytes.starts_with(b"#!") && !bytes.starts_with(b"#![");
    let name = file.display();
    ensure!(
        is_machine_code(bytes) || is_for_the_shell || names_an_interpreter,
        "{name} is in none of the judge's languages: {}\n\
         Name one with --language, or give its commands, as in --run 'ruby {{source}}' or --build 'ghc {{source}} -o {{program}}'.\n\
         A wrapper will do too: an executable #! script that runs the solution.",
        Language::list()
    );
    #[cfg(unix)]
    ensure!(
        std::os::unix::fs::MetadataExt::mode(&file.metadata()?) & 0o111 != 0,
        "{name} is not executable: use chmod +x, or --language if it is a source"
    );
    Ok(())
}
