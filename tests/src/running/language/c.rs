//! C and C++. Each `-W` flag of a build turns on a warning that `warnings.rs` looks for.

use super::{Build, Dialect, Dialects, Language, Runtime};

/// A macro, since `concat!` takes no constants.
macro_rules! sanitizers {
    () => {
        concat!(
            "-O1 -g -D_GLIBCXX_ASSERTIONS -fno-sanitize-recover=all",
            " -fsanitize=address,undefined,bounds-strict,float-cast-overflow",
            // These do no harm on any judge. `vla-bound`, for one, is an array of no elements.
            " -fno-sanitize=alignment,nonnull-attribute,shift-base,vla-bound,vptr",
            // Without `-no-pie`, the sanitizer of GCC 12 crashes at random on newer kernels.
            " -no-pie",
        )
    };
}

/// `CPATH`, `LIBRARY_PATH` and their like are not here: on many systems they find the standard library.
const SETTINGS: &[&str] = &[
    // Of GCC.
    "GCC_COLORS",
    "GCC_COMPARE_DEBUG",
    "GCC_EXTRA_DIAGNOSTIC_OUTPUT",
    "DEPENDENCIES_OUTPUT",
    "SUNPRO_DEPENDENCIES",
    "SOURCE_DATE_EPOCH",
    // Of its library and its sanitizers.
    "GLIBCXX_*",
    "ASAN_*",
    "LSAN_*",
    "UBSAN_*",
];

const GCC: Build = Build {
    // Judges link with `-static`, but not every system has the libraries for it.
    variants: &["-static", ""],
    checked_variants: &[sanitizers!()],
    ..Build::DEFAULT
};

pub const C: Language = Language {
    name: "c",
    endings: &["c"],
    install: "sudo apt install gcc",
    copy: "solution.c",
    settings: SETTINGS,
    build: Build {
        command: "gcc -O2 -std=gnu17 -DONLINE_JUDGE -Wformat -Wuninitialized -Wreturn-type \
                  {source} -o built -lm",
        ..GCC
    },
    runtime: Runtime::NATIVE,
    dialects: Dialects::NONE,
};

pub const CPP: Language = Language {
    dialects: Dialects {
        fallbacks: &[
            standard(Dialect { title: "C++23", flag: "c++23" }),
            older_standard(Dialect { title: "C++17", flag: "c++17" }),
            older_standard(Dialect { title: "C++14", flag: "c++14" }),
            older_standard(Dialect { title: "C++11", flag: "c++11" }),
            standard(Dialect { title: "GNU C++20", flag: "gnu++20" }),
            standard(Dialect { title: "GNU C++23", flag: "gnu++23" }),
            standard(Dialect { title: "GNU C++17", flag: "gnu++17" }),
            standard(Dialect { title: "GNU C++14", flag: "gnu++14" }),
            standard(Dialect { title: "GNU C++11", flag: "gnu++11" }),
        ],
        // With it, a plain typo waits for one check in place of six.
        shared_check: Some("g++ -O2 -std=gnu++23 -DONLINE_JUDGE -fsyntax-only {source}"),
        ..USUAL.dialects
    },
    ..USUAL
};

const USUAL: Language = standard(Dialect { title: "C++20", flag: "c++20" });

const fn standard(dialect: Dialect) -> Language {
    Language {
        name: "cpp",
        endings: &["cpp", "cc", "cxx", "c++"],
        install: "sudo apt install g++",
        copy: "solution.cpp",
        settings: SETTINGS,
        build: Build {
            command: "g++ -O2 -std={dialect} -DONLINE_JUDGE -Wformat -Wuninitialized \
                      {source} -o built",
            debug_mode_variants: &[concat!(sanitizers!(), " -D_GLIBCXX_DEBUG")],
            // `-M` lists the files that the source includes.
            fingerprints: &["g++ --version", "g++ -O2 -std={dialect} -DONLINE_JUDGE {source} -M"],
            ..GCC
        },
        runtime: Runtime::NATIVE,
        dialects: Dialects { current: Some(dialect), ..Dialects::NONE },
    }
}

/// It takes what later standards have forbidden, so the shared check cannot speak for it.
const fn older_standard(dialect: Dialect) -> Language {
    let mut language = standard(dialect);
    language.dialects.syntax_check =
        Some("g++ -O2 -std={dialect} -DONLINE_JUDGE -fsyntax-only -Wfatal-errors {source}");
    language
}
