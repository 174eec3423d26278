//! C#, on .NET and on Mono. Their `debug` flags put lines into a trace.

use super::{Build, Dialects, Family, Helper, IfMissing, Language, Runtime, Variable};
use super::{NoMemory, Proof, RUNTIME_MEBIBYTES};

pub const DOTNET: Language = Language {
    name: "csharp",
    endings: &["cs"],
    tools: &["dotnet", "mcs", "mono"],
    no_memory: &[
        NoMemory { words: r"Out of memory\.$", proof: Proof::Abort },
        // In a static field, it is the cause of another exception.
        NoMemory {
            words: r"System\.OutOfMemoryException: (Exception of type|Array dim|Insufficient)",
            proof: Proof::WordsAlone,
        },
    ],
    build: Build {
        command: "sh dotnet-build.sh -debug:embedded -unsafe -warn:0 -d:ONLINE_JUDGE \
                  {source} -out:built.dll",
        program: "built.dll",
        helpers: &[
            Helper { name: "dotnet-build.sh", text: include_str!("dotnet_build.sh") },
            Helper { name: "built.runtimeconfig.json", text: include_str!("runtimeconfig.json") },
        ],
        variants: &["-optimize"],
        versions: &["dotnet --list-sdks"],
        ..MONO.build
    },
    runtime: Runtime {
        command: "dotnet {program}",
        variables: &[
            // Write-xor-execute maps code through a huge file, which the limit on output forbids.
            Variable { name: "DOTNET_EnableWriteXorExecute", value: "0" },
            // Left alone, generation 0 grows with the processor's cache. This is 4 MiB.
            Variable { name: "DOTNET_GCgen0size", value: "400000" },
            // With diagnostics, a run that is killed leaves its sockets behind.
            Variable { name: "DOTNET_EnableDiagnostics", value: "0" },
            // The limit is hexadecimal too, so five zeros turn MiB into bytes.
            Variable { name: "DOTNET_GCHeapHardLimit", value: "{heap:x}00000" },
        ],
        ..MONO.runtime
    },
    dialects: Dialects {
        fallbacks: &[MONO],
        if_missing: Some(IfMissing {
            probe: "dotnet --list-sdks",
            advice: "If this is newer C# than Mono knows, it needs the .NET SDK, \
                     and no `dotnet` with one is installed.",
        }),
        ..Dialects::NONE
    },
    ..MONO
};

pub const MONO: Language = Language {
    name: "mono",
    family: Family::CSharp,
    endings: &[],
    install: "sudo apt install mono-mcs libmono-system-numerics4.0-cil",
    copy: "solution.cs",
    tools: &["mcs", "mono"],
    no_memory: &[NoMemory {
        words: r"System\.OutOfMemoryException: (Out of memory|Insufficient memory)",
        proof: Proof::WordsAlone,
    }],
    right_program: Some("class Program { static void Main() { System.Console.Read(); } }"),
    build: Build {
        command: "mcs -optimize -debug -unsafe -warn:0 -d:ONLINE_JUDGE -r:System.Numerics \
                  {source} -out:built",
        checked_variants: &["-checked"],
        ..Build::DEFAULT
    },
    runtime: Runtime {
        command: "mono --debug {program}",
        own_mebibytes: RUNTIME_MEBIBYTES,
        ..Runtime::DEFAULT
    },
    dialects: Dialects::NONE,
};
