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
