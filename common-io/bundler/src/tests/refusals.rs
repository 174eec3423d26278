//! Code that the bundler refuses.

use super::{bundled, Source, LIBRARY};
use indoc::indoc;

fn assert_is_refused_at_line_2(main: &str, source: Source) {
    let place = format!("{}:2: ", source.path);
    let text = source.text;
    let error = bundled(main, &[source]).unwrap_err();
    assert!(error.starts_with(&place), "{text}: {error}");
}

#[test]
fn what_is_not_supported_is_refused_with_its_file_and_line() {
    for code in [
        r#"#[path = "x.rs"] mod x;"#,
        r#"const S: &str = include_str!("x");"#,
        r#"const S: &str = env!("HOME");"#,
        "extern crate common_io;",
        "use ::common_io::seven;",
        "use ::r#common_io::seven;",
        "use ::{common_io::seven};",
        "use std::io as common_io;",
        "mod common_io {}",
        "mod inlined_crates {}",
        "const N: u32 = line![];",
        r#"const S: [&str; 2] = ["я", stringify!(x)];"#,
        "const S: &str = r\"\t\";",
        "fn f<'я>() {}",
        "mod missing;",
        "mod outer { mod a; }",
        "struct S { #[cfg(test)] field: u8 }",
        "struct S { #[cfg(test)] pub field: u8 }",
        "#[cfg(all(test, unix))] fn f() {}",
        "#![cfg(test)]",
        "#[cfg(any(unix, submission))] fn f() {}",
        "#[cfg(not(any(submission, unix)))] fn f() {}",
        "#[cfg_attr(submission, inline)] fn f() {}",
        "const B: bool = cfg!(submission);",
        "fn имя() {}",
        r#"const S: &str = r"я";"#,
        r#"const S: &str = "open;"#,
        "/* open",
    ] {
        let text = &format!("\n{code}\n");
        assert_is_refused_at_line_2("mod a;", Source { path: "demo/src/a.rs", text });
    }
}

#[test]
fn an_exported_macro_of_the_library_is_refused() {
    let text = "\n#[macro_export] macro_rules! m { () => {} }";
    assert_is_refused_at_line_2("fn main() {}", Source { path: LIBRARY, text });
}

#[test]
fn a_renamed_dependency_is_refused() {
    let of_the_solver = indoc! {r#"
        [dependencies]
        io = { package = "common-io", path = ".." }
    "#};
    let of_the_workspace = indoc! {"
        [workspace.dependencies.io]
        package = 'common-io'
    "};
    assert_is_refused_at_line_2(
        "fn main() {}",
        Source { path: "demo/Cargo.toml", text: of_the_solver },
    );
    assert_is_refused_at_line_2(
        "fn main() {}",
        Source { path: "Cargo.toml", text: of_the_workspace },
    );
}
