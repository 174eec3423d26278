//! Where items and blocks begin and end in a list of tokens.

use crate::lexer::{Kind, Token};

const ITEM_KEYWORDS: [&str; 10] =
    ["mod", "use", "fn", "impl", "const", "static", "struct", "enum", "trait", "type"];

/// The code tokens, each with its position.
pub fn code<'a>(tokens: &'a [Token]) -> impl DoubleEndedIterator<Item = (usize, &'a str)> {
    let numbered = tokens.iter().enumerate();
    numbered.filter(|(_, token)| token.kind == Kind::Code).map(|(at, token)| (at, token.text))
}

/// How many tokens the item at the front takes, up to a semicolon or a closing brace.
/// `None` for a field, an expression or anything else that does not start like an item.
pub fn item_length(tokens: &[Token]) -> Option<usize> {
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

/// Whether a brace after these tokens opens a module, named as `x`, `r#x` or in a macro `$x`.
pub fn opens_module(before: &[Token]) -> bool {
    let backwards: Vec<_> = code(before).rev().map(|(_, text)| text).take(4).collect();
    matches!(backwards[..], [_, "mod", ..] | [_, "$", "mod", ..] | [_, "#", "r", "mod"])
}

/// How many tokens the braces at the front take. `None` if they never close.
pub fn block_length(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0;
    code(tokens).find_map(|(at, text)| {
        depth += i32::from(text == "{") - i32::from(text == "}");
        (depth == 0).then_some(at + 1)
    })
}
