//! The program lies beside its input, as on ejudge.

use crate::stand::Stand;
use crate::{like, write};
use predicates::prelude::*;
use predicates::str::contains;
use std::fs;
use std::os::unix::fs::symlink;

/// Each resolves its own path, reads `input.txt` beside it, and writes `output.txt` there.
const PROGRAMS: &[(&str, &str)] = &[
    (
        "my.py",
        "from pathlib import Path
here = Path(__file__).resolve().parent
(here / 'output.txt').write_text(str(int((here / 'input.txt').read_text().split()[0]) - 3))",
    ),
    (
        "my.js",
        "const fs = require('fs'), here = require('path').dirname(fs.realpathSync(__filename));
        if (here !== __dirname || '__dirname'.length !== 9) throw new Error('it was rewritten');
        fs.writeFileSync(here + '/output.txt', `${parseInt(fs.readFileSync(here + '/input.txt')) - 3}`)",
    ),
    (
        "my.mjs",
        "import fs from 'fs';
        const beside = (name) => new URL(name, import.meta.url);
        fs.writeFileSync(beside('output.txt'), `${parseInt(fs.readFileSync(beside('input.txt'))) - 3}`)",
    ),
    (
        "my.cs",
        "var here = AppContext.BaseDirectory;
        var floor = int.Parse(File.ReadAllText(here + \"input.txt\").Split()[0]);
        File.WriteAllText(here + \"output.txt\", $\"{floor - 3}\");",
    ),
    (
        "My.java",
        "import java.nio.file.*;
        class My { public static void main(String[] a) throws Exception {
            var jar = Path.of(My.class.getProtectionDomain().getCodeSource().getLocation().toURI()).toRealPath();
            int floor = new java.util.Scanner(jar.resolveSibling(\"input.txt\")).nextInt();
            Files.writeString(jar.resolveSibling(\"output.txt\"), \"\" + (floor - 3));
        } }",
    ),
    (
        "my.pas",
        "uses sysutils; var n: longint;
        begin assign(input, ExtractFilePath(ParamStr(0)) + 'input.txt'); reset(input); read(n);
        assign(output, ExtractFilePath(ParamStr(0)) + 'output.txt'); rewrite(output);
        write(n - 3); close(output) end.",
    ),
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
    let solution = stand.rust(
        "let program = env::current_exe().unwrap().canonicalize().unwrap();
        assert!(fs::read(program.with_file_name(\"input.txt\")).unwrap().starts_with(b\"10 \"));
        fs::write(program.with_file_name(\"output.txt\"), \"7\").unwrap()",
    );
    stand.command(&solution).env("TMPDIR", stand.path(".tmp")).assert().success();
    stand.debug("lift", &solution).assert().success().stdout(contains("a checked one"));
}

#[test]
#[ignore = "needs every compiler"]
fn each_language_finds_both_files_through_links() {
    let stand = stand_with_a_link();
    for (name, text) in PROGRAMS {
        let mut command = stand.command(&write(&stand, name, text));
        command.env("TMPDIR", stand.path(".tmp")).assert().append_context("file", name).success();
    }
    let mut crash = stand.command(&write(&stand, "my.js", "null[0]"));
    crash.env("TMPDIR", stand.path(".tmp")).assert().stdout(contains("stderr:    my.js:1\n"));
}

#[test]
fn own_commands_find_both_files_and_runs_leave_nothing_for_each_other() {
    let stand = Stand::new();
    write(&stand, "2.in", "12 1 1 1 1 1\n2 3 7\n");
    write(&stand, "2.ans", "9\n");
    let text = "here=$(dirname \"$(readlink -f \"$0\")\")
        test ! -e \"$here/mark\" && test ! -e \"$here/output.txt\" && : > \"$here/mark\" &&
        read floor rest < \"$here/input.txt\" && echo $((floor - 3)) > \"$here/output.txt\"
        echo 'exit 1' > \"$0\"; exit 0";
    let file = write(&stand, "my.sh", text);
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
    let build = "sh -c 'mkdir -p {program}/bin && cp {source} {program}/bin/main'";
    let mut command = stand.command(&write(&stand, "my.sh", "echo 7"));
    command.args(["--build", build, "--run", "sh {program}/bin/main"]).assert().success();
}

#[test]
fn only_the_solutions_own_files_are_strays() {
    let stand = Stand::new();
    stand.test(&stand.rust("")).stdout(like("WA ...").and(contains("it wrote").not()));
    let astray = "fs::write(env::current_exe().unwrap().with_file_name(\"out\"), \"7\").unwrap()";
    stand.test(&stand.rust(astray)).stdout(contains("it wrote \"out\", but only"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_ready_program_stays_where_it_is() {
    let stand = Stand::new();
    write(&stand, "mine", "7");
    let program = stand.ready_program(
        "print!(\"{}\", fs::read_to_string(env::current_exe().unwrap().with_file_name(\"mine\")).unwrap())",
    );
    stand.test(&program).success();
}
