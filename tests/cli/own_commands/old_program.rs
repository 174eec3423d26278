//! `--run` names a program by its full path.

use crate::support::{stand::Stand, stderr};

/// In the commands, `$OLD` is that path, in quotes. Returns stderr.
fn test_with_an_old_program(build: &str, run: &str) -> String {
    let stand = Stand::new();
    let old = stand.executable("old", "#!/bin/sh\necho 7");
    let old = old.to_str().unwrap();
    let filled = |command: &str| command.replace("$OLD", &format!("'{old}'"));
    let mut test = stand.command(&stand.write("my.sh", "#!/bin/sh\necho 7"));
    test.args(["--build", &filled(build), "--run", &filled(run)]).assert().success();
    stderr(&mut test).replace(old, "$OLD")
}

#[test]
fn an_old_program_is_named_wherever_it_stands_in_the_command() {
    let line = "judge: the build made no $OLD, so it is taken from your folder\n";
    for run in ["$OLD", "$OLD --fast", "/bin/sh $OLD", r#"sh -c "$OLD<input.txt""#] {
        assert_eq!(test_with_an_old_program("cp {source} new", run), line, "{run}");
    }
}

#[test]
fn a_program_that_the_build_has_just_written_is_not_old() {
    assert_eq!(test_with_an_old_program("cp {source} $OLD", "$OLD"), "");
}

#[test]
fn a_tool_that_is_given_something_of_the_build_is_no_old_program() {
    for run in
        ["/bin/sh Main.sh", "/bin/sh -c 'true|./Main.sh'", "$OLD -cp . Main", "$OLD {source}"]
    {
        assert_eq!(test_with_an_old_program("cp {source} Main.sh", run), "", "{run}");
    }
}
