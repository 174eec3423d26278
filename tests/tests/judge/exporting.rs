//! `export`.

use crate::{files, judge, write};
use predicates::str::contains;
use std::fs;

#[test]
fn export_writes_both_layouts_and_overwrites_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let export =
        |layout| judge(&["export", "yamshchiki", "--layout", layout]).arg(folder.path()).assert();
    let ours = write(&folder, "star.out", "ours");
    export("oj").code(1).stderr(contains("star.out exists"));
    assert_eq!(fs::read_to_string(&ours).unwrap(), "ours");
    assert!(files(&folder, "in").is_empty());

    fs::remove_file(ours).unwrap();
    export("oj").success();
    export("oj").success();
    export("ejudge").success();
    for (name, text) in
        [("sample-1.out", "31.0000000000\n4 2 1\n"), ("tests/002.ans", "3.0000000000\n2 3 1\n")]
    {
        assert_eq!(fs::read_to_string(folder.path().join(name)).unwrap(), text);
    }
    assert_eq!(files(&folder, "in").len(), files(folder.path().join("tests"), "dat").len());
}
