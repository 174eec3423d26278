//! MLE is given for what the judge measures, and for a runtime's own report. Nothing else gets it.

use crate::support::stand::{test_rust, test_script, Stand};
use crate::support::{like, programs::java};
use assert_cmd::assert::Assert;
use indoc::indoc;
use predicates::prelude::*;
use predicates::str::{contains, starts_with};

struct Source<'a> {
    name: &'a str,
    text: &'a str,
}

/// The time is roomy, since a collector of garbage may struggle for long.
fn test(source: &Source) -> Assert {
    let stand = Stand::new();
    let run = stand.command(&stand.write(source.name, source.text)).arg("--time-limit=20").assert();
    run.append_context("source", source.text.to_string())
}

const CSHARP_HOG: &str = indoc! {"
    class A {
        static void Main() {
            var all = new long[20 << 20];
            for (int i = 0; ; i++) all[i] = 1;
        }
    }
"};

#[test]
fn every_way_to_run_out_of_memory_in_rust_is_mle() {
    for body in [
        "let mut all = vec![]; loop { all.push(Box::new(1)); hint::black_box(&all); }",
        "hint::black_box(vec![1_u8; 1 << 60]);",
        r#"fn dive() { hint::black_box(dive as fn())(); print!("7") } dive()"#,
    ] {
        test_rust(body).code(1).stdout(like("MLE ...it needs more than 64 MiB..."));
    }
}

#[test]
#[ignore = "needs g++"]
fn a_failed_allocation_in_cpp_is_mle() {
    let text = "int main() { char *volatile all = new char[1LL << 60]; }";
    test(&Source { name: "a.cpp", text }).stdout(starts_with("MLE "));
}

#[test]
#[ignore = "needs every compiler"]
fn each_other_runtime_has_its_own_way_to_run_out_of_memory() {
    for source in [
        Source { name: "a.py", text: "all = [n * 1.5 for n in range(10**10)]" },
        Source { name: "a.py", text: "all = [0] * 10**15" },
        Source { name: "a.java", text: &java("a = new String[20 << 20];") },
        Source { name: "a.java", text: &java("a = new String[Integer.MAX_VALUE];") },
        Source { name: "a.java", text: &java("new Thread(() -> { var all = new long[9 << 20]; }).start();") },
        Source { name: "a.go", text: "package main; var n = 1 << 40; func main() { println(make([]byte, n)) }" },
        Source { name: "a.pas", text: "var a: array of byte; begin setlength(a, 1000000000000000) end." },
        Source {
            name: "a.pas",
            text: "uses sysutils; var a: array of byte; begin setlength(a, 1000000000000000) end.",
        },
        Source { name: "a.cs", text: CSHARP_HOG },
        Source { name: "a.cs", text: "var all = new List<int[]>(); for (;;) all.Add(new int[9]);" },
        Source {
            name: "a.cs",
            text: "class A { static long[] all = new long[1 << 28]; static int Main() => all.Length; }",
        },
        Source { name: "a.js", text: "const all = []; for (;;) all.push([all.length])" },
        Source { name: "a.js", text: "new Float64Array(1e8).fill(1)" },
    ] {
        test(&source).stdout(starts_with("MLE "));
    }
}

#[test]
#[ignore = "needs Mono"]
fn mono_runs_out_of_memory_too() {
    let stand = Stand::new();
    let mut test = stand.command(&stand.write("a.cs", CSHARP_HOG));
    test.arg("--language=mono").assert().stdout(starts_with("MLE "));
}

#[test]
fn a_failed_allocation_is_mle_even_if_a_wrapper_hides_the_exit_code() {
    test_script("echo MemoryError >&2").code(1).stdout(starts_with("MLE "));
}

#[test]
fn a_right_output_passes_whatever_stderr_says_of_memory() {
    test_script("echo MemoryError >&2; echo 7").success();
}

#[test]
fn a_solutions_own_words_about_memory_are_no_mle() {
    for body in [
        r#"panic!("the pool is out of memory")"#,
        r#"panic!("memory allocation of 8 bytes failed")"#,
        r#"eprintln!("MemoryError"); process::abort()"#,
    ] {
        test_rust(body).stdout(starts_with("RE "));
    }
    test_rust(r#"eprintln!("out of memory"); print!("8")"#).stdout(starts_with("WA "));
    test_script("echo 'pool: out of memory, bad_alloc' >&2; exit 1").stdout(starts_with("RE "));
}

#[test]
#[ignore = "needs every compiler"]
fn a_solutions_own_words_are_no_mle_in_any_language() {
    let assertion = indoc! {r#"
        #include <cassert>
        int main(int count, char **) { assert(count > 5 && "out of memory: std::bad_alloc"); }
    "#};
    for source in [
        Source { name: "a.cpp", text: assertion },
        Source { name: "a.py", text: "import sys; sys.exit('MemoryError')" },
        Source { name: "a.py", text: "raise MemoryError('the pool is full')" },
        Source {
            name: "a.java",
            text: &java(r#"throw new OutOfMemoryError("the pool is full");"#),
        },
        Source { name: "a.go", text: r#"package main; func main() { panic("out of memory") }"# },
        Source { name: "a.pas", text: "begin writeln(stderr, 'EOutOfMemory'); halt(203) end." },
        Source { name: "a.cs", text: r#"Console.Error.WriteLine("Out of memory."); return 1;"# },
        Source { name: "a.js", text: "throw new Error('heap out of memory')" },
    ] {
        test(&source).stdout(starts_with("RE "));
    }
}

#[test]
#[ignore = "needs .NET and Node"]
fn a_runtime_leaves_the_whole_limit_to_the_solution() {
    for source in [
        Source {
            name: "a.js",
            text: indoc! {"
                const dive = (n) => (n ? dive(n - 1) + 1 : 7e5);
                console.log(dive(7e5 / 2) / 15e4);
            "},
        },
        Source {
            name: "a.js",
            text: indoc! {"
                const all = new Int32Array(14e6).fill(7);
                for (let i = 0; i < 5e6; i++) globalThis.last = [i];
                console.log(all[9]);
            "},
        },
        Source {
            name: "a.cs",
            text: indoc! {"
                int Dive(int n) => n > 0 ? Dive(n - 1) + 1 : 0;
                Console.Write(Dive(700000) / 100000);
            "},
        },
        Source {
            name: "a.cs",
            text: indoc! {"
                var all = new int[14000000];
                Array.Fill(all, 7);
                for (int i = 0; i < 5e6; i++) GC.KeepAlive(new int[9]);
                Console.Write(all[9]);
            "},
        },
    ] {
        test(&source).success();
    }
}

/// With 501 columns, that is 1 000 001 * 501 * 8 bytes, or 3.7 GiB.
fn with_a_table(columns: u64) -> String {
    let text = indoc! {r#"
        #include <stdio.h>
        long long paid[1000001][COLUMNS];
        int main() {
            int n;
            scanf("%d", &n);
            paid[n][0] = 7;
            printf("%lld", paid[10][0]);
        }
    "#};
    text.replace("COLUMNS", &columns.to_string())
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs g++"]
fn global_arrays_of_gigabytes_in_c_and_cpp_get_their_size_in_one_line() {
    let line = "judge: compile error from ...: its global arrays take 3.7 GiB, which is too much to link\n";
    for name in ["my.c", "my.cpp"] {
        let run = Stand::new().test_source(name, &with_a_table(501)).code(1).stdout("");
        run.stderr(like(line)).stderr(contains("\n").count(1));
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs Free Pascal"]
fn global_arrays_of_gigabytes_in_pascal_get_their_size() {
    let text = "var paid: array[0..1000000, 0..500] of int64; begin read(paid[1, 1]) end.";
    Stand::new().test_source("my.pas", text).code(1).stderr(contains("global arrays take 3.7 GiB"));
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs g++"]
fn the_linkers_own_lines_on_cpp_can_still_be_had() {
    let stand = Stand::new();
    let mut test = stand.command(&stand.write("my.cpp", with_a_table(501)));
    test.arg("--all-errors").assert().code(1).stderr(contains("reloc"));
}

/// Without `-static` it is linked, and then no machine can load it.
#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs g++"]
fn cpp_that_is_too_large_to_load_is_mle_with_its_size() {
    let stand = Stand::new();
    let mut test = stand.command(&stand.write("my.cpp", with_a_table(20_000_000)));
    test.args(["--build", "g++ {source} -o {program}"]);
    let run = test.assert().stdout(like("MLE ...its global arrays take 149011.8 GiB..."));
    run.stdout(contains("usually an index").not());
}

#[test]
#[ignore = "needs g++"]
fn a_large_array_in_cpp_is_not_blamed_for_another_fault() {
    let stand = Stand::new();
    let one_and_a_half_gibibytes = with_a_table(200);
    stand.test_source("my.cpp", &one_and_a_half_gibibytes).success().stderr("");

    let crashing = one_and_a_half_gibibytes.replace("paid[n][0] = 7", "paid[-n * 9999][0] = 7");
    let run = stand.test_source("my.cpp", &crashing).stdout(like("RE ...usually an index..."));
    run.stdout(contains("global arrays").not());

    let unlinked = one_and_a_half_gibibytes.replace("int n;", "extern int n;");
    let run = stand.test_source("my.cpp", &unlinked).stderr(contains("undefined"));
    run.stderr(contains("global arrays").not());
}
