use super::{Advice, Build, Dialects, Family, Language, NoMemory, Proof, Runtime};

pub const GO: Language = Language {
    name: "go",
    family: Family::Go,
    endings: &["go"],
    install: "sudo apt install golang-go",
    copy: "solution.go",
    tools: &["go"],
    no_memory: &[NoMemory {
        words: r"fatal error: (runtime: )?(out of memory|cannot allocate memory)",
        proof: Proof::Trace("\ngoroutine "),
    }],
    right_program: Some(r#"package main; import "fmt"; func main() { fmt.Println() }"#),
    build: Build {
        // Without `-buildmode`, another package than `main` becomes a library.
        command: "go build -buildmode=exe -o built {source}",
        cache_variable: Some("GOCACHE"),
        advice: Some(Advice {
            if_errors_say: "requires exactly one main package",
            if_source_says: None,
            line: "A program in Go must be in `package main`: change the package that it names.",
        }),
        ..Build::DEFAULT
    },
    runtime: Runtime::DEFAULT,
    dialects: Dialects::NONE,
};
