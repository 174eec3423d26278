use super::*;
use std::process::Command;
use tempfile::TempDir;

const LIBRARY: (&str, &str) = ("common-io/src/lib.rs", "pub fn seven() -> u32 { 7 }\n");

/// A workspace whose solver is `demo`. Later files replace earlier ones.
fn workspace(main: &str, files: &[(&str, &str)]) -> TempDir {
    let root = TempDir::new().unwrap();
    for (name, text) in [LIBRARY, ("demo/src/main.rs", main)].iter().chain(files) {
        let path = root.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    root
}

fn bundled(main: &str, files: &[(&str, &str)]) -> Result<String, String> {
    bundle(workspace(main, files).path(), "demo").map(|(text, _)| text)
}

/// What the bundle prints, which must be the same in the editions before and after paths changed.
fn output(bundle: &str) -> String {
    assert!(bundle.is_ascii() && !bundle.contains(['\t', '\r']), "{bundle}");
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("demo.rs"), bundle).unwrap();
    let [old, new] = ["2015", "2024"].map(|edition| {
        let arguments = ["-Dwarnings", "--edition", edition, "demo.rs"];
        let build = Command::new("rustc").args(arguments).current_dir(&folder).output().unwrap();
        assert!(build.status.success(), "{}\n{bundle}", String::from_utf8_lossy(&build.stderr));
        Command::new(folder.path().join("demo")).output().unwrap().stdout
    });
    assert_eq!(old, new);
    String::from_utf8(new).unwrap()
}

#[test]
fn inlines_nested_modules_and_points_paths_at_the_library() {
    let files = [
        ("demo/src/a.rs", "pub mod b;\n"),
        ("demo/src/a/b/mod.rs", "use common_io::inner::f;\npub fn g() -> u32 { f() }\n"),
        ("common-io/src/lib.rs", "pub mod inner;\nconst N: u32 = 8;\n"),
        ("common-io/src/inner.rs", "pub(crate) fn f() -> u32 { crate::N }\n"),
    ];
    let text = bundled("mod a;\nfn main() { print!(\"{}\", a::b::g()) }\n", &files).unwrap();
    assert_eq!(output(&text), "8");
}

#[test]
fn every_way_to_name_the_library_works_in_any_module() {
    for (import, path) in [
        ("", "common_io"),
        ("", "r#common_io"),
        ("use common_io::{self};", "common_io"),
        ("use common_io;", "common_io"),
        ("use common_io as io;", "self::io"),
        ("pub use common_io as io;", "io"),
        ("use {common_io as io, std::convert};", "convert::identity(0) + io"),
        ("use {{common_io::{self as io}}};", "io"),
        ("mod r#in { pub use common_io::*; }", "r#in"),
    ] {
        let body =
            format!("#[allow(unused_imports)] {import} pub fn f() -> u32 {{ {path}::seven() }}");
        let main = format!("mod a; mod b {{ {body} }} {body} fn main() {{ print!(\"{{}}\", a::f() + b::f() + f()) }}");
        assert_eq!(output(&bundled(&main, &[("demo/src/a.rs", &body)]).unwrap()), "21");
    }
}

#[test]
fn a_macro_may_name_the_library_for_a_module_that_comes_before_it() {
    let main = "mod a { pub fn f() -> u32 { crate::seven!() } }\n\
                #[macro_export] macro_rules! seven { () => { common_io::seven() } }\n\
                fn main() { print!(\"{}\", a::f()) }";
    assert_eq!(output(&bundled(main, &[]).unwrap()), "7");
}

#[test]
fn the_library_may_name_its_own_root() {
    let library = "use crate as me;\nconst N: u32 = 3;\nmacro_rules! n { () => { $crate::N } }\n\
                   pub fn six() -> u32 { me::N + n!() }";
    let main = "fn main() { print!(\"{}\", common_io::six()) }";
    assert_eq!(output(&bundled(main, &[(LIBRARY.0, library)]).unwrap()), "6");
}

#[test]
fn a_tab_is_skipped_only_after_a_backslash_that_ends_a_line() {
    let main = "fn main() { print!(\"a\\\n\t \tb\t\\\\\n\tc{:?}\", b\"\\\n\t\\t\t\") }";
    assert_eq!(output(&bundled(main, &[]).unwrap()), "ab\t\\\n\tc[9, 9]");
}

#[test]
fn crlf_and_a_byte_order_mark_change_nothing() {
    let main = "// note\nfn main() {\n    print!(\"a\nb\");\n}\n";
    let windows = format!("\u{feff}{}", main.replace('\n', "\r\n"));
    assert_eq!(bundled(&windows, &[]).unwrap(), bundled(main, &[]).unwrap());
}

#[test]
fn a_last_line_may_be_a_comment_with_no_newline() {
    let files = [("demo/src/a.rs", "pub const N: u8 = 1; // one"), (LIBRARY.0, "// empty")];
    let text = bundled("mod a;\nfn main() { print!(\"{}\", a::N) } // end", &files).unwrap();
    assert_eq!(output(&text), "1");
}

#[test]
fn backslashes_tabs_and_multi_byte_text_keep_their_meaning() {
    let main = "// Щёлк → да\nfn main() {\n\tlet s: &'static str = \"я\\\\\\\"\t😀\";\n\
                print!(\"{}{}{}{}{}\", s, 'ж', '\\'', '\"', r#\"\\\"mod y;\"#) }";
    let text = bundled(main, &[]).unwrap();
    assert_eq!(output(&text), "я\\\"\t😀ж'\"\\\"mod y;");
    assert!(text.contains("// Shchyolk \\u{2192} da"));
}

#[test]
fn strings_and_comments_are_not_code() {
    let main = "// mod y;\n/* /* */\nmod y;\n*/\nfn main() { print!(\"\nmod y;\n#[cfg(test)] common_io::x\") }";
    assert_eq!(output(&bundled(main, &[]).unwrap()), "\nmod y;\n#[cfg(test)] common_io::x");
}

#[test]
fn a_local_name_may_equal_a_crate_name() {
    let main = "fn main() { let (common_io, demo) = (common_io::seven(), 1); \
                print!(\"{}\", common_io + demo) }";
    assert_eq!(output(&bundled(main, &[]).unwrap()), "8");
}

#[test]
fn test_code_goes_with_its_comments_and_nothing_else_does() {
    let main = "//! Kept.\n/// Gone.\n#[cfg(test)]\nmod gone;\n#[cfg(test)]\nuse gone::{a, b};\n\
                #[inline]\n#[cfg(test)]\nfn gone(_: [u8; 2]) { \"}\"; }\n\
                /// Also kept.\nfn main() { print!(\"ok\") }\n#[cfg(test)]\nmod tests { fn gone() {} }";
    let text = bundled(main, &[]).unwrap();
    assert_eq!(output(&text), "ok");
    assert!(text.contains("//! Kept.\n/// Also kept.\nfn main"), "{text}");
    assert!(!text.to_lowercase().contains("gone"));
}

#[test]
fn what_is_not_supported_is_refused_with_its_file_and_line() {
    for code in [
        "#[path = \"x.rs\"] mod x;",
        "const S: &str = include_str!(\"x\");",
        "const S: &str = env!(\"HOME\");",
        "extern crate common_io;",
        "use ::common_io::seven;",
        "use ::r#common_io::seven;",
        "use ::{common_io::seven};",
        "use std::io as common_io;",
        "mod common_io {}",
        "mod inlined_crates {}",
        "const N: u32 = line![];",
        "const S: [&str; 2] = [\"я\", stringify!(x)];",
        "const S: &str = r\"\t\";",
        "fn f<'я>() {}",
        "mod missing;",
        "mod outer { mod a; }",
        "struct S { #[cfg(test)] field: u8 }",
        "struct S { #[cfg(test)] pub field: u8 }",
        "#[cfg(all(test, unix))] fn f() {}",
        "#![cfg(test)]",
        "fn имя() {}",
        "const S: &str = r\"я\";",
        "const S: &str = \"open;",
        "/* open",
    ] {
        let file = format!("\n{code}\n");
        let error = bundled("mod a;", &[("demo/src/a.rs", &file)]).unwrap_err();
        assert!(error.starts_with("demo/src/a.rs:2: "), "{code}: {error}");
    }
}

#[test]
fn so_are_an_exported_macro_of_the_library_and_a_renamed_dependency() {
    for (file, text) in [
        (LIBRARY.0, "\n#[macro_export] macro_rules! m { () => {} }"),
        ("demo/Cargo.toml", "[dependencies]\nio = { package = \"common-io\", path = \"..\" }"),
        ("Cargo.toml", "[workspace.dependencies.io]\npackage = 'common-io'"),
    ] {
        let error = bundled("fn main() {}", &[(file, text)]).unwrap_err();
        assert!(error.starts_with(&format!("{file}:2: ")), "{error}");
    }
}

#[test]
fn the_stored_file_comes_back_and_never_looks_newer_than_its_sources() {
    let root = workspace("fn main() {}", &[]);
    let (text, sources) = bundle(root.path(), "demo").unwrap();
    let target = root.path().join("dist/demo.rs");
    let modified = |path: &PathBuf| path.metadata().unwrap().modified().unwrap();
    store(&target, &text, &sources).unwrap();
    assert_eq!(fs::read_to_string(&target).unwrap(), text);
    assert_eq!(Some(modified(&target)), sources.iter().map(modified).max());

    let checked_out = text.replace('\n', "\r\n");
    fs::write(&target, &checked_out).unwrap();
    store(&target, &text, &sources).unwrap();
    assert_eq!(fs::read_to_string(&target).unwrap(), checked_out, "a current file is left alone");
    fs::write(&target, "stale").unwrap();
    store(&target, &text, &sources).unwrap();
    assert_eq!(fs::read_to_string(&target).unwrap(), text);
}
