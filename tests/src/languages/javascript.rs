use super::{Build, Dialects, Family, Helper, Language, Runtime};
use super::{NoMemory, Proof, RUNTIME_MEBIBYTES};

pub const JAVASCRIPT: Language = Language {
    name: "javascript",
    family: Family::JavaScript,
    endings: &["js"],
    install: "sudo apt install nodejs",
    copy: "solution.js",
    tools: &["node"],
    no_memory: &[
        NoMemory { words: r"FATAL ERROR: .*(heap|process) out of memory$", proof: Proof::Abort },
        NoMemory { words: r"^# Fatal (JavaScript|process) out of memory", proof: Proof::Abort },
        NoMemory {
            words: r"^RangeError: Array buffer allocation failed$",
            proof: Proof::Trace("\n    at "),
        },
    ],
    right_program: Some("console.log();"),
    build: Build {
        command: "node check-syntax.cjs {source}",
        program: "solution.js",
        helpers: &[Helper { name: "check-syntax.cjs", text: include_str!("check_syntax.js") }],
        ..Build::DEFAULT
    },
    runtime: Runtime {
        command: concat!(
            "node --max-old-space-size={heap}",
            // `stack-size` is in KiB, so 1000 for each MiB stays just under the process's stack.
            " --stack-size={stack}000",
            // The young generation is three semi-spaces, and must fit in the runtime's own room.
            " --max-semi-space-size=4",
            " {program}",
        ),
        own_mebibytes: RUNTIME_MEBIBYTES,
        ..Runtime::DEFAULT
    },
    dialects: Dialects::NONE,
};

pub const MODULE: Language = Language {
    name: "mjs",
    endings: &["mjs"],
    copy: "solution.mjs",
    build: Build { program: "solution.mjs", ..JAVASCRIPT.build },
    ..JAVASCRIPT
};
