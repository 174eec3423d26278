use super::{Build, Dialects, Language, Runtime};

const SETTINGS: &[&str] = &[
    // Of the runtime.
    "GOGC",
    "GOMEMLIMIT",
    "GOMAXPROCS",
    "GODEBUG",
    "GOTRACEBACK",
    // Of the build.
    "GOFLAGS",
    "GOEXPERIMENT",
    "GOFIPS140",
    "GO111MODULE",
    "GOWORK",
    "GOTMPDIR",
    "GOCACHEPROG",
    "CGO_*",
    // Of the machine that it builds for.
    "GOOS",
    "GOARCH",
    "GOAMD64",
    "GOARM*",
    "GO386",
];

pub const GO: Language = Language {
    name: "go",
    endings: &["go"],
    install: "sudo apt install golang-go",
    copy: "solution.go",
    settings: SETTINGS,
    build: Build { command: "go build -o built {source}", ..Build::DEFAULT },
    runtime: Runtime::DEFAULT,
    dialects: Dialects::NONE,
};
