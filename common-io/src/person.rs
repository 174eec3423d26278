//! A person's file, which gets the clean file's answer or a refusal. No submission holds this.

use crate::{text::CTRL_Z, Input, Refusal, Solve};
use std::io::{self, Cursor, Read, Write};
use std::{fs::File, iter, path::Path, sync::mpsc, thread, time::Duration};

pub fn answer(name: &str, help: &str, solve: Solve) -> Result<String, Refusal> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let mut input = match &arguments[..] {
        [] => Input::new(io::stdin()),
        [flag] if flag == "--help" || flag == "-h" => {
            return Ok(format!("Usage: {name} [FILE], or {name} < FILE\n\n{help}"));
        }
        [path] => match File::open(path) {
            Ok(file) => Input::new(file),
            Err(error) => return Err(Refusal(format!("cannot read {path:?}: {error}"))),
        },
        _ => return Err(Refusal("too many arguments; try --help".into())),
    };
    let is_stdin = arguments.is_empty();
    let answer = solve(&mut input).map_err(|refusal| input.diagnose(refusal, is_stdin))?;
    for warning in input.end(is_stdin)? {
        let _ = writeln!(io::stderr(), "{name}: warning: {warning}");
    }
    Ok(answer)
}

impl Input {
    /// Refuses a number after the complete input, or else gives a warning for each thing skipped.
    pub fn end(&mut self, is_stdin: bool) -> Result<Vec<String>, Refusal> {
        if is_stdin && !Path::new("/dev/stdin").is_file() {
            *self.text.source.bytes.get_mut() = Box::new(Cursor::new(stdin_until_a_pause()));
        }
        let warning = self.refuse("the input is complete here; ignored what follows");
        let word = if self.next < self.count {
            self.number("number", 0..=u32::MAX)?.to_string().into_bytes()
        } else {
            self.text.next_word(&[CTRL_Z])?
        };
        if !word.is_empty() {
            self.text.source.warnings.push(warning.0);
        }
        if let Some(b'0'..=b'9') = word.iter().find(|byte| !byte.is_ascii_punctuation()) {
            let guess = "is a count wrong, or is a number written with a blank, as in 1 000?";
            return Err(self.refuse(&format!("a number follows the complete input: {guess}")));
        }
        Ok(self.text.source.warnings.clone())
    }

    /// Like `end`, but it never waits for more, and only warns of a number.
    pub fn finish(mut self) -> Vec<String> {
        *self.text.source.bytes.get_mut() = Box::new(io::empty());
        self.end(false).unwrap_or(self.text.source.warnings)
    }

    /// Names the slip that may lie behind a refusal. One with no line is of the complete input.
    pub fn diagnose(&mut self, refusal: Refusal, is_stdin: bool) -> Refusal {
        if refusal.0.contains(r"\u{a0}") {
            Refusal(refusal.0 + ": its no-break space may be a thousands separator")
        } else if refusal.0.starts_with("line ") {
            refusal
        } else {
            self.end(is_stdin).err().unwrap_or(refusal)
        }
    }
}

/// What comes until stdin ends or pauses. A terminal or a pipe may have no end, so 1 MiB will do.
fn stdin_until_a_pause() -> Vec<u8> {
    let (sender, receiver) = mpsc::channel();
    let bytes = || io::stdin().lock().bytes().map_while(Result::ok);
    thread::spawn(move || bytes().try_for_each(|byte| sender.send(byte)));
    let next_byte = || receiver.recv_timeout(Duration::from_millis(200)).ok();
    iter::from_fn(next_byte).take(1 << 20).collect()
}
