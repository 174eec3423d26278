// Generated from yamshchiki/src and common-io/src by `cargo build`. Edit those, not this.

//! # Yamshchiki
//!
//! **Task.** N cities form a tree. The coachmen of city i take Ti hours to harness and then drive
//! anywhere at Vi km/h. A traveller leaves every city for the capital, and may change coachmen
//! in any city. Find the one who arrives last, and where he changes.
//!
//! **Read first.** This solver is tuned for speed. Its editorial, `docs/problems/yamshchiki.md`,
//! teaches the plain algorithm, and then the way from there to here.
//!
//! **Insight.** A change pays only to a strictly faster coachman. So take the speeds from the
//! fastest down. All coachmen of one speed face the same question: which finished city, or the
//! capital, has the least sum of its own time and the drive to it? One sweep from the leaves to
//! the root and one back answer it for every city at once.
//!
//! **Why it is right.** If the next coachman is no faster, keeping the present one over the same
//! roads saves the wait and loses nothing. The way between two cities climbs and then descends,
//! so the two sweeps try every pair, also those that lead away from the capital or through it.
//!
//! **Complexity.** O(N * S) time for S <= 100 different speeds, and O(N) memory.
//!
//! **Widths.** The sweeps compare in fixed point, which `offers.rs` fits into a `u64`. The time
//! printed is summed in `f64` from the exact distances of the path printed: at most 100 terms.

use crate::input::{Problem, FORMAT};
use std::process::ExitCode;

fn main() -> ExitCode {
    common_io::run("yamshchiki", FORMAT, |input| {
        let answer = search::solve(&Problem::read(input)?);
        let path: Vec<_> = answer.path.iter().map(|city| (city + 1).to_string()).collect();
        Ok(format!("{:.10}\n{}", answer.hours, path.join(" ")))
    })
}

mod input {
//! The problem, its limits (ten times the statement's number of cities) and its parser.

use common_io::{Input, Refusal};

pub const FORMAT: &str = "\
Input:  N       the number of cities; city 1 is the capital
        T V     N times: the hours that a city's coachmen take to harness, and their speed
        A B S   N - 1 times: a road of S km between cities A and B
Output: the time at which the last traveller reaches the capital; on a second line
        his city, the cities where he changes coachmen, and the capital";

pub const MAX_CITIES: u32 = 20_000;
pub const MAX_WAIT: u32 = 100;
pub const MAX_SPEED: u32 = 100;
pub const MAX_LENGTH: u32 = 10_000;

pub struct Coachman {
    pub wait: u32,
    pub speed: u32,
}

pub struct Road {
    pub ends: [u32; 2],
    pub length: u32,
}

pub struct Problem {
    /// By city. City 0 is the capital.
    pub coachmen: Vec<Coachman>,
    /// They form a tree.
    pub roads: Vec<Road>,
}

impl Problem {
    pub fn read(input: &mut Input) -> Result<Problem, Refusal> {
        let cities = input.number("number of cities", 1..=MAX_CITIES)?;
        let mut coachmen = Vec::with_capacity(cities as usize);
        for _ in 0..cities {
            let wait = input.number("harnessing time", 0..=MAX_WAIT)?;
            let speed = input.number("speed", 1..=MAX_SPEED)?;
            coachmen.push(Coachman { wait, speed });
        }

        let mut roads = Vec::with_capacity(cities as usize);
        let mut leaders: Vec<u32> = (0..cities).collect();
        for _ in 1..cities {
            let ends = [input.index("city", cities)?, input.index("city", cities)?];
            let (one, other) = (leader(&mut leaders, ends[0]), leader(&mut leaders, ends[1]));
            if one == other {
                let [a, b] = ends.map(|city| city + 1);
                let cause = format!("the roads are not a tree: road {a}-{b} closes a cycle");
                return Err(input.refuse(&cause));
            }
            leaders[one as usize] = other;
            roads.push(Road { ends, length: input.number("road length", 1..=MAX_LENGTH)? });
        }
        Ok(Problem { coachmen, roads })
    }
}

/// The city that stands for all that are joined to `city`: union-find with path halving.
fn leader(leaders: &mut [u32], mut city: u32) -> u32 {
    while leaders[city as usize] != city {
        leaders[city as usize] = leaders[leaders[city as usize] as usize];
        city = leaders[city as usize];
    }
    city
}

#[allow(unused_imports)]
pub use crate::inlined_crates::*;
} // mod input

mod search {
//! Every city's time to the capital, from the fastest coachmen to the slowest.

use crate::input::{Problem, MAX_SPEED};
use crate::offers::Offers;
use crate::tree::Tree;
use std::iter::successors;

pub struct Answer {
    pub hours: f64,
    /// Where the last traveller hires coachmen, and then the capital.
    pub path: Vec<u16>,
}

pub fn solve(problem: &Problem) -> Answer {
    let tree = Tree::new(&problem.roads);
    // From here on, cities go by their places in the tree.
    let capital = tree.place[0];
    let mut by_speed = vec![Vec::new(); MAX_SPEED as usize + 1];
    for (coachman, &city) in problem.coachmen.iter().zip(&tree.place).skip(1) {
        by_speed[coachman.speed as usize].push((city, coachman.wait));
    }

    let mut offers = Offers::new(&tree);
    offers.finish(capital, 0.0);
    let mut next_change = vec![None; tree.city.len()];
    let mut last = capital;
    for speed in (1..=MAX_SPEED).rev().filter(|&speed| !by_speed[speed as usize].is_empty()) {
        offers.spread(speed);
        for &(city, wait) in &by_speed[speed as usize] {
            let (change, km) = offers.choice(city, speed);
            let hours =
                f64::from(wait) + km as f64 / f64::from(speed) + offers.hours[change as usize];
            offers.finish(city, hours);
            next_change[city as usize] = Some(change);
            if hours > offers.hours[last as usize] {
                last = city;
            }
        }
    }
    let places = successors(Some(last), |&city| next_change[city as usize]);
    let path = places.map(|place| tree.city[place as usize]).collect();
    Answer { hours: offers.hours[last as usize], path }
}
} // mod search

mod offers {
//! For coachmen of one speed: the best city to drive to, from anywhere.

use crate::input::{MAX_CITIES, MAX_LENGTH, MAX_SPEED, MAX_WAIT};
use crate::tree::Tree;
use std::cell::Cell;

/// An offer says "drive to this city, and finish from there". It is one number, so that a sweep
/// only adds and takes minima. From the top it holds the journey's time, as whole km at the present
/// speed and their fraction, and the city.
type Offer = u64;
const CITY_BITS: u32 = 15;
/// Rounding costs a choice under 2^-21 hours, and the 100 choices of a journey under 5 * 10^-5.
const FRACTION_BITS: u32 = 21;
const KM: Offer = 1 << (FRACTION_BITS + CITY_BITS);
/// No best offer exceeds a wait and a drive over all roads.
const MAX_KM: u64 = (MAX_WAIT * MAX_SPEED + MAX_CITIES * MAX_LENGTH) as u64;
const NO_OFFER: Offer = MAX_KM * KM;

const _: () = assert!(MAX_CITIES <= 1 << CITY_BITS);
const _: () = assert!(NO_OFFER.checked_add(MAX_LENGTH as u64 * KM).is_some());

/// Enough for any `u16`, which spares the sweeps their bounds checks.
const PLACES: usize = 1 << u16::BITS;

/// Cities go by their places in the tree.
pub struct Offers<'a> {
    parent: &'a [u16],
    /// By city: what the road to its parent adds to an offer.
    tolls: Vec<Offer>,
    /// The cities whose time is known, each with that time in km at a speed of 1.
    finished: Vec<(u16, Offer)>,
    /// By city. An offer left over from a higher speed does no harm: a new one always matches it.
    best: Vec<Offer>,
    /// By finished city: its time to the capital.
    pub hours: Vec<f64>,
}

impl<'a> Offers<'a> {
    pub fn new(tree: &'a Tree) -> Self {
        let count = tree.city.len();
        let tolls = tree.length.iter().map(|&km| Offer::from(km) * KM).collect();
        let mut best = vec![0; PLACES];
        best[..count].fill(NO_OFFER);
        let finished = Vec::with_capacity(count);
        Offers { parent: &tree.parent, tolls, finished, best, hours: vec![0.0; count] }
    }

    /// Records a city's time to the capital. It makes offers from the next `spread` on.
    pub fn finish(&mut self, city: u16, hours: f64) {
        self.hours[city as usize] = hours;
        self.finished.push((city, fixed_point(hours)));
    }

    /// Brings every city the best of all offers, the drive to it included.
    pub fn spread(&mut self, speed: u32) {
        let best = Cell::from_mut(&mut self.best[..PLACES]).as_slice_of_cells();
        for &(city, hours) in &self.finished {
            best[city as usize].set(hours * Offer::from(speed) + Offer::from(city));
        }
        let roads = best.iter().zip(self.parent).zip(&self.tolls);
        let pass =
            |from: &Cell<Offer>, toll, to: &Cell<Offer>| to.set(to.get().min(from.get() + toll));
        for ((child, &parent), toll) in roads.clone() {
            pass(child, toll, &best[parent as usize]);
        }
        for ((child, &parent), toll) in roads.rev() {
            pass(&best[parent as usize], toll, child);
        }
    }

    /// After a `spread`: the city to drive to from this one, and the exact km to it.
    pub fn choice(&self, from: u16, speed: u32) -> (u16, u64) {
        let offer = self.best[from as usize];
        let city = (offer % (1 << CITY_BITS)) as u16;
        let finishing = fixed_point(self.hours[city as usize]) * Offer::from(speed);
        (city, (offer - finishing) / KM)
    }
}

fn fixed_point(hours: f64) -> Offer {
    ((hours * f64::from(1 << FRACTION_BITS)) as Offer) << CITY_BITS
}
} // mod offers

mod tree {
//! The tree as a list of cities in which children come before their parents.

use crate::input::{Road, MAX_CITIES};

/// Cities go by their places in the list. The root is the last.
pub struct Tree {
    pub city: Vec<u16>,
    /// The inverse of `city`.
    pub place: Vec<u16>,
    pub parent: Vec<u16>,
    /// The km to the parent.
    pub length: Vec<u32>,
}

impl Tree {
    /// Plucks leaves, first come first served. This roots the tree at its centre and interleaves
    /// its limbs, so that a step of a sweep seldom waits for the step before it.
    pub fn new(roads: &[Road]) -> Tree {
        let count = roads.len() + 1;
        let mut junctions = vec![Junction::default(); count];
        for &Road { ends: [a, b], length } in roads {
            junctions[a as usize].change(1, b as u16, length);
            junctions[b as usize].change(1, a as u16, length);
        }
        let mut city = Vec::with_capacity(count);
        city.extend((0..count as u16).filter(|&city| junctions[city as usize].roads <= 1));
        let mut place = vec![roads.len() as u16; count];
        for plucked in 0..roads.len() {
            let leaf = city[plucked];
            place[leaf as usize] = plucked as u16;
            let Junction { neighbour: parent, length, .. } = junctions[leaf as usize];
            junctions[parent as usize].change(-1, leaf, length);
            if junctions[parent as usize].roads == 1 {
                city.push(parent);
            }
        }

        let children = city[..roads.len()].iter().map(|&city| junctions[city as usize]);
        let (parent, length) =
            children.map(|child| (place[child.neighbour as usize], child.length)).unzip();
        Tree { city, place, parent, length }
    }
}

/// A city's roads: how many, and the XOR of their ends and lengths. In a leaf that is its road.
#[derive(Clone, Copy, Default)]
struct Junction {
    roads: i16,
    neighbour: u16,
    length: u32,
}

const _: () = assert!(MAX_CITIES <= i16::MAX as u32);

impl Junction {
    /// Adds a road or takes one away.
    fn change(&mut self, roads: i16, neighbour: u16, length: u32) {
        self.roads += roads;
        self.neighbour ^= neighbour;
        self.length ^= length;
    }
}
} // mod tree

#[allow(unused_imports)]
pub use crate::inlined_crates::*;

// ========== The solution ends here. All the rest is the reader of numbers. ==========

#[allow(dead_code, unused_imports)] // no solver needs all of it
mod inlined_crates {
pub mod common_io {
//! The reader, and the wrapper round `main`. Input goes one way: bytes (`text`), numbers (`batch`
//! for the common case, `token` for all the rest), then named and checked fields (`input`).

mod cli {
//! The wrapper round `main`: arguments, output and exit codes.

use super::{Input, Refusal};
use std::fs::File;
use std::io::{self, Write};
use std::process::ExitCode;

/// Gives `solve` the file named on the command line, or else stdin, and prints its answer.
/// `help` describes the input format. A refusal is one line on stderr and exit code 1.
pub fn run(name: &str, help: &str, solve: fn(&mut Input) -> Result<String, Refusal>) -> ExitCode {
    let report = |message: &str| drop(writeln!(io::stderr(), "{name}: {message}"));
    let answer = || {
        let arguments: Vec<_> = std::env::args_os().skip(1).collect();
        let mut input = match &arguments[..] {
            [] => Input::new(io::stdin()),
            [flag] if flag == "--help" || flag == "-h" => {
                return Ok(format!("Usage: {name} [FILE], or {name} < FILE\n\n{help}"));
            }
            [path] => match File::open(path) {
                Ok(file) => Input::new(file),
                Err(error) => return Err(Refusal(format!("cannot read {path:?}: {error}"))),
            },
            _ => return Err(Refusal("too many arguments; try --help".into())),
        };
        let answer = solve(&mut input)?;
        input.finish().iter().for_each(|warning| report(&format!("warning: {warning}")));
        Ok(answer)
    };
    match answer().map(|text| io::stdout().write_all((text + "\n").as_bytes())) {
        Ok(Ok(())) => return ExitCode::SUCCESS,
        Ok(Err(error)) => report(&format!("cannot write the answer: {error}")),
        Err(Refusal(cause)) => report(&cause),
    }
    ExitCode::FAILURE
}
} // mod cli

mod input {
//! Named, bounded reads, and the refusals that they give.

use super::text::Text;
use super::{batch, token};
use std::io::{self, Read};
use std::ops::RangeInclusive;

const MOST_TITLES: usize = 10;

/// Why an input gets no answer, in one line.
#[derive(Debug)]
pub struct Refusal(pub String);

/// A stream of whole numbers.
pub struct Input {
    text: Text,
    /// The numbers that end at `text.at`, of which `next..count` are still to be handed out.
    numbers: [u32; batch::SIZE],
    next: usize,
    count: usize,
    warnings: Vec<String>,
}

impl Input {
    pub fn new(source: impl Read + 'static) -> Input {
        let text = Text::new(Box::new(source));
        Input { text, numbers: [0; batch::SIZE], next: 0, count: 0, warnings: Vec::new() }
    }

    /// The next number, which must lie in `range`. A refusal calls it `field`.
    #[inline(always)]
    pub fn number(&mut self, field: &str, range: RangeInclusive<u32>) -> Result<u32, Refusal> {
        let (low, high) = (*range.start(), *range.end());
        if self.next == self.count {
            self.refill(field, low, high)?;
        }
        let number = self.numbers[self.next % batch::SIZE];
        self.next += 1;
        if number < low || number > high {
            return Err(self.mismatch(field, low, high, u64::from(number).to_string().as_bytes()));
        }
        Ok(number)
    }

    /// The next number as one of `count` things: from 1 in the input, from 0 in the result.
    #[inline(always)]
    pub fn index(&mut self, field: &str, count: u32) -> Result<u32, Refusal> {
        Ok(self.number(field, 1..=count)? - 1)
    }

    /// Appends `count` numbers to `list`, as that many calls of `number` would, but faster.
    pub fn extend(
        &mut self,
        list: &mut Vec<u32>,
        count: u32,
        field: &str,
        range: RangeInclusive<u32>,
    ) -> Result<(), Refusal> {
        let end = list.len() + count as usize;
        while list.len() < end {
            list.push(self.number(field, range.clone())?);
            let ready = &self.numbers[self.next..self.count.min(self.next + end - list.len())];
            if ready.iter().fold(true, |fit, number| fit & range.contains(number)) {
                list.extend_from_slice(ready);
                self.next += ready.len();
            }
        }
        Ok(())
    }

    /// A refusal that names the line of the number read last.
    #[cold]
    pub fn refuse(&self, cause: &str) -> Refusal {
        // The text has been read to the end of the batch. Step back over the numbers still waiting.
        let mut read = &self.text.buffer[..self.text.at];
        for _ in self.next..self.count {
            read = trim_end(read, u8::is_ascii_digit);
            read = trim_end(read, |byte| !byte.is_ascii_digit());
        }
        Refusal(format!("line {}: {cause}", self.text.line_at(read.len())))
    }

    /// Ends the reading, without waiting for more, and returns a warning for each thing skipped.
    pub fn finish(mut self) -> Vec<String> {
        let warning = self.refuse("the input is complete here; ignored what follows");
        if self.next < self.count || token::has_leftovers(&mut self.text) {
            self.warnings.push(warning.0);
        }
        self.warnings
    }

    #[inline(never)]
    fn refill(&mut self, field: &str, low: u32, high: u32) -> Result<(), Refusal> {
        let first = self.count == 0;
        self.next = 0;
        self.count = batch::decode(&mut self.text, &mut self.numbers);
        if self.count == 0 {
            let word = self.next_word(first);
            let word = word.map_err(|error| Refusal(format!("cannot read the input: {error}")))?;
            self.numbers[0] = match std::str::from_utf8(&word).map(str::parse) {
                Ok(Ok(number)) if word[0] != b'+' => number,
                _ if !word.is_empty() => return Err(self.mismatch(field, low, high, &word)),
                _ if first => return Err(Refusal(format!("the input is empty: expected {field}"))),
                _ => return Err(self.refuse(&format!("the input ends early: expected {field}"))),
            };
            self.count = 1;
        }
        Ok(())
    }

    fn next_word(&mut self, first: bool) -> io::Result<Vec<u8>> {
        loop {
            let word = token::next_word(&mut self.text)?;
            let may_be_title = first && self.warnings.len() < MOST_TITLES;
            if !may_be_title || word.is_empty() || !token::skip_title(&mut self.text, &word)? {
                return Ok(word);
            }
            self.warnings.push(self.refuse("skipped a title with no digits").0);
        }
    }

    #[cold]
    fn mismatch(&self, field: &str, low: u32, high: u32, word: &[u8]) -> Refusal {
        let kind = if word.iter().all(u8::is_ascii_digit) { "" } else { "a whole number " };
        let found = token::quote(word);
        self.refuse(&format!("{field} must be {kind}from {low} to {high}, found {found}"))
    }
}

fn trim_end(bytes: &[u8], is_dropped: fn(&u8) -> bool) -> &[u8] {
    let dropped = bytes.iter().rev().take_while(|byte| is_dropped(byte)).count();
    &bytes[..bytes.len() - dropped]
}
} // mod input

mod batch {
//! The hot path: short numbers between ASCII blanks, decoded by the hundred.
//!
//! A bit mask of 64 bytes shows where numbers end, so no number waits for the length of the one
//! before it. The eight bytes before each end then become a value with no branch at all.

#[cfg(not(target_arch = "x86_64"))]
use super::digits::{classify, values};
#[cfg(target_arch = "x86_64")]
use super::digits_sse2::{classify, values};
use super::text::Text;
use std::convert::TryInto;

pub const SIZE: usize = 256;

/// Reads numbers from the buffer, up to the first chunk that is incomplete or holds anything
/// unusual, and returns how many. Leaves `text` just after the last of them.
pub fn decode(text: &mut Text, numbers: &mut [u32; SIZE]) -> usize {
    let mut words = [0; SIZE];
    let (mut count, mut start, mut previous) = (0, text.at, 0);
    while start + 64 <= text.end && count + 32 <= SIZE {
        let window: &[u8; 8 + 64] = text.buffer[start - 8..start + 64].try_into().unwrap();
        let (digits, blanks) = classify(window[8..].try_into().unwrap());
        let other_bytes = !(digits | blanks);
        // A number may begin in the last eight bytes of the chunk before.
        let digits_across = digits << 8 | previous >> 56;
        let too_long = runs_of_nine(digits) | runs_of_nine(digits_across);
        if other_bytes | too_long != 0 {
            break;
        }
        let mut ends = blanks & (digits << 1 | previous >> 63);
        let found = ends.count_ones() as usize;
        // Copying words by fours, needed or not, makes the branch predictable.
        for group in words[count..count + 32].chunks_exact_mut(4) {
            for word in group {
                let end = ends.trailing_zeros() as usize;
                *word = u64::from_le_bytes(window[end..end + 8].try_into().unwrap());
                ends &= ends.wrapping_sub(1);
            }
            if ends == 0 {
                break;
            }
        }
        count += found;
        start += 64;
        previous = digits;
    }
    let groups = words.chunks_exact(4).zip(numbers.chunks_exact_mut(4));
    for (words, numbers) in groups.take((count + 3) / 4) {
        numbers.copy_from_slice(&values(words.try_into().unwrap()));
    }
    // Step back over a number that the last chunk cut, and over the blanks before it.
    let is_end = |pair: &[u8]| pair[0].is_ascii_digit() && !pair[1].is_ascii_digit();
    text.at += text.buffer[text.at..start].windows(2).rposition(is_end).map_or(0, |last| last + 1);
    count
}

/// The places where nine set bits in a row begin. Nine digits do not fit a word of eight bytes.
fn runs_of_nine(bits: u64) -> u64 {
    let runs_of_two = bits & bits >> 1;
    let runs_of_four = runs_of_two & runs_of_two >> 2;
    let runs_of_eight = runs_of_four & runs_of_four >> 4;
    runs_of_eight & runs_of_eight >> 1
}
} // mod batch

#[cfg(not(target_arch = "x86_64"))]
mod digits {
//! The two steps of `batch`, for any processor.

/// Bit masks of the digits and of the blanks.
pub fn classify(chunk: &[u8; 64]) -> (u64, u64) {
    chunk.iter().rev().fold((0, 0), |(digits, blanks), byte| {
        let blank = matches!(byte, b' ' | b'\t'..=b'\r');
        (digits << 1 | u64::from(byte.is_ascii_digit()), blanks << 1 | u64::from(blank))
    })
}

/// The numbers that four words of text end with.
pub fn values(words: &[u64; 4]) -> [u32; 4] {
    let next =
        |value, &byte: &u8| char::from(byte).to_digit(10).map_or(0, |last| value * 10 + last);
    words.map(|word| word.to_le_bytes().iter().fold(0, next))
}
} // mod digits

#[cfg(target_arch = "x86_64")]
mod digits_sse2 {
//! The same as `digits`, sixteen bytes at a time.

use std::arch::x86_64::*;
use std::mem::transmute;

pub fn classify(chunk: &[u8; 64]) -> (u64, u64) {
    // SAFETY: every x86-64 has SSE2, and any bits make a valid vector.
    unsafe {
        let vectors: [__m128i; 4] = transmute(*chunk);
        vectors.iter().rev().fold((0, 0), |(digits, blanks), &bytes| {
            // Adding moves `last` to the greatest signed byte, so one comparison tests a range.
            let within = |first: u8, last: u8| {
                let moved = _mm_add_epi8(bytes, _mm_set1_epi8((127 - last) as i8));
                _mm_cmpgt_epi8(moved, _mm_set1_epi8((126 - (last - first)) as i8))
            };
            let digit = _mm_movemask_epi8(within(b'0', b'9'));
            let blank = _mm_movemask_epi8(_mm_or_si128(within(b' ', b' '), within(b'\t', b'\r')));
            (digits << 16 | digit as u64, blanks << 16 | blank as u64)
        })
    }
}

pub fn values(words: &[u64; 4]) -> [u32; 4] {
    // SAFETY: every x86-64 has SSE2, and any bits make valid vectors and integers.
    unsafe {
        let vectors: [__m128i; 2] = transmute(*words);
        let zero = _mm_set1_epi8(b'0' as i8);
        let [low, high] = vectors.map(|bytes| {
            // Clear the last blank and all before it. Then join digits into pairs, fours, eights.
            let mut junk = _mm_cmplt_epi8(bytes, zero);
            junk = _mm_or_si128(junk, _mm_srli_epi64(junk, 8));
            junk = _mm_or_si128(junk, _mm_srli_epi64(junk, 16));
            junk = _mm_or_si128(junk, _mm_srli_epi64(junk, 32));
            let ones = _mm_subs_epu8(bytes, _mm_or_si128(junk, zero));
            let pairs = _mm_srli_epi16(_mm_mullo_epi16(ones, _mm_set1_epi16(10 << 8 | 1)), 8);
            _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100))
        });
        transmute(_mm_madd_epi16(_mm_packs_epi32(low, high), _mm_set1_epi32(1 << 16 | 10_000)))
    }
}
} // mod digits_sse2

mod token {
//! The cold path: one word at a time, byte by byte, however the file was saved.

use super::text::Text;
use std::io;

/// A word is cut here, so that even endless junk is refused.
const LONGEST_WORD: usize = 40;
const LONGEST_TITLE: usize = 4096;
const CTRL_Z: u8 = 0x1a;

/// The next word without its leading zeros, or nothing at the end of the input.
/// The blank after it is seen but left unread.
pub fn next_word(text: &mut Text) -> io::Result<Vec<u8>> {
    let mut word = Vec::new();
    while let Some(byte) = text.peek()? {
        let blank = matches!(byte, b' ' | b'\t'..=b'\r');
        if byte == CTRL_Z || (blank && !word.is_empty()) || word.len() == LONGEST_WORD {
            break;
        }
        text.at += 1;
        if word == b"0" && byte.is_ascii_digit() {
            word.clear();
        }
        word.extend(Some(byte).filter(|_| !blank));
        match word[..] {
            [0xef, 0xbb, 0xbf] => {}
            [0xff, 0xfe] => text.switch_to_utf16(u16::from_le_bytes),
            [0xfe, 0xff] => text.switch_to_utf16(u16::from_be_bytes),
            _ => match length_before_no_break_space(&word) {
                None => continue,
                Some(0) => {}
                Some(length) => return Ok(word[..length].to_vec()),
            },
        }
        word.clear();
    }
    Ok(word)
}

fn length_before_no_break_space(word: &[u8]) -> Option<usize> {
    match word {
        [before @ .., 0xc2, 0xa0] | [before @ .., 0xe2, 0x80, 0x87 | 0xaf] => Some(before.len()),
        // Windows-1251 spells it with a byte that in UTF-8 only continues a letter.
        [before @ .., 0xa0] if before.is_ascii() => Some(before.len()),
        _ => None,
    }
}

/// Skips the rest of a line that has no digits, and says whether the line was such a one.
pub fn skip_title(text: &mut Text, first_word: &[u8]) -> io::Result<bool> {
    if first_word.iter().any(u8::is_ascii_digit) {
        return Ok(false);
    }
    for _ in 0..LONGEST_TITLE {
        match text.peek()? {
            Some(b'\r' | b'\n') => return Ok(true),
            None | Some(b'0'..=b'9') => break,
            Some(_) => text.at += 1,
        }
    }
    Ok(false)
}

/// Whether anything but blanks and a Ctrl-Z is left in the buffer. Never waits for more.
pub fn has_leftovers(text: &mut Text) -> bool {
    text.close();
    while next_word(text).map_or(false, |word| word.is_empty()) {
        if text.at == text.end {
            return false;
        }
        text.at += 1; // past a Ctrl-Z
    }
    true
}

/// A word as a message shows it: a number as it is, the rest in quotes with control bytes escaped.
pub fn quote(word: &[u8]) -> String {
    let cut = if word.len() == LONGEST_WORD { "..." } else { "" };
    match std::str::from_utf8(word) {
        Ok(word) if word.bytes().all(|byte| byte.is_ascii_digit()) => format!("{word}{cut}"),
        Ok(word) => format!("{word:?}{cut}"),
        Err(_) => format!("\"{}\"{cut}", word.escape_ascii()),
    }
}
} // mod token

mod text {
//! The bytes of the input, a block at a time in one buffer: fresh pages cost more than parsing.

use super::utf16::Utf16;
use std::io::{self, Cursor, ErrorKind, Read};
use std::mem;

const BLOCK: usize = 1 << 15;
/// Bytes kept before the block, so that the eight bytes that end any number can be loaded.
pub const MARGIN: usize = 8;

pub struct Text {
    source: Box<dyn Read>,
    pub buffer: Vec<u8>,
    /// The unread bytes are `buffer[at..end]`.
    pub at: usize,
    pub end: usize,
    earlier_lines: usize,
}

impl Text {
    pub fn new(source: Box<dyn Read>) -> Text {
        Text { source, buffer: vec![0; MARGIN + BLOCK], at: MARGIN, end: MARGIN, earlier_lines: 0 }
    }

    /// The next byte, left unread. Waits for the source only when the buffer is used up.
    pub fn peek(&mut self) -> io::Result<Option<u8>> {
        if self.at == self.end {
            self.earlier_lines = self.line_at(self.end) - 1;
            self.buffer[MARGIN - 1] = self.buffer[self.end - 1];
            self.at = MARGIN;
            self.end = MARGIN;
            self.end += loop {
                match self.source.read(&mut self.buffer[MARGIN..]) {
                    Err(error) if error.kind() == ErrorKind::Interrupted => {}
                    count => break count?,
                }
            };
            if self.at == self.end {
                self.close();
            }
        }
        Ok(self.buffer[self.at..self.end].first().copied())
    }

    /// Ends the input with what is in the buffer.
    pub fn close(&mut self) {
        self.source = Box::new(io::empty());
    }

    /// Decodes all that is still unread as UTF-16.
    pub fn switch_to_utf16(&mut self, unit: fn([u8; 2]) -> u16) {
        let unread = Cursor::new(self.buffer[self.at..self.end].to_vec());
        let rest = mem::replace(&mut self.source, Box::new(io::empty()));
        self.source = Box::new(Utf16::new(unread.chain(rest), unit));
        self.end = self.at;
    }

    /// The number of the line that holds `buffer[position]`. A line ends with CR, LF or both.
    pub fn line_at(&self, position: usize) -> usize {
        let ends_line = |(&byte, &before): (&u8, &u8)| {
            u8::from((byte == b'\r') | (byte == b'\n') & (before != b'\r'))
        };
        // Sums that fit a byte, and have no check for overflow, compile to vector instructions.
        let (bytes, before) = (&self.buffer[MARGIN..position], &self.buffer[MARGIN - 1..]);
        let pieces = bytes.chunks(224).zip(before.chunks(224));
        let ends = pieces.map(|(now, before)| now.iter().zip(before).map(ends_line));
        let sums = ends.map(|ends| ends.fold(0, u8::wrapping_add));
        1 + self.earlier_lines + sums.map(usize::from).sum::<usize>()
    }
}
} // mod text

mod utf16 {
//! UTF-16, as PowerShell and Notepad save it, turned into UTF-8.

use std::io::{self, Read};

pub struct Utf16<R> {
    source: R,
    unit: fn([u8; 2]) -> u16,
    /// The first byte of a unit whose second byte has yet to come.
    half: Option<u8>,
}

impl<R> Utf16<R> {
    pub fn new(source: R, unit: fn([u8; 2]) -> u16) -> Self {
        Utf16 { source, unit, half: None }
    }
}

impl<R: Read> Read for Utf16<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut text = String::new();
        while text.is_empty() {
            // Two bytes in make at most three bytes out.
            let room = buffer.len() / 2;
            let count = self.source.read(&mut buffer[..room])?;
            if count == 0 {
                text.extend(self.half.take().map(|_| char::REPLACEMENT_CHARACTER));
                break;
            }
            for &byte in &buffer[..count] {
                match self.half.take() {
                    None => self.half = Some(byte),
                    Some(first) => {
                        let unit = (self.unit)([first, byte]);
                        text.push(
                            char::from_u32(unit.into()).unwrap_or(char::REPLACEMENT_CHARACTER),
                        );
                    }
                }
            }
        }
        text.as_bytes().read(buffer)
    }
}
} // mod utf16


pub use self::cli::run;
pub use self::input::{Input, Refusal};
} // mod common_io
} // mod inlined_crates
