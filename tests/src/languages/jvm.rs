//! Java and Kotlin. Their compilers end too soon to gain from the second JIT, so they run with
//! `TieredStopAtLevel=1`.

use super::{Build, Dialects, Family, Helper, Language, Oldest, Runtime, Whereabouts};
use super::{NoMemory, OtherCompiler, Proof, RUNTIME_MEBIBYTES};

const SETTINGS: &[&str] = &[
    "CLASSPATH",
    "JAVA_TOOL_OPTIONS",
    "JDK_*",
    "_JAVA_*",
    // Of the OpenJ9 machine.
    "OPENJ9_JAVA_OPTIONS",
    "IBM_JAVA_OPTIONS",
    // Of the script that starts `kotlinc`.
    "JAVA_OPTS",
    "KOTLIN_*",
];

const NO_MEMORY: &[NoMemory] = &[NoMemory {
    words: concat!(
        r"java\.lang\.OutOfMemoryError(",
        r": Java heap space|: GC overhead|: Metaspace|: Requested array size|: Required (array )?length",
        r"|: [Uu]nable to create|: Cannot reserve|: Direct buffer",
        // There was no memory left even for a trace.
        r"| thrown from the UncaughtExceptionHandler)",
    ),
    proof: Proof::WordsAlone,
}];

const JVM: Runtime = Runtime {
    command: concat!(
        "java -Xmx{heap}m -Xss{stack}m -XX:+UseSerialGC",
        // A small young generation leaves room for one array of most of the heap.
        " -XX:NewRatio=7",
        // With `UsePerfData`, a run that is killed leaves a file behind.
        " -XX:-UsePerfData",
        // The user's own locale might print a decimal comma.
        " -Duser.language=en -Duser.country=US",
        " -DONLINE_JUDGE=true -jar {program}",
    ),
    whereabouts: Some(Whereabouts {
        arguments: "-XX:-UsePerfData -XshowSettings:properties -version",
        reply: r"(?m)^ +java\.home = (/.*)",
        path: "$1/bin/java",
    }),
    own_mebibytes: RUNTIME_MEBIBYTES,
    ..Runtime::DEFAULT
};

/// It is `java` that builds and runs, and it may belong to another JDK than `javac`.
const VERSION_OF_JAVA: &str = "java -XX:-UsePerfData -version";

pub const JAVA: Language = Language {
    name: "java",
    family: Family::Java,
    endings: &["java"],
    install: "sudo apt install default-jdk-headless",
    copy: "solution.java",
    settings: SETTINGS,
    no_memory: NO_MEMORY,
    right_program: Some("class Main { public static void main(String[] words) {} }"),
    build: Build {
        command: "java -XX:-UsePerfData -XX:TieredStopAtLevel=1 MakeJar.java {source} built.jar",
        program: "built.jar",
        helpers: &[Helper { name: "MakeJar.java", text: include_str!("MakeJar.java") }],
        version_and_includes: &["javac -version", VERSION_OF_JAVA],
        oldest: Some(Oldest {
            title: "JDK",
            version: 11,
            probe: VERSION_OF_JAVA,
            // Java 8 calls itself 1.8.
            reply: r#"version "(?:1\.)?(\d+)"#,
        }),
        ..Build::DEFAULT
    },
    runtime: JVM,
    dialects: Dialects {
        other_compiler: Some(OtherCompiler {
            // These are the words of our own MakeJar.java.
            is_needed: |_source, errors| errors.contains(" needs JDK 25 or later, and JDK "),
            advice: "To judge this form of main, put JDK 25 or later first on PATH.",
        }),
        ..Dialects::NONE
    },
};

pub const KOTLIN: Language = Language {
    name: "kotlin",
    family: Family::Kotlin,
    endings: &["kt"],
    install: "get it from https://kotlinlang.org, or from conda-forge",
    copy: "solution.kt",
    settings: SETTINGS,
    no_memory: NO_MEMORY,
    right_program: Some("fun main() { println() }"),
    build: Build {
        command: "kotlinc -J-XX:TieredStopAtLevel=1 -nowarn {source} -include-runtime -d built.jar",
        program: "built.jar",
        version_and_includes: &["kotlinc -J-XX:TieredStopAtLevel=1 -version"],
        ..Build::DEFAULT
    },
    runtime: JVM,
    dialects: Dialects::NONE,
};
