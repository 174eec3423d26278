//! What a file's path says of it.
//!
//! One rule serves every layout: a word such as `in`, `input`, `out` or `ans` gives a file its role,
//! and the path without that word names the test. The word may be the ending, a folder, or a part
//! of the file's name, and a last `.txt` does not count.

/// They come in the order in which they are trusted: beside an `.ans`, an `.out` is usually what
/// some solution once printed.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub enum Role {
    In,
    Dat,
    /// A number with no word, such as `01` or `test1.txt`. It is an input if it has an answer.
    Bare,
    Ans,
    Out,
    /// The ending `.a`.
    A,
}

impl Role {
    pub fn is_answer(self) -> bool {
        matches!(self, Role::Ans | Role::Out | Role::A)
    }
}

pub enum Meaning {
    Part {
        role: Role,
        test: String,
    },
    /// It looks like a part of a test, but is not taken for one.
    Doubtful {
        why: &'static str,
    },
    Other,
}

const SEPARATORS: [char; 4] = ['.', '_', '-', ' '];
const ARCHIVES: [&str; 6] = ["zip", "rar", "7z", "tar", "gz", "tgz"];
/// Our own exports hold such sources as `sums_in_32_bits.rs`.
const SOURCES: [&str; 3] = ["rs", "cpp", "h"];

pub fn meaning(path: &[String]) -> Meaning {
    let Some((name, folders)) = path.split_last() else { return Meaning::Other };
    // macOS leaves one of these beside each file.
    if name.starts_with("._") {
        return Meaning::Other;
    }
    let (stem, ending) = split(name);
    let without_txt = if ending == "txt" { stem } else { name };
    if let Some(tagged) = role_in_ending(without_txt) {
        return part_of_a_test(tagged, path);
    }
    if ARCHIVES.contains(&ending.as_str()) {
        return Meaning::Doubtful { why: "an archive among the tests is not opened" };
    }

    let in_name = role_in_name(without_txt);
    let of_folder = folders.iter().rev().find_map(|folder| role_of_word(folder));
    let has_plain_ending = ending == "txt" || ending.bytes().all(|byte| byte.is_ascii_digit());
    let is_numbered = has_plain_ending && without_txt.contains(|c: char| c.is_ascii_digit());
    let looks_like_a_test = in_name.is_some() || of_folder.is_some() || is_numbered;
    if !looks_like_a_test || SOURCES.contains(&ending.as_str()) {
        return Meaning::Other;
    }
    if !has_plain_ending {
        return Meaning::Doubtful { why: "a test has no such ending" };
    }
    let whole_name = Tagged { role: of_folder.unwrap_or(Role::Bare), rest: without_txt.into() };
    part_of_a_test(in_name.unwrap_or(whole_name), path)
}

/// A name that has a role.
struct Tagged {
    role: Role,
    /// The name without the role's word.
    rest: String,
}

fn part_of_a_test(file: Tagged, path: &[String]) -> Meaning {
    if path.iter().any(|name| name.starts_with('.')) {
        return Meaning::Doubtful { why: "it is hidden" };
    }
    let mut names = Vec::new();
    for folder in &path[..path.len() - 1] {
        match role_in_name(folder) {
            Some(tagged) => names.push(tagged.rest),
            None => names.push(folder.clone()),
        }
    }
    names.push(file.rest);
    names.retain(|name| !name.is_empty());
    Meaning::Part { role: file.role, test: names.join("/") }
}

fn role_of_word(word: &str) -> Option<Role> {
    match word.to_lowercase().as_str() {
        "in" | "inp" | "input" | "inputs" => Some(Role::In),
        "dat" => Some(Role::Dat),
        "ans" | "answer" | "answers" => Some(Role::Ans),
        "out" | "output" | "outputs" => Some(Role::Out),
        _ => None,
    }
}

fn role_in_ending(name: &str) -> Option<Tagged> {
    let (stem, ending) = split(name);
    let role = if ending == "a" { Role::A } else { role_of_word(&ending)? };
    Some(Tagged { role, rest: stem.into() })
}

/// That of the last word that has one.
fn role_in_name(name: &str) -> Option<Tagged> {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let mut before_word = name;
    while !before_word.is_empty() {
        let through_word = before_word.trim_end_matches(|c| !is_letter(c));
        before_word = through_word.trim_end_matches(is_letter);
        let word = &through_word[before_word.len()..];
        if let Some(role) = role_of_word(word) {
            let after_word = &name[through_word.len()..];
            let rest = [before_word.trim_end_matches(SEPARATORS), after_word].concat();
            return Some(Tagged { role, rest: rest.trim_matches(SEPARATORS).into() });
        }
    }
    None
}

/// The stem, and the ending in lower case.
fn split(name: &str) -> (&str, String) {
    let (stem, ending) = name.rsplit_once('.').unwrap_or((name, ""));
    (stem, ending.to_lowercase())
}
