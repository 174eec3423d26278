//! A hard limit on the stack, as under WSL 1.

use crate::support::{both_streams, matches, stand::Stand, CACHE, JUDGE};
use assert_cmd::Command;
use indoc::indoc;
use std::ffi::OsStr;

const LINE: &str = "This machine's hard limit on the stack is 8 MiB (ulimit -Hs), \
                    below the memory limit of 64 MiB, so a deep recursion may crash here alone.";

/// `limit` is the arguments of `ulimit`, which counts in KiB.
fn test_under(limit: &str, stand: &Stand, solutions: &[impl AsRef<OsStr>]) -> String {
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!(r#"ulimit {limit} && exec "$@""#), "sh"]);
    shell.args([JUDGE, "test", "lift", "--tests", "."]).args(solutions);
    both_streams(shell.current_dir(stand).envs(CACHE))
}

#[test]
fn a_deep_recursion_is_told_of_a_hard_limit_and_passes_a_soft_one() {
    let stand = Stand::new();
    let program = stand.ready_program(indoc! {r#"
        fn dive(depth: u32) {
            if depth > 0 {
                let frame = [1_u8; 1024];
                dive(depth - 1);
                hint::black_box(&frame);
            }
        }
        dive(20_000);
        print!("7");
    "#});
    let under_hard = test_under("-s 8192", &stand, &[&program]);
    assert!(under_hard.starts_with("RE "), "{under_hard}");
    assert_eq!(under_hard.matches(LINE).count(), 1, "{under_hard}");

    let under_soft = test_under("-S -s 8192", &stand, &[&program]);
    assert!(under_soft.starts_with("OK "), "{under_soft}");
}

#[test]
fn only_a_crash_that_the_limit_may_have_caused_is_told_of_it() {
    struct Case {
        limit: &'static str,
        script: &'static str,
        is_told: bool,
    }
    let stand = Stand::new();
    for Case { limit, script, is_told } in [
        Case { limit: "-s 8192", script: "kill -SEGV $$", is_told: true },
        Case { limit: "-s 8192", script: "sh -c 'kill -SEGV $$'; exit $?", is_told: true },
        Case { limit: "-s 65536", script: "kill -SEGV $$", is_told: false },
        Case { limit: "-s 8192", script: "kill -FPE $$", is_told: false },
        Case { limit: "-s 8192", script: "exit 1", is_told: false },
        Case { limit: "-s 8192", script: "echo 8", is_told: false },
    ] {
        let report = test_under(limit, &stand, &[stand.script(script)]);
        assert!(report.starts_with("RE ") || report.starts_with("WA "), "{report}");
        assert_eq!(report.contains("hard limit"), is_told, "{limit}, {script}: {report}");
    }
}

#[test]
fn a_coach_is_told_of_the_limit_once_for_each_file_that_it_may_have_failed() {
    let stand = Stand::new();
    stand.add_test("2", "1 0 0 0 0 0\n", "0");
    stand.executable("class/deep.sh", "#!/bin/sh\nkill -SEGV $$");
    stand.executable("class/wrong.sh", "#!/bin/sh\necho 8");
    let report = test_under("-s 8192", &stand, &["class/deep.sh", "class/wrong.sh"]);
    assert!(report.contains(&format!("judge: deep.sh: {LINE}\n")), "{report}");
    assert_eq!(report.matches(LINE).count(), 1, "{report}");
    assert!(matches("deep.sh ... not judged\nwrong.sh ... WA on 1\n...", &report), "{report}");
}
