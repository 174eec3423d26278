//! Sources as editors save them, in the dialects of Pascal, and beside other files.

use crate::support::programs::{java, PROGRAMS};
use crate::support::{like, stand::Stand, utf16};
use indoc::indoc;
use predicates::prelude::*;
use predicates::str::contains;
use std::fs;

struct Saved {
    encoding: &'static str,
    bytes: Vec<u8>,
}

/// The text with CRLF and a Russian comment, as editors on Windows save it.
fn encodings(text: &str, comment_mark: &str) -> [Saved; 4] {
    let text = text.trim_start_matches('\u{feff}').replace('\n', "\r\n");
    let marked = format!("\u{feff}{comment_mark} Имя\r\n{text}");
    let in_windows_1251 = [comment_mark.as_bytes(), b" \xc8\xec\xff\r\n", text.as_bytes()].concat();
    [
        Saved { encoding: "UTF-16", bytes: utf16(&marked, u16::to_le_bytes) },
        Saved { encoding: "UTF-16", bytes: utf16(&marked, u16::to_be_bytes) },
        Saved { encoding: "UTF-8", bytes: marked.into() },
        Saved { encoding: "Windows-1251", bytes: in_windows_1251 },
    ]
}

#[test]
fn each_encoding_is_taken_and_the_file_left_alone() {
    let stand = Stand::new();
    for Saved { encoding, bytes } in encodings(r#"fn main() { print!("7") }"#, "//") {
        let file = stand.write("my.rs", &bytes);
        stand.test(&file).append_context("encoding", encoding).success().stderr("");
        assert_eq!(fs::read(file).unwrap(), bytes);
    }
}

#[test]
#[ignore = "needs every compiler"]
fn every_language_takes_every_encoding() {
    let stand = Stand::new();
    for program in PROGRAMS {
        let comment_mark = if program.language == "python" { "#" } else { "//" };
        // The judge decodes both orders of UTF-16 alike, and the test above has both.
        let [_little_endian, others @ ..] = encodings(&program.right(), comment_mark);
        for Saved { encoding, bytes } in others {
            let run = stand.test(&stand.write(program.name, bytes));
            run.append_context("encoding", encoding).success();
        }
    }
}

#[test]
fn just_a_build_that_fails_after_bytes_were_replaced_is_told_to_save_as_utf_8() {
    let stand = Stand::new();
    let advice = "save the file as UTF-8";
    let russian_name = b"fn main() { let \xe8\xec\xff = 7; }";
    stand.test(&stand.write("my.rs", russian_name)).code(1).stderr(contains(advice).count(1));
    let typo = stand.write("my.rs", "fn main() { имя }");
    stand.test(&typo).code(1).stderr(contains(advice).not());
}

#[test]
#[ignore = "needs every compiler"]
fn russian_strings_in_windows_1251_pass() {
    struct Case<'a> {
        name: &'a str,
        text: &'a str,
    }
    let stand = Stand::new();
    for Case { name, text } in [
        Case { name: "a.py", text: "name = 'NAME'\nprint(7)" },
        Case { name: "b.py", text: "# coding: cp1251\nname = 'NAME'\nprint(7)" },
        Case { name: "a.js", text: "const name = 'NAME'; console.log(7)" },
        Case { name: "a.rs", text: r#"fn main() { eprint!("NAME"); print!("7") }"# },
        Case { name: "a.pas", text: "begin write(stderr, 'NAME'); write(7) end." },
        Case { name: "a.c", text: r#"char *name = "NAME"; int main() { putchar('7'); }"# },
        Case { name: "a.cs", text: r#"Console.Error.Write("NAME"); Console.Write(7);"# },
        Case { name: "a.java", text: &java(r#"String name = "NAME"; System.out.print(7);"#) },
        Case {
            name: "a.go",
            text: r#"package main; import "fmt"; func main() { print("NAME"); fmt.Print(7) }"#,
        },
    ] {
        let (before, after) = text.split_once("NAME").unwrap();
        let bytes = [before.as_bytes(), b"\xc8\xec\xff", after.as_bytes()].concat();
        stand.test(&stand.write(name, bytes)).success();
    }
}

#[test]
#[ignore = "needs Python"]
fn neither_a_source_nor_its_neighbour_hides_a_library() {
    let stand = Stand::new();
    stand.write("heapq.py", "print('an exercise')");
    let text = "import queue; queue.PriorityQueue(); print(7)";
    stand.test_source("queue.py", text).success().stderr("");
}

#[test]
#[ignore = "needs Free Pascal"]
fn the_preamble_of_delphi_is_taken_under_both_endings() {
    let text = indoc! {"
        program A;
        {$APPTYPE CONSOLE}
        {$R *.res}
        uses System.SysUtils, system.math, System.Generics.Collections;
        var n: integer;
        begin
            n := 700000;
            writeln(System.Math.Max(n div 100000, 0))
        end.
    "};
    let stand = Stand::new();
    stand.test_source("a.dpr", text).success();
    stand.test_source("a.pas", text).success();
}

#[test]
#[ignore = "needs Free Pascal"]
fn the_stack_checks_of_pascal_do_not_shorten_its_stack() {
    let deep = indoc! {"
        function depth(n: longint): longint;
        var pad: array[1..64] of longint;
        begin
            pad[1] := 1;
            if n = 0 then depth := 0 else depth := depth(n - 1) + pad[1]
        end;
        begin
            writeln(depth(140000) div 20000)
        end.
    "};
    let stand = Stand::new();
    for switch in [
        "{$S+}",
        "{$A+,B-,s+,V+}{$M 16384,0,655360}",
        "{$stackchecks on}",
        "(*$S+*)(*$R *.res*)",
        "(*$STACKCHECKS ON*)",
    ] {
        stand.test_source("a.pas", &format!("{switch}\n{deep}")).success();
    }
}

#[test]
#[ignore = "needs Free Pascal"]
fn pascal_abc_net_is_named_with_the_way_to_test_it() {
    let stand = Stand::new();
    for text in
        ["begin var n := ReadInteger; end.", "##\nPrint(7)", "begin for var i := 1 to 2 do end."]
    {
        let run = stand.test_source("a.pas", text).code(1);
        run.stderr(like("...PascalABC.NET...--run 'mono {source}'..."));
    }
}

#[test]
#[ignore = "needs Free Pascal"]
fn a_comment_or_a_string_does_not_make_pascal_abc_net() {
    let run = Stand::new().test_source("a.pas", "{ for var i } begin writeln('Println' end.");
    run.code(1).stderr(contains("compile error")).stderr(contains("ABC").not());
}
