//! Free Pascal. `-l-` drops its banner, and `-v0ew` leaves only errors and warnings.

use super::{Build, Dialects, Family, Language, Lookalike, NoMemory, Proof, Runtime};
use crate::running::pascal;

pub const PASCAL: Language = Language {
    name: "pascal",
    family: Family::Pascal,
    endings: &["pas", "pp"],
    install: "sudo apt install fp-compiler",
    copy: "solution.pas",
    settings: &[],
    no_memory: &[NoMemory {
        words: r"Runtime error 203 at \$|^EOutOfMemory: Out of memory$",
        // A trace is made of addresses.
        proof: Proof::Trace(" at $"),
    }],
    right_program: Some("begin writeln end."),
    build: Build {
        command: "fpc -O2 -l- -v0ew -dONLINE_JUDGE {source} -obuilt",
        adapt: pascal::adapt,
        variants: &["", "-Mdelphi"],
        // `-Cro` checks ranges and overflows, and `-gl` puts lines into the trace.
        checked_variants: &["-O- -gl -Cro", "-O- -gl -Cro -Mdelphi"],
        ..Build::DEFAULT
    },
    runtime: Runtime::NATIVE,
    dialects: Dialects {
        lookalike: Some(Lookalike {
            is_the_language_of: pascal::is_abc_net,
            advice: pascal::ABC_NET_ADVICE,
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
