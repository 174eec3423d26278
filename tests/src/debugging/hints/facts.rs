//! Facts about the numbers of a wrong output: a function for each, as `docs/debugging.md` lists them.

use super::difference::{Difference, GreatestRight, Numbers, Part, Words};
use std::ops::Range;

/// The first fact that holds wins. It is told after those of its companions that hold too.
const ORDER: &[Row] = &[
    Row { fact: equal_modulo, companions: &[only_the_first_part_is_right, does_not_fit_32_bits] },
    Row { fact: too_few_digits, companions: &[only_the_first_part_is_right] },
    Row { fact: too_small_infinity, companions: &[] },
    Row { fact: by_rounding_alone, companions: &[only_the_first_part_is_right] },
    Row { fact: does_not_fit_32_bits, companions: &[only_the_first_part_is_right] },
    Row { fact: only_the_first_part_is_right, companions: &[] },
];

/// Shrinking may stop where a sum on the way overflows, a little before the answer does.
const NEARLY_TOO_WIDE: i64 = 1 << 30;
/// A solution that finds no route to a smaller answer has another fault than its infinity.
const LEAST_INFINITY: f64 = 1e4;
/// Smaller outputs are often equal by chance.
const LEAST_TELLING_REPEAT: f64 = 1e3;
/// From 10^4 - 1 to about the most that 64 bits hold.
const ROUND_INFINITIES: Range<f64> = 9999.0..1e19;
/// What `memset` leaves with the usual bytes.
const FILLED_INFINITIES: [u64; 2] = [0x3f3f_3f3f, 0x7f7f_7f7f];

/// The relative error of the six digits that the streams of C++ print, and of a few steps in `float`.
const ERROR_OF_SIX_DIGITS: f64 = 1e-5;
/// The same for a few steps in `double`.
const ERROR_OF_A_DOUBLE: f64 = 1e-14;
/// Rounding moves a number by half of its last place. The rest is for our own arithmetic.
const ERROR_IN_LAST_PLACES: f64 = 0.501;
/// A `float` holds every whole number up to 2^24, so only a greater one is a sign of it.
const MOST_EXACT_FLOAT: f64 = 16_777_216.0;
/// An error is shown with four decimals, like the checker's tolerance.
const STEPS_OF_A_SHOWN_ERROR: f64 = 1e4;

struct Row {
    fact: Fact,
    companions: &'static [Fact],
}

/// Gives its hint if it holds and is not left out.
type Fact = fn(&Evidence) -> Option<String>;

pub struct Evidence {
    pub first: Difference,
    pub shrunk: Difference,
    /// Whichever of those two the user sees.
    pub shown: Difference,
    pub greatest_right: GreatestRight,
}

impl Evidence {
    /// The hint on the test that is shown, if both tests get one.
    fn on_both_tests(&self, hint: impl Fn(&Difference) -> Option<String>) -> Option<String> {
        if hint(&self.first).is_none() || hint(&self.shrunk).is_none() {
            return None;
        }
        hint(&self.shown)
    }
}

pub fn tell(evidence: &Evidence) -> Vec<String> {
    for row in ORDER {
        if let Some(hint) = (row.fact)(evidence) {
            let mut hints: Vec<_> = row.companions.iter().flat_map(|fact| fact(evidence)).collect();
            hints.push(hint);
            return hints;
        }
    }
    Vec::new()
}

fn does_not_fit_32_bits(evidence: &Evidence) -> Option<String> {
    let first_hint = too_wide(&evidence.first.wrong)?;
    let shrunk = evidence.shrunk.wrong.numbers::<i64>()?;
    let greatest_right = evidence.greatest_right.of(evidence.first.wrong_part);

    let holds = shrunk.right >= NEARLY_TOO_WIDE;
    let is_left_out = shrunk.printed > i64::from(u32::MAX) || greatest_right > f64::from(i32::MAX);
    if !holds || is_left_out {
        return None;
    }
    Some(too_wide(&evidence.shown.wrong).unwrap_or(first_hint))
}

/// The hint, if 32 bits can hold the printed number and not the right one.
fn too_wide(words: &Words) -> Option<String> {
    let Numbers { right, printed } = words.numbers::<i64>()?;
    let (most, width) = if right > i64::from(u32::MAX) {
        (i64::from(u32::MAX), "32 bits")
    } else {
        (i64::from(i32::MAX), "32 bits with a sign")
    };
    if right <= most || printed > most || printed < i64::from(i32::MIN) {
        return None;
    }
    Some(format!("the right {}, {right}, does not fit {width}", words.name))
}

fn equal_modulo(evidence: &Evidence) -> Option<String> {
    evidence.on_both_tests(|difference| {
        let Numbers { right, printed } = difference.wrong.numbers::<i64>()?;
        let name = difference.wrong.name;
        for bits in [32, 16] {
            let holds = right.abs_diff(printed) % (1 << bits) == 0;
            let is_left_out = bits == 16 && printed.unsigned_abs() >= 1 << 16;
            if holds && !is_left_out {
                let claim = format!("equals the right {name} modulo 2^{bits}");
                return Some(format!("the output, {printed}, {claim}"));
            }
        }
        None
    })
}

/// It looks at the first part, since only that is a minimum. Shrinking may stop where that part
/// just equals the infinity, and the second is wrong instead.
fn too_small_infinity(evidence: &Evidence) -> Option<String> {
    let first = evidence.first.first_part.numbers::<f64>()?;
    let shrunk = evidence.shrunk.first_part.numbers::<f64>()?;
    let Words { name, right, printed } = &evidence.shown.first_part;

    let least_right = first.right.min(shrunk.right);
    let finds_no_route =
        first.printed == -1.0 && shrunk.printed == -1.0 && least_right >= LEAST_INFINITY;
    let is_below = first.printed < first.right && shrunk.printed <= shrunk.right;
    let looks_round = is_round(first.printed) && is_round(shrunk.printed);
    let stays_the_same = first.printed == shrunk.printed
        && first.printed >= LEAST_TELLING_REPEAT
        && first.right != shrunk.right;

    let (infinity, claim) = if finds_no_route {
        (least_right, format!("it finds no route where the right {name} is as large as {right}"))
    } else if is_below && looks_round {
        (first.printed, format!("the {name} that it prints stops at a round number, {printed}"))
    } else if is_below && stays_the_same {
        (first.printed, format!("the output stays at {printed} while the right {name} grows"))
    } else {
        return None;
    };
    let is_left_out = evidence.greatest_right.first_part > infinity;
    if is_left_out {
        return None;
    }
    Some(format!("{claim}, like a too small infinity"))
}

/// Like 10^9, 999 * 10^6, 10^9 + 7, 999 999, 2^30, 2^31 - 1 or 0x3f3f3f3f.
fn is_round(number: f64) -> bool {
    if number.fract() != 0.0 || !ROUND_INFINITIES.contains(&number) {
        return false;
    }
    let whole = number as u64;
    // At least four zeros, after at most three other digits.
    let ends_in_zeros = |near: u64| {
        let zeros = near.ilog10().saturating_sub(2).max(4);
        near % 10_u64.pow(zeros) == 0
    };
    [whole, whole + 1, whole - 1, whole - 7, whole - 9].into_iter().any(ends_in_zeros)
        || [whole, whole + 1].into_iter().any(u64::is_power_of_two)
        || FILLED_INFINITIES.contains(&whole)
}

fn too_few_digits(evidence: &Evidence) -> Option<String> {
    evidence.on_both_tests(|difference| {
        let Words { name, right, printed } = &difference.wrong;
        let numbers = difference.wrong.numbers::<f64>()?;
        let error = (numbers.right - numbers.printed).abs();
        let (digits, exponent) = printed.split_once(['e', 'E']).unwrap_or((printed, "0"));
        let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let last_place = 10_f64.powf(exponent.parse::<f64>().ok()? - decimals as f64);
        let are_whole = difference.wrong.numbers::<i64>().is_some();
        // The streams of C++ print six digits, and leave out the zeros that end a fraction.
        let looks_cut = !are_whole && (decimals > 0 || error < ERROR_OF_SIX_DIGITS * numbers.right);

        let holds = looks_cut && 0.0 < error && error <= ERROR_IN_LAST_PLACES * last_place;
        let is_left_out = difference.path_takes_printed_time;
        if !holds || is_left_out {
            return None;
        }
        let claim = format!("{printed} is the right {name}, {right}, rounded");
        Some(format!("the output has too few digits: {claim}"))
    })
}

fn by_rounding_alone(evidence: &Evidence) -> Option<String> {
    evidence.on_both_tests(|difference| {
        let Numbers { right, printed } = difference.wrong.numbers::<f64>()?;
        let error = match difference.wrong.numbers::<i64>() {
            Some(exact) => exact.right.abs_diff(exact.printed) as f64,
            None => (right - printed).abs(),
        };
        let shown_error = (error * STEPS_OF_A_SHOWN_ERROR).round() / STEPS_OF_A_SHOWN_ERROR;
        let is_a_fraction = difference.wrong.right.contains('.');
        let is_a_float = printed > MOST_EXACT_FLOAT && f64::from(printed as f32) == printed;
        let precision =
            if is_a_fraction || is_a_float { ERROR_OF_SIX_DIGITS } else { ERROR_OF_A_DOUBLE };

        let holds = shown_error > 0.0 && error <= precision * right;
        let is_left_out = difference.path_takes_printed_time;
        if !holds || is_left_out {
            return None;
        }
        let claim = format!("off by only {shown_error} in {}", difference.wrong.right);
        Some(format!("the output is {claim}, as by rounding alone"))
    })
}

fn only_the_first_part_is_right(evidence: &Evidence) -> Option<String> {
    evidence.on_both_tests(|difference| {
        let holds = difference.wrong_part == Part::Second;
        let is_left_out = !difference.is_readable;
        if !holds || is_left_out {
            return None;
        }
        let first = difference.first_part.name;
        let second = difference.wrong.name;
        Some(format!("the {first} is right and the {second} is not"))
    })
}
