//! C and C++. Each `-W` flag of a build turns on a warning that `warnings.rs` looks for.

use super::{Advice, Build, Dialect, Dialects, Family, Helper, Language, OtherCompiler, Runtime};
use super::{NoMemory, Proof};
use crate::text::pattern;

const CHECKED_FLAGS: &str = concat!(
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
);

const CHECKED_VARIANTS: &[&str] = &[
    // For GCC. Only when they are linked so do both sanitizers write to their log.
    "-fsanitize=bounds-strict -static-libasan -static-libubsan",
    // For a GCC without those static libraries.
    "-fsanitize=bounds-strict",
    // For Clang, which is what `g++` is on a Mac.
    "",
    // Some sources link only because `-O2` leaves no trace of an `inline` function of C, or of a
    // `static const` member with no definition. A check for null would keep the latter.
    "-O2 -fno-sanitize=null -fgnu89-inline -static-libasan -static-libubsan",
    // Under Clang, so would the address sanitizer.
    "-O2 -fno-sanitize=null,address",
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
const OWN_TMPFILE: Helper =
    Helper { name: "judge-usual/stdio.h", text: include_str!("own_tmpfile.h") };
const ALL_HEADERS: Helper =
    Helper { name: "judge-spare/bits/stdc++.h", text: include_str!("all_headers.h") };

/// Any call of `g++` on the source. It looks in `judge-spare` only for a header that it lacks.
macro_rules! gxx {
    ($flags:literal) => {
        concat!("g++ -O2 -DONLINE_JUDGE -I judge-usual -idirafter judge-spare {source} ", $flags)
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
    helpers: &[OWN_STDERR, OWN_TMPFILE],
    // Judges link with `-static`, but not every system has the libraries for it.
    variants: &["-static", ""],
    checked_variants: CHECKED_VARIANTS,
    checked_flags: CHECKED_FLAGS,
    ..Build::DEFAULT
};

pub const C: Language = Language {
    name: "c",
    family: Family::C,
    endings: &["c"],
    install: "sudo apt install gcc",
    copy: "solution.c",
    tools: &["gcc"],
    no_memory: NO_MEMORY,
    right_program: Some("#include <stdio.h>\nint main(void) { return getchar() == EOF; }\n"),
    build: Build {
        command: "gcc -O2 -std=gnu17 -DONLINE_JUDGE -Wformat -Wuninitialized -Wreturn-type -Wmain \
                  -I judge-usual {source} -o built -lm",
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
        other_compiler: Some(OtherCompiler {
            is_needed: fails_on_a_name_of_gnu,
            probe: Some("g++ -x c++ -fsyntax-only -include bits/c++config.h /dev/null"),
            advice: "This needs GNU's own C++ library, and the `g++` here has another: \
                     put GCC first on PATH.",
        }),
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
        tools: &["g++"],
        no_memory: NO_MEMORY,
        right_program: Some("#include <cstdio>\nint main() { return std::getchar() == EOF; }\n"),
        build: Build {
            command: gxx!("-std={dialect} -Wformat -Wuninitialized -o built"),
            helpers: &[OWN_STDERR, OWN_TMPFILE, ALL_HEADERS],
            object_command: gxx!("-std={dialect} -c"),
            debug_mode_flag: Some("-D_GLIBCXX_DEBUG"),
            versions: &["g++ --version"],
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

/// Whether an error speaks of something in the source that only GNU's library has.
fn fails_on_a_name_of_gnu(source: &str, errors: &str) -> bool {
    let name = pattern(r"\b(__gcd|__lg|__gnu_\w+|__detail|_Find_\w+|(bits|ext|tr[12])/[\w/+.]+)");
    // Indented lines only quote the source.
    let message = pattern(r"(?m)^\S.*?: (?:fatal error|error|note): (.*)");
    let messages = Vec::from_iter(message.captures_iter(errors));
    let mut names = name.find_iter(source);
    names.any(|name| messages.iter().any(|message| message[1].contains(name.as_str())))
}
