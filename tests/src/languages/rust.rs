use super::{Build, Dialect, Dialects, Family, Language, NoMemory, Proof, Runtime};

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
        family: Family::Rust,
        endings: &["rs"],
        install: "get it from https://rustup.rs",
        copy: "solution.rs",
        tools: &["rustc", "cc"],
        no_memory: &[NoMemory {
            words: r"memory allocation of \d+ bytes failed$",
            proof: Proof::Abort,
        }],
        right_program: Some("fn main() {}"),
        build: Build {
            command: "rustc --edition={dialect} {source} -o built",
            object_command: "rustc -O --edition={dialect} {source} --emit=obj",
            variants: &["-O"],
            checked_variants: &["-Copt-level=1 -g -Cdebug-assertions -Coverflow-checks"],
            versions: &["rustc --version"],
            ..Build::DEFAULT
        },
        runtime: Runtime::NATIVE,
        dialects: Dialects { current: Some(dialect), ..Dialects::NONE },
    }
}
