//! The ways in which people save, paste and hand over an input.

use super::{answers, refuses, samples, BINARY, NAME};
use assert_cmd::Command;
use jury::model::maker::Maker;
use jury::model::problem::Accepted;
use predicates::str::{contains, starts_with};
use std::io::Write;
use std::process::{self, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

#[test]
fn saved_forms_give_the_same_answer() {
    let (_, input, output) = &samples()[1];
    let marked = format!("\u{feff}{input}");
    for text in [
        input.replace('\n', "\r\n"),
        input.replace('\n', "\r").replacen('\r', "\n", 1),
        input.replace('\n', "\n\n").replace(' ', "\t"),
        input.replace('\n', " ").replace(' ', "\u{a0}"),
        input.replace(' ', " 000000000000"),
        input.replacen('\n', &" ".repeat(200_000), 1),
        input.trim_end().to_string(),
        format!("{}\x1a", input.trim_end()),
        marked.clone(),
    ] {
        answers(text, output);
    }
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        answers(marked.encode_utf16().flat_map(bytes).collect::<Vec<_>>(), output);
    }
}

#[test]
fn titles_and_leftovers_are_answered_with_a_warning() {
    let (_, input, output) = &samples()[0];
    let windows_1251 = b"\xc2\xf5\xee\xe4\xed\xfb\xe5 \xe4\xe0\xed\xed\xfb\xe5\r\n";
    for bytes in [
        format!("Входные данные\n{input}").into_bytes(),
        [windows_1251, input.as_bytes()].concat(),
        format!("{input}Выходные данные\n{output}").into_bytes(),
    ] {
        let run = Command::new(BINARY).write_stdin(bytes).assert().success();
        run.stdout(output.clone()).stderr(starts_with(format!("{NAME}: warning: line ")));
    }
}

#[test]
fn it_answers_while_the_pipe_is_open() {
    let (_, input, output) = &samples()[0];
    let mut command = process::Command::new(BINARY);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    pipe.write_all(input.as_bytes()).unwrap();
    let (sender, result) = mpsc::channel();
    thread::spawn(move || sender.send(child.wait_with_output().unwrap()));
    let result = result.recv_timeout(Duration::from_secs(60)).expect("it waits for more input");
    assert_eq!(result.stdout, output.as_bytes());
}

#[test]
fn arguments() {
    let (path, _, output) = &samples()[0];
    Command::new(BINARY).arg(path).assert().success().stdout(output.clone());
    Command::new(BINARY).arg("--help").assert().success().stdout(contains("Input:"));
    let folder = path.parent().unwrap();
    for unreadable in [folder, &folder.join("missing")] {
        Command::new(BINARY)
            .arg(unreadable)
            .assert()
            .code(1)
            .stdout("")
            .stderr(contains("cannot read"));
    }
    Command::new(BINARY)
        .args([path, path])
        .assert()
        .code(1)
        .stdout("")
        .stderr(contains("too many"));
}

#[test]
fn every_field_refuses_junk_and_names_its_line() {
    refuses("", "empty");
    let (_, input, _) = &samples()[0];
    for (at, _) in input.match_indices([' ', '\n']).skip(1) {
        let start = input[..at].rfind([' ', '\n']).unwrap() + 1;
        let line = format!("line {}: ", input[..at].matches('\n').count() + 1);
        refuses(&input[..start], "ends early");
        for junk in ["1x", "-1", "1.5", "4294967297", "99999999999999999999999"] {
            refuses(format!("{}{junk}{}", &input[..start], &input[at..]), &line);
        }
    }
}

#[test]
fn a_mutated_sample_is_refused_or_answered_as_the_reference_does() {
    let (mut maker, samples, mut answered) = (Maker::new(1), samples(), 0);
    for case in 0..300 {
        let mut bytes = samples[case % samples.len()].1.clone().into_bytes();
        for _ in 0..maker.int(1..=2) {
            let at = maker.int(0..=bytes.len() as u32 - 1) as usize;
            bytes[at] = maker.pick(b"0011223345789 \n-\0\xff");
        }
        let (run, shown) =
            (Command::new(BINARY).write_stdin(bytes.clone()).assert(), bytes.escape_ascii());
        match super::problem().accept(bytes.clone()) {
            Ok(Accepted { case, .. }) => {
                let output = run.success().get_output().stdout.clone();
                let answer = case.reference().answer;
                assert!(
                    super::problem().check(&bytes, &output, answer.as_bytes()).is_ok(),
                    "{shown}"
                );
                answered += 1;
            }
            Err(_) => drop(run.code(1).stdout("")),
        }
    }
    assert!(answered > 20);
}
