//! Pairs the inputs of a listing with their answers, and accounts for every file that is left.

use super::listing::{ListedFile, Listing, Location};
use super::naming::{meaning, Meaning, Role};
use anyhow::{ensure, Result};
use jury::model::plain::plain;
use std::collections::BTreeMap;

const MOST_FAULTS_SHOWN: usize = 20;

pub struct Pair {
    pub name: String,
    pub input: Location,
    pub answer: Location,
}

#[derive(Default)]
pub struct Pairing {
    pub pairs: Vec<Pair>,
    /// Each file that looks like a part of a test and is not used, with the reason.
    pub skipped: Vec<String>,
    faults: Vec<String>,
}

/// A file that may be a part of a test.
struct Candidate {
    role: Role,
    location: Location,
}

impl Pairing {
    pub fn of(Listing { files, skipped }: Listing) -> Result<Pairing> {
        let mut pairing = Pairing { skipped, ..Pairing::default() };
        let mut tests = BTreeMap::<String, Vec<Candidate>>::new();
        for ListedFile { path, location } in files {
            match meaning(&path) {
                Meaning::Part { role, test } => {
                    tests.entry(test).or_default().push(Candidate { role, location });
                }
                Meaning::Doubtful { why } => pairing.skip(&location, why),
                Meaning::Other if begins_like_an_input(&location) => {
                    pairing.skip(&location, "it holds numbers, but is not named as a test is");
                }
                Meaning::Other => {}
            }
        }
        let nameless = tests.remove("").unwrap_or_default();
        for (name, files) in tests {
            pairing.add_test(&name, files);
        }
        // Beside real tests, input.txt and output.txt are where a student tries things out.
        if pairing.pairs.is_empty() {
            pairing.add_test("input", nameless);
        } else {
            pairing.skip_all(&nameless, "beside other tests, it needs a name or a number");
        }

        let faults = &mut pairing.faults;
        if faults.len() > MOST_FAULTS_SHOWN {
            let more = faults.split_off(MOST_FAULTS_SHOWN).len();
            faults.push(format!("and {more} more"));
        }
        ensure!(faults.is_empty(), "{}\nNo test was run.", faults.join("\n"));
        drop_shared_folders(&mut pairing.pairs);
        sort_by_number(&mut pairing.pairs);
        Ok(pairing)
    }

    /// Takes the files that have one name.
    fn add_test(&mut self, name: &str, mut files: Vec<Candidate>) {
        files.sort_by_key(|file| file.role);
        let (mut answers, mut inputs): (Vec<_>, Vec<_>) =
            files.into_iter().partition(|file| file.role.is_answer());
        if inputs.iter().all(|file| file.role == Role::Bare) {
            // The oldest layout is `01` with `01.a`, so here that ending comes first.
            answers.sort_by_key(|file| file.role != Role::A);
        } else {
            let bare = inputs.split_off(inputs.partition_point(|file| file.role != Role::Bare));
            self.skip_all(&bare, "another file is the input of this test");
        }
        if inputs.is_empty() {
            self.skip_all(&answers, "it has no input");
            return;
        }
        if answers.is_empty() {
            for input in &inputs {
                self.note_lack_of_answer(input);
            }
            return;
        }

        let answer = &answers[0];
        let (best, spare) = answers.split_at(answers.partition_point(|it| it.role == answer.role));
        self.skip_all(spare, &format!("{} is the answer of this test", answer.location));
        for rivals in inputs.chunk_by(|a, b| a.role == b.role) {
            self.note_any_ambiguity(rivals);
        }
        self.note_any_ambiguity(best);
        for input in inputs {
            let answer = answer.location.clone();
            self.pairs.push(Pair { name: name.into(), input: input.location, answer });
        }
    }

    fn note_lack_of_answer(&mut self, input: &Candidate) {
        let path = input.location.to_string();
        let name = path.rsplit('/').next().unwrap_or_default();
        // 01 has lost its answer, but notes1.txt may never have had one.
        if input.role == Role::Bare && name.parse::<u64>().is_err() {
            self.skip(&input.location, "it has no answer");
        } else {
            let expected = "expected a file named alike, with ans or out";
            self.faults.push(format!("{path} has no answer: {expected}"));
        }
    }

    /// `rivals` have an equal claim to one role.
    fn note_any_ambiguity(&mut self, rivals: &[Candidate]) {
        if rivals.len() > 1 {
            let names: Vec<_> = rivals.iter().map(|file| file.location.to_string()).collect();
            let names = names.join(" or ");
            self.faults.push(format!("it is ambiguous which to take for one test: {names}"));
        }
    }

    fn skip(&mut self, location: &Location, why: &str) {
        self.skipped.push(format!("{location}: {why}"));
    }

    fn skip_all(&mut self, files: &[Candidate], why: &str) {
        for file in files {
            self.skip(&file.location, why);
        }
    }
}

/// Every input of every problem begins with three whole numbers.
fn begins_like_an_input(file: &Location) -> bool {
    let start = file.start().and_then(|bytes| plain(bytes, 3)).unwrap_or_default();
    String::from_utf8_lossy(&start).split_whitespace().flat_map(str::parse::<u64>).count() == 3
}

fn drop_shared_folders(pairs: &mut [Pair]) {
    while let Some(folder) = shared_top_folder(pairs) {
        for pair in pairs.iter_mut() {
            pair.name.replace_range(..folder.len(), "");
        }
    }
}

/// With its slash.
fn shared_top_folder(pairs: &[Pair]) -> Option<String> {
    let (top, _) = pairs.first()?.name.split_once('/')?;
    let folder = format!("{top}/");
    if pairs.iter().all(|pair| pair.name.starts_with(&folder)) {
        return Some(folder);
    }
    None
}

/// Of names that differ only in their last digits the shorter comes first, so 2 is before 10.
fn sort_by_number(pairs: &mut [Pair]) {
    let order = |name: &str| {
        let before_number = name.trim_end_matches(|c: char| c.is_ascii_digit());
        (before_number.to_string(), name.len(), name.to_string())
    };
    pairs.sort_by_cached_key(|pair| pair.name.split('/').map(order).collect::<Vec<_>>());
}
