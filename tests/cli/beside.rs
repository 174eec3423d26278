//! The program lies beside its input, as on ejudge.

use crate::support::{like, stand::Stand};
use indoc::indoc;
use predicates::prelude::*;
use predicates::str::contains;
use std::fs;
use std::os::unix::fs::symlink;

struct Source {
    name: &'static str,
    text: &'static str,
}

/// Each resolves its own path, reads `input.txt` beside it, and writes `output.txt` there.
const SOURCES: &[Source] = &[
    Source {
        name: "my.py",
        text: indoc! {"
            from pathlib import Path
            here = Path(__file__).resolve().parent
            floor = int((here / 'input.txt').read_text().split()[0])
            (here / 'output.txt').write_text(str(floor - 3))
        "},
    },
    Source {
        name: "my.js",
        text: indoc! {"
            const fs = require('fs');
            const here = require('path').dirname(fs.realpathSync(__filename));
            if (here !== __dirname || '__dirname'.length !== 9) throw new Error('it was rewritten');
            const floor = parseInt(fs.readFileSync(here + '/input.txt'));
            fs.writeFileSync(here + '/output.txt', `${floor - 3}`);
        "},
    },
    Source {
        name: "my.mjs",
        text: indoc! {"
            import fs from 'fs';
            const beside = (name) => new URL(name, import.meta.url);
            const floor = parseInt(fs.readFileSync(beside('input.txt')));
            fs.writeFileSync(beside('output.txt'), `${floor - 3}`);
        "},
    },
    Source {
        name: "my.cs",
        text: indoc! {r#"
            var here = AppContext.BaseDirectory;
            var floor = int.Parse(File.ReadAllText(here + "input.txt").Split()[0]);
            File.WriteAllText(here + "output.txt", $"{floor - 3}");
        "#},
    },
    Source {
        name: "My.java",
        text: indoc! {r#"
            import java.nio.file.*;
            class My {
                public static void main(String[] arguments) throws Exception {
                    var location = My.class.getProtectionDomain().getCodeSource().getLocation();
                    var jar = Path.of(location.toURI()).toRealPath();
                    int floor = new java.util.Scanner(jar.resolveSibling("input.txt")).nextInt();
                    Files.writeString(jar.resolveSibling("output.txt"), "" + (floor - 3));
                }
            }
        "#},
    },
    Source {
        name: "my.pas",
        text: indoc! {"
            uses sysutils;
            var n: longint;
            begin
                assign(input, ExtractFilePath(ParamStr(0)) + 'input.txt'); reset(input);
                assign(output, ExtractFilePath(ParamStr(0)) + 'output.txt'); rewrite(output);
                read(n);
                write(n - 3);
                close(output)
            end.
        "},
    },
];

/// A stand with a link, `.tmp`, to serve as the temporary folder.
fn stand_with_a_link() -> Stand {
    let stand = Stand::new();
    fs::create_dir(stand.path(".real")).unwrap();
    symlink(stand.path(".real"), stand.path(".tmp")).unwrap();
    stand
}

#[test]
fn machine_code_finds_both_files_through_links_on_every_build() {
    let stand = stand_with_a_link();
    let solution = stand.rust(indoc! {r#"
        let program = env::current_exe().unwrap().canonicalize().unwrap();
        assert!(fs::read(program.with_file_name("input.txt")).unwrap().starts_with(b"10 "));
        fs::write(program.with_file_name("output.txt"), "7").unwrap();
    "#});
    stand.command(&solution).env("TMPDIR", stand.path(".tmp")).assert().success();
    stand.debug("lift", &solution).assert().success().stdout(contains("a checked one"));
}

#[test]
#[ignore = "needs every compiler"]
fn each_language_finds_both_files_through_links() {
    let stand = stand_with_a_link();
    for Source { name, text } in SOURCES {
        let mut test = stand.command(&stand.write(name, text));
        test.env("TMPDIR", stand.path(".tmp"));
        test.assert().append_context("file", name).success();
    }
}

#[test]
#[ignore = "needs Node"]
fn a_trace_names_the_users_file_through_links() {
    let stand = stand_with_a_link();
    let mut test = stand.command(&stand.write("my.js", "null[0]"));
    test.env("TMPDIR", stand.path(".tmp"));
    test.assert().stdout(contains("stderr:    my.js:1\n"));
}

#[test]
fn own_commands_find_both_files_and_runs_leave_nothing_for_each_other() {
    let stand = Stand::new();
    stand.add_test("2", "12 1 1 1 1 1\n2 3 7\n", "9\n");
    let text = indoc! {r#"
        here=$(dirname "$(readlink -f "$0")")
        test -e "$here/mark" && exit 0
        test -e "$here/output.txt" && exit 0
        : > "$here/mark"
        read floor rest < "$here/input.txt"
        echo $((floor - 3)) > "$here/output.txt"
        echo 'exit 1' > "$0"; exit 0
    "#};
    let file = stand.write("my.sh", text);
    for options in [
        &["--run", "sh {source}"][..],
        &["--build", "cp {source} {program}"],
        &["--build", "ln -s {source} {program}", "--run", "sh {program}"],
        &["--build", "sh -c 'cp {source} {program}; echo 8 > output.txt'", "--run", "sh {program}"],
    ] {
        stand.command(&file).args(options).assert().success().stdout(contains("2 of 2"));
    }
}

#[test]
fn a_build_may_leave_a_folder() {
    let stand = Stand::new();
    let mut test = stand.command(&stand.write("my.sh", "echo 7"));
    test.args(["--build", "sh -c 'mkdir -p {program}/bin && cp {source} {program}/bin/main'"]);
    test.args(["--run", "sh {program}/bin/main"]);
    test.assert().success();
}

#[test]
fn the_files_of_the_build_are_no_strays() {
    let stand = Stand::new();
    stand.test(&stand.rust("")).stdout(like("WA ...").and(contains("it wrote").not()));
}

#[test]
fn a_file_that_the_solution_writes_beside_itself_is_a_stray() {
    let stand = Stand::new();
    let body = r#"fs::write(env::current_exe().unwrap().with_file_name("out"), "7").unwrap()"#;
    stand.test(&stand.rust(body)).stdout(contains(r#"it wrote "out", but only"#));
}

#[cfg(target_os = "linux")]
#[test]
fn a_ready_program_stays_where_it_is() {
    let stand = Stand::new();
    stand.write("mine", "7");
    let program = stand.ready_program(indoc! {r#"
        let neighbour = env::current_exe().unwrap().with_file_name("mine");
        print!("{}", fs::read_to_string(neighbour).unwrap());
    "#});
    stand.command(&program).args(["--allow-read", "mine"]).assert().success();
}
