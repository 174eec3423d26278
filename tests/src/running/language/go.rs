use super::{Build, Dialects, Language, Runtime};

pub const GO: Language = Language {
    name: "go",
    endings: &["go"],
    install: "sudo apt install golang-go",
    copy: "solution.go",
    build: Build { command: "go build -o built {source}", ..Build::DEFAULT },
    runtime: Runtime::DEFAULT,
    dialects: Dialects::NONE,
};
