//! The shim of a version manager is not charged to the solution.

use crate::support::programs::PROGRAMS;
use crate::support::{read, stand::Stand, stdout};
use assert_cmd::Command;
use indoc::formatdoc;

#[test]
#[ignore = "needs every runtime"]
fn no_run_goes_through_a_shim() {
    struct Case {
        language: &'static str,
        runtime: &'static str,
    }
    for Case { language, runtime } in [
        Case { language: "python", runtime: "python3" },
        Case { language: "javascript", runtime: "node" },
        Case { language: "java", runtime: "java" },
        Case { language: "csharp", runtime: "dotnet" },
    ] {
        // The sandbox would hide both the variable and the file.
        let shim = format!(r#"echo >> "$QUESTIONS" && PATH=${{PATH#*:}} exec {runtime} "$@""#);
        let stand = Stand::new();
        let program = PROGRAMS.iter().find(|program| program.language == language).unwrap();
        let mut test = stand.command(&stand.write(program.name, program.right()));
        test.env("PATH", stand.fake_tool(runtime, &shim)).env("QUESTIONS", stand.path("questions"));
        test.assert().append_context("runtime", runtime).success();
        assert_eq!(read(stand.path("questions")), "\n", "{runtime}");
    }
}

/// Both the shim and the runtime are stand-ins. Each says where the runtime is, and has an answer.
fn test_behind_a_shim(language: &str, shim: &str, start_of_the_runtime: &str) -> String {
    let script = |answer: &str| {
        formatdoc! {r#"
            if [ "$1" = -E ]; then echo "runtime: $RUNTIME"; else echo {answer}; fi
        "#}
    };
    let stand = Stand::new();
    let runtime = format!("#!/bin/sh\n{start_of_the_runtime}\n{}", script("1111"));
    let mut test = stand.command(&stand.write("a.py", ""));
    test.env("RUNTIME", stand.executable("it's here/python", runtime));
    test.env("PATH", stand.fake_tool(shim, &script("2222")));
    stdout(test.args(["--language", language]))
}

#[test]
fn the_runtime_that_a_shim_names_is_run() {
    assert!(test_behind_a_shim("python", "python3", "").contains("found 1111"));
    assert!(test_behind_a_shim("pypy", "pypy3", "").contains("found 1111"));
}

#[test]
fn a_class_asks_the_shim_once() {
    let stand = Stand::new();
    stand.write("class/a.py", "");
    stand.write("class/b.py", "");
    let shim = r#"if [ "$1" = -E ]; then echo asked >> "$QUESTIONS"; fi; echo 7"#;
    let mut test = stand.judge(&["test", "lift", "class", "--tests", "."]);
    test.env("PATH", stand.fake_tool("python3", shim)).env("QUESTIONS", stand.path("questions"));
    test.assert().success();
    assert_eq!(read(stand.path("questions")), "asked\n");
}

#[test]
fn a_wrapper_stays_if_the_runtime_cannot_start_without_it() {
    assert!(test_behind_a_shim("python", "python3", "exit 127").contains("found 2222"));
}

#[test]
#[ignore = "needs Python"]
fn a_virtual_environment_behind_a_shim_stays_in_force() {
    let stand = Stand::new();
    let mut venv = Command::new("python3");
    venv.args(["-m", "venv", "--without-pip"]).arg(stand.path(".venv")).assert().success();
    let text = "import sys; print(7 if sys.prefix.endswith('.venv') else 8)";
    let mut test = stand.command(&stand.write("a.py", text));
    test.env("PATH", stand.fake_tool("python3", r#"exec "$VENV/bin/python3" "$@""#));
    test.env("VENV", stand.path(".venv")).assert().success();
}
