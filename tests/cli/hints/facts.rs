//! A fact about the numbers is told if it holds on two tests, and nothing refutes it.

use super::hints_on;
use crate::support::{assert_hints, problem};
use judge::hints::{GreatestRight, Trial, Trials};
use judge::Test;

struct Case {
    problem: &'static str,
    /// On the first test that failed.
    first: Outputs,
    shrunk: Outputs,
    /// The greatest first part of an answer that the solution has got right.
    greatest_right: f64,
    /// A part of each.
    hints: &'static [&'static str],
}

struct Outputs {
    right: &'static str,
    printed: &'static str,
}

impl Outputs {
    fn test(&self) -> Test {
        Test::new(String::new(), String::new(), self.right)
    }
}

fn check(case: Case) {
    let first = Trial { test: &case.first.test(), output: case.first.printed.as_bytes() };
    let shrunk = Trial { test: &case.shrunk.test(), output: case.shrunk.printed.as_bytes() };
    let trials = Trials { first, shrunk, shown: shrunk };
    let greatest_right = GreatestRight { first_part: case.greatest_right, second_part: 0.0 };
    assert_hints(&hints_on(problem(case.problem), trials, greatest_right), case.hints);
}

#[test]
fn a_narrow_type_is_told_unless_something_refutes_it() {
    check(Case {
        problem: "ezdyashchiy",
        first: Outputs { right: "5000000000", printed: "705032704" },
        shrunk: Outputs { right: "2147483648", printed: "-2147483648" },
        greatest_right: 9.0,
        hints: &["32 bits", "modulo 2^32"],
    });
    check(Case {
        problem: "ezdyashchiy",
        first: Outputs { right: "5000000000", printed: "-5" },
        shrunk: Outputs { right: "2147480000", printed: "-77" },
        greatest_right: 9.0,
        hints: &["32 bits"],
    });
    check(Case {
        problem: "ezdyashchiy",
        first: Outputs { right: "5000000000", printed: "-9223372036854775808" },
        shrunk: Outputs { right: "7", printed: "8" },
        greatest_right: 9.0,
        hints: &[],
    });
    // The output is as wide as the answer.
    check(Case {
        problem: "metropolis",
        first: Outputs { right: "9 217800990000", printed: "9 217800660000" },
        shrunk: Outputs { right: "9 5000000000", printed: "9 4900000000" },
        greatest_right: 9.0,
        hints: &["time is right"],
    });
    // It fails on narrow answers too.
    check(Case {
        problem: "ezdyashchiy",
        first: Outputs { right: "5000000000", printed: "1234" },
        shrunk: Outputs { right: "7", printed: "8" },
        greatest_right: 9.0,
        hints: &[],
    });
    // It has got a wide answer right.
    check(Case {
        problem: "ezdyashchiy",
        first: Outputs { right: "5000000000", printed: "1234" },
        shrunk: Outputs { right: "4000000000", printed: "1234567" },
        greatest_right: 6e9,
        hints: &[],
    });
    check(Case {
        problem: "metropolis",
        first: Outputs { right: "9 217800660000", printed: "9 213505692704" },
        shrunk: Outputs { right: "9 2147483648", printed: "9 -2147483648" },
        greatest_right: 9.0,
        hints: &["time is right", "modulo 2^32"],
    });
}

#[test]
fn a_small_infinity_is_told_unless_something_refutes_it() {
    check(Case {
        problem: "lift",
        first: Outputs { right: "999999000", printed: "100000000" },
        shrunk: Outputs { right: "100000001", printed: "100000000" },
        greatest_right: 9.0,
        hints: &["infinity"],
    });
    check(Case {
        problem: "metropolis",
        first: Outputs { right: "199999000 5", printed: "100000000 0" },
        shrunk: Outputs { right: "100000000 7", printed: "100000000 0" },
        greatest_right: 9.0,
        hints: &["infinity"],
    });
    check(Case {
        problem: "ezdyashchiy",
        first: Outputs { right: "5000000000", printed: "-1" },
        shrunk: Outputs { right: "2000000000", printed: "-1" },
        greatest_right: 9.0,
        hints: &["infinity"],
    });
    check(Case {
        problem: "lift",
        first: Outputs { right: "999999000", printed: "7654321" },
        shrunk: Outputs { right: "7654322", printed: "7654321" },
        greatest_right: 9.0,
        hints: &["stays at 7654321"],
    });
    // These two have got a greater answer right.
    check(Case {
        problem: "ezdyashchiy",
        first: Outputs { right: "50000", printed: "-1" },
        shrunk: Outputs { right: "40000", printed: "-1" },
        greatest_right: 6e4,
        hints: &[],
    });
    check(Case {
        problem: "lift",
        first: Outputs { right: "999999000", printed: "100000000" },
        shrunk: Outputs { right: "100000001", printed: "100000000" },
        greatest_right: 2e8,
        hints: &[],
    });
    // It is round by chance.
    check(Case {
        problem: "lift",
        first: Outputs { right: "999999000", printed: "100000000" },
        shrunk: Outputs { right: "3", printed: "2" },
        greatest_right: 9.0,
        hints: &[],
    });
    // A quality is no minimum.
    check(Case {
        problem: "metropolis",
        first: Outputs { right: "2000 4000000", printed: "2000 2000000" },
        shrunk: Outputs { right: "200 40000", printed: "200 20000" },
        greatest_right: 9.0,
        hints: &["time is right"],
    });
    // The number is a part of some debugging output.
    check(Case {
        problem: "lift",
        first: Outputs { right: "999999000", printed: "100000000 5\n6" },
        shrunk: Outputs { right: "100000001", printed: "100000000 5\n6" },
        greatest_right: 9.0,
        hints: &[],
    });
}

#[test]
fn rounding_is_told_unless_something_refutes_it() {
    check(Case {
        problem: "lift",
        first: Outputs { right: "1234567", printed: "1.23457e+06" },
        shrunk: Outputs { right: "1000001", printed: "1e+06" },
        greatest_right: 9.0,
        hints: &["too few digits"],
    });
    check(Case {
        problem: "lift",
        first: Outputs { right: "8", printed: "8.0" },
        shrunk: Outputs { right: "0", printed: "0.0" },
        greatest_right: 0.0,
        hints: &["`0` in place of `0.0`"],
    });
    check(Case {
        problem: "lift",
        first: Outputs { right: "999999001", printed: "999998976" },
        shrunk: Outputs { right: "16777219", printed: "16777220" },
        greatest_right: 9.0,
        hints: &["rounding alone"],
    });
    check(Case {
        problem: "lift",
        first: Outputs { right: "999999001", printed: "999998976" },
        shrunk: Outputs { right: "3", printed: "2" },
        greatest_right: 9.0,
        hints: &[],
    });
}
