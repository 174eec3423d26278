//! What both forms of a solver do with an input: the crate's binary, and the submission.

use super::{answers, problem, refuses, run_with_the_pipe_open, sample, samples};
use super::{submission, Sample, BINARY};
use assert_cmd::Command;
use jury::model::maker::Maker;

#[test]
fn any_layout_of_ascii_gives_the_same_answer() {
    let Sample { input, output, .. } = sample(2);
    for text in [
        input.replace('\n', "\r\n"),
        input.replace('\n', "\r").replacen('\r', "\n", 1),
        input.replace('\n', "\n\n").replace(' ', "\t"),
        input.replace('\n', " "),
        input.replace(' ', " 000000000000"),
        input.replacen('\n', &" ".repeat(200_000), 1),
        input.trim_end().to_string(),
        format!("{}\x1a", input.trim_end()),
        format!("{input}\x1a"),
        format!("\u{feff}{input}"),
    ] {
        answers(text, &output);
    }
}

#[test]
fn both_answer_while_the_pipe_is_open() {
    let Sample { input, output, .. } = sample(1);
    for program in [BINARY, submission::built()] {
        let run = run_with_the_pipe_open(program, &input);
        assert!(run.status.success());
        assert_eq!(run.stdout, output.as_bytes());
    }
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
