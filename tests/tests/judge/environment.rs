//! The caller's settings for a runtime do not reach a solution. What finds a toolchain does.

use crate::languages::PROGRAMS;
use crate::stand::Stand;
use crate::write;
use std::env;

/// Each makes a right program fail, or fail to build, in some language.
const HARMFUL: &[(&str, &str)] = &[
    ("FORCE_COLOR", "1"),
    ("NODE_OPTIONS", "--require=nonesuch"),
    ("_JAVA_OPTIONS", "-Xmx16m"),
    ("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC"),
    ("JDK_JAVA_OPTIONS", "-verbose:class"),
    ("JAVA_OPTS", "-nonesuch"),
    ("GOFLAGS", "-nonesuch"),
    ("GOOS", "plan9"),
    ("GOMEMLIMIT", "nonesuch"),
    ("DOTNET_STARTUP_HOOKS", "/nonesuch.dll"),
    ("COMPlus_GCHeapHardLimitSOH", "1"),
    ("MONO_ENV_OPTIONS", "--nonesuch"),
    ("PYTHONHOME", "/nonesuch"),
    ("PYTHONIOENCODING", "utf-16"),
    ("PYPYLOG", "gc:/dev/stdout"),
    ("SOURCE_DATE_EPOCH", "nonesuch"),
];

#[test]
#[ignore = "needs every compiler"]
fn no_setting_changes_a_verdict_in_any_language() {
    let stand = Stand::new();
    let home = Stand::empty();
    // `go env -w` writes this file.
    write(&home, "config/go/env", "GOARCH=mips\n");
    for &(name, language, text) in PROGRAMS {
        let file = write(&stand, name, text.replace("LESS", "3"));
        let languages = match language {
            "python" => vec!["python", "pypy"],
            "csharp" => vec!["csharp", "mono"],
            other => vec![other],
        };
        for language in languages {
            let mut command = stand.command(&file);
            command.args(["--language", language]).envs(HARMFUL.iter().copied());
            command.env("XDG_CONFIG_HOME", home.path("config"));
            // A cached build would hide what the settings do to the compiler.
            command.env("XDG_CACHE_HOME", home.path("cache"));
            command.assert().append_context("language", language).success();
        }
    }
}

const SETTINGS: [(&str, &str); 2] = [("RUST_MIN_STACK", "99999999"), ("FORCE_COLOR", "1")];

#[test]
fn a_setting_is_hidden_from_the_build_and_the_run_and_other_variables_are_not() {
    let stand = Stand::new();
    let solution = stand.rust(
        "assert!(option_env!(\"RUST_MIN_STACK\").or(option_env!(\"FORCE_COLOR\")).is_none());
        assert!(env::var(\"RUST_MIN_STACK\").or(env::var(\"FORCE_COLOR\")).is_err());
        assert_eq!(env!(\"RUST_VERSION\"), \"mine\");
        print!(\"{}\", env::var(\"FLOORS\").unwrap())",
    );
    let mut command = stand.command(&solution);
    command.envs(SETTINGS).envs([("RUST_VERSION", "mine"), ("FLOORS", "7")]).assert().success();
}

#[test]
fn the_loader_keeps_only_its_search_path() {
    let stand = Stand::new();
    let solution = stand.rust("assert!(env::var(\"LD_BIND_NOW\").is_err()); env::var(\"LD_LIBRARY_PATH\").unwrap(); print!(\"7\")");
    let path = env::var("LD_LIBRARY_PATH").unwrap_or("/nonesuch".into());
    stand
        .command(&solution)
        .envs([("LD_BIND_NOW", "1"), ("LD_SHOW_AUXV", "1")])
        .env("LD_LIBRARY_PATH", path)
        .assert()
        .success();
}

#[test]
fn what_finds_a_toolchain_gets_through() {
    for (name, program, finders) in [
        ("a.js", "node", &["NODE_VERSION", "NODENV_VERSION", "NVM_DIR", "VOLTA_HOME"][..]),
        ("a.py", "python3", &["PYENV_VERSION", "ASDF_PYTHON_VERSION", "VIRTUAL_ENV"]),
        ("a.kt", "kotlinc java", &["JAVA_HOME", "KOTLIN_HOME", "JENV_VERSION", "JDK_HOME"]),
        ("a.cs", "dotnet", &["DOTNET_ROOT", "DOTNET_ROOT_X64"]),
        ("a.go", "go", &["GOROOT", "GOTOOLCHAIN", "GOENV_VERSION"]),
    ] {
        // Each program is a version manager's shim, which fails without its variables.
        let stand = Stand::new();
        let needs: String = finders.iter().map(|name| format!("${{{name}?}}")).collect();
        let build = "echo 'echo 7' | tee built built.jar built.dll >/dev/null; chmod +x built";
        for program in program.split(' ') {
            let shim =
                format!("#!/bin/sh\n: {needs}\ncase $PWD in */build) {build};; esac; echo 7");
            stand.executable(&format!(".bin/{program}"), shim);
        }
        let path = format!("{}:{}", stand.path(".bin").display(), env::var("PATH").unwrap());
        let test = || {
            let mut command = stand.command(&write(&stand, name, ""));
            command.env("PATH", &path).env("XDG_CACHE_HOME", stand.path("1.in"));
            command.envs(finders.iter().map(|name| (name, "mine")));
            command
        };
        test().assert().append_context("file", name).success();
        test().env_remove(finders[0]).assert().code(1);
    }
}

#[test]
fn wrappers_ready_programs_and_own_commands_keep_every_setting() {
    let stand = Stand::new();
    let needs_both = "test $RUST_MIN_STACK$FORCE_COLOR = 999999991 && echo 7";
    stand.command(&stand.script(needs_both)).envs(SETTINGS).assert().success();

    let mut own = stand.command(&write(&stand, "my.rs", needs_both));
    own.args(["--build", "sh {source}", "--run", "sh {source}"]).envs(SETTINGS).assert().success();

    let program = stand.ready_program("env::var(\"FORCE_COLOR\").unwrap(); print!(\"7\")");
    stand.command(&program).envs(SETTINGS).assert().success();
}
