//! Spells a token in ASCII without tabs, which is all that some judges accept.

use crate::lexer::{Kind, Token};

const RUSSIAN: &str = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
const LATIN: &str = "a b v g d e yo zh z i y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya";

/// `None` for a name or a raw string that has no such spelling.
pub fn spell(token: Token) -> Option<String> {
    let spell_char = |c: char| match token.kind {
        _ if c.is_ascii() && c != '\t' => Some(c.to_string()),
        Kind::Literal => Some(c.escape_default().to_string()),
        Kind::Blank | Kind::Comment if c.is_whitespace() => Some("    ".to_string()),
        Kind::Comment => Some(transliterate(c).unwrap_or_else(|| c.escape_unicode().to_string())),
        _ => None,
    };
    let text = if token.kind == Kind::Literal { untab_gaps(token.text) } else { token.text.into() };
    text.chars().map(spell_char).collect()
}

/// A string skips the blanks after a backslash that ends a line, but would not skip a `\t`.
fn untab_gaps(literal: &str) -> String {
    let (mut is_escaped, mut in_gap) = (false, false);
    let untab = |c: char| {
        in_gap = (is_escaped && c == '\n') || (in_gap && matches!(c, ' ' | '\t' | '\n' | '\r'));
        is_escaped = !is_escaped && c == '\\';
        if in_gap && c == '\t' {
            ' '
        } else {
            c
        }
    };
    literal.chars().map(untab).collect()
}

fn transliterate(letter: char) -> Option<String> {
    let lower = letter.to_lowercase().next()?;
    let (_, latin) = RUSSIAN.chars().zip(LATIN.split(' ')).find(|pair| pair.0 == lower)?;
    let (first, rest) = latin.split_at(1);
    Some(if letter == lower { latin.to_string() } else { first.to_uppercase() + rest })
}
