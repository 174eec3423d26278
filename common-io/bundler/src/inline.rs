//! Expands a source file and its modules into one text.

use crate::ascii;
use crate::lexer::{tokenize, Kind, Token};
use std::fs;
use std::path::{Path, PathBuf};

const ITEM_KEYWORDS: [&str; 10] =
    ["mod", "use", "fn", "impl", "const", "static", "struct", "enum", "trait", "type"];

#[derive(Clone, Copy, PartialEq)]
pub enum Crate {
    Solver,
    Library,
}

pub struct Inliner<'a> {
    pub root: &'a Path,
    pub sources: Vec<PathBuf>,
    /// The expanded solver. A `pub mod` of the library goes in only if this names it.
    pub solver: String,
}

impl Inliner<'_> {
    /// `file` is a path from the workspace root, with forward slashes.
    pub fn expand(&mut self, file: &str, owner: Crate) -> Result<String, String> {
        let path = self.root.join(file);
        let source = fs::read_to_string(&path).map_err(|error| format!("{file}: {error}"))?;
        self.sources.push(path);
        let source = source.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let tokens = tokenize(&source)
            .map_err(|line| format!("{file}:{line}: a comment or a literal never ends"))?;

        let mut output = String::new();
        // Where the comments and attributes of the current item begin in `output`.
        let mut item_start = 0;
        let (mut at, mut depth, mut previous) = (0, 0, "");
        while let Some(&token) = tokens.get(at) {
            let refuse = |what: &str| format!("{file}:{}: {what} is not supported", token.line);
            let spelled = ascii::spell(token);
            let mut text = spelled.ok_or_else(|| refuse("a tab or non-ASCII text here"))?;
            let mut length = 1;
            let ahead = || code(&tokens[at..]).map(|(_, text)| text).take(8).collect::<Vec<_>>();
            let item =
                || item_length(&tokens[at..]).ok_or_else(|| refuse("`cfg` on a part of an item"));
            match if token.kind == Kind::Code { ahead() } else { Vec::new() }[..] {
                ["#", "[", "cfg", "(", "test", ")", "]", _] => {
                    at += item()?;
                    output.truncate(item_start);
                    continue;
                }
                ["#", "[", "cfg", "(", "all" | "any", "(", "test", _] => {
                    return Err(refuse("`test` in a compound `cfg`"));
                }
                ["pub", "mod", name, ";", ..] if owner == Crate::Library && !self.is_used(name) => {
                    at += item()?;
                    output.truncate(item_start);
                    continue;
                }
                ["mod", "common_io", ..] => return Err(refuse("a module named `common_io`")),
                ["mod", _, ";", ..] if depth > 0 => return Err(refuse("`mod x;` inside braces")),
                ["mod", name, ";", ..] => {
                    let child = self.module_file(file, name);
                    let child = child.ok_or_else(|| refuse("a module without a file"))?;
                    text =
                        format!("mod {name} {{\n{}}} // mod {name}\n", self.expand(&child, owner)?);
                    length = item()?;
                }
                ["#", "[", "path", ..] => return Err(refuse("`#[path]`")),
                ["#", "!", "[", "cfg", ..] => return Err(refuse("`#![cfg]`")),
                ["extern", "crate", ..] => return Err(refuse("`extern crate`")),
                [name @ ("include" | "include_str" | "include_bytes" | "env"), "!", "(", ..] => {
                    return Err(refuse(&format!("`{name}!`")));
                }
                ["common_io", ..] if previous == "::" => return Err(refuse("`::common_io`")),
                ["common_io", "::", ..] if previous != "." => text.insert_str(0, "crate::"),
                ["common_io", ..] if previous == "use" => text.insert_str(0, "crate::"),
                ["crate", "::", ..] if owner == Crate::Library => text += "::common_io",
                ["{", ..] => depth += 1,
                ["}", ..] => depth -= 1,
                _ => {}
            }
            output += &text;
            at += length;
            if token.kind == Kind::Code {
                previous = tokens[at - 1].text;
            }
            if ["{", "}", ";"].contains(&tokens[at - 1].text) || token.text.starts_with("//!") {
                item_start = output.len();
            }
        }
        // The last line may be a comment, which would swallow a closing brace.
        Ok(output.trim_end().to_string() + "\n")
    }

    fn is_used(&self, module: &str) -> bool {
        let tokens = tokenize(&self.solver).unwrap_or_default();
        tokens.iter().any(|token| token.kind == Kind::Code && token.text == module)
    }

    fn module_file(&self, parent: &str, name: &str) -> Option<String> {
        let roots = ["/main.rs", "/lib.rs", "/mod.rs", ".rs"];
        let folder = roots.iter().find_map(|ending| parent.strip_suffix(ending))?;
        let files = [format!("{folder}/{name}.rs"), format!("{folder}/{name}/mod.rs")];
        files.into_iter().find(|file| self.root.join(file).is_file())
    }
}

/// The code tokens, each with its position.
fn code<'a>(tokens: &'a [Token]) -> impl Iterator<Item = (usize, &'a str)> {
    let numbered = tokens.iter().enumerate();
    numbered.filter(|(_, token)| token.kind == Kind::Code).map(|(at, token)| (at, token.text))
}

/// How many tokens the item at the front takes, up to a semicolon or a closing brace.
/// `None` for a field, an expression or anything else that does not start like an item.
fn item_length(tokens: &[Token]) -> Option<usize> {
    let (mut depth, mut is_item) = (0, false);
    let mut code = code(tokens).peekable();
    while let Some((at, text)) = code.next() {
        is_item |= depth == 0 && ITEM_KEYWORDS.contains(&text);
        depth += i32::from(["(", "[", "{"].contains(&text));
        depth -= i32::from([")", "]", "}"].contains(&text));
        let goes_on = matches!(code.peek(), Some((_, ";" | "." | "else")));
        if depth == 0 && (text == ";" || text == "}" && !goes_on || text == ":" && !is_item) {
            return is_item.then_some(at + 1);
        }
    }
    None
}
