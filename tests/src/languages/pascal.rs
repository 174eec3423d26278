//! Free Pascal. `-l-` drops its banner, and `-v0ew` leaves only errors and warnings.

mod dialects;

use super::{Build, Dialects, Family, Language, NoMemory, OtherCompiler, Proof, Runtime};

pub const PASCAL: Language = Language {
    name: "pascal",
    family: Family::Pascal,
    endings: &["pas", "pp"],
    install: "sudo apt install fp-compiler",
    copy: "solution.pas",
    tools: &["fpc"],
    no_memory: &[NoMemory {
        words: r"Runtime error 203 at \$|^EOutOfMemory: Out of memory$",
        // A trace is made of addresses.
        proof: Proof::Trace(" at $"),
    }],
    right_program: Some("begin writeln end."),
    build: Build {
        command: "fpc -O2 -l- -v0ew -dONLINE_JUDGE {source} -obuilt",
        adapt: dialects::adapt,
        variants: &["", "-Mdelphi"],
        checked_variants: &["", "-Mdelphi"],
        // `-Cro` checks ranges and overflows, and `-gl` puts lines into the trace.
        checked_flags: "-O- -gl -Cro",
        ..Build::DEFAULT
    },
    runtime: Runtime::NATIVE,
    dialects: Dialects {
        other_compiler: Some(OtherCompiler {
            is_needed: |source, _errors| dialects::is_abc_net(source),
            probe: None,
            advice: dialects::ABC_NET_ADVICE,
        }),
        ..Dialects::NONE
    },
};

pub const DELPHI: Language = Language {
    name: "delphi",
    endings: &["dpr"],
    build: Build {
        command: "fpc -O2 -l- -v0ew -dONLINE_JUDGE {source} -obuilt -Mdelphi",
        ..PASCAL.build
    },
    ..PASCAL
};

pub const LAZARUS: Language = Language {
    name: "lazarus",
    endings: &["lpr"],
    build: Build {
        // `-Scghi` allows `+=`, `goto`, long strings and `inline`, as Lazarus does.
        command: "fpc -O2 -l- -v0ew -dONLINE_JUDGE {source} -obuilt -Mobjfpc -Scghi",
        ..PASCAL.build
    },
    ..PASCAL
};

/// That of a run-time error, by its exit code.
pub fn error_name(code: i32) -> Option<&'static str> {
    Some(match code {
        2 => "a file that is not found",
        100 => "reading past the end of a file",
        102..=105 => "a file that is not open",
        106 => "an invalid number in the input",
        200 => "a division by zero",
        201 => "a range check error",
        202 => "a stack overflow",
        203 => "a heap overflow",
        204 => "an invalid pointer operation",
        205 => "a floating-point overflow",
        207 => "an invalid floating-point operation",
        208 => "a floating-point division by zero",
        215 => "an arithmetic overflow",
        216 => "an access violation: usually an index out of bounds, or a nil pointer",
        217 => "an unhandled exception",
        227 => "a failed assertion",
        _ => return None,
    })
}
