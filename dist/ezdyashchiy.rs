// Generated from ezdyashchiy/src and common-io/src by `cargo build`. Edit those, not this.

//! # Ezdyashchiy gorod
//!
//! **Task.** Buses run one way between N checkpoints, each leaving every C minutes from minute 0
//! and taking D minutes. Visit M given checkpoints in order, as early as possible.
//!
//! **Read first.** This solver is tuned for speed. Its editorial, `docs/problems/ezdyashchiy.md`,
//! teaches the plain algorithm, and then the way from there to here.
//!
//! **Insight.** Arriving later never lets one leave earlier. So each leg is one run of Dijkstra's
//! algorithm for the earliest arrival, starting when the last leg ended, in which a bus costs the
//! wait for it plus the ride. A short search backwards from the goal gives lower bounds on the time
//! that is left, and these steer the run towards the goal (A*).
//!
//! **Why it is right.** Checkpoints are visited in order of arrival plus lower bound. A bus lowers
//! the bound by no more than it adds to the arrival, so that sum never falls along a route, and a
//! checkpoint's arrival is final when its turn comes.
//!
//! **Complexity.** A checkpoint waits for its turn in one node of a heap, however often its
//! arrival improves. With K buses that takes O(M * (N + K log N)) time, and O(N + K) memory.
//!
//! **Widths.** A leg takes under 10^5 trips of under 20 000 minutes, so time within a leg fits a
//! `u32`, bound included. The clock runs for up to 500 legs, passes 2^32, and is a `u64`.

use crate::input::{Problem, FORMAT};
use std::process::ExitCode;

fn main() -> ExitCode {
    common_io::run("ezdyashchiy", FORMAT, |input| {
        let finish = search::solve(Problem::read(input)?);
        Ok(finish.map_or("-1".to_string(), |minute| minute.to_string()))
    })
}

mod input {
//! The problem, its limits (ten times the statement's counts) and its parser.

use common_io::{Input, Refusal};

pub const FORMAT: &str = "\
Input:  N K         the numbers of checkpoints and of buses
        A B C D     K times: a bus that leaves A every C minutes and reaches B in D minutes
        M           the length of the route sheet
        P1 ... PM   the checkpoints to visit, in order
Output: the earliest minute at which the route can be finished, or -1";

pub const MAX_CHECKPOINTS: u32 = 100_000;
const MAX_BUSES: u32 = 500_000;
const MAX_SHEET: u32 = 500;
pub const MAX_MINUTES: u32 = 10_000;
const _: () = assert!(MAX_MINUTES <= u16::MAX as u32);

/// A bus, as one of its two checkpoints sees it.
#[derive(Clone, Copy)]
pub struct Trip {
    pub other_end: u32,
    pub period: u16,
    pub ride: u16,
}

pub struct Problem {
    pub checkpoints: usize,
    /// By bus: the checkpoint that it leaves, and the trip from there.
    pub origins: Vec<u32>,
    pub trips: Vec<Trip>,
    /// Never empty.
    pub sheet: Vec<u32>,
}

impl Problem {
    pub fn read(input: &mut Input) -> Result<Problem, Refusal> {
        let checkpoints = input.number("number of checkpoints", 1..=MAX_CHECKPOINTS)?;
        let count = input.number("number of buses", 0..=MAX_BUSES)?;
        let mut origins = Vec::with_capacity(count as usize);
        let mut trips = Vec::with_capacity(count as usize);
        for _ in 0..count {
            origins.push(input.index("checkpoint", checkpoints)?);
            let other_end = input.index("checkpoint", checkpoints)?;
            let period = input.number("bus period", 1..=MAX_MINUTES)? as u16;
            let ride = input.number("ride time", 1..=MAX_MINUTES)? as u16;
            trips.push(Trip { other_end, period, ride });
        }
        let length = input.number("length of the route sheet", 1..=MAX_SHEET)?;
        let sheet = (0..length).map(|_| input.index("checkpoint", checkpoints));
        let sheet = sheet.collect::<Result<_, _>>()?;
        Ok(Problem { checkpoints: checkpoints as usize, origins, trips, sheet })
    }
}

#[allow(unused_imports)]
pub use crate::inlined_crates::*;
} // mod input

mod search {
//! The earliest finish, leg by leg.

use crate::estimate::estimates;
use crate::frontier::Frontier;
use crate::heap::{Visit, UNREACHED};
use crate::input::{Problem, Trip, MAX_CHECKPOINTS, MAX_MINUTES};
use crate::timetable::Timetable;
use std::slice::Iter;

// A key is at most a wait and a ride for each checkpoint, and an estimate of a ride for each.
const _: () = assert!(3 * MAX_MINUTES * MAX_CHECKPOINTS < UNREACHED);

/// `None` if the route cannot be finished.
pub fn solve(problem: Problem) -> Option<u64> {
    let timetable = Timetable::new(problem.checkpoints, &problem.origins, problem.trips);
    let mut frontier = Frontier::new(timetable.checkpoints);
    let mut clock = 0;
    for leg in problem.sheet.windows(2) {
        let (start, goal) = (leg[0] as usize, leg[1] as usize);
        clock += u64::from(leg_minutes(&timetable, &mut frontier, clock, start, goal)?);
    }
    Some(clock)
}

/// A checkpoint's key is the minutes from `clock` to the arrival there, plus its estimate.
#[inline(never)]
fn leg_minutes(
    timetable: &Timetable,
    frontier: &mut Frontier,
    clock: u64,
    start: usize,
    goal: usize,
) -> Option<u32> {
    let estimate = estimates(timetable, frontier, start, goal);
    frontier.start(Visit { checkpoint: start, key: estimate[start] });
    loop {
        let Visit { checkpoint, key } = frontier.visit_next()?;
        let elapsed = key - estimate[checkpoint];
        if checkpoint == goal {
            return Some(elapsed);
        }
        let mut trips = timetable.departures.at(checkpoint).iter();
        while let Some((to, minutes)) = take_parallel(&mut trips, clock + u64::from(elapsed)) {
            frontier.offer(Visit { checkpoint: to, key: elapsed + minutes + estimate[to] });
        }
    }
}

/// Takes the leading trips that share a destination. Returns it, with the least minutes to it.
#[inline(always)]
fn take_parallel(trips: &mut Iter<Trip>, now: u64) -> Option<(usize, u32)> {
    let minutes = |trip: &Trip| wait(trip.period.into(), now) + u32::from(trip.ride);
    let first = trips.next()?;
    let mut least = minutes(first);
    while trips.as_slice().first().map(|next| next.other_end) == Some(first.other_end) {
        least = least.min(minutes(trips.next()?));
    }
    Some((first.other_end as usize, least))
}

/// The minutes from `now` to the next multiple of `period`.
#[inline(always)]
fn wait(period: u64, now: u64) -> u32 {
    (period - 1 - (now + period - 1) % period) as u32
}
} // mod search

mod timetable {
//! The buses, grouped by the checkpoint that they leave and by the one that they reach.

use crate::input::Trip;

pub struct Timetable {
    pub checkpoints: usize,
    pub arrivals: Board,
    /// Parallel buses are neighbours here.
    pub departures: Board,
}

impl Timetable {
    /// Two counting sorts: by destination, and from there by origin.
    pub fn new(checkpoints: usize, origins: &[u32], trips: Vec<Trip>) -> Timetable {
        let destinations = trips.iter().map(|trip| trip.other_end);
        let mut arrivals = Board::empty(checkpoints, destinations, trips.clone());
        for (&from, &trip) in origins.iter().zip(&trips) {
            arrivals.add(trip.other_end, Trip { other_end: from, ..trip });
        }
        let mut departures = Board::empty(checkpoints, origins.iter().copied(), trips);
        for to in 0..checkpoints {
            for &trip in arrivals.at(to) {
                departures.add(trip.other_end, Trip { other_end: to as u32, ..trip });
            }
        }
        Timetable { checkpoints, arrivals, departures }
    }
}

/// The trips of checkpoint `i` are `trips[bounds[i]..bounds[i + 1]]`.
pub struct Board {
    bounds: Vec<u32>,
    trips: Vec<Trip>,
}

impl Board {
    #[inline(always)]
    pub fn at(&self, checkpoint: usize) -> &[Trip] {
        let bounds = &self.bounds[checkpoint..checkpoint + 2];
        &self.trips[bounds[0] as usize..bounds[1] as usize]
    }

    pub fn size(&self) -> usize {
        self.trips.len()
    }

    /// Leaves each bound at the end of its group, for `add` to move back. `room` is overwritten.
    fn empty(checkpoints: usize, owners: impl Iterator<Item = u32>, room: Vec<Trip>) -> Board {
        let mut bounds = vec![0; checkpoints + 1];
        owners.for_each(|owner| bounds[owner as usize] += 1);
        (1..bounds.len()).for_each(|at| bounds[at] += bounds[at - 1]);
        Board { bounds, trips: room }
    }

    fn add(&mut self, owner: u32, trip: Trip) {
        let bound = &mut self.bounds[owner as usize];
        *bound -= 1;
        self.trips[*bound as usize] = trip;
    }
}
} // mod timetable

mod estimate {
//! Lower bounds on the time to the goal, which draw the search towards it (A*).
//!
//! They come from a short search backwards from the goal that ignores waiting. Where the number of
//! checkpoints within reach grows fast, two small searches cost far less than one large one.

use crate::frontier::Frontier;
use crate::heap::Visit;
use crate::timetable::Timetable;

/// The backward search sees one bus in this many, which bounds the loss where it does not help.
const SHARE: usize = 64;

/// By checkpoint: the least minutes of riding to `goal`, capped at the radius searched. With the
/// cap or without, a trip lowers the estimate by no more than its ride.
pub fn estimates(
    timetable: &Timetable,
    frontier: &mut Frontier,
    start: usize,
    goal: usize,
) -> Vec<u32> {
    frontier.start(Visit { checkpoint: goal, key: 0 });
    let mut budget = timetable.arrivals.size() / SHARE;
    let mut visits = Vec::new();
    while let Some(visit) = frontier.visit_next() {
        visits.push(visit);
        let Visit { checkpoint, key: minutes } = visit;
        let trips = timetable.arrivals.at(checkpoint);
        if checkpoint == start || trips.len() > budget {
            break;
        }
        budget -= trips.len();
        for trip in trips {
            let key = minutes + u32::from(trip.ride);
            frontier.offer(Visit { checkpoint: trip.other_end as usize, key });
        }
    }
    let radius = visits.last().map_or(0, |last| last.key);
    let mut estimate = vec![radius; timetable.checkpoints];
    for visit in visits {
        estimate[visit.checkpoint] = visit.key;
    }
    estimate
}
} // mod estimate

mod frontier {
//! The bookkeeping of Dijkstra's algorithm: the least key of each checkpoint, and whose turn it is.

use crate::heap::{Heap, Visit, NO_VISIT, UNREACHED};
use std::mem::replace;

pub struct Frontier {
    /// By checkpoint: the least key offered so far.
    keys: Vec<u32>,
    /// The best offer since the last visit. It is often the next visit, and then skips the heap.
    /// It is not packed, so that the processor can fetch its buses before it knows its key.
    held: Visit,
    heap: Heap,
}

impl Frontier {
    pub fn new(checkpoints: usize) -> Frontier {
        Frontier {
            keys: vec![UNREACHED; checkpoints],
            held: NO_VISIT,
            heap: Heap::new(checkpoints),
        }
    }

    /// Begins a search in the memory of the last one: fresh pages would cost more.
    #[inline(always)]
    pub fn start(&mut self, first: Visit) {
        self.keys.fill(UNREACHED);
        self.heap.clear();
        self.held = NO_VISIT;
        self.offer(first);
    }

    #[inline(always)]
    pub fn offer(&mut self, offer: Visit) {
        if offer.key >= self.keys[offer.checkpoint] {
            return;
        }
        self.keys[offer.checkpoint] = offer.key;
        let rival = replace(&mut self.held, offer);
        if rival.key != UNREACHED {
            self.held = Visit::unpack(offer.pack().min(rival.pack()));
            self.heap.offer(Visit::unpack(offer.pack().max(rival.pack())));
        }
    }

    /// The unvisited checkpoint of least key. That key is final.
    #[inline(always)]
    pub fn visit_next(&mut self) -> Option<Visit> {
        loop {
            let held = replace(&mut self.held, NO_VISIT);
            let least = self.heap.least();
            if held.key <= least.key {
                return if held.key == UNREACHED { None } else { Some(held) };
            }
            self.heap.exchange(held);
            // A held offer that was visited at once left its checkpoint's older offer behind.
            if least.key == self.keys[least.checkpoint] {
                return Some(least);
            }
        }
    }
}
} // mod frontier

mod heap {
//! A heap that knows where each checkpoint is, so a better offer takes the place of the last one.

/// So wide a heap is low, and the least of the children is found with no branch.
const CHILDREN: usize = 8;
const NO_PLACE: u32 = u32::MAX;
pub const UNREACHED: u32 = u32::MAX;

/// A checkpoint with a key.
#[derive(Clone, Copy)]
pub struct Visit {
    pub checkpoint: usize,
    pub key: u32,
}

/// In the search's inner loop, an `Option` would cost a register more.
pub const NO_VISIT: Visit = Visit { checkpoint: 0, key: UNREACHED };

impl Visit {
    /// One number that compares as the key does.
    pub fn pack(self) -> u64 {
        u64::from(self.key) << u32::BITS | self.checkpoint as u64
    }

    pub fn unpack(packed: u64) -> Visit {
        Visit { checkpoint: packed as u32 as usize, key: (packed >> u32::BITS) as u32 }
    }
}

pub struct Heap {
    /// Packed visits, and then `CHILDREN` times `NO_VISIT`, so that no parent lacks a child.
    nodes: Vec<u64>,
    /// By checkpoint: its node. No offer comes after it has left, so this is not reset then.
    places: Vec<u32>,
}

impl Heap {
    pub fn new(checkpoints: usize) -> Heap {
        Heap { nodes: vec![NO_VISIT.pack(); CHILDREN], places: vec![NO_PLACE; checkpoints] }
    }

    pub fn clear(&mut self) {
        self.nodes.drain(..self.size());
        self.places.fill(NO_PLACE);
    }

    /// `NO_VISIT` if the heap is empty.
    #[inline(always)]
    pub fn least(&self) -> Visit {
        Visit::unpack(self.nodes[0])
    }

    /// Adds a checkpoint, or lowers its key.
    #[inline(always)]
    pub fn offer(&mut self, offer: Visit) {
        let mut node = self.places[offer.checkpoint] as usize;
        if node == NO_PLACE as usize {
            node = self.size();
            self.nodes.push(NO_VISIT.pack());
        }
        while node > 0 {
            let parent = (node - 1) / CHILDREN;
            if self.nodes[parent] < offer.pack() {
                break;
            }
            self.put(node, self.nodes[parent]);
            node = parent;
        }
        self.put(node, offer.pack());
    }

    /// Removes the least, and makes a worse offer unless that is `NO_VISIT`.
    #[inline(always)]
    pub fn exchange(&mut self, offer: Visit) {
        if offer.key != UNREACHED {
            if self.places[offer.checkpoint] == NO_PLACE {
                return self.sink_from_the_top(offer.pack());
            }
            self.offer(offer);
        }
        let last = self.nodes.swap_remove(self.size() - 1);
        if self.size() > 0 {
            self.sink_from_the_top(last);
        }
    }

    #[inline(always)]
    fn sink_from_the_top(&mut self, packed: u64) {
        let least_of_four = |four: &[u64]| four[0].min(four[1]).min(four[2].min(four[3]));
        let mut node = 0;
        while CHILDREN * node + 1 < self.size() {
            let children = &self.nodes[CHILDREN * node + 1..][..CHILDREN];
            let least = least_of_four(&children[..4]).min(least_of_four(&children[4..]));
            if packed < least {
                break;
            }
            let child = self.places[Visit::unpack(least).checkpoint] as usize;
            self.put(node, least);
            node = child;
        }
        self.put(node, packed);
    }

    fn size(&self) -> usize {
        self.nodes.len() - CHILDREN
    }

    #[inline(always)]
    fn put(&mut self, node: usize, packed: u64) {
        self.nodes[node] = packed;
        self.places[Visit::unpack(packed).checkpoint] = node as u32;
    }
}
} // mod heap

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
