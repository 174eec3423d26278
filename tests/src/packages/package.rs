//! The files of an export, before they are written.

use crate::suites::test::Test;
use jury::model::problem::Problem;

#[derive(Default)]
pub struct Package {
    pub files: Vec<File>,
    /// A line for each test.
    pub listing: String,
    /// Lines for the coach, about what may come as a surprise.
    pub remarks: String,
}

pub struct File {
    /// From the top of the package, written with slashes.
    pub path: String,
    pub bytes: Vec<u8>,
}

/// Those of a test's two files.
pub struct Endings {
    pub input: &'static str,
    pub answer: &'static str,
}

impl Package {
    pub fn add(&mut self, path: impl Into<String>, content: impl Into<Vec<u8>>) {
        self.files.push(File { path: path.into(), bytes: content.into() });
    }

    pub fn remark(&mut self, line: &str) {
        self.remarks += &format!("judge: {line}\n");
    }

    pub fn add_test(&mut self, problem: &Problem, test: Test, stem: &str, endings: Endings) {
        let input_path = format!("{stem}.{}", endings.input);
        let mut line = format!("{input_path:22} {}", test.name);
        if !problem.groups.is_empty() {
            line += &format!(", group {}", test.group);
        }
        self.listing += &format!("{line}\n");
        self.add(input_path, test.input);
        self.add(format!("{stem}.{}", endings.answer), test.answer);
    }
}

/// As a string of YAML, or of ejudge's settings. Both take the escapes of JSON.
pub fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}
