//! `--run` names a program by its full path.

use crate::support::{like, stand::Stand};
use assert_cmd::assert::Assert;

/// In the commands, `$OLD` is that path, in quotes.
fn test_with_an_old_program(build: &str, run: &str) -> Assert {
    let stand = Stand::new();
    let old = stand.executable("old", "#!/bin/sh\necho 7");
    let old = old.to_str().unwrap();
    let filled = |command: &str| command.replace("$OLD", &format!("'{old}'"));
    let mut test = stand.command(&stand.write("my.sh", "#!/bin/sh\necho 7"));
    test.args(["--build", &filled(build), "--run", &filled(run)]);
    test.assert().append_context("run", run.to_string())
}

#[test]
fn an_old_program_is_an_error_wherever_it_stands_in_the_command() {
    for run in ["$OLD", "$OLD --fast", "/bin/sh $OLD", r#"sh -c "$OLD<input.txt""#] {
        let test = test_with_an_old_program("cp {source} new", run).code(1).stdout("");
        test.stderr(like(
            "judge: the build made no .../old, so --run would start an old program...",
        ));
    }
}

#[test]
fn a_tool_that_is_given_something_of_the_build_is_no_old_program() {
    for run in
        ["/bin/sh Main.sh", "/bin/sh -c 'true|./Main.sh'", "$OLD -cp . Main", "$OLD {source}"]
    {
        test_with_an_old_program("cp {source} Main.sh", run).success().stderr("");
    }
}
