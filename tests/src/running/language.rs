//! The languages that a solution may be in. One more is one more row.
//!
//! Commands are split at spaces. In them `{copy}` is the source, alone in the folder where it is
//! built; `{program}` is the full path of the result; `{heap}` and `{stack}` are MiB.

use super::pascal;
use anyhow::{anyhow, Result};
use std::path::Path;

/// The room that a virtual machine gets for itself.
pub const RUNTIME_MEBIBYTES: u64 = 64;

pub struct Language {
    pub name: &'static str,
    pub endings: &'static [&'static str],
    /// How to get the compiler.
    pub install: &'static str,
    /// The name of the copy. The source's own might hide a library, as `math.pas` or `queue.py` do.
    pub copy: &'static str,
    /// Rewrites what the compiler lacks, and keeps every line in its place.
    pub adapt: fn(&[u8]) -> Vec<u8>,
    /// The name and the text of a file that the build needs.
    pub helper: Option<[&'static str; 2]>,
    pub build: &'static str,
    /// Each is added to `build` in turn, until one succeeds.
    pub variants: &'static [&'static str],
    /// The same for a build that stops at a bad index or an overflow, if the usual one does not.
    pub checked_variants: &'static [&'static str],
    /// A build is reused while these print the same, and each file that they name is the same.
    /// With none, every run builds anew.
    pub fingerprints: &'static [&'static str],
    /// The file that the build leaves.
    pub program: &'static str,
    pub run: &'static str,
    /// What the runtime may take for itself, on top of the memory limit.
    pub runtime_mebibytes: u64,
    /// Whether all the address space that it reserves is the solution's own doing.
    pub is_bare: bool,
    /// A line to show when a solution needs too much time.
    pub if_slow: &'static str,
}

const USUAL: Language = Language {
    name: "",
    endings: &[],
    install: "",
    copy: "",
    adapt: <[u8]>::to_vec,
    helper: None,
    build: "",
    variants: &[""],
    checked_variants: &[],
    fingerprints: &[],
    program: "built",
    run: "{program}",
    runtime_mebibytes: 0,
    is_bare: false,
    if_slow: "",
};

const GCC: Language = Language {
    // Judges link statically, but not every system has the libraries for it.
    variants: &["-static", ""],
    // Left out is what does no harm on any judge, such as an array of no elements. Without
    // `-no-pie`, the sanitizer of GCC 12 crashes at random on newer kernels.
    checked_variants: &["-O1 -g -no-pie -D_GLIBCXX_ASSERTIONS -fno-sanitize-recover=all \
                         -fsanitize=address,undefined,bounds-strict,float-cast-overflow \
                         -fno-sanitize=alignment,nonnull-attribute,shift-base,vla-bound,vptr"],
    is_bare: true,
    ..USUAL
};

const PASCAL: Language = Language {
    name: "pascal",
    endings: &["pas", "pp"],
    install: "sudo apt install fp-compiler",
    copy: "solution.pas",
    adapt: pascal::adapt,
    build: "fpc -O2 -l- -v0ew -dONLINE_JUDGE {copy} -obuilt",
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
    helper: Some(["check-syntax.py", include_str!("language/check_syntax.py")]),
    build: "python3 -I check-syntax.py {copy}",
    program: "solution.py",
    run: "python3 -B -E {program}",
    ..USUAL
};

/// A small young generation leaves room for one array of most of the heap.
const JVM: Language = Language {
    program: "built.jar",
    run: "java -Xmx{heap}m -Xss{stack}m -XX:+UseSerialGC -XX:NewRatio=7 -XX:-UsePerfData \
          -Duser.language=en -Duser.country=US -DONLINE_JUDGE=true -jar {program}",
    runtime_mebibytes: RUNTIME_MEBIBYTES,
    ..USUAL
};

pub const ALL: &[Language] = &[
    Language {
        name: "rust",
        endings: &["rs"],
        install: "get it from https://rustup.rs",
        copy: "solution.rs",
        build: "rustc --edition=2021 {copy} -o built",
        variants: &["-O"],
        checked_variants: &["-Copt-level=1 -g -Cdebug-assertions -Coverflow-checks"],
        fingerprints: &["rustc --version", "rustc -O --edition=2021 {copy} --emit=dep-info=/dev/stdout"],
        is_bare: true,
        ..USUAL
    },
    Language {
        name: "cpp",
        endings: &["cpp", "cc", "cxx", "c++"],
        install: "sudo apt install g++",
        copy: "solution.cpp",
        build: "g++ -O2 -std=c++20 -DONLINE_JUDGE -Wformat -Wuninitialized {copy} -o built",
        fingerprints: &["g++ --version", "g++ -O2 -std=c++20 -DONLINE_JUDGE {copy} -M"],
        ..GCC
    },
    Language {
        name: "c",
        endings: &["c"],
        install: "sudo apt install gcc",
        copy: "solution.c",
        build: "gcc -O2 -std=gnu17 -DONLINE_JUDGE -Wformat -Wuninitialized -Wreturn-type {copy} -o built -lm",
        ..GCC
    },
    PASCAL,
    Language {
        name: "delphi",
        endings: &["dpr"],
        build: "fpc -O2 -l- -v0ew -dONLINE_JUDGE {copy} -obuilt -Mdelphi",
        ..PASCAL
    },
    Language {
        name: "lazarus",
        endings: &["lpr"],
        build: "fpc -O2 -l- -v0ew -dONLINE_JUDGE {copy} -obuilt -Mobjfpc -Scghi",
        ..PASCAL
    },
    Language {
        name: "java",
        endings: &["java"],
        install: "sudo apt install default-jdk-headless",
        copy: "solution.java",
        helper: Some(["MakeJar.java", include_str!("language/MakeJar.java")]),
        build: "java -XX:-UsePerfData MakeJar.java {copy} built.jar",
        fingerprints: &["javac -version"],
        ..JVM
    },
    Language {
        name: "kotlin",
        endings: &["kt"],
        install: "get it from https://kotlinlang.org, or from conda-forge",
        copy: "solution.kt",
        build: "kotlinc -nowarn {copy} -include-runtime -d built.jar",
        fingerprints: &["kotlinc -version"],
        ..JVM
    },
    Language {
        name: "csharp",
        endings: &["cs"],
        install: "sudo apt install mono-mcs libmono-system-numerics4.0-cil",
        copy: "solution.cs",
        build: "mcs -optimize -debug -unsafe -warn:0 -d:ONLINE_JUDGE -r:System.Numerics {copy} -out:built",
        checked_variants: &["-checked"],
        run: "mono --debug {program}",
        runtime_mebibytes: RUNTIME_MEBIBYTES,
        ..USUAL
    },
    Language {
        name: "go",
        endings: &["go"],
        install: "sudo apt install golang-go",
        copy: "solution.go",
        build: "go build -o built {copy}",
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
        build: "pypy3 -I check-syntax.py {copy}",
        run: "env PYPY_GC_NURSERY=4m pypy3 -B -E {program}",
        runtime_mebibytes: RUNTIME_MEBIBYTES,
        ..PYTHON
    },
];

impl Language {
    pub fn named(name: &str) -> Result<&'static Language> {
        let found = ALL.iter().find(|language| language.name.eq_ignore_ascii_case(name));
        found.ok_or_else(|| anyhow!("choose from {}", Language::list()))
    }

    pub fn of(file: &Path) -> Option<&'static Language> {
        let ending = file.extension()?;
        ALL.iter().find(|it| it.endings.iter().any(|known| ending.eq_ignore_ascii_case(known)))
    }

    pub fn list() -> String {
        let entry = |language: &Language| match language.endings {
            [] => language.name.to_string(),
            endings => format!("{} (.{})", language.name, endings.join(" .")),
        };
        ALL.iter().map(entry).collect::<Vec<_>>().join(", ")
    }
}
