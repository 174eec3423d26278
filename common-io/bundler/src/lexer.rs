//! Just enough of Rust's lexical grammar to tell code from comments and literals.

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Blank,
    Comment,
    /// A string or a character.
    Literal,
    RawString,
    /// A word, `::`, or one other character.
    Code,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub line: usize,
}

/// Tokens that add up to `source`, or the line of a comment or literal that never ends.
pub fn tokenize(source: &str) -> Result<Vec<Token<'_>>, usize> {
    let (mut tokens, mut rest, mut line) = (Vec::new(), source, 1);
    while !rest.is_empty() {
        let (kind, length) = first_token(rest).ok_or(line)?;
        let (text, after) = rest.split_at(length);
        tokens.push(Token { kind, text, line });
        line += text.matches('\n').count();
        rest = after;
    }
    Ok(tokens)
}

fn first_token(text: &str) -> Option<(Kind, usize)> {
    let run = |part: fn(char) -> bool| text.find(|c| !part(c)).unwrap_or(text.len());
    let mut chars = text.chars();
    Some(match (chars.next()?, chars.next(), chars.next()) {
        ('/', Some('/'), _) => (Kind::Comment, run(|c| c != '\n')),
        ('/', Some('*'), _) => (Kind::Comment, block_comment_length(text)?),
        (':', Some(':'), _) => (Kind::Code, 2),
        // Any other apostrophe opens a lifetime.
        ('"', ..) | ('\'', Some('\\'), _) | ('\'', _, Some('\'')) => {
            (Kind::Literal, literal_length(text)?)
        }
        (first, ..) if first.is_whitespace() => (Kind::Blank, run(char::is_whitespace)),
        (first, ..) => {
            let word = run(|c| c == '_' || c.is_alphanumeric());
            let hashes = text[word..].bytes().take_while(|&byte| byte == b'#').count();
            match text[word + hashes..].strip_prefix('"') {
                Some(body) if matches!(&text[..word], "r" | "br" | "cr") => {
                    let closing = format!("\"{}", "#".repeat(hashes));
                    (Kind::RawString, word + body.find(&closing)? + 2 * closing.len())
                }
                _ => (Kind::Code, word.max(first.len_utf8())),
            }
        }
    })
}

fn literal_length(text: &str) -> Option<usize> {
    let (bytes, mut at) = (text.as_bytes(), 1);
    while *bytes.get(at)? != bytes[0] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}

fn block_comment_length(text: &str) -> Option<usize> {
    let (mut depth, mut at) = (1, 2);
    while depth > 0 {
        (depth, at) = match text.as_bytes().get(at..at + 2)? {
            b"/*" => (depth + 1, at + 2),
            b"*/" => (depth - 1, at + 2),
            _ => (depth, at + 1),
        };
    }
    Some(at)
}
