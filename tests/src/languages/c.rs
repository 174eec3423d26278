//! C and C++. Each `-W` flag of a build turns on a warning that `warnings.rs` looks for.

use super::{Advice, Build, Dialect, Dialects, Family, Helper, Language, NoMemory, Proof, Runtime};

/// The variants of a checked build, each with more flags. A macro, since `concat!` takes no constants.
macro_rules! sanitized {
    ($more:literal) => {
        &[
            // For GCC. Only when they are linked so do both sanitizers write to their log.
            sanitized!($more, " -fsanitize=bounds-strict -static-libasan -static-libubsan"),
            // For a GCC without those static libraries.
            sanitized!($more, " -fsanitize=bounds-strict"),
            // For Clang, which is what `g++` is on a Mac.
            sanitized!($more, ""),
            // Some sources link only because `-O2` leaves no trace of an `inline` function of C, or
            // of a `static const` member with no definition. A check for null would keep the latter.
            sanitized!($more, " -O2 -fno-sanitize=null -fgnu89-inline -static-libasan -static-libubsan"),
            // Under Clang, so would the address sanitizer.
            sanitized!($more, " -O2 -fno-sanitize=null,address"),
        ]
    };
    ($more:literal, $of_the_compiler:literal) => {
        concat!(
            "-O1 -g -D_GLIBCXX_ASSERTIONS -I judge-checked -fno-sanitize-recover=all",
            " -fsanitize=address,undefined,float-cast-overflow",
            // These do no harm on any judge. `vla-bound`, for one, is an array of no elements.
            " -fno-sanitize=alignment,nonnull-attribute,shift-base,vla-bound,vptr",
            // This one would stop the run before the address sanitizer, which names the array.
            " -fno-sanitize=object-size",
            // Without frame pointers, the report of a stack overflow may come with no trace.
            " -fno-omit-frame-pointer",
            // Without `-no-pie`, the sanitizer of GCC 12 crashes at random on newer kernels.
            " -no-pie",
            $of_the_compiler,
            $more,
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
    // Of Clang.
    "CCC_OVERRIDE_OPTIONS",
    // Of the library and the sanitizers.
    "GLIBCXX_*",
    "ASAN_*",
    "LSAN_*",
    "UBSAN_*",
];

const NO_MEMORY: &[NoMemory] = &[
    // As the libraries of GCC and of Clang word it. With no memory left, the name stays mangled.
    NoMemory {
        words: r"(throwing an instance of '|uncaught exception of type )(std::|St9)bad_alloc",
        proof: Proof::Abort,
    },
    NoMemory {
        words: r"^SUMMARY: AddressSanitizer: (out-of-memory|allocation-size-too-big)",
        proof: Proof::WordsAlone,
    },
];

const OWN_STDERR: Helper =
    Helper { name: "judge-checked/stdio.h", text: include_str!("own_stderr.h") };
const ALL_HEADERS: Helper =
    Helper { name: "judge-spare/bits/stdc++.h", text: include_str!("all_headers.h") };

/// Any call of `g++` on the source. It looks in `judge-spare` only for a header that it lacks.
macro_rules! gxx {
    ($flags:literal) => {
        concat!("g++ -O2 -DONLINE_JUDGE -idirafter judge-spare {source} ", $flags)
    };
}

/// GCC 13 cannot inline its own library's code under such a pragma.
const PRAGMA_BEFORE_INCLUDES: Advice = Advice {
    if_errors_say: r"/c\+\+/.*: error: inlining failed .*target specific option mismatch",
    if_source_says: Some(r"(?s)GCC\s+target.*#\s*include"),
    line: "This GCC cannot compile its own library under `#pragma GCC target`: \
           put the pragma after the includes.",
};

const GCC: Build = Build {
    helpers: &[OWN_STDERR],
    // Judges link with `-static`, but not every system has the libraries for it.
    variants: &["-static", ""],
    checked_variants: sanitized!(""),
    ..Build::DEFAULT
};

pub const C: Language = Language {
    name: "c",
    family: Family::C,
    endings: &["c"],
    install: "sudo apt install gcc",
    copy: "solution.c",
    settings: SETTINGS,
    no_memory: NO_MEMORY,
    right_program: Some("#include <stdio.h>\nint main(void) { return getchar() == EOF; }\n"),
    build: Build {
        command: "gcc -O2 -std=gnu17 -DONLINE_JUDGE -Wformat -Wuninitialized -Wreturn-type -Wmain \
                  {source} -o built -lm",
        object_command: "gcc -O2 -std=gnu17 -DONLINE_JUDGE -c {source}",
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
        widest_check: Some(gxx!("-std=gnu++23 -fsyntax-only")),
        ..USUAL.dialects
    },
    ..USUAL
};

const USUAL: Language = standard(Dialect { title: "C++20", flag: "c++20" });

const fn standard(dialect: Dialect) -> Language {
    Language {
        name: "cpp",
        family: Family::C,
        endings: &["cpp", "cc", "cxx", "c++"],
        install: "sudo apt install g++",
        copy: "solution.cpp",
        settings: SETTINGS,
        no_memory: NO_MEMORY,
        right_program: Some("#include <cstdio>\nint main() { return std::getchar() == EOF; }\n"),
        build: Build {
            command: gxx!("-std={dialect} -Wformat -Wuninitialized -o built"),
            helpers: &[OWN_STDERR, ALL_HEADERS],
            object_command: gxx!("-std={dialect} -c"),
            debug_mode_variants: sanitized!(" -D_GLIBCXX_DEBUG"),
            // `-M` lists the files that the source includes.
            version_and_includes: &["g++ --version", gxx!("-std={dialect} -M")],
            advice: Some(PRAGMA_BEFORE_INCLUDES),
            ..GCC
        },
        runtime: Runtime::NATIVE,
        dialects: Dialects { current: Some(dialect), ..Dialects::NONE },
    }
}

/// It takes what later standards have forbidden, so the widest check cannot speak for it.
const fn older_standard(dialect: Dialect) -> Language {
    let mut language = standard(dialect);
    language.dialects.syntax_check = Some(gxx!("-std={dialect} -fsyntax-only -Wfatal-errors"));
    language
}
