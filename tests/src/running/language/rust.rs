use super::{Build, Dialect, Dialects, Language, Runtime};

pub const RUST: Language = Language {
    dialects: Dialects {
        fallbacks: &[
            edition(Dialect { title: "Rust 2024", flag: "2024" }),
            edition(Dialect { title: "Rust 2018", flag: "2018" }),
            edition(Dialect { title: "Rust 2015", flag: "2015" }),
        ],
        ..USUAL.dialects
    },
    ..USUAL
};

const USUAL: Language = edition(Dialect { title: "Rust 2021", flag: "2021" });

const fn edition(dialect: Dialect) -> Language {
    Language {
        name: "rust",
        endings: &["rs"],
        install: "get it from https://rustup.rs",
        copy: "solution.rs",
        settings: &["RUST_*", "RUSTC_*"],
        build: Build {
            command: "rustc --edition={dialect} {source} -o built",
            variants: &["-O"],
            checked_variants: &["-Copt-level=1 -g -Cdebug-assertions -Coverflow-checks"],
            fingerprints: &[
                "rustc --version",
                // `dep-info` lists the files that the source includes.
                "rustc -O --edition={dialect} {source} --emit=dep-info=/dev/stdout",
            ],
            ..Build::DEFAULT
        },
        runtime: Runtime::NATIVE,
        dialects: Dialects { current: Some(dialect), ..Dialects::NONE },
    }
}
