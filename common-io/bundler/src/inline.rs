//! Expands a source file and its modules into one text.

use crate::crates::{Crate, LIBRARY_HOME};
use crate::items::{block_length, code, item_length, opens_module};
use crate::lexer::{tokenize, Kind, Token};
use crate::{ascii, unsupported};
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

pub struct Inliner<'a> {
    root: &'a Path,
    pub sources: BTreeSet<PathBuf>,
    /// A macro may name the library in a module that does not.
    has_macros: bool,
    /// Whether the program may print its own tokens, whose spelling then matters.
    quotes_itself: bool,
}

impl<'a> Inliner<'a> {
    pub fn new(root: &'a Path) -> Self {
        Inliner { root, sources: BTreeSet::new(), has_macros: false, quotes_itself: false }
    }

    /// `file` is a path from the workspace root, with forward slashes.
    pub fn expand(&mut self, file: &str, owner: Crate) -> Result<String, String> {
        let path = self.root.join(file);
        let source = fs::read_to_string(&path).map_err(|error| format!("{file}: {error}"))?;
        self.sources.insert(path);
        let source = source.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        if source.strip_prefix("#!").is_some_and(|rest| !rest.trim_start().starts_with('[')) {
            return Err(format!("{file}:1: a `#!` line is not supported"));
        }
        let tokens = tokenize(&source)
            .map_err(|line| format!("{file}:{line}: a comment or a literal never ends"))?;
        self.module(&tokens, file, owner, false)
    }

    /// The body of a module: a whole file, or what an inline module has between its braces.
    fn module(
        &mut self,
        tokens: &[Token],
        file: &str,
        owner: Crate,
        is_inline: bool,
    ) -> Result<String, String> {
        let mut output = String::new();
        // Where the comments and attributes of the current item begin in `output`.
        let mut item_start = 0;
        let (mut at, mut depth, mut previous, mut names_library) = (0, 0, "", false);
        while let Some(&token) = tokens.get(at) {
            let refuse = |what: &str| format!("{file}:{}: {what} is not supported", token.line);
            let spelled = self.spell(token);
            let mut text = spelled.ok_or_else(|| refuse("a tab or non-ASCII text here"))?;
            let mut length = 1;
            let sight = if token.kind == Kind::Code { 8 } else { 0 };
            let ahead: Vec<_> = code(&tokens[at..]).map(|(_, text)| text).take(sight).collect();
            if let Some(what) = unsupported::construct(previous, &ahead, owner) {
                return Err(refuse(&what));
            }
            let item =
                || item_length(&tokens[at..]).ok_or_else(|| refuse("`cfg` on a part of an item"));
            match ahead[..] {
                ["#", "[", "cfg", "(", "test", ")", "]", _]
                | ["#", "[", "cfg", "(", "not", "(", "submission", ")"] => {
                    at += item()?;
                    output.truncate(item_start);
                    continue;
                }
                // The item stays. Its condition goes, since no judge would set it.
                ["#", "[", "cfg", "(", "submission", ")", "]", _] => {
                    const TOKENS_OF_THE_CONDITION: usize = 7;
                    let first_of_the_item = code(&tokens[at..]).nth(TOKENS_OF_THE_CONDITION);
                    at += first_of_the_item.map_or(0, |(offset, _token)| offset);
                    continue;
                }
                ["mod", _, ";", ..] if is_inline || depth > 0 => {
                    return Err(refuse("`mod x;` inside braces"));
                }
                ["mod", name, ";", ..] => {
                    let child = self.module_file(file, name);
                    let child = child.ok_or_else(|| refuse("a module without a file"))?;
                    let body = self.expand(&child, owner)?;
                    text = format!("mod {name} {{\n{body}}} // mod {name}\n");
                    length = item()?;
                }
                ["{", ..] if opens_module(&tokens[..at]) => {
                    length = block_length(&tokens[at..]).ok_or_else(|| refuse("an open brace"))?;
                    let body = self.module(&tokens[at + 1..at + length - 1], file, owner, true)?;
                    text = format!("{{{body}}}");
                }
                ["crate", "::" | "as", ..] if owner == Crate::Library => {
                    text = format!("crate::{LIBRARY_HOME}::common_io");
                }
                ["common_io", ..] => names_library = true,
                ["macro_rules", ..] => self.has_macros = true,
                ["stringify", ..] | ["doc", "=", "$", ..] => self.quotes_itself = true,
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
        output = output.trim_end().to_string() + "\n";
        // In edition 2015 every import starts from the root.
        let is_root = !is_inline && file.ends_with("/src/main.rs");
        if owner == Crate::Solver && (names_library || is_root || self.has_macros) {
            output += &format!("\n#[allow(unused_imports)]\npub use crate::{LIBRARY_HOME}::*;\n");
        }
        Ok(output)
    }

    fn spell(&self, token: Token) -> Option<String> {
        let is_doc = ["///", "/**", "//!", "/*!"].iter().any(|mark| token.text.starts_with(mark));
        let must_stay = self.quotes_itself && (token.kind == Kind::Literal || is_doc);
        ascii::spell(token).filter(|text| !must_stay || text == token.text)
    }

    fn module_file(&self, parent: &str, name: &str) -> Option<String> {
        let roots = ["/main.rs", "/lib.rs", "/mod.rs", ".rs"];
        let folder = roots.iter().find_map(|ending| parent.strip_suffix(ending))?;
        let files = [format!("{folder}/{name}.rs"), format!("{folder}/{name}/mod.rs")];
        files.into_iter().find(|file| self.root.join(file).is_file())
    }
}
