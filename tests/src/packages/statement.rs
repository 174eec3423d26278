//! A statement of `docs/statements`, taken apart, with the limits of an export in it.
//!
//! It has a title and a story, and then the sections on the input, the output, any scoring, the
//! examples and the notes. Most contest systems show the examples by themselves.

use super::markup::{tex, tex_text, xhtml, xml_text};
use crate::model::problem::{Files, Limits, Problem};
use crate::running::pattern;

const STYLE: &str =
    "body { font: 16px/1.5 sans-serif; max-width: 50em; margin: 2em auto; padding: 0 1em }
pre { background: #f3f3f3; padding: 0.5em 1em; overflow-x: auto }
table { border-collapse: collapse }";

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Tongue {
    /// Russian
    Ru,
    /// English
    En,
}

pub struct Statement {
    pub code: &'static str,
    pub locale: &'static str,
    pub limits: Limits,
    pub markdown: &'static str,
    pub title: &'static str,
    pub story: &'static str,
    /// The heading and the text of each, without the examples.
    pub sections: Vec<(&'static str, &'static str)>,
}

impl Statement {
    /// `heap` is the JVM's, where that is less than the limit.
    pub fn of(problem: &Problem, tongue: Tongue, limits: Limits, heap: Option<u64>) -> Statement {
        let Files { statement_in_russian: ru, statement_in_english: en, .. } = problem.files;
        let (code, locale, file, point, of_heap) = match tongue {
            Tongue::Ru => ("ru", "ru_RU", ru, ",", "Из них куча в Java и Kotlin"),
            Tongue::En => ("en", "en_US", en, ".", "Of that, the heap in Java and Kotlin"),
        };
        let (seconds, mebibytes) =
            (limits.seconds.to_string().replace('.', point), limits.mebibytes);
        let heap = heap.map_or(String::new(), |heap| format!(" {of_heap}: {heap} $2"));
        let line = format!(": {seconds} $1: {mebibytes} $2{heap}");
        let markdown =
            &*pattern(r": \d+ (.*): \d+ (.*)").replace(file.text, line).into_owned().leak();
        let mut parts =
            markdown.trim_start_matches("# ").split("\n## ").flat_map(|part| part.split_once('\n'));
        let (title, story) = parts.next().expect("it has a title");
        let sections = parts.filter(|(_, text)| !text.contains("```")).collect();
        Statement { code, locale, limits, markdown, title, story, sections }
    }

    /// A page that needs no other file.
    pub fn in_html(&self) -> String {
        let (code, title, body) = (self.code, xml_text(self.title), xhtml(self.markdown));
        format!(
            "<!DOCTYPE html>\n<html lang=\"{code}\">\n<head>\n<meta charset=\"utf-8\">\n\
             <title>{title}</title>\n<style>\n{STYLE}\n</style>\n</head>\n\
             <body>\n{body}</body>\n</html>\n"
        )
    }

    pub fn in_tex(&self) -> String {
        let mut text = format!("\\problemname{{{}}}\n\n{}", tex_text(self.title), tex(self.story));
        if !self.title.is_ascii() {
            // The font of the class's headings has no Cyrillic, and it cannot hyphenate Russian.
            text.insert_str(0, "\\renewcommand{\\sfdefault}{\\rmdefault}\n\\sloppy\n");
        }
        for (heading, section) in &self.sections {
            text += &format!("\\section*{{{}}}\n\n{}", tex_text(heading), tex(section));
        }
        text
    }
}
