//! What to say of a wrong output: a repair, or else facts about its numbers that nothing refutes.

use super::repairs;
use crate::model::checker::Mismatch;
use crate::model::problem::Problem;
use crate::suites::test::Test;

/// A test, and what the solution printed on it.
pub type Trial<'a> = (&'a Test, &'a [u8]);
/// For each part of an answer, the greatest value that the solution has got right.
pub type Record = [f64; 2];

/// Chance can make a fact true, so it must hold on the first failing test and on the shrunk one.
pub fn confirmed(
    problem: &Problem,
    [first, shrunk]: [Trial; 2],
    is_shrunk_shown: bool,
    record: Record,
) -> Vec<String> {
    let (test, output) = if is_shrunk_shown { shrunk } else { first };
    if let Some((_, repair)) = repairs::find(problem, test, output) {
        return vec![repair];
    }
    let (Some(first), Some(shrunk)) = (Gap::of(problem, first), Gap::of(problem, shrunk)) else {
        return Vec::new();
    };
    let (shown, other) = if is_shrunk_shown { (&shrunk, &first) } else { (&first, &shrunk) };
    let on_both = |fact: fn(&Gap) -> Option<String>| fact(other).and(fact(shown));
    let wrapped = on_both(Gap::wrapped);
    let cause = match wrapped.clone().or(on_both(Gap::too_few_digits)) {
        None => match first.infinity(&shrunk, shown, record) {
            Some(fact) => return vec![fact + ", like a too small infinity"],
            None => on_both(Gap::rounding),
        },
        cause => cause,
    };
    // Shrinking may stop where a sum on the way overflows, a little before the answer does.
    let is_near = |(right, printed): (i64, i64)| right >= 1 << 30 && printed < 1 << 32;
    let is_width = cause == wrapped
        && shrunk.numbers().is_some_and(is_near)
        && record[first.at] <= f64::from(i32::MAX);
    let width = first.too_wide().filter(|_| is_width).map(|it| shown.too_wide().unwrap_or(it));
    [on_both(Gap::first_is_right), width, cause].into_iter().flatten().collect()
}

/// The first part of an answer that is wrong, in an output that has no other words.
struct Gap {
    at: usize,
    names: &'static [&'static str],
    right: Vec<String>,
    printed: Vec<String>,
    is_readable: bool,
    /// The printed path takes the printed time, so the route is at fault and not the arithmetic.
    is_consistent: bool,
}

impl Gap {
    fn of(problem: &Problem, (test, output): Trial) -> Option<Gap> {
        let [right, printed]: [Vec<_>; 2] = [&test.expected(problem)[..], output]
            .map(|it| String::from_utf8_lossy(it).split_whitespace().map(String::from).collect());
        let check = |output: &[u8], answer| problem.check(&test.input, output, answer);
        let is_readable = matches!(check(output, &test.answer).err()?, Mismatch::Wrong(_));
        let mended = format!("{} {}", printed.first()?, right.get(1..)?.join(" "));
        let at = usize::from(check(mended.as_bytes(), &test.answer).is_ok());
        let is_consistent = problem.checker.is_some() && check(output, output).is_ok();
        let names = problem.answer_parts;
        (is_readable || printed.len() == right.len() && problem.checker.is_none())
            .then_some(Gap { at, names, right, printed, is_readable, is_consistent })
            .filter(|_| at < names.len())
    }

    /// The name of the wrong part, the right word and the printed one.
    fn words(&self) -> [&str; 3] {
        [self.names[self.at], &self.right[self.at], &self.printed[self.at]]
    }

    /// The right number and the printed one, if both are of this type.
    fn numbers<T: std::str::FromStr>(&self) -> Option<(T, T)> {
        let [name, right, printed] = self.words();
        right.parse().ok().zip(printed.parse().ok()).filter(|_| name != "path")
    }

    fn first_is_right(&self) -> Option<String> {
        let [first, second] = self.names else { return None };
        (self.at == 1 && self.is_readable)
            .then(|| format!("the {first} is right and the {second} is not"))
    }

    /// An output that is as wide refutes it.
    fn too_wide(&self) -> Option<String> {
        let (right, printed) = self.numbers::<i64>()?;
        let sign = if right > u32::MAX.into() { "" } else { " with a sign" };
        let most = if sign.is_empty() { u32::MAX.into() } else { i64::from(i32::MAX) };
        (right > most && (i32::MIN.into()..=most).contains(&printed))
            .then(|| format!("the right {}, {right}, does not fit 32 bits{sign}", self.words()[0]))
    }

    fn wrapped(&self) -> Option<String> {
        let ((right, printed), [name, ..]) = (self.numbers::<i64>()?, self.words());
        let wraps = |bits: &u32| {
            right.abs_diff(printed) % (1 << bits) == 0
                && (*bits == 32 || printed.unsigned_abs() < 1 << bits)
        };
        let bits = [32, 16].into_iter().find(wraps)?;
        Some(format!("the output, {printed}, equals the right {name} modulo 2^{bits}"))
    }

    /// Only the first part is a minimum. Shrinking may stop where it just equals the infinity, and
    /// the part after it is wrong instead. A greater answer that was got right refutes it.
    fn infinity(&self, shrunk: &Gap, shown: &Gap, [record, _]: Record) -> Option<String> {
        let lead = |gap: &Gap| gap.right[0].parse().ok().zip(gap.printed[0].parse().ok());
        let [(truth, value), (least, last_value)]: [(f64, f64); 2] = [lead(self)?, lead(shrunk)?];
        let (name, right, printed) = (self.names[0], &shown.right[0], &shown.printed[0]);
        let is_capped = record <= value && value < truth && last_value <= least;
        if [value, last_value] == [-1.0; 2] && least.min(truth) >= record.max(1e4) {
            Some(format!("it finds no route where the right {name} is as large as {right}"))
        } else if is_capped && is_round(value) && is_round(last_value) {
            Some(format!("the {name} that it prints stops at a round number, {printed}"))
        } else {
            let holds = is_capped && value == last_value && value >= 1e3 && least != truth;
            holds.then(|| format!("the output stays at {printed} while the right {name} grows"))
        }
    }

    fn too_few_digits(&self) -> Option<String> {
        let ([name, right, printed], (truth, value)) = (self.words(), self.numbers::<f64>()?);
        let (digits, exponent) = printed.split_once(['e', 'E']).unwrap_or((printed, "0"));
        let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let last_place = 10_f64.powf(exponent.parse::<f64>().ok()? - decimals as f64);
        let error = (truth - value).abs();
        // Streams print six digits, and leave out the zeros that end a fraction.
        let looks_cut = self.numbers::<i64>().is_none() && (decimals > 0 || error < 1e-5 * truth);
        (looks_cut && !self.is_consistent && 0.0 < error && error <= 0.501 * last_place).then(
            || {
                format!(
                "the output has too few digits: {printed} is the right {name}, {right}, rounded"
            )
            },
        )
    }

    fn rounding(&self) -> Option<String> {
        let (truth, value) = self.numbers::<f64>()?;
        let whole_error =
            self.numbers::<i64>().map(|(right, printed)| right.abs_diff(printed) as f64);
        let error = whole_error.unwrap_or((truth - value).abs());
        // Up to 2^24, every whole number is one.
        let is_a_float = value > 16_777_216.0 && f64::from(value as f32) == value;
        let is_whole = !self.words()[1].contains('.');
        let precision = if !is_whole || is_a_float { 1e-5 } else { 1e-14 };
        let shown = (error * 1e4).round() / 1e4;
        (!self.is_consistent && shown > 0.0 && error <= precision * truth).then(|| {
            format!(
                "the output is off by only {shown} in {}, as by rounding alone",
                self.words()[1]
            )
        })
    }
}

/// Like 10^9, 999 * 10^6, 10^9 + 7, 999 999, 2^30, 2^31 - 1 or 0x3f3f3f3f.
fn is_round(number: f64) -> bool {
    if number.fract() != 0.0 || !(9999.0..1e19).contains(&number) {
        return false;
    }
    let whole = number as u64;
    let is_decimal = |near: u64| near % 10_u64.pow(near.ilog10().saturating_sub(2).max(4)) == 0;
    [whole, whole + 1, whole - 1, whole - 7, whole - 9].into_iter().any(is_decimal)
        || [whole, whole + 1].into_iter().any(u64::is_power_of_two)
        || [0x3f3f_3f3f, 0x7f7f_7f7f].contains(&whole)
}
