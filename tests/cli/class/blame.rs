//! Whose fault a failure is, and the line that tells the coach of it.

use super::{on_one_sample, BROKEN, SEVEN};
use crate::support::{like, read, stand::Stand, CACHE, JUDGE};
use assert_cmd::Command;
use predicates::prelude::*;
use predicates::str::contains;

#[test]
fn a_compiler_that_refuses_a_right_program_too_gives_no_zero() {
    let stand = Stand::empty();
    stand.write("class/a.c", "the first");
    stand.write("class/b.c", "the second");
    stand.write("class/c.rs", SEVEN);
    let seen = stand.quoted_path("seen");
    let gcc = format!("cat solution.c >> {seen}; echo solution.c:1:10: error: no stdio.h; exit 1");
    let mut test = stand.judge(&["test", "lift", "class", "--no-sandbox"]);
    test.env("PATH", stand.fake_tool("gcc", &gcc));
    let run = test.assert().code(1);
    let run = run.stdout(like("a.c ... not judged\nb.c ... not judged\nc.rs ... 0 points ..."));
    let run = run.stdout(contains(" points").count(1));
    run.stderr(like(
        "judge: a.c: gcc failed...no stdio.h\njudge: b.c: gcc failed...no stdio.h\n...",
    ));
    assert_eq!(read(stand.path("seen")).matches("int main").count(), 1);
}

#[test]
fn a_compiler_that_takes_a_right_program_may_refuse_in_any_words() {
    let stand = Stand::empty();
    stand.write("class/a.c", "");
    let path = stand.fake_tool("gcc", "grep -q main solution.c || { echo no licence; exit 1; }");
    let run = on_one_sample(&stand, &["class"]).env("PATH", path).assert();
    let run = run.stdout(like("a.c ... compile error\n..."));
    run.stderr("judge: a.c: compile error from gcc: no licence\n");
}

#[test]
fn a_build_in_the_cache_does_not_vouch_for_the_machine() {
    let stand = Stand::empty();
    stand.write("class/a.rs", BROKEN);
    on_one_sample(&stand, &["class"]).assert().stdout(contains("compile error"));
    // It has the same version, and has lost its linker.
    let path = stand.fake_tool("cc", "echo error: no linker; exit 1");
    let run = on_one_sample(&stand, &["class"]).env("PATH", path).assert();
    run.stdout(contains("not judged")).stderr(contains("linking with `cc` failed"));
}

#[test]
fn a_command_that_could_not_be_started_gives_no_zero() {
    let stand = Stand::empty();
    stand.write("class/a.xyz", "echo 7");
    stand.executable("wrapper", "#!/bin/sh\nnonesuch \"$1\"");
    for option in [
        "--build=nonesuch {source}",
        "--build=sh -c 'nonesuch {source} -o {program}'",
        "--build=bash -c 'nonesuch {source} || exit 1'",
        "--run=nonesuch {source}",
        "--run=env nonesuch {source}",
        "--run=sh -c 'nonesuch {source}'",
        "--run=bash -c 'nonesuch {source} | cat'",
        "--run=./wrapper {source}",
    ] {
        let run = on_one_sample(&stand, &["class", option]).assert();
        let run = run.append_context("option", option).code(1).stdout(contains("not judged"));
        run.stderr(like("judge: a.xyz: ...nonesuch..."));
    }
}

#[test]
fn what_the_solution_itself_cannot_start_is_its_own_fault() {
    let stand = Stand::empty();
    stand.write("class/a", "nonesuch");
    stand.write("class/b", "exit 127");
    stand.write("class/c", "sh -c pause; echo 8");
    let run = on_one_sample(&stand, &["class", "--run=sh -c 'sh {source}'"]).assert();
    run.stdout(like("a ... RE on sample-1\nb ... RE on sample-1\nc ... WA on sample-1\n..."));
}

#[test]
#[ignore = "needs the right to mount a small file system"]
fn a_full_temporary_folder_gives_no_zero() {
    let stand = Stand::new();
    stand.write("class/a", "head -c 2000000 /dev/zero > filler; echo 7");
    stand.write("class/b", "echo 8");
    stand.write("class/c", "echo 7; head -c 2000000 /dev/zero > filler; true");
    let small = tempfile::tempdir().unwrap();
    let script = r#"mount -t tmpfs -o size=1m none "$TMPDIR" &&
        "$0" test lift class --tests . --run 'sh {source}'"#;
    let mut test = Command::new("unshare");
    test.args(["--map-root-user", "--mount", "sh", "-c", script, JUDGE]);
    let run = test.env("TMPDIR", small.path()).envs(CACHE).current_dir(&stand).assert();
    let run = run.stdout(like("a ... not judged\nb ... WA on 1\nc ... OK\n..."));
    run.stderr(like("judge: a: the temporary folder is full...\n"));
}

#[test]
#[ignore = "needs Go, and the right to mount a small file system"]
fn a_full_cache_gives_no_zero() {
    let stand = Stand::new();
    stand.write("class/a.go", r#"package main; import "fmt"; func main() { fmt.Print(7) }"#);
    let small = tempfile::tempdir().unwrap();
    let script = r#"mount -t tmpfs -o size=1m none "$XDG_CACHE_HOME" &&
        head -c 1M /dev/zero > "$XDG_CACHE_HOME/filler" &&
        "$0" test lift class --tests ."#;
    let mut test = Command::new("unshare");
    test.args(["--map-root-user", "--mount", "sh", "-c", script, JUDGE]);
    let run = test.env("XDG_CACHE_HOME", small.path()).current_dir(&stand).assert();
    run.stdout(like("a.go ... not judged\n..."))
        .stderr(like("judge: a.go: ...cache ... is full..."));
}

#[test]
#[ignore = "needs Free Pascal"]
fn pascal_abc_net_is_not_judged_and_an_empty_file_is_a_compile_error() {
    let stand = Stand::empty();
    stand.write("class/abc.pas", "begin Println(7); end.");
    stand.write("class/empty.pas", "");
    let run = on_one_sample(&stand, &["class"]).assert();
    let run = run.stdout(like("abc.pas ... not judged\nempty.pas ... compile error\n..."));
    run.stderr(like("judge: abc.pas: ...PascalABC.NET...\njudge: empty.pas: compile error...\n"));
}

#[test]
#[ignore = "needs every compiler"]
fn each_language_builds_its_right_program_and_tells_its_first_error_in_a_line() {
    struct Case {
        name: &'static str,
        text: &'static str,
        error: &'static str,
    }
    let cases = [
        Case { name: "a.c", text: "int main() { typo; }", error: "a.c:1:14: error: " },
        Case { name: "a.cpp", text: "int mian() { return 0; }", error: "main" },
        Case { name: "a.cs", text: "typo();", error: "a.cs(1,1): error " },
        Case { name: "a.dpr", text: "begin typo end.", error: "a.dpr(1,7) Error: " },
        Case { name: "a.go", text: "package main; func main() { typo() }", error: "typo" },
        Case { name: "a.java", text: "class A { Typo t; }", error: "a.java:1: error: " },
        Case { name: "a.js", text: "let 1", error: "SyntaxError: " },
        Case { name: "a.kt", text: "fun main() { typo() }", error: "typo" },
        Case { name: "a.lpr", text: "begin typo end.", error: "a.lpr(1,7) Error: " },
        Case { name: "a.mjs", text: "let 1", error: "SyntaxError: " },
        Case { name: "a.py", text: "print(", error: "SyntaxError: " },
        Case { name: "a.rs", text: BROKEN, error: "typo" },
    ];
    let stand = Stand::empty();
    for case in &cases {
        stand.write(&format!("class/{}", case.name), case.text);
    }
    let run = on_one_sample(&stand, &["class"]).assert();
    let run = run.stdout(contains("compile error\n").count(cases.len()));
    let stderr = String::from_utf8_lossy(&run.get_output().stderr);
    assert_eq!(stderr.lines().count(), cases.len(), "{stderr}");
    for (line, case) in stderr.lines().zip(cases) {
        assert!(line.starts_with(&format!("judge: {}: compile error", case.name)), "{line}");
        assert!(line.contains(case.error), "{line}");
    }
}

#[test]
fn only_a_crash_on_every_test_gets_a_line() {
    let stand = Stand::new();
    stand.add_test("2", "11 1 1 1 1 1\n2 3 7\n", "8\n");
    stand.write("class/always", "read floor; echo no such library >&2; exit 3");
    stand.write("class/once", "read floor rest; test $floor = 11 && echo 8");
    let run = stand.judge(&["test", "lift", "class", "--tests=.", "--run=sh {source}"]).assert();
    let run = run.stdout(contains("RE on 1").count(2));
    run.stderr("judge: always: it crashes on every test: no such library (exit code 3)\n");
}

#[test]
#[ignore = "needs Python"]
fn a_library_that_python_lacks_is_named() {
    let stand = Stand::empty();
    stand.write("class/a.py", "import a_missing_library");
    let run = on_one_sample(&stand, &["class"]).assert().stdout(contains("RE on"));
    let run = run.stderr(like("judge: a.py: ...No module named 'a_missing_library'...\n"));
    run.stderr(contains("Traceback").not());
}
