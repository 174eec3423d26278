//! A statement of `docs/statements`, taken apart, with the limits of an export in it.
//!
//! It has a title and a story, and then the sections on the input, the output, any scoring, the
//! examples and the notes. Most contest systems show the examples by themselves.

use super::markup::{tex, tex_text, xhtml, xml_text};
use crate::host::embedded::{Embedded, Files};
use anyhow::{ensure, Result};
use jury::model::problem::{Limits, Problem};

const STYLE: &str =
    "body { font: 16px/1.5 sans-serif; max-width: 50em; margin: 2em auto; padding: 0 1em }
pre { background: #f3f3f3; padding: 0.5em 1em; overflow-x: auto }
table { border-collapse: collapse }";

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Locale {
    /// Russian
    Ru,
    /// English
    En,
}

impl Locale {
    pub fn code(self) -> &'static str {
        match self {
            Locale::Ru => "ru",
            Locale::En => "en",
        }
    }

    pub fn code_with_country(self) -> &'static str {
        match self {
            Locale::Ru => "ru_RU",
            Locale::En => "en_US",
        }
    }

    /// As every statement words it.
    fn line_of_limits(self, limits: Limits) -> String {
        let Limits { seconds, mebibytes } = limits;
        match self {
            Locale::Ru => {
                let seconds = seconds.to_string().replace('.', ",");
                format!(
                    "Ограничение по времени: {seconds} с. Ограничение по памяти: {mebibytes} МБ."
                )
            }
            Locale::En => format!("Time limit: {seconds} s. Memory limit: {mebibytes} MB."),
        }
    }

    fn note_on_the_heap(self, mebibytes: u64) -> String {
        match self {
            Locale::Ru => format!(" Из них куча в Java и Kotlin: {mebibytes} МБ."),
            Locale::En => format!(" Of that, the heap in Java and Kotlin: {mebibytes} MB."),
        }
    }
}

pub struct Statement {
    pub locale: Locale,
    pub limits: Limits,
    pub markdown: String,
    pub title: String,
    pub story: String,
    /// Without the examples.
    pub sections: Vec<Section>,
}

pub struct Section {
    pub heading: String,
    pub text: String,
}

impl Statement {
    /// `heap_mebibytes` is the JVM's, where that is less than the limit.
    pub fn of(
        problem: &Problem,
        locale: Locale,
        limits: Limits,
        heap_mebibytes: Option<u64>,
    ) -> Result<Statement> {
        let file = match locale {
            Locale::Ru => Files::of(problem).statement_in_russian,
            Locale::En => Files::of(problem).statement_in_english,
        };
        let old_line = locale.line_of_limits(problem.limits);
        let mut new_line = locale.line_of_limits(limits);
        if let Some(mebibytes) = heap_mebibytes {
            new_line += &locale.note_on_the_heap(mebibytes);
        }
        let markdown = replace_line(file, &old_line, &new_line)?;

        let mut sections = Vec::new();
        for part in markdown.trim_start_matches("# ").split("\n## ") {
            let (heading, text) = part.split_once('\n').unwrap_or((part, ""));
            sections.push(Section { heading: heading.into(), text: text.into() });
        }
        let Section { heading: title, text: story } = sections.remove(0);
        // Only the examples have blocks of code.
        sections.retain(|section| !section.text.contains("```"));
        Ok(Statement { locale, limits, markdown, title, story, sections })
    }

    /// A page that needs no other file.
    pub fn in_html(&self) -> String {
        let code = self.locale.code();
        let title = xml_text(&self.title);
        let body = xhtml(&self.markdown);
        format!(
            "<!DOCTYPE html>\n<html lang=\"{code}\">\n<head>\n<meta charset=\"utf-8\">\n\
             <title>{title}</title>\n<style>\n{STYLE}\n</style>\n</head>\n\
             <body>\n{body}</body>\n</html>\n"
        )
    }

    pub fn in_tex(&self) -> String {
        let mut text =
            format!("\\problemname{{{}}}\n\n{}", tex_text(&self.title), tex(&self.story));
        if !self.title.is_ascii() {
            // The font of the class's headings has no Cyrillic, and it cannot hyphenate Russian.
            text.insert_str(0, "\\renewcommand{\\sfdefault}{\\rmdefault}\n\\sloppy\n");
        }
        for Section { heading, text: section } in &self.sections {
            text += &format!("\\section*{{{}}}\n\n{}", tex_text(heading), tex(section));
        }
        text
    }
}

fn replace_line(file: Embedded, old: &str, new: &str) -> Result<String> {
    let is_there = file.text.lines().any(|line| line == old);
    ensure!(is_there, "{} must have the line {old:?}", file.path);
    Ok(file.text.replacen(old, new, 1))
}

#[cfg(test)]
mod tests {
    use super::{replace_line, Embedded};

    #[test]
    fn limits_that_are_worded_otherwise_are_an_error() {
        let file = Embedded { path: "a.md", text: "# A\nTime: 1 s.\n" };
        assert_eq!(replace_line(file, "Time: 1 s.", "Time: 2 s.").unwrap(), "# A\nTime: 2 s.\n");
        let error = replace_line(file, "Time limit: 1 s.", "").unwrap_err();
        assert_eq!(error.to_string(), "a.md must have the line \"Time limit: 1 s.\"");
    }
}
