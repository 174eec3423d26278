//! Scripts and modules.

use crate::support::{like, stand::Stand};
use indoc::indoc;
use predicates::prelude::*;
use predicates::str::contains;

const MODULE: &str = indoc! {"
    import fs from 'node:fs';
    fs.writeFileSync('output.txt', `${parseInt(await fs.promises.readFile('input.txt')) - 3}`);
"};

const SCRIPT_BY_LINES: &str = indoc! {"
    const lines = require('readline').createInterface(process.stdin);
    lines.once('line', (line) => console.log(parseInt(line) - 3));
"};

#[test]
#[ignore = "needs Node"]
fn javascript_may_be_a_script_or_a_module() {
    let sloppy_script = indoc! {"
        const path = require('path');
        n = parseInt(require('fs').readFileSync(path.join(__dirname, 'input.txt')));
        console.log(n - 3);
    "};
    let stand = Stand::new();
    stand.test_source("a.js", MODULE).success().stderr("");
    stand.test_source("a.mjs", MODULE).success().stderr("");
    stand.test_source("a.js", sloppy_script).success().stderr("");
    stand.test_source("a.js", SCRIPT_BY_LINES).success().stderr("");
}

#[test]
#[ignore = "needs Node"]
fn an_mjs_is_never_a_script() {
    Stand::new().test_source("a.mjs", SCRIPT_BY_LINES).stdout(like("RE ..."));
}

#[test]
#[ignore = "needs Node"]
fn a_typo_in_a_module_is_not_blamed_on_its_import() {
    let run = Stand::new().test_source("my.js", &format!("{MODULE})")).code(1);
    run.stderr(like("judge: compile error...my.js:3\n...")).stderr(contains("import").not());
}
