//! The ways in which people save, paste and hand over an input.

use super::{answers, problem, refuses, sample, samples, Sample, BINARY, NAME};
use assert_cmd::Command;
use jury::model::maker::Maker;
use predicates::str::{contains, starts_with};
use std::io::Write;
use std::process::{self, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

#[test]
fn saved_forms_give_the_same_answer() {
    let Sample { input, output, .. } = sample(2);
    for text in [
        input.replace('\n', "\r\n"),
        input.replace('\n', "\r").replacen('\r', "\n", 1),
        input.replace('\n', "\n\n").replace(' ', "\t"),
        input.replace('\n', " ").replace(' ', "\u{a0}"),
        input.replace(' ', " 000000000000"),
        input.replacen('\n', &" ".repeat(200_000), 1),
        input.trim_end().to_string(),
        format!("{}\x1a", input.trim_end()),
        format!("\u{feff}{input}"),
    ] {
        answers(text, &output);
    }
}

#[test]
fn utf16_of_both_orders_gives_the_same_answer() {
    let Sample { input, output, .. } = sample(2);
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let bytes: Vec<_> = format!("\u{feff}{input}").encode_utf16().flat_map(to_bytes).collect();
        answers(bytes, &output);
    }
}

#[test]
fn titles_and_leftovers_are_answered_with_a_warning() {
    let Sample { input, output, .. } = sample(1);
    let title_in_windows_1251 = b"\xc2\xf5\xee\xe4\xed\xfb\xe5 \xe4\xe0\xed\xed\xfb\xe5\r\n";
    for bytes in [
        format!("Входные данные\n{input}").into_bytes(),
        [title_in_windows_1251, input.as_bytes()].concat(),
        format!("{input}Выходные данные\n{output}").into_bytes(),
    ] {
        let run = Command::new(BINARY).write_stdin(bytes).assert().success();
        run.stdout(output.clone()).stderr(starts_with(format!("{NAME}: warning: line ")));
    }
}

#[test]
fn it_answers_while_the_pipe_is_open() {
    let Sample { input, output, .. } = sample(1);
    let mut command = process::Command::new(BINARY);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    pipe.write_all(input.as_bytes()).unwrap();
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(child.wait_with_output().unwrap()));
    let run = receiver.recv_timeout(Duration::from_secs(60)).expect("it waits for more input");
    assert!(run.status.success());
    assert_eq!(run.stdout, output.as_bytes());
}

#[test]
fn a_file_may_be_named() {
    let Sample { path, output, .. } = sample(1);
    Command::new(BINARY).arg(path).assert().success().stdout(output);
}

#[test]
fn help_gives_the_format() {
    Command::new(BINARY).arg("--help").assert().success().stdout(contains("Input:"));
}

#[test]
fn a_folder_or_a_missing_file_is_refused() {
    let folder = sample(1).path.parent().unwrap().to_owned();
    for path in [folder.join("missing"), folder] {
        Command::new(BINARY).arg(path).assert().code(1).stdout("").stderr(contains("cannot read"));
    }
}

#[test]
fn two_files_are_refused() {
    let path = sample(1).path;
    let run = Command::new(BINARY).args([&path, &path]).assert();
    run.code(1).stdout("").stderr(contains("too many"));
}

#[test]
fn an_empty_input_is_refused() {
    refuses("", "empty");
}

/// A sample without one of its numbers.
struct Gap {
    before: String,
    after: String,
}

/// For each number of the first sample but the first, where a word would be taken for a title.
fn gaps() -> Vec<Gap> {
    let input = sample(1).input;
    let mut gaps = Vec::new();
    for (end, _) in input.match_indices([' ', '\n']).skip(1) {
        let start = input[..end].rfind([' ', '\n']).unwrap() + 1;
        gaps.push(Gap { before: input[..start].into(), after: input[end..].into() });
    }
    assert_eq!(gaps.len(), input.split_whitespace().count() - 1);
    gaps
}

#[test]
fn an_input_that_ends_before_any_field_is_refused() {
    for Gap { before, .. } in gaps() {
        refuses(before, "ends early");
    }
}

#[test]
fn every_field_refuses_junk_and_names_its_line() {
    for Gap { before, after } in gaps() {
        let line = before.matches('\n').count() + 1;
        for junk in ["1x", "-1", "1.5", "4294967297", "99999999999999999999999"] {
            refuses(format!("{before}{junk}{after}"), &format!("line {line}: "));
        }
    }
}

fn mutated(text: &str, maker: &mut Maker) -> Vec<u8> {
    let mut bytes = text.as_bytes().to_vec();
    for _ in 0..maker.int(1..=2) {
        let at = maker.int(0..=bytes.len() as u32 - 1) as usize;
        bytes[at] = maker.pick(b"0011223345789 \n-\0\xff");
    }
    bytes
}

#[test]
fn a_mutated_sample_is_refused_or_answered_as_the_reference_does() {
    let mut maker = Maker::new(1);
    let mut answered = 0;
    let mut refused = 0;
    for sample in samples().iter().cycle().take(300) {
        let input = mutated(&sample.input, &mut maker);
        let run = Command::new(BINARY).write_stdin(input.clone()).assert();
        let Ok(accepted) = problem().accept(input.clone()) else {
            run.code(1).stdout("");
            refused += 1;
            continue;
        };
        let output = run.success().get_output().stdout.clone();
        let answer = accepted.case.reference().answer;
        let is_right = problem().check(&input, &output, answer.as_bytes()).is_ok();
        assert!(is_right, "{}", input.escape_ascii());
        answered += 1;
    }
    assert!(answered > 20 && refused > 20, "{answered} answered, {refused} refused");
}
