//! The caller's variables do not reach a solution, but for the few that we name.

use crate::support::{programs::PROGRAMS, stand::Stand};
use indoc::indoc;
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

#[test]
fn a_variable_is_hidden_from_the_build_and_from_the_run() {
    let stand = Stand::new();
    let solution = stand.rust(indoc! {r#"
        assert!(option_env!("FLOORS").is_none());
        assert!(env::var("FLOORS").is_err());
        print!("7");
    "#});
    let mut test = stand.command(&solution);
    test.env("FLOORS", "7").assert().success();
    test.arg("--no-sandbox").assert().success();
}

#[test]
fn it_is_hidden_from_own_commands_too() {
    let stand = Stand::new();
    let mut test = stand.command(&stand.write("my.sh", "test -z $FLOORS && echo 7"));
    test.args(["--build", "sh {source}", "--run", "sh {source}"]);
    test.env("FLOORS", "7").assert().success();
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
