//! The dialects of Pascal.

use crate::text::pattern;

/// Turns the usual preambles of Delphi, Lazarus and Turbo Pascal into what Free Pascal takes.
pub fn adapt(source: &str) -> String {
    let mut text = source.to_string();
    let prefixed_unit = pattern(
        r"(?i)\bSystem\.(SysUtils|Math|Classes|StrUtils|DateUtils|Types|Variants|Character|Contnrs|Generics)\b",
    );
    let names_a_mode = pattern(r"(?i)(\{|\(\*)\$mode\s").is_match(&text);
    if prefixed_unit.is_match(&text) && !names_a_mode {
        text.insert_str(0, "{$mode delphi}");
    }
    text = prefixed_unit.replace_all(&text, "$1").into();

    let mut replace = |old: &str, new: &str| text = pattern(old).replace_all(&text, new).into();
    // The resource file of `{$R *.res}` holds only an icon.
    replace(r"(?i)(\{|\(\*)\$R +[^})\n]*\.res'? *(\}|\*\))", "");
    // The stack checks of `{$S+}` know of 4 MiB only. The judge's own limit takes their place.
    replace(r"(?i)((?:\{|\(\*)\$(?:[a-z][-+\d]+, *)*S)\+", "$1-");
    replace(r"(?i)((?:\{|\(\*)\$STACKCHECKS +)ON", "${1}OFF");
    text
}

pub const ABC_NET_ADVICE: &str =
    "This looks like PascalABC.NET, which is another language than Free Pascal. Compile it with\n\
     its own compiler, and test my.exe with --run 'mono {source}'.";

/// Whether a source that Free Pascal has refused is plainly in PascalABC.NET.
pub fn is_abc_net(source: &str) -> bool {
    let strings_and_comments = pattern(r"'[^'\n]*'|//.*|\{[^}]*\}|(?s:\(\*.*?\*\))");
    let code = strings_and_comments.replace_all(source, "");
    let marks = concat!(
        // A program with no `begin`.
        r"(?im)^\s*##",
        // Its library.
        r"|\b(Read(ln|Arr|Seq|Matr)?(Integer|Real|Int64|BigInteger)\d?|Println)\b",
        // Its syntax.
        r"|\bforeach\b|\bfor\s+var\b|\bvar\s+\(|\bvar\s+\w+\s*:=|:=\s*new\s+\w",
    );
    // A new Delphi has `for var` too.
    let is_delphi = pattern(r"(?i)\{\$APPTYPE|\bSysUtils\b").is_match(source);
    pattern(marks).is_match(&code) && !is_delphi
}
