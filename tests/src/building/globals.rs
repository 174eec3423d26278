//! Global arrays of gigabytes, which the linker cannot place or the system cannot load.

use super::compiler::Compiler;
use super::linker;
use crate::host::open_plain_file;
use crate::languages::Language;
use elf::abi::{SHF_ALLOC, SHF_WRITE};
use elf::{endian::AnyEndian, ElfStream};
use std::path::Path;

const GIBIBYTE: u64 = 1 << 30;

/// Their size in words, if that is why the source was not linked.
pub fn too_large_to_link(errors: &str, language: &Language, compiler: &Compiler) -> Option<String> {
    if !linker::is_out_of_reach(errors) {
        return None;
    }
    if !language.build.object_command.is_empty() {
        compiler.call(language, language.build.object_command).ok()?;
    }
    let bytes = bytes_if_huge(&compiler.folder().join("solution.o"))?;
    Some(in_words(bytes))
}

/// Their size in words, if this machine refuses so much. It then kills the program before its start.
pub fn too_large_to_load(program: &Path) -> Option<String> {
    let bytes = bytes_if_huge(program)?;
    let mut trial = Vec::<u8>::new();
    let reserved = trial.try_reserve_exact(usize::try_from(bytes).ok()?);
    // The optimiser may drop an allocation that nothing looks at.
    std::hint::black_box(&trial);
    if reserved.is_ok() {
        return None;
    }
    Some(in_words(bytes))
}

/// What the variables of an ELF file take, if that is a GiB or more.
fn bytes_if_huge(path: &Path) -> Option<u64> {
    let file = ElfStream::<AnyEndian, _>::open_stream(open_plain_file(path)?).ok()?;
    let holds_variables = u64::from(SHF_ALLOC | SHF_WRITE);
    let mut bytes = 0_u64;
    for section in file.section_headers() {
        if section.sh_flags & holds_variables == holds_variables {
            bytes = bytes.saturating_add(section.sh_size);
        }
    }
    if bytes < GIBIBYTE {
        return None;
    }
    Some(bytes)
}

fn in_words(bytes: u64) -> String {
    format!("its global arrays take {:.1} GiB", bytes as f64 / GIBIBYTE as f64)
}
