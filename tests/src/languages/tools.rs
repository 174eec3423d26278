//! The questions that make a compiler or a runtime tell where its files are.
//!
//! The name on `PATH` may be only a version manager's shim, which needs the caller's home and
//! variables. So it is asked outside the sandbox, and the sandbox gets the real program.

pub struct Tool {
    pub names: &'static [&'static str],
    /// They follow the name.
    pub arguments: &'static str,
    /// The real program, if the reply has it.
    pub program: Option<Pick>,
    /// Text that names other files and folders of the toolchain.
    pub parts: Option<Pick>,
    /// A variable without which the real program would miss the user's libraries.
    pub variable: Option<Setting>,
    /// The caller's variables in which it looks for the user's libraries. They are passed on.
    pub search_paths: &'static [&'static str],
}

/// Takes text from each line of a reply that fits a pattern.
pub struct Pick {
    pub line: &'static str,
    /// Here `$1` is the first group of that pattern.
    pub text: &'static str,
}

pub struct Setting {
    pub name: &'static str,
    pub value: Pick,
}

impl Tool {
    pub fn named(name: &str) -> Option<&'static Tool> {
        ALL.iter().find(|tool| tool.names.contains(&name))
    }
}

const ALL: &[Tool] = &[RUSTC, GCC, GXX, JAVA, DOTNET, NODE, GO, PYTHON];

const BLANK: Tool = Tool {
    names: &[],
    arguments: "",
    program: None,
    parts: None,
    variable: None,
    search_paths: &[],
};

const RUSTC: Tool = Tool {
    names: &["rustc"],
    arguments: "--print sysroot",
    program: Some(Pick { line: "(/.*)", text: "$1/bin/rustc" }),
    ..BLANK
};

const GCC: Tool = Tool {
    names: &["gcc", "cc", "clang"],
    // It builds an empty source. With `--version` the linker is called, and writes nothing.
    arguments: "-v -x c /dev/null -Wl,--version",
    // The commands that it runs and the folders of headers are indented.
    parts: Some(Pick { line: "(?: |COLLECT_GCC=|COMPILER_PATH=)(.*)", text: "$1" }),
    search_paths: &["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH"],
    ..BLANK
};

const GXX: Tool = Tool {
    names: &["g++", "c++", "clang++"],
    arguments: "-v -x c++ /dev/null -Wl,--version",
    ..GCC
};

const JAVA_HOME: &str = r" +java\.home = (/.*)";
const JAVA: Tool = Tool {
    names: &["java"],
    arguments: "-XX:-UsePerfData -XshowSettings:properties -version",
    program: Some(Pick { line: JAVA_HOME, text: "$1/bin/java" }),
    parts: Some(Pick { line: JAVA_HOME, text: "$1" }),
    ..BLANK
};

const DOTNET_ROOT: &str = r".*\[(/.*)/shared/Microsoft\.NETCore\.App\]";
const DOTNET: Tool = Tool {
    names: &["dotnet"],
    arguments: "--list-runtimes",
    program: Some(Pick { line: DOTNET_ROOT, text: "$1/dotnet" }),
    parts: Some(Pick { line: DOTNET_ROOT, text: "$1" }),
    ..BLANK
};

const NODE: Tool = Tool {
    names: &["node"],
    arguments: r#"-p '"runtime: " + process.execPath'"#,
    program: Some(Pick { line: "runtime: (/.*)", text: "$1" }),
    ..BLANK
};

const GO: Tool = Tool {
    names: &["go"],
    arguments: "env GOROOT",
    program: Some(Pick { line: "(/.*)", text: "$1/bin/go" }),
    parts: Some(Pick { line: "(/.*)", text: "$1" }),
    ..BLANK
};

const PYTHON: Tool = Tool {
    names: &["python3", "python", "pypy3", "pypy"],
    // With `-E`, no `PYTHONPATH` can lead it to a student's file.
    arguments: r#"-E -c 'import site, sys
print("runtime:", sys.executable)
print("user base:", site.getuserbase())
for folder in sys.path + [sys.base_prefix + "/lib"]: print("library:", folder)'"#,
    program: Some(Pick { line: "runtime: (/.*)", text: "$1" }),
    parts: Some(Pick { line: "library: (/.*)", text: "$1" }),
    // That is where `pip install --user` puts a library.
    variable: Some(Setting {
        name: "PYTHONUSERBASE",
        value: Pick { line: "user base: (/.*)", text: "$1" },
    }),
    ..BLANK
};
