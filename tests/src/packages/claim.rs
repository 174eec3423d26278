//! What a wrong or slow solution in `tests/solutions` says of itself, in a line of its header:
//! ``//! Gets WA on `overshoot`, and 30 points.`` The points may be left out.

use crate::running::verdict::Verdict;
use crate::text::pattern;
use anyhow::{Context, Result};

const START: &str = "//! Gets ";
const CLAIM: &str = r"^(?<verdict>WA|TLE) on `(?<family>\w+)`(, and (?<points>\d+) points)?\.$";

/// It holds with the statement's limits.
pub struct Claim {
    pub verdict: Verdict,
    pub family: String,
    pub points: Option<u32>,
}

impl Claim {
    /// `None` for a right solution, which has no such line.
    pub fn read(source: &str) -> Result<Option<Claim>> {
        let Some(claim) = source.lines().find_map(|line| line.strip_prefix(START)) else {
            return Ok(None);
        };
        let found = pattern(CLAIM)
            .captures(claim)
            .with_context(|| format!("cannot read the header {START}{claim}"))?;
        let verdict = if &found["verdict"] == "WA" { Verdict::WA } else { Verdict::TLE };
        let points = match found.name("points") {
            Some(points) => Some(points.as_str().parse()?),
            None => None,
        };
        Ok(Some(Claim { verdict, family: found["family"].into(), points }))
    }

    pub fn earns_points(&self) -> bool {
        self.points.is_some_and(|points| points > 0)
    }
}

#[cfg(test)]
mod tests {
    use super::{Claim, Verdict};

    #[test]
    fn a_claim_gives_its_verdict_family_and_points() {
        let claim = Claim::read("//! Slow.\n//! Gets TLE on `waves`, and 80 points.\n");
        let Claim { verdict, family, points } = claim.unwrap().unwrap();
        assert_eq!(verdict, Verdict::TLE);
        assert_eq!(family, "waves");
        assert_eq!(points, Some(80));
    }

    #[test]
    fn a_misspelt_claim_is_not_taken_for_a_right_solution() {
        assert!(Claim::read("//! Right.\n").unwrap().is_none());
        assert!(Claim::read("//! Gets TL on `waves`.\n").is_err());
    }
}
