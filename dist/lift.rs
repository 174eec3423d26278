// Generated from lift/src and common-io/src by `cargo build`. Edit those, not this.

//! # Lift
//!
//! **Task.** Move a safe from floor 1 to floor N at the least cost. The stairs cost U a floor up
//! and D a floor down. A lift costs I to enter and J to leave, and goes to any of its stops.
//!
//! **Read first.** This solver is tuned for speed. Its editorial, `docs/problems/lift.md`,
//! teaches the plain algorithm, and then the way from there to here.
//!
//! **Insight.** A lift is left at the same cost at all its stops, so the search needs one number
//! per lift, not per floor. Run Dijkstra's algorithm over the lifts: from each stop of the cheapest
//! one, send a walker up the stairs and one down, to offer prices to the lifts that they pass.
//!
//! **Why it is right.** A walker gives up at a stop that its lift reaches no dearer, or that
//! another has passed in the same direction. Either way someone goes on from there for no more,
//! so no cheapest route is lost. The route ends with a walk from the last lift's stop just below
//! or just above the office. The start acts as a lift with one stop, which is left for free.
//!
//! **Complexity.** Each of the K stops is passed at most once each way: O(K log K) time at worst,
//! near O(K) when few walkers have to wait in the heap, and O(K) memory.
//!
//! **Widths.** No cost that is kept exceeds a walk over all 10^7 floors at 10^4 each, there and
//! back, and a few fares. That is under 2^40, which leaves 24 bits of a `u64` to name an event.

use crate::input::{Problem, FORMAT};
use std::process::ExitCode;

fn main() -> ExitCode {
    common_io::run("lift", FORMAT, |input| {
        let cost = search::solve(Problem::read(input)?);
        Ok(cost.to_string())
    })
}

mod input {
//! The problem, its limits (ten times the statement's) and its parser.

use common_io::{Input, Refusal};

pub const FORMAT: &str = "\
Input:  N U D I J L   the office's floor; the costs of a floor up, a floor down,
                      entering a lift and leaving it; the number of lifts
        K F1 ... FK   L times: a lift's number of stops, and their floors
Output: the least cost of moving the safe from floor 1 to floor N";

pub const MAX_FLOOR: u32 = 10_000_000;
pub const MAX_COST: u32 = 10_000;
pub const MAX_LIFTS: u32 = 5_000;
pub const MAX_STOPS: u32 = 1_000_000;

pub struct Problem {
    pub office: u32,
    pub up: u32,
    pub down: u32,
    /// Entering a lift and leaving it.
    pub fare: u32,
    /// Lift `i` stops at `floors[bounds[i]..bounds[i + 1]]`. Lift 0 is the start, on floor 1.
    pub floors: Vec<u32>,
    pub bounds: Vec<usize>,
}

impl Problem {
    pub fn read(input: &mut Input) -> Result<Problem, Refusal> {
        let office = input.number("office floor", 1..=MAX_FLOOR)?;
        let up = input.number("cost of a floor up", 0..=MAX_COST)?;
        let down = input.number("cost of a floor down", 0..=MAX_COST)?;
        let enter = input.number("cost of entering a lift", 0..=MAX_COST)?;
        let leave = input.number("cost of leaving a lift", 0..=MAX_COST)?;
        let lifts = input.number("number of lifts", 0..=MAX_LIFTS)?;

        // Room that is never touched costs nothing, unlike moving a vector that grows.
        let mut floors = Vec::with_capacity(MAX_STOPS as usize + 1);
        floors.push(1);
        let mut bounds = vec![0, 1];
        for _ in 0..lifts {
            let stops = input.number("number of stops", 0..=MAX_STOPS)?;
            if floors.len() as u32 - 1 + stops > MAX_STOPS {
                return Err(input.refuse(&format!("more than {MAX_STOPS} stops in all")));
            }
            input.extend(&mut floors, stops, "floor", 1..=MAX_FLOOR)?;
            bounds.push(floors.len());
        }
        Ok(Problem { office, up, down, fare: enter + leave, floors, bounds })
    }
}

#[allow(unused_imports)]
pub use crate::inlined_crates::*;
} // mod input

mod search {
//! Dijkstra's algorithm over the lifts, and the last walk to the office.

use crate::input::Problem;
use crate::stairwell::Stairwell;
use crate::walkers::Walkers;
use std::mem::take;

pub fn solve(mut problem: Problem) -> u64 {
    let stairwell = Stairwell::new(take(&mut problem.floors), &problem.bounds);
    let stops_of =
        |lift: usize| &stairwell.stops_by_lift[problem.bounds[lift]..problem.bounds[lift + 1]];

    let mut walkers = Walkers::new(&problem, &stairwell);
    let mut best = u64::MAX;
    while let Some(lift) = walkers.next_lift(best) {
        let price = walkers.price[lift];
        best = best.min(price.saturating_add(last_walk(&problem, &stairwell, stops_of(lift))));
        walkers.send_from(stops_of(lift), price);
    }
    // Some lifts may have a final price, and have sent out no walkers.
    for (lift, &price) in walkers.price.iter().enumerate() {
        best = best.min(price.saturating_add(last_walk(&problem, &stairwell, stops_of(lift))));
    }
    best
}

/// The least cost of the stairs to the office from one of a lift's stops, which are in ascending
/// order. Only the nearest stop on each side can give it. `u64::MAX` if there are no stops.
fn last_walk(problem: &Problem, stairwell: &Stairwell, stops: &[u32]) -> u64 {
    let floor_of = |stop: u32| stairwell.floor[stop as usize];
    let stops_below = stops.partition_point(|&stop| floor_of(stop) < problem.office);
    let (below, above) = stops.split_at(stops_below);

    let mut least = u64::MAX;
    if let Some(&stop) = below.last() {
        let flights = problem.office - floor_of(stop);
        least = u64::from(flights) * u64::from(problem.up);
    }
    if let Some(&stop) = above.first() {
        let flights = floor_of(stop) - problem.office;
        least = least.min(u64::from(flights) * u64::from(problem.down));
    }
    least
}
} // mod search

mod walkers {
//! Walkers who carry the safe along the stairs and put a price on each lift that they pass.

use crate::event::{Event, DOWN, EXIT, UP};
use crate::input::Problem;
use crate::stairwell::Stairwell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub struct Walkers<'a> {
    floor: &'a [u32],
    lift: &'a [u16],
    up: u64,
    down: u64,
    fare: u64,
    /// By lift: the least known cost of a route that ends by leaving it.
    pub price: Vec<u64>,
    /// The prices of this many lifts, from the first on, are too low for any walker to beat.
    unbeatable: usize,
    /// By stop: the directions in which a walker has left it.
    passed: Vec<u8>,
    events: BinaryHeap<Reverse<Event>>,
}

impl<'a> Walkers<'a> {
    pub fn new(problem: &Problem, stairwell: &'a Stairwell) -> Self {
        let lifts = problem.bounds.len() - 1;
        let mut walkers = Walkers {
            floor: &stairwell.floor,
            lift: &stairwell.lift,
            up: problem.up.into(),
            down: problem.down.into(),
            fare: problem.fare.into(),
            price: vec![u64::MAX; lifts],
            unbeatable: 0,
            passed: vec![0; stairwell.floor.len()],
            events: BinaryHeap::new(),
        };
        walkers.set_price(0, 0);
        walkers
    }

    /// Lets the walkers go on until the price of one more lift is final, and returns that lift.
    /// `None` once all prices below `limit` are final.
    pub fn next_lift(&mut self, limit: u64) -> Option<usize> {
        loop {
            let Reverse(event) = self.events.pop()?;
            let (cost, place) = (event.cost(), event.place());
            if cost >= limit || self.are_too_late(cost) {
                return None;
            }
            match event.kind() {
                UP => self.walk::<UP>(place, cost),
                DOWN => self.walk::<DOWN>(place, cost),
                EXIT if cost == self.price[place] => return Some(place),
                _ => {} // an exit at a price that has been beaten since
            }
        }
    }

    /// Sends walkers up and down from the stops of a lift that has its final price.
    pub fn send_from(&mut self, stops: &[u32], price: u64) {
        for &stop in stops {
            if self.are_too_late(price) {
                return;
            }
            self.walk::<UP>(stop as usize, price);
            self.walk::<DOWN>(stop as usize, price);
        }
    }

    /// Whether a walker who has spent `cost` can lower no price. Costs must not decrease.
    fn are_too_late(&mut self, cost: u64) -> bool {
        let rest = self.price[self.unbeatable..].iter();
        self.unbeatable += rest.take_while(|&&price| price <= cost + self.fare).count();
        self.unbeatable == self.price.len()
    }

    #[inline(always)]
    fn walk<const WAY: u8>(&mut self, mut stop: usize, mut cost: u64) {
        let start = cost;
        // No price set from now on is below this. Up to it nobody can cut in front of the walker,
        // who need not wait in the heap.
        let horizon = start + self.fare;
        loop {
            let next = if WAY == UP { stop + 1 } else { stop.wrapping_sub(1) };
            if next >= self.floor.len() {
                return;
            }
            cost += match WAY {
                UP => self.up * u64::from(self.floor[next] - self.floor[stop]),
                _ => self.down * u64::from(self.floor[stop] - self.floor[next]),
            };
            let lift = self.lift[next] as usize;
            let lift_is_no_dearer = self.price[lift] <= cost;
            // While the way is free, going on prices all the lifts of a shared floor at once.
            let has_paid_for_stairs = cost > start;
            let is_second_to_pass = self.passed[stop] & WAY != 0;
            if (lift_is_no_dearer && has_paid_for_stairs) || is_second_to_pass {
                return;
            }
            self.passed[stop] |= WAY;
            if cost + self.fare < self.price[lift] {
                self.set_price(lift, cost + self.fare);
            }
            if cost > horizon {
                return self.schedule(cost, next, WAY);
            }
            stop = next;
        }
    }

    fn set_price(&mut self, lift: usize, price: u64) {
        self.price[lift] = price;
        self.schedule(price, lift, EXIT);
    }

    fn schedule(&mut self, cost: u64, place: usize, kind: u8) {
        self.events.push(Reverse(Event::new(cost, place, kind)));
    }
}
} // mod walkers

mod event {
//! What the search waits for, packed into one number so that the heap compares it fast.

use crate::input::{MAX_COST, MAX_FLOOR, MAX_LIFTS, MAX_STOPS};

/// The kinds of event: a walker reaches a stop on the way up or down, or a lift lets the safe out.
/// The two directions are also bits, of which a stop can have both.
pub const UP: u8 = 1;
pub const DOWN: u8 = 2;
pub const EXIT: u8 = 0;

const KIND_BITS: u32 = 2;
const PLACE_BITS: u32 = 22;
const COST_SHIFT: u32 = PLACE_BITS + KIND_BITS;

const _: () = assert!(MAX_STOPS < 1 << PLACE_BITS && MAX_LIFTS < 1 << PLACE_BITS);
// No cost exceeds a walk over all the floors and back, and two fares of two costs each.
const _: () = assert!((2 * MAX_FLOOR as u64 + 4) * MAX_COST as u64 <= u64::MAX >> COST_SHIFT);

/// From the top: the cost, the place (a walker's stop, or the lift of an exit) and the kind.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Event(u64);

impl Event {
    pub fn new(cost: u64, place: usize, kind: u8) -> Event {
        Event(cost << COST_SHIFT | (place as u64) << KIND_BITS | u64::from(kind))
    }

    pub fn cost(self) -> u64 {
        self.0 >> COST_SHIFT
    }

    pub fn place(self) -> usize {
        (self.0 >> KIND_BITS) as usize % (1 << PLACE_BITS)
    }

    pub fn kind(self) -> u8 {
        self.0 as u8 % (1 << KIND_BITS)
    }
}
} // mod event

mod stairwell {
//! All stops in order of height. Lifts that share a floor are neighbours no distance apart.

use crate::input::{MAX_FLOOR, MAX_LIFTS};

/// Floors are sorted as numbers of two digits, of which the lower is in this base.
const BASE: usize = 1024;
const _: () = assert!(MAX_FLOOR as usize / BASE <= u16::MAX as usize);
const _: () = assert!(MAX_LIFTS <= u16::MAX as u32);

pub struct Stairwell {
    pub floor: Vec<u32>,
    pub lift: Vec<u16>,
    /// Positions in the above, in ascending order within each lift's bounds.
    pub stops_by_lift: Vec<u32>,
}

impl Stairwell {
    /// A radix sort, which reuses each array once it is read: a fresh page costs more than a pass.
    pub fn new(mut floor: Vec<u32>, bounds: &[usize]) -> Stairwell {
        let mut low_next = [0; BASE];
        let top = floor.iter().fold(0, |bits, floor| bits | floor).min(MAX_FLOOR);
        let mut high_next = vec![0; top as usize / BASE + 1];
        for &floor in &floor {
            low_next[floor as usize % BASE] += 1;
            high_next[floor as usize / BASE] += 1;
        }
        counts_to_starts(&mut low_next);
        counts_to_starts(&mut high_next);

        // The place of an entry implies its low digit, which leaves room for the lift.
        let mut by_low = vec![0; floor.len()];
        for (lift, bounds) in bounds.windows(2).enumerate() {
            for &floor in &floor[bounds[0]..bounds[1]] {
                let place = claim(&mut low_next[floor as usize % BASE]);
                by_low[place] = pack(floor as usize / BASE, lift);
            }
        }
        let mut lift = vec![0; floor.len()];
        let mut start = 0;
        for (low, &end) in low_next.iter().enumerate() {
            for &entry in &by_low[start..end as usize] {
                let (high, owner) = unpack(entry);
                let place = claim(&mut high_next[high]);
                floor[place] = (high * BASE + low) as u32;
                lift[place] = owner;
            }
            start = end as usize;
        }

        let mut stops_by_lift = by_low;
        let mut lift_next: Vec<u32> = bounds.iter().map(|&start| start as u32).collect();
        for (stop, &lift) in lift.iter().enumerate() {
            stops_by_lift[claim(&mut lift_next[lift as usize])] = stop as u32;
        }
        Stairwell { floor, lift, stops_by_lift }
    }
}

/// A stop between the two passes: the high digit of its floor, and its lift.
fn pack(high: usize, lift: usize) -> u32 {
    (high << u16::BITS | lift) as u32
}

fn unpack(entry: u32) -> (usize, u16) {
    (entry as usize >> u16::BITS, entry as u16)
}

fn counts_to_starts(counts: &mut [u32]) {
    let mut total = 0;
    for count in counts {
        total += std::mem::replace(count, total);
    }
}

fn claim(next: &mut u32) -> usize {
    *next += 1;
    *next as usize - 1
}
} // mod stairwell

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
