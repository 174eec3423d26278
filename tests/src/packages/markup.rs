//! The Markdown of a statement as XHTML or as TeX. Text stays text in both.

use pulldown_cmark::{html, Event, Options, Parser, Tag, TagEnd};

fn events(markdown: &str) -> impl Iterator<Item = Event<'_>> {
    Parser::new_ext(markdown, Options::ENABLE_TABLES).map(|event| match event {
        Event::Html(text) | Event::InlineHtml(text) => Event::Text(text),
        other => other,
    })
}

pub fn xhtml(markdown: &str) -> String {
    let mut text = String::new();
    html::push_html(&mut text, events(markdown));
    text.replace("<table>", r#"<table border="1" cellpadding="4">"#)
}

pub fn xml_text(text: &str) -> String {
    let mut escaped = String::new();
    html::push_html(&mut escaped, [Event::Text(text.into())].into_iter());
    escaped
}

/// Statements use paragraphs, italics, code and tables. Of anything else, the text alone is kept.
pub fn tex(markdown: &str) -> String {
    let mut tex = String::new();
    let mut is_first_cell = true;
    for event in events(markdown) {
        tex += &match event {
            Event::Text(text) => tex_text(&text),
            Event::Code(text) => format!("\\texttt{{{}}}", tex_text(&text)),
            Event::Start(Tag::Emphasis) => "\\emph{".into(),
            Event::End(TagEnd::Emphasis) => "}".into(),
            Event::Start(Tag::Table(columns)) => {
                let columns = "l|".repeat(columns.len());
                format!("\\begin{{center}}\n\\begin{{tabular}}{{|{columns}}}\n\\hline\n")
            }
            Event::Start(Tag::TableCell) if is_first_cell => {
                is_first_cell = false;
                String::new()
            }
            Event::Start(Tag::TableCell) => " & ".into(),
            Event::End(TagEnd::TableHead | TagEnd::TableRow) => {
                is_first_cell = true;
                " \\\\ \\hline\n".into()
            }
            Event::End(TagEnd::Table) => "\\end{tabular}\n\\end{center}\n\n".into(),
            Event::End(TagEnd::Paragraph) => "\n\n".into(),
            Event::SoftBreak | Event::HardBreak => "\n".into(),
            _ => String::new(),
        };
    }
    tex
}

pub fn tex_text(text: &str) -> String {
    let escape = |c| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '\u{a0}' => "\\,".into(),
        '−' => "$-$".into(),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn text_stays_text() {
        let text = r"a <b> & 5% of $x_1^2 {~} \#\\ *c* `<&_>`";
        assert_eq!(
            super::xhtml(text),
            "<p>a &lt;b&gt; &amp; 5% of $x_1^2 {~} #\\ <em>c</em> <code>&lt;&amp;_&gt;</code></p>\n"
        );
        assert_eq!(
            super::tex(text).trim_end(),
            r"a <b> \& 5\% of \$x\_1\textasciicircum{}2 \{\textasciitilde{}\} \#\textbackslash{} \emph{c} \texttt{<\&\_>}"
        );
        assert_eq!(super::xml_text("*<&>*"), "*&lt;&amp;&gt;*");
    }
}
