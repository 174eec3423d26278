//! A program in each language. It reads the first number of the input, and prints it less `LESS`.

use indoc::indoc;

pub struct Program {
    /// Awkward on purpose.
    pub name: &'static str,
    pub language: &'static str,
    text: &'static str,
}

impl Program {
    pub fn subtracting(&self, number: &str) -> String {
        self.text.replace("LESS", number)
    }

    /// It passes the test of a stand.
    pub fn right(&self) -> String {
        self.subtracting("3")
    }
}

pub const C: Program = Program {
    name: "my file.C",
    language: "c",
    text: indoc! {r#"
        #include <stdio.h>
        #include <math.h>
        #ifdef ONLINE_JUDGE
        int main() {
            double new;
            scanf("%lf", &new);
            printf("%.0f", exp(log(new)) - LESS);
        }
        #endif
    "#},
};

pub const CPP: Program = Program {
    name: "my file.CPP",
    language: "cpp",
    text: indoc! {"
        #include <iostream>
        #ifdef ONLINE_JUDGE
        int main() {
            int n;
            std::cin >> n;
            std::cout << n - LESS;
        }
        #endif
    "},
};

pub const PROGRAMS: &[Program] = &[
    C,
    CPP,
    Program {
        name: "math.PAS",
        language: "pascal",
        text: indoc! {"
            uses math;
            var n: longint;
            begin
                assign(input, 'input.txt'); reset(input);
                assign(output, 'output.txt'); rewrite(output);
                read(n);
                writeln(max(n - LESS, 0));
                close(output)
            end.
        "},
    },
    Program {
        name: "result.pas",
        language: "pascal",
        text: indoc! {"
            function f: integer;
            begin
                read(result)
            end;
            begin
                writeln(f - LESS)
            end.
        "},
    },
    Program {
        name: "wide.dpr",
        language: "delphi",
        text: indoc! {"
            var n: integer;
            begin
                read(n);
                n := n * 100000;
                writeln(n div 100000 - LESS)
            end.
        "},
    },
    Program {
        name: "задача 1.Java",
        language: "java",
        text: concat!(
            "\u{feff}",
            indoc! {"
                // public class Decoy
                package ru.school;
                class Aid {
                    public static void main(String[] arguments) {}
                }
                public class Task {
                    static int dive(int depth) {
                        return depth == 0 ? 0 : dive(depth - 1) + 1;
                    }
                    public static void main(String[] arguments) {
                        byte[] most = new byte[50 << 20];
                        int n = new java.util.Scanner(System.in).nextInt();
                        System.out.println(n - LESS + most[dive(300000)]);
                    }
                }
            "}
        ),
    },
    Program {
        name: "_my_test.go",
        language: "go",
        text: indoc! {r#"
            package main
            import "fmt"
            func main() {
                var n int
                fmt.Scan(&n)
                fmt.Println(n - LESS)
            }
        "#},
    },
    Program {
        name: "Project1.LPR",
        language: "lazarus",
        text: indoc! {"
            program Project1;
            uses {$IFDEF UNIX} cthreads, {$ENDIF} Classes;
            {$R *.res}
            var n: integer;
            begin
                read(n);
                n *= 100000;
                writeln(n div 100000 - LESS)
            end.
        "},
    },
    Program {
        name: "my file.kt",
        language: "kotlin",
        text: "fun main() { println(readln().split(' ')[0].toInt() - LESS) }",
    },
    Program {
        name: "my file.cs",
        language: "csharp",
        text: indoc! {"
            class A {
                static void Main() {
                    var word = System.Console.ReadLine().Split()[0];
                    System.Console.Write(System.Numerics.BigInteger.Parse(word) - LESS);
                }
            }
        "},
    },
    Program {
        name: "my file.JS",
        language: "javascript",
        text: "console.log(parseInt(require('fs').readFileSync(0, 'utf8')) - LESS)",
    },
    Program {
        name: "my file.PY",
        language: "python",
        text: "print(int(open('lift.in').read().split()[0]) - LESS)",
    },
];

/// A Java program with this `main`.
pub fn java(body: &str) -> String {
    format!("class A {{ public static void main(String[] a) {{ {body} }} }}")
}
