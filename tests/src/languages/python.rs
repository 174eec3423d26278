//! Python. `-B` writes no bytecode.

use super::{Build, Dialects, Family, Helper, Language, Runtime, Variable};
use super::{NoMemory, Proof, RUNTIME_MEBIBYTES};

pub const CPYTHON: Language = Language {
    name: "python",
    family: Family::Python,
    endings: &["py"],
    install: "sudo apt install python3",
    copy: "solution.py",
    tools: &["python3"],
    no_memory: &[NoMemory {
        // The second is NumPy's.
        words: r"^MemoryError$|MemoryError: Unable to allocate ",
        proof: Proof::Trace("Traceback (most recent call last)"),
    }],
    right_program: Some("print()"),
    build: Build {
        command: "python3 check-syntax.py {source}",
        program: "solution.py",
        helpers: &[Helper { name: "check-syntax.py", text: include_str!("check_syntax.py") }],
        ..Build::DEFAULT
    },
    runtime: Runtime {
        command: "python3 -B {program}",
        advice_if_slow: "Judges usually offer PyPy too, which is often much faster: \
                         try --language pypy\n",
        ..Runtime::DEFAULT
    },
    dialects: Dialects::NONE,
};

pub const PYPY: Language = Language {
    name: "pypy",
    endings: &[],
    install: "sudo apt install pypy3",
    tools: &["pypy3"],
    build: Build { command: "pypy3 check-syntax.py {source}", ..CPYTHON.build },
    runtime: Runtime {
        command: "pypy3 -B {program}",
        // Left alone, the nursery grows with the processor's cache, and so would the memory.
        variables: &[Variable { name: "PYPY_GC_NURSERY", value: "4m" }],
        own_mebibytes: RUNTIME_MEBIBYTES,
        ..Runtime::DEFAULT
    },
    ..CPYTHON
};
