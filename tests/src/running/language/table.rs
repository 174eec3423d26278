//! The languages that the judge knows. One more is one more row.

use super::Language;
use crate::running::pascal;

/// The room that a virtual machine gets for itself.
pub const RUNTIME_MEBIBYTES: u64 = 64;

pub const USUAL: Language = Language {
    name: "",
    endings: &[],
    install: "installing it, or giving its path",
    copy: "",
    adapt: <[u8]>::to_vec,
    helpers: &[],
    build: "",
    dialect: None,
    others: &[],
    screen: None,
    if_missing: None,
    variants: &[""],
    checked_variants: &[],
    strict_variants: &[],
    fingerprints: &[],
    program: "built",
    run: "{program}",
    runtime_mebibytes: 0,
    is_bare: false,
    if_slow: "",
};

/// Left out is what does no harm on any judge, such as an array of no elements. Without `-no-pie`,
/// the sanitizer of GCC 12 crashes at random on newer kernels.
macro_rules! sanitizers {
    () => {
        "-O1 -g -no-pie -D_GLIBCXX_ASSERTIONS -fno-sanitize-recover=all \
         -fsanitize=address,undefined,bounds-strict,float-cast-overflow \
         -fno-sanitize=alignment,nonnull-attribute,shift-base,vla-bound,vptr"
    };
}

const GCC: Language = Language {
    // Judges link statically, but not every system has the libraries for it.
    variants: &["-static", ""],
    checked_variants: &[sanitizers!()],
    is_bare: true,
    ..USUAL
};

const fn cpp(standard: &'static str) -> Language {
    Language {
        name: "cpp",
        endings: &["cpp", "cc", "cxx", "c++"],
        install: "sudo apt install g++",
        copy: "solution.cpp",
        build:
            "g++ -O2 -std=c++{dialect} -DONLINE_JUDGE -Wformat -Wuninitialized {source} -o built",
        dialect: Some(["C++", standard]),
        screen: Some(
            "g++ -O2 -std=c++{dialect} -DONLINE_JUDGE -fsyntax-only -Wfatal-errors {source}",
        ),
        strict_variants: &[concat!(sanitizers!(), " -D_GLIBCXX_DEBUG")],
        fingerprints: &["g++ --version", "g++ -O2 -std=c++{dialect} -DONLINE_JUDGE {source} -M"],
        ..GCC
    }
}

const fn rust(edition: &'static str) -> Language {
    Language {
        name: "rust",
        endings: &["rs"],
        install: "get it from https://rustup.rs",
        copy: "solution.rs",
        build: "rustc --edition={dialect} {source} -o built",
        dialect: Some(["Rust ", edition]),
        variants: &["-O"],
        checked_variants: &["-Copt-level=1 -g -Cdebug-assertions -Coverflow-checks"],
        fingerprints: &[
            "rustc --version",
            "rustc -O --edition={dialect} {source} --emit=dep-info=/dev/stdout",
        ],
        is_bare: true,
        ..USUAL
    }
}

const PASCAL: Language = Language {
    name: "pascal",
    endings: &["pas", "pp"],
    install: "sudo apt install fp-compiler",
    copy: "solution.pas",
    adapt: pascal::adapt,
    build: "fpc -O2 -l- -v0ew -dONLINE_JUDGE {source} -obuilt",
    variants: &["", "-Mdelphi"],
    checked_variants: &["-O- -gl -Cro", "-O- -gl -Cro -Mdelphi"],
    is_bare: true,
    ..USUAL
};

/// Without `-E`, the `PYTHONPATH` that an editor sets would bring the neighbours back.
const PYTHON: Language = Language {
    name: "python",
    endings: &["py"],
    install: "sudo apt install python3",
    copy: "solution.py",
    helpers: &[["check-syntax.py", include_str!("check_syntax.py")]],
    build: "python3 -I check-syntax.py {source}",
    program: "solution.py",
    run: "python3 -B -E {program}",
    ..USUAL
};

/// A small young generation leaves room for one array of most of the heap. The compilers end too
/// soon to gain from the second JIT.
const JVM: Language = Language {
    program: "built.jar",
    run: "java -Xmx{heap}m -Xss{stack}m -XX:+UseSerialGC -XX:NewRatio=7 -XX:-UsePerfData \
          -Duser.language=en -Duser.country=US -DONLINE_JUDGE=true -jar {program}",
    runtime_mebibytes: RUNTIME_MEBIBYTES,
    ..USUAL
};

const MONO: Language = Language {
    name: "mono",
    install: "sudo apt install mono-mcs libmono-system-numerics4.0-cil",
    copy: "solution.cs",
    build: "mcs -optimize -debug -unsafe -warn:0 -d:ONLINE_JUDGE -r:System.Numerics {source} -out:built",
    checked_variants: &["-checked"],
    run: "mono --debug {program}",
    runtime_mebibytes: RUNTIME_MEBIBYTES,
    ..USUAL
};

/// The stack's size is in KiB, so it stays just under the process's own.
const JAVASCRIPT: Language = Language {
    name: "javascript",
    endings: &["js"],
    install: "sudo apt install nodejs",
    copy: "solution.js",
    helpers: &[["check-syntax.cjs", include_str!("check_syntax.js")]],
    build: "node check-syntax.cjs {source}",
    program: "solution.js",
    run: "env NODE_PATH= node --stack-size={stack}000 --max-old-space-size={heap} --max-semi-space-size=4 {program}",
    runtime_mebibytes: RUNTIME_MEBIBYTES,
    ..USUAL
};

pub const ALL: &[Language] = &[
    Language { others: &[rust("2024"), rust("2018"), rust("2015")], ..rust("2021") },
    Language { others: &[cpp("23"), cpp("17"), cpp("14"), cpp("11")], ..cpp("20") },
    Language {
        name: "c",
        endings: &["c"],
        install: "sudo apt install gcc",
        copy: "solution.c",
        build: "gcc -O2 -std=gnu17 -DONLINE_JUDGE -Wformat -Wuninitialized -Wreturn-type {source} -o built -lm",
        ..GCC
    },
    PASCAL,
    Language {
        name: "delphi",
        endings: &["dpr"],
        build: "fpc -O2 -l- -v0ew -dONLINE_JUDGE {source} -obuilt -Mdelphi",
        ..PASCAL
    },
    Language {
        name: "lazarus",
        endings: &["lpr"],
        build: "fpc -O2 -l- -v0ew -dONLINE_JUDGE {source} -obuilt -Mobjfpc -Scghi",
        ..PASCAL
    },
    Language {
        name: "java",
        endings: &["java"],
        install: "sudo apt install default-jdk-headless",
        copy: "solution.java",
        helpers: &[["MakeJar.java", include_str!("MakeJar.java")]],
        build: "java -XX:-UsePerfData -XX:TieredStopAtLevel=1 MakeJar.java {source} built.jar",
        fingerprints: &["javac -version"],
        ..JVM
    },
    Language {
        name: "kotlin",
        endings: &["kt"],
        install: "get it from https://kotlinlang.org, or from conda-forge",
        copy: "solution.kt",
        build: "kotlinc -J-XX:TieredStopAtLevel=1 -nowarn {source} -include-runtime -d built.jar",
        fingerprints: &["kotlinc -J-XX:TieredStopAtLevel=1 -version"],
        ..JVM
    },
    // Its second mapping of code is a huge file, which the limit on output forbids. Left alone, the
    // young generation grows with the processor's cache.
    Language {
        name: "csharp",
        endings: &["cs"],
        helpers: &[
            ["dotnet-build.sh", include_str!("dotnet_build.sh")],
            ["built.runtimeconfig.json", include_str!("runtimeconfig.json")],
        ],
        build: "sh dotnet-build.sh -debug:embedded -unsafe -warn:0 -d:ONLINE_JUDGE {source} -out:built.dll",
        others: &[MONO],
        if_missing: Some([
            "dotnet --list-sdks",
            "If this is newer C# than Mono knows, it needs the .NET SDK, and no `dotnet` with one is installed.",
        ]),
        variants: &["-optimize"],
        fingerprints: &["dotnet --list-sdks"],
        program: "built.dll",
        run: "env DOTNET_EnableWriteXorExecute=0 DOTNET_GCgen0size=400000 DOTNET_EnableDiagnostics=0 \
              DOTNET_GCHeapHardLimit={heap:x}00000 dotnet {program}",
        ..MONO
    },
    MONO,
    JAVASCRIPT,
    Language { name: "mjs", endings: &["mjs"], copy: "solution.mjs", program: "solution.mjs", ..JAVASCRIPT },
    Language {
        name: "go",
        endings: &["go"],
        install: "sudo apt install golang-go",
        copy: "solution.go",
        build: "go build -o built {source}",
        ..USUAL
    },
    Language {
        if_slow: "Judges usually offer PyPy too, which is often much faster: try --language pypy\n",
        ..PYTHON
    },
    // Left alone, the nursery grows with the processor's cache, and so would the memory.
    Language {
        name: "pypy",
        endings: &[],
        install: "sudo apt install pypy3",
        build: "pypy3 -I check-syntax.py {source}",
        run: "env PYPY_GC_NURSERY=4m pypy3 -B -E {program}",
        runtime_mebibytes: RUNTIME_MEBIBYTES,
        ..PYTHON
    },
];
