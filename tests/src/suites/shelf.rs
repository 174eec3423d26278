//! Tests that are made once and run many times. They wait in a temporary file, not in memory.

use super::{load, test::Test, Source};
use anyhow::{Context, Result};
use jury::model::problem::Problem;
use std::fs::File;
use std::io::{Read, Seek, SeekFrom, Write};

const NO_ROOM: &str = "cannot keep the tests in the temporary folder; TMPDIR names another";

pub struct Shelf {
    /// It has no name, so it goes away however the judge ends.
    file: File,
    shelved: Vec<Shelved>,
}

struct Shelved {
    /// Without its input, which is the only large part.
    test: Test,
    input_start: u64,
    input_length: usize,
}

impl Shelf {
    pub fn of(problem: &Problem, sources: &[Source]) -> Result<Shelf> {
        let mut file = tempfile::tempfile().context(NO_ROOM)?;
        let mut shelved = Vec::new();
        for test in load(problem, sources) {
            let mut test = test?;
            let input = std::mem::take(&mut test.input);
            let input_start = file.stream_position()?;
            file.write_all(&input).context(NO_ROOM)?;
            shelved.push(Shelved { test, input_start, input_length: input.len() });
        }
        Ok(Shelf { file, shelved })
    }

    /// In order, and one at a time.
    pub fn tests(&self) -> impl Iterator<Item = Result<Test>> + '_ {
        self.shelved.iter().map(|shelved| self.take_down(shelved))
    }

    fn take_down(&self, shelved: &Shelved) -> Result<Test> {
        let mut file = &self.file;
        let mut input = vec![0; shelved.input_length];
        file.seek(SeekFrom::Start(shelved.input_start))?;
        file.read_exact(&mut input)?;
        Ok(Test { input, ..shelved.test.clone() })
    }
}
