//! Sources as editors save them, in their dialects, and beside other files.

use crate::languages::PROGRAMS;
use crate::stand::Stand;
use crate::{like, write};
use predicates::prelude::*;
use predicates::str::contains;
use std::fs;

/// The text with a Russian comment, in UTF-16 of both orders, with a BOM, and in Windows-1251.
fn encodings(text: &str, comment: &str) -> [Vec<u8>; 4] {
    let text = text.trim_start_matches('\u{feff}').replace('\n', "\r\n");
    let marked = format!("\u{feff}{comment} Имя\r\n{text}");
    [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into(),
        [comment.as_bytes(), b" \xc8\xec\xff\r\n", text.as_bytes()].concat(),
    ]
}

#[test]
fn an_encoding_that_the_compiler_refuses_is_named_and_the_file_left_alone() {
    let stand = Stand::new();
    let refused = [Some("UTF-16"), Some("UTF-16"), None, Some("Windows-1251")];
    for (bytes, encoding) in encodings("fn main() { print!(\"7\") }", "//").into_iter().zip(refused)
    {
        let file = write(&stand, "my.rs", &bytes);
        let line = |it| {
            format!(
                "my.rs: warning: a judge would refuse the encoding, {it}: save it as plain UTF-8\n"
            )
        };
        stand.test(&file).success().stderr(encoding.map(line).unwrap_or_default());
        assert_eq!(fs::read(file).unwrap(), bytes);
    }
}

#[test]
#[ignore = "needs every compiler"]
fn every_language_takes_every_encoding() {
    let stand = Stand::new();
    for &(name, language, text) in PROGRAMS {
        let comment = if language == "python" { "#" } else { "//" };
        for bytes in encodings(&text.replace("LESS", "3"), comment) {
            stand.test(&write(&stand, name, bytes)).append_context("language", language).success();
        }
    }
    stand
        .test(&write(&stand, "a.py", b"# \xc8\nprint(7)"))
        .success()
        .stderr(contains("Windows-1251"));
    stand.test(&write(&stand, "a.py", b"# coding: cp1251\n# \xc8\nprint(7)")).success().stderr("");
}

#[test]
#[ignore = "needs every compiler"]
fn a_source_runs_alone() {
    let stand = Stand::new();
    write(&stand, "heapq.py", "print('an exercise')");
    stand
        .test(&write(&stand, "queue.py", "import queue\nqueue.PriorityQueue()\nprint(7)"))
        .success()
        .stderr("");
    for (neighbour, definition, name, text) in [
        ("floors.py", "", "my.py", "import floors"),
        ("floors.h", "", "my.cpp", "#include \"floors.h\"\nint main() {}"),
        ("stairs.rs", "", "my.rs", "mod stairs;\nfn main() {}"),
        ("lifts.pas", "", "my.pas", "uses Lifts; begin end."),
        (
            "Aid.java",
            "",
            "My.java",
            "class My { public static void main(String[] a) { new Aid(); } }",
        ),
        ("aid.go", "func cost() {}", "my.go", "package main\nfunc main() { cost() }"),
        ("steps.js", "", "my.js", "require('./steps')"),
        ("walks.js", "", "my.mjs", "import './walks.js'"),
        ("Tools.cs", "class Box {}", "my.cs", "class A { static void Main() { new Box(); } }"),
    ] {
        let told = || {
            let mut command = stand.command(&write(&stand, name, text));
            let output = command.env("PYTHONPATH", stand.path("")).output().unwrap();
            String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
        };
        assert!(!told().contains("one file"));
        write(&stand, neighbour, definition);
        let told = told();
        assert!(
            told.contains(&format!("A judge takes one file, so {neighbour} is not there")),
            "{told}"
        );
        assert!(!told.contains("solution."), "{told}");
    }
}

#[test]
#[ignore = "needs Free Pascal"]
fn the_dialects_of_pascal() {
    let stand = Stand::new();
    let delphi = "program A;\n{$APPTYPE CONSOLE}\n{$R *.res}\nuses System.SysUtils, system.math, System.Generics.Collections;
        var n: integer; begin n := 700000; writeln(System.Math.Max(n div 100000, 0)) end.";
    let deep = "function depth(n: longint): longint; var pad: array[1..64] of longint;
        begin pad[1] := 1; if n = 0 then depth := 0 else depth := depth(n - 1) + pad[1] end;
        begin writeln(depth(140000) div 20000) end.";
    for name in ["a.dpr", "a.pas"] {
        stand.test(&write(&stand, name, delphi)).success();
    }
    for switch in [
        "{$S+}",
        "{$A+,B-,s+,V+}{$M 16384,0,655360}",
        "{$stackchecks on}",
        "(*$S+*)(*$R *.res*)",
        "(*$STACKCHECKS ON*)",
    ] {
        stand.test(&write(&stand, "a.pas", format!("{switch}\n{deep}"))).success();
    }
    for text in
        ["begin var n := ReadInteger; end.", "##\nPrint(7)", "begin for var i := 1 to 2 do end."]
    {
        stand
            .test(&write(&stand, "a.pas", text))
            .code(1)
            .stderr(like("...PascalABC.NET...--run 'mono {source}'..."));
    }
    let slip = write(&stand, "a.pas", "{ for var i } begin writeln('Println' end.");
    stand.test(&slip).code(1).stderr(contains("compile error").and(contains("ABC").not()));
}
