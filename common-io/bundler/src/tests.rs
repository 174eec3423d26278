mod refusals;

use super::*;
use indoc::{formatdoc, indoc};
use std::process::Command;
use tempfile::TempDir;

const LIBRARY: &str = "common-io/src/lib.rs";

/// A file of the workspace.
struct Source<'a> {
    path: &'a str,
    text: &'a str,
}

/// A workspace whose solver is `demo`, and whose library has `seven`, unless it is among `others`.
fn workspace(main: &str, others: &[Source]) -> TempDir {
    let root = TempDir::new().unwrap();
    let usual = [
        Source { path: LIBRARY, text: "pub fn seven() -> u32 { 7 }\n" },
        Source { path: "demo/src/main.rs", text: main },
    ];
    for source in usual.iter().chain(others) {
        let path = root.path().join(source.path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, source.text).unwrap();
    }
    root
}

fn bundled(main: &str, others: &[Source]) -> Result<String, String> {
    bundle(workspace(main, others).path(), "demo").map(|(text, _)| text)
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
        let run = Command::new(folder.path().join("demo")).output().unwrap();
        assert!(run.status.success());
        run.stdout
    });
    assert_eq!(old, new);
    String::from_utf8(new).unwrap()
}

#[test]
fn inlines_nested_modules_and_points_paths_at_the_library() {
    let main = indoc! {r#"
        mod a;
        fn main() { print!("{}", a::b::g()) }
    "#};
    let nested = indoc! {"
        use common_io::inner::f;
        pub fn g() -> u32 { f() }
    "};
    let library = indoc! {"
        pub mod inner;
        const N: u32 = 8;
    "};
    let others = [
        Source { path: "demo/src/a.rs", text: "pub mod b;\n" },
        Source { path: "demo/src/a/b/mod.rs", text: nested },
        Source { path: LIBRARY, text: library },
        Source { path: "common-io/src/inner.rs", text: "pub(crate) fn f() -> u32 { crate::N }\n" },
    ];
    assert_eq!(output(&bundled(main, &others).unwrap()), "8");
}

#[test]
fn every_way_to_name_the_library_works_in_any_module() {
    struct Way {
        import: &'static str,
        path: &'static str,
    }
    for Way { import, path } in [
        Way { import: "", path: "common_io" },
        Way { import: "", path: "r#common_io" },
        Way { import: "use common_io::{self};", path: "common_io" },
        Way { import: "use common_io;", path: "common_io" },
        Way { import: "use common_io as io;", path: "self::io" },
        Way { import: "pub use common_io as io;", path: "io" },
        Way { import: "use {common_io as io, std::convert};", path: "convert::identity(0) + io" },
        Way { import: "use {{common_io::{self as io}}};", path: "io" },
        Way { import: "mod r#in { pub use common_io::*; }", path: "r#in" },
    ] {
        let body = formatdoc! {"
            #[allow(unused_imports)] {import}
            pub fn f() -> u32 {{ {path}::seven() }}
        "};
        let main = formatdoc! {r#"
            mod a;
            mod b {{ {body} }}
            {body}
            fn main() {{ print!("{{}}", a::f() + b::f() + f()) }}
        "#};
        let others = [Source { path: "demo/src/a.rs", text: &body }];
        assert_eq!(output(&bundled(&main, &others).unwrap()), "21");
    }
}

#[test]
fn a_macro_may_name_the_library_for_a_module_that_comes_before_it() {
    let main = indoc! {r#"
        mod a { pub fn f() -> u32 { crate::seven!() } }
        #[macro_export] macro_rules! seven { () => { common_io::seven() } }
        fn main() { print!("{}", a::f()) }
    "#};
    assert_eq!(output(&bundled(main, &[]).unwrap()), "7");
}

#[test]
fn the_library_may_name_its_own_root() {
    let library = indoc! {"
        use crate as me;
        const N: u32 = 3;
        macro_rules! n { () => { $crate::N } }
        pub fn six() -> u32 { me::N + n!() }
    "};
    let main = r#"fn main() { print!("{}", common_io::six()) }"#;
    assert_eq!(output(&bundled(main, &[Source { path: LIBRARY, text: library }]).unwrap()), "6");
}

#[test]
fn a_tab_is_skipped_only_after_a_backslash_that_ends_a_line() {
    let main = indoc! {r#"
        fn main() { print!("a\
        <tab> <tab>b<tab>\\
        <tab>c{:?}", b"\
        <tab>\t<tab>") }
    "#};
    let text = bundled(&main.replace("<tab>", "\t"), &[]).unwrap();
    assert_eq!(output(&text), "ab\t\\\n\tc[9, 9]");
}

#[test]
fn crlf_and_a_byte_order_mark_change_nothing() {
    let main = indoc! {r#"
        // note
        fn main() {
            print!("a
        b");
        }
    "#};
    let windows = format!("\u{feff}{}", main.replace('\n', "\r\n"));
    assert_eq!(bundled(&windows, &[]).unwrap(), bundled(main, &[]).unwrap());
}

#[test]
fn a_last_line_may_be_a_comment_with_no_newline() {
    let main = indoc! {r#"
        mod a;
        fn main() { print!("{}", a::N) } // end"#};
    let others = [
        Source { path: "demo/src/a.rs", text: "pub const N: u8 = 1; // one" },
        Source { path: LIBRARY, text: "// empty" },
    ];
    assert_eq!(output(&bundled(main, &others).unwrap()), "1");
}

#[test]
fn backslashes_tabs_and_multi_byte_text_keep_their_meaning() {
    let main = indoc! {r##"
        fn main() {
        <tab>let s: &'static str = "я\\\"<tab>😀";
            print!("{}{}{}{}{}", s, 'ж', '\'', '"', r#"\"mod y;"#)
        }
    "##};
    let text = bundled(&main.replace("<tab>", "\t"), &[]).unwrap();
    assert_eq!(output(&text), "я\\\"\t😀ж'\"\\\"mod y;");
}

#[test]
fn a_comment_is_spelt_in_ascii() {
    let text = bundled("fn main() {} // Щёлк → да", &[]).unwrap();
    assert_eq!(output(&text), "");
    assert!(text.contains(r"// Shchyolk \u{2192} da"));
}

#[test]
fn strings_and_comments_are_not_code() {
    let main = indoc! {r#"
        // mod y;
        /* /* */
        mod y;
        */
        fn main() { print!("
        mod y;
        #[cfg(test)] common_io::x") }
    "#};
    assert_eq!(output(&bundled(main, &[]).unwrap()), "\nmod y;\n#[cfg(test)] common_io::x");
}

#[test]
fn a_local_name_may_equal_a_crate_name() {
    let main = indoc! {r#"
        fn main() {
            let (common_io, demo) = (common_io::seven(), 1);
            print!("{}", common_io + demo)
        }
    "#};
    assert_eq!(output(&bundled(main, &[]).unwrap()), "8");
}

#[test]
fn test_code_goes_with_its_comments_and_nothing_else_does() {
    let main = indoc! {r#"
        //! Kept.
        /// Gone.
        #[cfg(test)]
        mod gone;
        #[cfg(test)]
        use gone::{a, b};
        #[inline]
        #[cfg(test)]
        fn gone(_: [u8; 2]) { "}"; }
        /// Also kept.
        fn main() { print!("ok") }
        #[cfg(test)]
        mod tests { fn gone() {} }"#};
    let text = bundled(main, &[]).unwrap();
    assert_eq!(output(&text), "ok");
    assert!(text.contains("//! Kept.\n/// Also kept.\nfn main"), "{text}");
    assert!(!text.to_lowercase().contains("gone"));
}

#[test]
fn an_item_for_the_submission_stays_and_its_twin_goes() {
    let main = indoc! {r#"
        #[cfg(not(submission))]
        #[clippy::msrv = "1.85"]
        mod gone;
        /// Kept.
        #[cfg(submission)]
        fn main() { print!("ok") }
        /// Gone.
        #[cfg(not(submission))]
        fn main() { gone::main() }"#};
    let text = bundled(main, &[]).unwrap();
    assert_eq!(output(&text), "ok");
    assert!(text.contains("/// Kept.\nfn main"), "{text}");
    assert!(!text.to_lowercase().contains("gone"));
}

#[test]
fn a_missing_file_is_stored_and_never_looks_newer_than_its_sources() {
    let root = workspace("fn main() {}", &[]);
    let (text, sources) = bundle(root.path(), "demo").unwrap();
    let target = root.path().join("dist/demo.rs");
    store(&target, &text, &sources).unwrap();
    assert_eq!(fs::read_to_string(&target).unwrap(), text);
    let modified = |path: &PathBuf| path.metadata().unwrap().modified().unwrap();
    assert_eq!(Some(modified(&target)), sources.iter().map(modified).max());
}

#[test]
fn a_stored_file_is_replaced_just_when_it_is_stale() {
    let root = workspace("fn main() {}", &[]);
    let (text, sources) = bundle(root.path(), "demo").unwrap();
    let target = root.path().join("demo.rs");
    let after_storing_over = |old: &str| {
        fs::write(&target, old).unwrap();
        store(&target, &text, &sources).unwrap();
        fs::read_to_string(&target).unwrap()
    };
    let checked_out_on_windows = text.replace('\n', "\r\n");
    assert_eq!(after_storing_over(&checked_out_on_windows), checked_out_on_windows);
    assert_eq!(after_storing_over("stale"), text);
}
