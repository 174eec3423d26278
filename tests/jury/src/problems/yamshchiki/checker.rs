//! The printed time, the time of the printed path and the jury's time must all agree. `check.cpp`
//! does the same for contest systems, step for step.

use super::reference::Tree;
use super::Country;
use crate::model::checker::{parse, words, Mismatch};
use crate::model::reader::Reader;
use std::io::Cursor;

/// Times are whole numbers of tiny units. At a million hours, a float would blur the tolerance.
type Time = i128;
const DECIMALS: i64 = 22;
const HOUR: Time = 10_i128.pow(DECIMALS as u32);
/// 0.0001 hours, less what rounding down each hop of the longest output can lose.
const TOLERANCE: Time = HOUR / 10_000 - 10_000_000;
/// Longer than any journey, and short enough to subtract.
const FOR_EVER: Time = 100_000_000_000_000 * HOUR;

pub fn check(input: &[u8], output: &[u8], answer: &[u8]) -> Result<(), Mismatch> {
    let country = Country::read(&mut Reader::forgiving(Cursor::new(input.to_vec())));
    let country = country.map_err(|error| Mismatch::Jury(error.to_string()))?;
    let expected = words(answer).and_then(|(first, _)| time(first)).map_err(Mismatch::of_jury)?;
    let (first, rest) = words(output)?;
    let printed = time(first)?;
    let path = rest.map(|word| parse(word, "a city")).collect::<Result<Vec<_>, _>>()?;
    let replayed = replay(&country, &path)?;

    let differ = |a: Time, b: Time| (a - b).abs() >= TOLERANCE;
    let [takes, found, right] =
        [replayed, printed, expected].map(|time| format!("{:.6}", time as f64 / HOUR as f64));
    if differ(printed, expected) {
        return Err(Mismatch::Wrong(format!("expected {right} hours, found {found}")));
    }
    if differ(replayed, printed) || differ(replayed, expected) {
        let why = format!("the path takes {takes} hours; {found} is printed and {right} expected");
        return Err(Mismatch::Wrong(why));
    }
    Ok(())
}

/// A city from which the printed path would take the printed time.
pub fn first_city(input: &[u8], printed_time: &str, path: &[i64]) -> Option<i64> {
    let printed = time(printed_time.as_bytes()).ok()?;
    let country = Country::read(&mut Reader::forgiving(Cursor::new(input.to_vec()))).ok()?;
    let lacking = (printed - replay(&country, path).ok()?) as f64 / HOUR as f64;
    let km = Tree::new(&country).distances(path[0] as u32);
    let fits = |&city: &usize| (country.hours(city as u32, km[city]) - lacking).abs() < 1e-4;
    (2..km.len()).filter(|&city| km[city] > 0).find(fits).map(|city| city as i64)
}

/// Reads the digits themselves, of any finite number that a float's syntax allows.
fn time(word: &[u8]) -> Result<Time, Mismatch> {
    let hours: f64 = parse(word, "a time")?;
    if !hours.is_finite() {
        return Err(Mismatch::Unreadable(format!("{hours} is not a time")));
    }
    let word = String::from_utf8_lossy(word);
    let (digits, exponent) = word.split_once(['e', 'E']).unwrap_or((&word, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let whole = whole.trim_start_matches(['+', '-']);
    let shift = exponent.parse::<f64>().unwrap_or(0.0).clamp(-1e8, 1e8) as i64;
    let count = (whole.len() as i64 + shift + DECIMALS).max(0) as usize;
    let digits = whole.bytes().chain(fraction.bytes()).chain(std::iter::repeat(b'0'));
    let mut units = 0;
    for digit in digits.take(count) {
        units = FOR_EVER.min(units * 10 + Time::from(digit - b'0'));
    }
    Ok(if hours < 0.0 { -units } else { units })
}

fn replay(country: &Country, path: &[i64]) -> Result<Time, Mismatch> {
    let cities = 1..=country.coachmen.len() as i64;
    if let Some(city) = path.iter().find(|city| !cities.contains(city)) {
        return Err(Mismatch::Wrong(format!("there is no city {city}")));
    }
    let last = path.last().ok_or(Mismatch::Unreadable("there is no path".into()))?;
    if *last != 1 {
        return Err(Mismatch::Wrong(format!("the path ends in city {last}, not in the capital")));
    }
    // Sorted, a path of any length needs one table of distances for each city.
    let mut hops: Vec<_> =
        path.windows(2).map(|ends| Hop { from: ends[0] as u32, to: ends[1] as usize }).collect();
    hops.sort_unstable_by_key(|hop| hop.from);
    let tree = Tree::new(country);
    let mut total = 0;
    for from_one_city in hops.chunk_by(|a, b| a.from == b.from) {
        let city = from_one_city[0].from;
        let km = tree.distances(city);
        let coachman = country.coachman(city);
        for hop in from_one_city {
            let wait = Time::from(coachman.wait) * HOUR;
            let drive = Time::from(km[hop.to]) * HOUR / Time::from(coachman.speed);
            total = FOR_EVER.min(total + wait + drive);
        }
    }
    Ok(total)
}

struct Hop {
    from: u32,
    to: usize,
}
