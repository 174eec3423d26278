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
//! takes the common case), then named and checked fields (`input`).

mod input {
//! Named, bounded reads, and the refusals that they give.

use super::text::{Text, CTRL_Z, LONGEST_WORD};
use super::{batch, Refusal};
use std::io::Read;
use std::ops::RangeInclusive;

/// A stream of whole numbers.
pub struct Input {
    pub(super) text: Text,
    /// The numbers that end at `text.at`, of which `next..count` are still to be handed out.
    numbers: [u32; batch::SIZE],
    pub(super) next: usize,
    pub(super) count: usize,
}

impl Input {
    pub fn new(source: impl Read + 'static) -> Input {
        Input { text: Text::new(Box::new(source)), numbers: [0; batch::SIZE], next: 0, count: 0 }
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
        let is_digit = |at: usize| self.text.buffer[at].is_ascii_digit();
        let earlier_ends = (1..self.text.at).rev().filter(|&at| is_digit(at - 1) && !is_digit(at));
        let end = earlier_ends.take(self.count - self.next).last().unwrap_or(self.text.at);
        Refusal(format!("line {}: {cause}", self.text.line_at(end)))
    }

    /// Ends the reading. A submission warns of nothing.
    pub fn finish(self) -> Vec<String> {
        Vec::new()
    }

    #[inline(never)]
    fn refill(&mut self, field: &str, low: u32, high: u32) -> Result<(), Refusal> {
        let first = self.count == 0;
        self.next = 0;
        self.count = batch::decode(&mut self.text, &mut self.numbers);
        if self.count == 0 {
            let word = self.text.next_word(if first { "\u{feff}".as_bytes() } else { b"" })?;
            let is_over = word.is_empty() || word == [CTRL_Z];
            self.numbers[0] = match std::str::from_utf8(&word).map(str::parse) {
                Ok(Ok(number)) if word[0] != b'+' => number,
                _ if !is_over => return Err(self.mismatch(field, low, high, &word)),
                _ if first => return Err(Refusal(format!("the input is empty: expected {field}"))),
                _ => return Err(self.refuse(&format!("the input ends early: expected {field}"))),
            };
            self.count = 1;
        }
        Ok(())
    }

    #[cold]
    fn mismatch(&self, field: &str, low: u32, high: u32, word: &[u8]) -> Refusal {
        let cut = if word.len() == LONGEST_WORD { "..." } else { "" };
        let word = String::from_utf8_lossy(word);
        let is_number = word.bytes().all(|byte| byte.is_ascii_digit());
        let kind = if is_number { "" } else { "a whole number " };
        let found = if is_number { word.to_string() } else { format!("{word:?}") };
        self.refuse(&format!("{field} must be {kind}from {low} to {high}, found {found}{cut}"))
    }
}
} // mod input

mod batch {
//! The hot path: short numbers between blanks, decoded by the hundred.
//!
//! A bit mask of 64 bytes shows where numbers start and end, so no number waits for the length of
//! the one before it. Up to eight digits then become a value in three multiplications.

use super::text::{is_blank, Text};
use std::convert::TryInto;

pub const SIZE: usize = 256;

/// Reads numbers from the buffer, up to a chunk that is incomplete or holds anything unusual, and
/// returns how many. Leaves `text` just after the last of them, where each chunk begins too.
pub fn decode(text: &mut Text, numbers: &mut [u32; SIZE]) -> usize {
    let mut words = [0; SIZE];
    let mut count = 0;
    while text.at + 64 + 8 <= text.end && count + 32 <= SIZE {
        let window: &[u8; 64 + 8] = text.buffer[text.at..][..64 + 8].try_into().unwrap();
        let is_usual = |all, &byte: &u8| all & (byte.is_ascii_digit() | is_blank(byte));
        let digits = digit_mask(&window[..64]);
        let mut starts = digits & !(digits << 1);
        let mut ends = !digits & (digits << 1);
        let runs_of_nine = [1, 2, 4, 1].iter().fold(digits, |runs, more| runs & runs >> more);
        if ends == 0 || runs_of_nine != 0 || !window[..64].iter().fold(true, is_usual) {
            break;
        }
        text.at += 63 - ends.leading_zeros() as usize;
        while ends != 0 {
            let start = starts.trailing_zeros();
            // Modulo 64, this shift drops just the bytes after the number.
            let shift = start.wrapping_sub(ends.trailing_zeros()).wrapping_mul(8);
            words[count % SIZE] = word(&window[start as usize..][..8]).wrapping_shl(shift);
            count = count.wrapping_add(1);
            starts &= starts.wrapping_sub(1);
            ends &= ends - 1;
        }
    }
    for (numbers, words) in numbers.chunks_mut(4).zip(words.chunks(4)).take((count + 3) / 4) {
        numbers.copy_from_slice(&values(words.try_into().unwrap()));
    }
    count
}

fn word(bytes: &[u8]) -> u64 {
    u64::from_le_bytes(bytes.try_into().unwrap())
}

/// Digits have bit 4 set, and blanks do not. A multiplication gathers that bit from eight bytes.
fn digit_mask(chunk: &[u8]) -> u64 {
    let gather = |word: u64| (word & 0x1010_1010_1010_1010).wrapping_mul(0x0010_2040_8102_0408);
    u64::from_le_bytes(std::array::from_fn(|at| (gather(word(&chunk[8 * at..][..8])) >> 56) as u8))
}

/// Joins the digits of each word into pairs, then fours, then one number.
#[cfg(target_arch = "x86_64")]
fn values(words: [u64; 4]) -> [u32; 4] {
    use std::{arch::x86_64::*, mem::transmute};
    // SAFETY: every x86-64 has SSE2, and any bits make valid vectors and integers.
    unsafe {
        let [low, high] = transmute::<[u64; 4], [__m128i; 2]>(words).map(|text| {
            let digits = _mm_and_si128(text, _mm_set1_epi8(15));
            let pairs = _mm_srli_epi16(_mm_mullo_epi16(digits, _mm_set1_epi16(10 << 8 | 1)), 8);
            _mm_madd_epi16(pairs, _mm_set1_epi32(1 << 16 | 100))
        });
        transmute(_mm_madd_epi16(_mm_packs_epi32(low, high), _mm_set1_epi32(1 << 16 | 10_000)))
    }
}

#[cfg(not(target_arch = "x86_64"))]
fn values(words: [u64; 4]) -> [u32; 4] {
    words.map(|word| word.to_le_bytes().iter().fold(0, |sum, byte| 10 * sum + u32::from(byte & 15)))
}
} // mod batch

mod text {
//! The bytes of the input, a block at a time in one buffer: fresh pages cost more than parsing.
use super::Refusal;
use std::io::{ErrorKind, Read};

type Source = Box<dyn Read>;

const BLOCK: usize = 1 << 15;
/// A word is cut here, so that even endless junk is refused.
pub const LONGEST_WORD: usize = 40;
pub const CTRL_Z: u8 = 0x1a;

pub struct Text {
    pub source: Source,
    /// The last byte of the block before, which may be half of a CRLF, and then this block.
    pub buffer: Vec<u8>,
    /// The unread bytes are `buffer[at..end]`.
    pub at: usize,
    pub end: usize,
    earlier_lines: usize,
}

impl Text {
    pub fn new(source: Box<dyn Read>) -> Text {
        Text { source: source.into(), buffer: vec![0; 1 + BLOCK], at: 1, end: 1, earlier_lines: 0 }
    }

    /// The next word without its leading zeros or a `mark` before it; at the end, nothing.
    /// The blank or Ctrl-Z after it is seen but left unread.
    pub fn next_word(&mut self, mark: &[u8]) -> Result<Vec<u8>, Refusal> {
        let mut word = Vec::with_capacity(LONGEST_WORD);
        while let Some(byte) = self.peek()? {
            let ends_word = (is_blank(byte) || byte == CTRL_Z) && !word.is_empty();
            if ends_word || word.len() == LONGEST_WORD {
                break;
            }
            self.at += 1;
            if word == b"0" && byte.is_ascii_digit() {
                word.clear();
            }
            word.push(byte);
            if is_blank(byte) || word == mark {
                word.clear();
            }
        }
        Ok(word)
    }

    /// The next byte, left unread. Waits for the source only when the buffer is used up.
    fn peek(&mut self) -> Result<Option<u8>, Refusal> {
        if self.at == self.end {
            self.earlier_lines = self.line_at(self.end) - 1;
            self.buffer[0] = self.buffer[self.end - 1];
            self.at = 1;
            self.end = 1;
            self.end += loop {
                match self.source.read(&mut self.buffer[1..]) {
                    Err(error) if error.kind() == ErrorKind::Interrupted => {}
                    Err(error) => return Err(Refusal(format!("cannot read the input: {error}"))),
                    Ok(count) => break count,
                }
            };
        }
        Ok(self.buffer[self.at..self.end].first().copied())
    }

    /// The number of the line that holds `buffer[position]`. A line ends with CR, LF or both.
    pub fn line_at(&self, position: usize) -> usize {
        let ends_line = |(&byte, &before): (&u8, &u8)| {
            u8::from((byte == b'\r') | (byte == b'\n') & (before != b'\r'))
        };
        // Sums that fit a byte, and have no check for overflow, compile to vector instructions.
        let pieces = self.buffer[1..position].chunks(224).zip(self.buffer.chunks(224));
        let ends = pieces.map(|(now, before)| now.iter().zip(before).map(ends_line));
        let sums = ends.map(|ends| ends.fold(0, u8::wrapping_add));
        1 + self.earlier_lines + sums.map(usize::from).sum::<usize>()
    }
}

pub fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}
} // mod text


pub use self::input::Input;
use std::io::{self, Write};
use std::process::ExitCode;

/// Why an input gets no answer, in one line.
#[derive(Debug)]
pub struct Refusal(pub String);

type Solve = fn(&mut Input) -> Result<String, Refusal>;

/// Gives `solve` the input, whose format `help` describes, and prints its answer.
/// A refusal is one line on stderr and exit code 1.
pub fn run(name: &str, help: &str, solve: Solve) -> ExitCode {
    let print = |text: String| io::stdout().write_all((text + "\n").as_bytes());
    let cause = match answer(name, help, solve).map(print) {
        Ok(Ok(())) => return ExitCode::SUCCESS,
        Ok(Err(error)) => format!("cannot write the answer: {error}"),
        Err(Refusal(cause)) => cause,
    };
    let _ = writeln!(io::stderr(), "{name}: {cause}");
    ExitCode::FAILURE
}

/// Whatever follows a complete input is ignored, as the jury's own solution ignores it.
fn answer(_name: &str, _help: &str, solve: Solve) -> Result<String, Refusal> {
    solve(&mut Input::new(io::stdin()))
}
} // mod common_io
} // mod inlined_crates
