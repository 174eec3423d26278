//! The caller's settings for a runtime do not reach a solution. What finds a toolchain does.

use crate::support::{programs::PROGRAMS, stand::Stand};
use indoc::{formatdoc, indoc};
use predicates::prelude::*;
use predicates::str::{contains, starts_with};
use std::env;

/// Each makes a right program fail, or fail to build, in some language.
const HARMFUL: &[&str] = &[
    "FORCE_COLOR=1",
    "NODE_OPTIONS=--require=nonesuch",
    "_JAVA_OPTIONS=-Xmx16m",
    "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
    "JDK_JAVA_OPTIONS=-verbose:class",
    "JAVA_OPTS=-nonesuch",
    "GOFLAGS=-nonesuch",
    "GOOS=plan9",
    "GOMEMLIMIT=nonesuch",
    "DOTNET_STARTUP_HOOKS=/nonesuch.dll",
    "COMPlus_GCHeapHardLimitSOH=1",
    "MONO_ENV_OPTIONS=--nonesuch",
    "PYTHONHOME=/nonesuch",
    "PYTHONIOENCODING=utf-16",
    "PYPYLOG=gc:/dev/stdout",
    "SOURCE_DATE_EPOCH=nonesuch",
];

#[test]
#[ignore = "needs every compiler"]
fn no_setting_changes_a_verdict_in_any_language() {
    let stand = Stand::new();
    let home = Stand::empty();
    // `go env -w` writes this file.
    home.write("config/go/env", "GOARCH=mips\n");
    for program in PROGRAMS {
        let file = stand.write(program.name, program.right());
        let languages = match program.language {
            "python" => vec!["python", "pypy"],
            "csharp" => vec!["csharp", "mono"],
            other => vec![other],
        };
        for language in languages {
            let mut test = stand.command(&file);
            test.args(["--language", language]);
            test.envs(HARMFUL.iter().map(|setting| setting.split_once('=').unwrap()));
            test.env("XDG_CONFIG_HOME", home.path("config"));
            // A cached build would hide what the settings do to the compiler.
            test.env("XDG_CACHE_HOME", home.path("cache"));
            test.assert().append_context("language", language).success();
        }
    }
}

const SETTINGS: [(&str, &str); 2] = [("RUST_MIN_STACK", "99999999"), ("FORCE_COLOR", "1")];

#[test]
fn a_setting_is_hidden_from_the_build_and_the_run_and_other_variables_are_not() {
    let stand = Stand::new();
    let solution = stand.rust(indoc! {r#"
        assert!(option_env!("RUST_MIN_STACK").is_none());
        assert!(option_env!("FORCE_COLOR").is_none());
        assert!(env::var("RUST_MIN_STACK").is_err());
        assert!(env::var("FORCE_COLOR").is_err());
        assert_eq!(env!("RUST_VERSION"), "mine");
        print!("{}", env::var("FLOORS").unwrap());
    "#});
    let mut test = stand.command(&solution);
    test.envs(SETTINGS).env("RUST_VERSION", "mine").env("FLOORS", "7");
    test.assert().success();
}

#[test]
fn rust_gives_the_backtrace_that_its_message_advises() {
    let stand = Stand::new();
    let mut run = stand.judge(&["run", "lift"]);
    run.arg(stand.rust("panic!()")).write_stdin("1 0 0 0 0 0");
    run.assert().stderr(contains("RUST_BACKTRACE=1")).stderr(contains("stack backtrace:").not());
    run.env("RUST_BACKTRACE", "1").assert().stderr(contains("stack backtrace:"));
}

#[test]
fn the_memory_of_a_backtrace_makes_no_mle() {
    let stand = Stand::new();
    let test = |body| stand.command(&stand.rust(body)).env("RUST_BACKTRACE", "1").assert();
    test("let held = hint::black_box(vec![1_u8; 58 << 20]); panic!()").stdout(starts_with("RE "));
    test("let held = hint::black_box(vec![1_u8; 99 << 20]); panic!()").stdout(starts_with("MLE "));
    test("hint::black_box(vec![1_u8; 1 << 60]);").stdout(starts_with("MLE "));
}

#[test]
fn the_loader_keeps_only_its_search_path() {
    let stand = Stand::new();
    let solution = stand.rust(indoc! {r#"
        assert!(env::var("LD_BIND_NOW").is_err());
        assert!(env::var("LD_LIBRARY_PATH").is_ok());
        print!("7");
    "#});
    let mut test = stand.command(&solution);
    test.env("LD_BIND_NOW", "1").env("LD_SHOW_AUXV", "1");
    test.env("LD_LIBRARY_PATH", env::var("LD_LIBRARY_PATH").unwrap_or("/nonesuch".into()));
    test.assert().success();
}

/// A version manager's shim, which fails without these variables. It both builds and runs.
fn shim(variables: &[&str]) -> String {
    let needs: String = variables.iter().map(|name| format!("${{{name}?}}")).collect();
    formatdoc! {"
        : {needs}
        case $PWD in */build)
            echo 'echo 7' | tee built built.jar built.dll >/dev/null
            chmod +x built
        esac
        echo 7
    "}
}

#[test]
fn what_finds_a_toolchain_gets_through() {
    struct Case {
        name: &'static str,
        tools: &'static [&'static str],
        variables: &'static [&'static str],
    }
    for Case { name, tools, variables } in [
        Case {
            name: "a.js",
            tools: &["node"],
            variables: &["NODE_VERSION", "NODENV_VERSION", "NVM_DIR", "VOLTA_HOME"],
        },
        Case {
            name: "a.py",
            tools: &["python3"],
            variables: &["PYENV_VERSION", "ASDF_PYTHON_VERSION", "VIRTUAL_ENV"],
        },
        Case {
            name: "a.kt",
            tools: &["kotlinc", "java"],
            variables: &["JAVA_HOME", "KOTLIN_HOME", "JENV_VERSION", "JDK_HOME"],
        },
        Case { name: "a.cs", tools: &["dotnet"], variables: &["DOTNET_ROOT", "DOTNET_ROOT_X64"] },
        Case {
            name: "a.go",
            tools: &["go"],
            variables: &["GOROOT", "GOTOOLCHAIN", "GOENV_VERSION"],
        },
    ] {
        let stand = Stand::new();
        let mut test = stand.command(&stand.write(name, ""));
        for tool in tools {
            test.env("PATH", stand.fake_tool(tool, &shim(variables)));
        }
        for variable in variables {
            test.env(variable, "mine");
        }
        test.env("XDG_CACHE_HOME", stand.path("1.in"));
        test.assert().append_context("file", name).success();
        test.env_remove(variables[0]).assert().code(1);
    }
}

const NEEDS_THE_SETTINGS: &str = "test $RUST_MIN_STACK$FORCE_COLOR = 999999991 && echo 7";

#[test]
fn a_wrapper_keeps_every_setting() {
    let stand = Stand::new();
    stand.command(&stand.script(NEEDS_THE_SETTINGS)).envs(SETTINGS).assert().success();
}

#[test]
fn own_commands_keep_every_setting() {
    let stand = Stand::new();
    let mut test = stand.command(&stand.write("my.rs", NEEDS_THE_SETTINGS));
    test.args(["--build", "sh {source}", "--run", "sh {source}"]);
    test.envs(SETTINGS).assert().success();
}

#[test]
fn a_ready_program_keeps_every_setting() {
    let stand = Stand::new();
    let program = stand.ready_program(r#"env::var("FORCE_COLOR").unwrap(); print!("7")"#);
    stand.command(&program).envs(SETTINGS).assert().success();
}
