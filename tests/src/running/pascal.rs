//! The dialects of Pascal, and its run-time errors.

use super::pattern;

/// Turns the usual preambles of Delphi, Lazarus and Turbo Pascal into what Free Pascal takes.
pub fn adapt(source: &[u8]) -> Vec<u8> {
    // A byte is a character here, so any encoding comes through.
    let mut text: String = source.iter().map(|&byte| char::from(byte)).collect();
    let units = r"(?i)\bSystem\.(SysUtils|Math|Classes|StrUtils|DateUtils|Types|Variants|Character|Contnrs|Generics)\b";
    if pattern(units).is_match(&text) && !pattern(r"(?i)(\{|\(\*)\$mode\s").is_match(&text) {
        text = pattern("^(?:\u{ef}\u{bb}\u{bf})?").replace(&text, "${0}{$$mode delphi}").into();
    }
    for (old, new) in [
        (units, "$1"),
        // A resource file holds only an icon.
        (r"(?i)(\{|\(\*)\$R +[^})\n]*\.res'? *(\}|\*\))", ""),
        // Stack checks know of 4 MiB only. The judge's own limit takes their place.
        (r"(?i)((?:\{|\(\*)\$(?:[a-z][-+\d]+, *)*S)\+", "$1-"),
        (r"(?i)((?:\{|\(\*)\$STACKCHECKS +)ON", "${1}OFF"),
    ] {
        text = pattern(old).replace_all(&text, new).into();
    }
    text.chars().map(|byte| byte as u8).collect()
}

/// For a source that Free Pascal has refused: a few lines, if it is plainly in another language.
pub fn other_language(source: &str) -> Option<&'static str> {
    let code = pattern(r"'[^'\n]*'|//.*|\{[^}]*\}|(?s:\(\*.*?\*\))").replace_all(source, "");
    let marks = r"(?im)^\s*##|\b(Read(ln|Arr|Seq|Matr)?(Integer|Real|Int64|BigInteger)\d?|Println|foreach)\b|\bfor\s+var\b|\bvar\s+\(|\bvar\s+\w+\s*:=|:=\s*new\s+\w";
    let is_delphi = pattern(r"(?i)\{\$APPTYPE|\bSysUtils\b").is_match(source);
    (pattern(marks).is_match(&code) && !is_delphi).then_some(
        "This looks like PascalABC.NET, which is another language than Free Pascal. Compile it with\n\
         its own compiler, and test my.exe with --run 'mono {source}'.",
    )
}

pub fn error_name(code: i32) -> Option<&'static str> {
    Some(match code {
        2 => "a file that is not found",
        100 => "reading past the end of a file",
        102..=105 => "a file that is not open",
        106 => "an invalid number in the input",
        200 => "a division by zero",
        201 => "a range check error",
        202 => "a stack overflow",
        203 => "a heap overflow",
        204 => "an invalid pointer operation",
        205 => "a floating-point overflow",
        207 => "an invalid floating-point operation",
        208 => "a floating-point division by zero",
        215 => "an arithmetic overflow",
        216 => "an access violation: usually an index out of bounds, or a nil pointer",
        217 => "an unhandled exception",
        227 => "a failed assertion",
        _ => return None,
    })
}
