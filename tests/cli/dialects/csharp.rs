//! C# on .NET and on Mono.

use crate::support::{like, stand::Stand};
use indoc::indoc;
use predicates::prelude::*;
use predicates::str::contains;
use std::env;
use std::ffi::OsString;

const NEW_CSHARP: &str = indoc! {r#"
    var heap = new PriorityQueue<Stop, int>();
    heap.Enqueue(new(Console.ReadLine()!.Split().Select(int.Parse).First() - 3), 0);
    Console.WriteLine(heap.Dequeue().Floor.ToString(new System.Globalization.CultureInfo("en-US")));
    record Stop(int Floor);
"#};

/// Under the usings of .NET's template, `Timer` is ambiguous.
const OLD_CSHARP: &str = indoc! {"
    using System.Timers;
    class A {
        static Timer timer;
        static void Main() { System.Console.Write(7); }
    }
"};

fn path_without_dotnet() -> OsString {
    let path = env::var_os("PATH").unwrap();
    let folders = env::split_paths(&path).filter(|folder| !folder.join("dotnet").exists());
    env::join_paths(folders).unwrap()
}

#[test]
#[ignore = "needs .NET and Mono"]
fn csharp_goes_to_dotnet_and_then_to_mono() {
    let stand = Stand::new();
    stand.test_source("my.cs", NEW_CSHARP).success().stderr("");
    stand.test_source("my.cs", OLD_CSHARP).success().stderr("");
}

#[test]
#[ignore = "needs .NET and Mono"]
fn a_typo_in_csharp_gets_the_errors_of_dotnet() {
    let run = Stand::new().test_source("my.cs", "var x = typo;");
    run.code(1).stderr(like("judge: compile error from dotnet:\nmy.cs(1,9): ...context\n"));
}

#[test]
#[ignore = "needs Mono"]
fn mono_serves_alone_and_says_what_it_lacks() {
    let stand = Stand::new();
    let test = |text| {
        stand.command(&stand.write("my.cs", text)).env("PATH", path_without_dotnet()).assert()
    };
    test(OLD_CSHARP).success().stderr("");
    test(NEW_CSHARP).code(1).stderr(like("judge: compile error from mcs:...needs the .NET SDK..."));
}

#[test]
#[ignore = "needs Mono"]
fn one_who_asks_for_mono_is_not_sent_to_dotnet() {
    let stand = Stand::new();
    let run = stand.command(&stand.write("my.cs", NEW_CSHARP)).arg("--language=mono").assert();
    run.code(1).stderr(contains("from mcs")).stderr(contains(".NET").not());
}

#[test]
#[ignore = "needs Mono"]
fn mono_has_a_checked_build() {
    let text = indoc! {"
        class A {
            static void Main() {
                int n = 1 << 30;
                n *= 4;
                System.Console.Write(7);
            }
        }
    "};
    let stand = Stand::new();
    let mut debug = stand.debug("lift", &stand.write("my.cs", text));
    debug.env("PATH", path_without_dotnet()).assert().stdout(contains("my.cs:4: overflow"));
}
