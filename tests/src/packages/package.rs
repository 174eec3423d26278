//! The files of an export, before they are written.

use crate::model::problem::Problem;
use crate::suites::test::Test;

#[derive(Default)]
pub struct Package {
    /// Each with its path from the top, written with slashes.
    pub files: Vec<(String, Vec<u8>)>,
    /// A line for each test.
    pub listing: String,
    /// Lines for the coach, about what may come as a surprise.
    pub remarks: String,
}

impl Package {
    pub fn add(&mut self, path: impl Into<String>, content: impl Into<Vec<u8>>) {
        self.files.push((path.into(), content.into()));
    }

    pub fn remark(&mut self, line: &str) {
        self.remarks += &format!("judge: {line}\n");
    }

    pub fn add_test(
        &mut self,
        problem: &Problem,
        test: Test,
        stem: &str,
        [input, answer]: [&str; 2],
    ) {
        let group = if problem.groups.is_empty() {
            String::new()
        } else {
            format!(", group {}", test.group)
        };
        self.listing += &format!("{:22} {}{group}\n", format!("{stem}.{input}"), test.name);
        self.add(format!("{stem}.{input}"), test.input);
        self.add(format!("{stem}.{answer}"), test.answer);
    }
}

/// As a string of YAML, or of ejudge's settings. Both take the escapes of JSON.
pub fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}
