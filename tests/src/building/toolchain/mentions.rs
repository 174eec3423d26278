//! The programs and files that a text names, be it a user's command or a compiler's log.

use crate::text::pattern;
use std::path::PathBuf;

/// They part the commands of a script, an option from its value, and the items of a list.
const SEPARATORS: [char; 10] = [';', '&', '|', '<', '>', '(', ')', '=', ':', ','];

/// Every way to read a part of the text as a name: the whole, its words, and the words of those.
pub fn names(text: &str) -> Vec<String> {
    let mut names = vec![text.to_string()];
    names.extend(text.split(SEPARATORS).map(String::from));
    for word in shlex::Shlex::new(text).filter(|word| word != text) {
        names.extend(self::names(&word));
    }
    names
}

/// The files and folders that it names by their full paths, also after such an option as `-I`.
pub fn paths(text: &str) -> Vec<PathBuf> {
    let option = pattern(r"^(-\w+|@)");
    let mut paths = Vec::new();
    for name in names(text) {
        let path = PathBuf::from(option.replace(&name, "").as_ref());
        // Such a path as `/dev/stdin` would lead to a file of the judge's own.
        let is_a_stream = path.starts_with("/dev") || path.starts_with("/proc");
        if path.is_absolute() && !is_a_stream && (path.is_file() || path.is_dir()) {
            paths.push(path);
        }
    }
    paths
}
