//! Java and Kotlin. Their compilers end too soon to gain from the second JIT, so they run with
//! `TieredStopAtLevel=1`.

use super::{Build, Dialects, Family, Helper, Language, Oldest, Runtime};
use super::{NoMemory, OtherCompiler, Proof, RUNTIME_MEBIBYTES};
use crate::text::pattern;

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
        // Java takes no notice of `TMPDIR` and `HOME`.
        " -Djava.io.tmpdir=. -Duser.home=.",
        " -DONLINE_JUDGE=true -jar {program}",
    ),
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
    tools: &["java", "javac"],
    no_memory: NO_MEMORY,
    right_program: Some("class Main { public static void main(String[] words) {} }"),
    build: Build {
        command: "java -XX:-UsePerfData -XX:TieredStopAtLevel=1 MakeJar.java {source} built.jar",
        program: "built.jar",
        helpers: &[Helper { name: "MakeJar.java", text: include_str!("MakeJar.java") }],
        versions: &["javac -version", VERSION_OF_JAVA],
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
            is_needed: needs_java_25,
            probe: None,
            advice: "This source needs JDK 25 or later: put that first on PATH.",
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
    tools: &["kotlinc", "java"],
    no_memory: NO_MEMORY,
    right_program: Some("fun main() { println() }"),
    build: Build {
        command: "kotlinc -J-XX:TieredStopAtLevel=1 -J-Djava.io.tmpdir=. -nowarn \
                  {source} -include-runtime -d built.jar",
        program: "built.jar",
        versions: &["kotlinc -J-XX:TieredStopAtLevel=1 -version"],
        ..Build::DEFAULT
    },
    runtime: JVM,
    dialects: Dialects::NONE,
};

fn needs_java_25(source: &str, errors: &str) -> bool {
    // These are the words of our own MakeJar.java.
    let has_a_new_main = errors.contains(" needs JDK 25 or later, and JDK ");
    let lacks_io = pattern(r"(?m)^ +symbol: +(variable|class) IO$").is_match(errors)
        && pattern(r"\bIO\s*(\.|::)\s*(print|println|readln)\b").is_match(source);
    let imports_a_module =
        pattern(r"error: ('\.' expected|module imports .*)\n\s*import\s+module\s+java\.")
            .is_match(errors);
    has_a_new_main || lacks_io || imports_a_module
}
