//! Where the crate's binary, which reads a person's file, differs from the submission.

use super::{assert_refusal, doubts, run_with_the_pipe_open, sample, submission};
use super::{Sample, BINARY, NAME};
use assert_cmd::{assert::OutputAssertExt, Command};
use predicates::str::{contains, starts_with};

const SURPLUS: &str = "a number follows the complete input";

fn binary(input: impl AsRef<[u8]>) -> Command {
    let mut command = Command::new(BINARY);
    command.write_stdin(input.as_ref());
    command
}

fn submitted(input: impl AsRef<[u8]>) -> Command {
    let mut command = Command::new(submission::built());
    command.write_stdin(input.as_ref());
    command
}

#[test]
fn only_the_binary_reads_utf16() {
    let Sample { input, output, .. } = sample(2);
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let bytes: Vec<_> = format!("\u{feff}{input}").encode_utf16().flat_map(to_bytes).collect();
        binary(&bytes).assert().success().stdout(output.clone()).stderr("");
        assert_refusal(&mut submitted(bytes), "line 1: ");
    }
}

#[test]
fn only_the_binary_reads_no_break_spaces() {
    let Sample { input, output, .. } = sample(2);
    let text = input.replace(['\n', ' '], "\u{a0}");
    binary(&text).assert().success().stdout(output).stderr("");
    assert_refusal(&mut submitted(text), "line 1: ");
}

#[test]
fn only_the_binary_skips_a_title() {
    let Sample { input, output, .. } = sample(1);
    let in_windows_1251 = b"\xc2\xf5\xee\xe4\xed\xfb\xe5 \xe4\xe0\xed\xed\xfb\xe5\r\n";
    for title in ["Входные данные\n".as_bytes(), b"Input\n", in_windows_1251] {
        let bytes = [title, input.as_bytes()].concat();
        let warning = format!("{NAME}: warning: line 1: skipped a title with no digits\n");
        binary(&bytes).assert().success().stdout(output.clone()).stderr(warning);
        assert_refusal(&mut submitted(bytes), "line 1: ");
    }
}

#[test]
fn the_submission_refuses_any_other_byte_with_its_line() {
    let input = sample(1).input;
    let (first_line, rest) = input.split_once('\n').unwrap();
    for stray in ["\u{feff}", "\u{a0}", "\x1a", "\0"] {
        assert_refusal(&mut submitted(format!("{first_line}\n{stray}{rest}")), "line 2: ");
    }
}

#[test]
fn words_after_the_input_are_skipped_and_only_the_binary_warns() {
    let Sample { input, output, .. } = sample(1);
    let text = format!("{input}Выходные данные\n{output}");
    let warning = format!("{NAME}: warning: line {}: ", input.lines().count());
    binary(&text).assert().success().stdout(output.clone()).stderr(starts_with(warning));
    submitted(text).assert().success().stdout(output).stderr("");
}

#[test]
fn only_the_binary_refuses_a_number_after_the_input() {
    let Sample { input, output, .. } = sample(1);
    // The reader takes 32 KiB at a time.
    for start in [input.len(), 32_767, 32_768, 32_769, 200_000] {
        let gap = " ".repeat(start - input.len());
        let text = format!("{input}{gap}17\n");
        doubts(&text, &format!("line {}: {SURPLUS}", input.lines().count() + 1));
        submitted(text).assert().success().stdout(output.clone()).stderr("");
    }
}

#[test]
fn a_number_too_many_is_refused_while_the_pipe_is_open() {
    let run = run_with_the_pipe_open(BINARY, &format!("{}17\n", sample(1).input));
    run.assert().code(1).stdout("").stderr(contains(SURPLUS));
}

#[test]
fn a_no_break_space_before_three_digits_is_refused() {
    let input = sample(1).input;
    let text = format!("1\u{a0}000 {input}");
    doubts(&text, "line 1: ");
    doubts(&text, "may be a thousands separator");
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
fn the_submission_reads_stdin_whatever_its_arguments() {
    let Sample { input, output, .. } = sample(1);
    submitted(input).arg("--help").assert().success().stdout(output);
}

#[test]
fn a_folder_or_a_missing_file_is_refused() {
    let folder = sample(1).path.parent().unwrap().to_owned();
    for path in [folder.join("missing"), folder] {
        assert_refusal(Command::new(BINARY).arg(path), "cannot read");
    }
}

#[test]
fn two_files_are_refused() {
    let path = sample(1).path;
    assert_refusal(Command::new(BINARY).args([&path, &path]), "too many");
}
