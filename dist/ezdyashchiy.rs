// Generated from ezdyashchiy/src and common-io/src by `cargo build`. Edit those, not this.

//! # Ezdyashchiy gorod
//!
//! **Task.** Buses run one way between N checkpoints, each leaving every C minutes from minute 0
//! and taking D minutes. Visit M given checkpoints in order, as early as possible.
//!
//! **Insight.** Arriving later never lets one leave earlier, so each leg is a search for the
//! earliest arrival, starting when the last leg ended. Dijkstra's algorithm spends most of its time
//! on keeping an exact order that seldom matters. Here time is cut into windows shorter than most
//! trips, and all checkpoints reached in a window are scanned as one batch, free of hard branches.
//! A short search backwards from the goal adds lower bounds that steer it (A*).
//!
//! **Why it is right.** Only a trip that starts and ends within the window can spoil a batch. Where
//! one improves an arrival, that checkpoint is scanned again, this time in exact order, from a
//! heap. So when a window closes, every arrival in it is final.
//!
//! **Complexity.** A leg scans a checkpoint at most twice: O(M * (N + K log K)) time at worst for K
//! buses, near O(M * (N + K)) when few trips are short, and O(N + K) memory.
//!
//! **Widths.** A leg takes at most 10^5 trips of under 20 000 minutes, so time within a leg fits a
//! `u32`. The clock runs for 500 legs at most, stays below 2^40, and is a `u64`.

mod arrivals {
//! The earliest known arrival at each checkpoint, in minutes from the start of the leg.

use crate::timetable::{Lists, Trip, HAS_TWIN};

const NEVER: u32 = 3 << 30;
/// Of more buses than this few gain anything, so it pays to test them before dividing.
const CROWD: usize = 16;

/// A checkpoint and an arrival there.
pub type Visit = (u32, u32);

pub struct Arrivals<'a> {
    trips: &'a Lists<Trip>,
    pub minutes: &'a mut [u32],
    goal: usize,
    /// When the leg began.
    clock: u64,
}

impl<'a> Arrivals<'a> {
    pub fn new(
        trips: &'a Lists<Trip>,
        minutes: &'a mut [u32],
        [start, goal]: [usize; 2],
        clock: u64,
    ) -> Self {
        minutes.fill(NEVER);
        minutes[start] = 0;
        Arrivals { trips, minutes, goal, clock }
    }

    pub fn is_best(&self, (checkpoint, minutes): Visit) -> bool {
        self.minutes[checkpoint as usize] == minutes
    }

    /// Takes every bus from a checkpoint. Reports each visit, and whether it is the best so far.
    #[inline(always)]
    pub fn scan(&mut self, (from, now): Visit, mut report: impl FnMut(Visit, bool)) {
        let (mut trips, clock) =
            (self.trips.get(from as usize).iter(), self.clock + u64::from(now));
        let (crowded, deadline) = (trips.len() > CROWD, self.minutes[self.goal]);
        loop {
            let may_gain = |trip: &&Trip| {
                let soonest = now + u32::from(trip.ride);
                soonest < deadline && soonest < self.minutes[trip.target()]
            };
            let next = if crowded { trips.find(may_gain) } else { trips.next() };
            let mut trip = match next {
                Some(&trip) => trip,
                None => return,
            };
            let mut least = trip.minutes(clock);
            while trip.to >= HAS_TWIN {
                trip = *trips.next().expect("a twin follows");
                least = least.min(trip.minutes(clock));
            }
            let known = &mut self.minutes[trip.to as usize];
            report((trip.to, now + least), now + least < *known);
            *known = (now + least).min(*known);
        }
    }
}
} // mod arrivals

mod estimate {
//! Lower bounds on the time to the goal, which draw the search towards it (A*).
//!
//! They come from a short search backwards from the goal that ignores waiting. Where the number of
//! checkpoints within reach grows fast, two small searches cost far less than one large one.

use crate::timetable::{Lists, Trip};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub const MAX_RADIUS: u32 = 16_000;
/// The backward search sees one bus in this many, which bounds the loss where it does not help.
const SHARE: usize = 64;
/// Minutes above a checkpoint make one `u32`.
const CHECKPOINT_BITS: u32 = 17;

/// By checkpoint: the rides that end there, each with the checkpoint that it starts from.
pub struct Estimator(Lists<u32>);

impl Estimator {
    pub fn new(trips: &Lists<Trip>) -> Estimator {
        let mut bounds = vec![0; trips.bounds.len()];
        trips.items.iter().for_each(|trip| bounds[trip.target()] += 1);
        (1..bounds.len()).for_each(|at| bounds[at] += bounds[at - 1]);
        let mut items = vec![0; trips.items.len()];
        for from in 0..bounds.len() - 1 {
            for trip in trips.get(from) {
                let end = &mut bounds[trip.target()];
                *end -= 1;
                items[*end as usize] = u32::from(trip.ride) << CHECKPOINT_BITS | from as u32;
            }
        }
        Estimator(Lists { bounds, items })
    }

    /// Fills `estimate` with the least minutes of riding to `goal`, capped at the radius searched.
    /// With the cap or without, a trip lowers the estimate by no more than its ride.
    pub fn fill(&self, estimate: &mut [u16], start: usize, goal: usize) {
        let split =
            |entry: u32| (entry >> CHECKPOINT_BITS, entry as usize % (1 << CHECKPOINT_BITS));
        let (mut budget, mut radius) = (self.0.items.len() / SHARE, MAX_RADIUS);
        estimate.fill(radius as u16);
        estimate[goal] = 0;
        let mut heap = BinaryHeap::from(vec![Reverse(goal as u32)]);
        while let Some((minutes, checkpoint)) = heap.pop().map(|entry| split(entry.0)) {
            let rides = self.0.get(checkpoint);
            if minutes > estimate[checkpoint].into() {
                continue;
            } else if checkpoint == start || rides.len() > budget {
                radius = minutes;
                break;
            }
            budget -= rides.len();
            for &ride in rides {
                let entry = ride + (minutes << CHECKPOINT_BITS);
                let (minutes, from) = split(entry);
                if minutes < estimate[from].into() {
                    estimate[from] = minutes as u16;
                    heap.push(Reverse(entry));
                }
            }
        }
        estimate.iter_mut().for_each(|minutes| *minutes = (radius as u16).min(*minutes));
    }
}
} // mod estimate

mod input {
//! The problem, its limits (ten times the statement's counts) and its parser.

use crate::common_io::{Input, Refusal};

pub const FORMAT: &str = "\
Input:  N K         the numbers of checkpoints and of buses
        A B C D     K times: a bus that leaves A every C minutes and reaches B in D minutes
        M           the length of the route sheet
        P1 ... PM   the checkpoints to visit, in order
Output: the earliest minute at which the route can be finished, or -1";

const MAX_CHECKPOINTS: u32 = 100_000;
const MAX_BUSES: u32 = 500_000;
const MAX_SHEET: u32 = 500;
pub const MAX_MINUTES: u32 = 10_000;

pub struct Bus {
    pub from: u32,
    pub to: u32,
    pub period: u16,
    pub ride: u16,
}

pub struct Problem {
    pub checkpoints: usize,
    pub buses: Vec<Bus>,
    /// Never empty.
    pub sheet: Vec<u32>,
}

impl Problem {
    pub fn read(input: &mut Input) -> Result<Problem, Refusal> {
        let checkpoints = input.number("number of checkpoints", 1..=MAX_CHECKPOINTS)?;
        let count = input.number("number of buses", 0..=MAX_BUSES)?;
        let mut buses = Vec::with_capacity(count as usize);
        for _ in 0..count {
            let from = input.index("checkpoint", checkpoints)?;
            let to = input.index("checkpoint", checkpoints)?;
            let period = input.number("bus period", 1..=MAX_MINUTES)? as u16;
            let ride = input.number("ride time", 1..=MAX_MINUTES)? as u16;
            buses.push(Bus { from, to, period, ride });
        }
        let length = input.number("length of the route sheet", 1..=MAX_SHEET)?;
        let sheet = (0..length).map(|_| input.index("checkpoint", checkpoints));
        let sheet = sheet.collect::<Result<_, _>>()?;
        Ok(Problem { checkpoints: checkpoints as usize, buses, sheet })
    }
}
} // mod input

mod queue {
//! Visits in order of arrival plus estimate: by whole windows, and exactly within the present one.

use crate::arrivals::{Arrivals, Visit};
use crate::estimate::MAX_RADIUS;
use crate::input::MAX_MINUTES;
use crate::timetable::Trip;
use crate::common_io::wheel::Wheel;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

pub struct Queue {
    /// By checkpoint: a lower bound on the minutes to the goal.
    pub estimate: Vec<u16>,
    /// A window lasts `1 << bits` minutes.
    bits: u32,
    window: u32,
    /// Later windows, up to `span` ahead. A visit beyond that waits there, and is filed again.
    wheel: Wheel<Visit>,
    span: u32,
    /// Visits that fell into the present window after it opened: the key above the checkpoint.
    heap: BinaryHeap<Reverse<u64>>,
}

impl Queue {
    /// Windows are made so short that 15 trips in 16 take longer on average.
    pub fn new(checkpoints: usize, trips: &[Trip]) -> Queue {
        let mut by_bits = [0; 16];
        for trip in trips {
            by_bits[15 - (trip.ride + trip.period / 2).leading_zeros() as usize] += 1;
        }
        let mut short = 0;
        let too_many = |count: &usize| {
            short += count;
            short * 16 > trips.len()
        };
        let bits = by_bits.iter().position(too_many).unwrap_or(0) as u32;
        let span = (((2 * MAX_MINUTES + MAX_RADIUS) >> bits) + 1).min(Wheel::<Visit>::MAX_SPAN);
        let (wheel, heap) = (Wheel::new(span), BinaryHeap::new());
        Queue { estimate: vec![0; checkpoints], bits, window: 0, wheel, span, heap }
    }

    pub fn is_empty(&self) -> bool {
        self.wheel.is_empty() && self.heap.is_empty()
    }

    pub fn clear(&mut self) {
        self.wheel.clear();
        self.heap.clear();
    }

    /// Opens the window of this visit, in an empty queue.
    pub fn skip_to(&mut self, visit: Visit) {
        self.window = self.key(visit) >> self.bits;
    }

    /// Whether nothing in the queue can reach the goal earlier than this.
    pub fn is_past(&self, minutes: u32) -> bool {
        self.heap.is_empty() && minutes >> self.bits <= self.window
    }

    #[inline(always)]
    pub fn push(&mut self, visit: Visit) {
        let key = self.key(visit);
        if key >> self.bits == self.window {
            self.heap.push(Reverse(u64::from(key) << 32 | u64::from(visit.0)));
        } else {
            self.wheel.push((key >> self.bits).min(self.window + self.span), visit);
        }
    }

    /// Replaces `batch` with the least visit of the present window, or else with the whole next
    /// window. Leaves out visits that have been beaten since. `None` if the queue is empty.
    #[inline(always)]
    pub fn take(&mut self, batch: &mut Vec<Visit>, arrivals: &Arrivals) -> Option<()> {
        if let Some(Reverse(entry)) = self.heap.pop() {
            let (key, checkpoint) = ((entry >> 32) as u32, entry as u32);
            batch.clear();
            batch.push((checkpoint, key - self.key((checkpoint, 0))));
        } else {
            self.window = self.wheel.take(self.window, batch)?;
        }
        let mut kept = 0;
        for at in 0..batch.len() {
            let visit = batch[at];
            if self.key(visit) >> self.bits == self.window {
                (batch[kept], kept) = (visit, kept + usize::from(arrivals.is_best(visit)));
            } else if arrivals.is_best(visit) {
                self.push(visit);
            }
        }
        batch.truncate(kept);
        Some(())
    }

    fn key(&self, (checkpoint, minutes): Visit) -> u32 {
        minutes + u32::from(self.estimate[checkpoint as usize])
    }
}
} // mod queue

mod search {
//! The earliest finish, leg by leg and window by window.

use crate::arrivals::{Arrivals, Visit};
use crate::estimate::Estimator;
use crate::input::Problem;
use crate::queue::Queue;
use crate::timetable;

/// `None` if the route cannot be finished.
pub fn solve(problem: Problem) -> Option<u64> {
    let (trips, sheet) = timetable::build(problem)?;
    let checkpoints = trips.bounds.len() - 1;
    let (estimator, mut queue) = (Estimator::new(&trips), Queue::new(checkpoints, &trips.items));
    let (mut minutes, mut gains) = (vec![0; checkpoints], vec![(0, 0); trips.items.len() + 1]);
    sheet.windows(2).try_fold(0, |clock, leg| {
        let (start, goal) = (leg[0], leg[1]);
        queue.clear();
        estimator.fill(&mut queue.estimate, start, goal);
        let arrivals = Arrivals::new(&trips, &mut minutes, [start, goal], clock);
        Some(clock + u64::from(leg_minutes(arrivals, &mut queue, &mut gains, start, goal)?))
    })
}

/// `gains` is room for the visits that improve an arrival, on their way into the queue.
#[inline(never)]
fn leg_minutes(
    mut arrivals: Arrivals,
    queue: &mut Queue,
    gains: &mut [Visit],
    start: usize,
    goal: usize,
) -> Option<u32> {
    let mut batch = vec![(start as u32, 0)];
    loop {
        let mut count = 0;
        if batch.len() == 1 && queue.is_empty() {
            // While the only visit leads to only one more, that one is final and needs no queue.
            let (mut visit, mut next) = (batch[0], batch[0]);
            count = 1;
            while count == 1 {
                if next.0 as usize == goal {
                    return Some(next.1);
                }
                (visit, count) = (next, 0);
                arrivals.scan(visit, |gain, is_best| {
                    if is_best {
                        (gains[count], count, next) = (gain, count + 1, gain);
                    }
                });
            }
            queue.skip_to(visit);
        } else {
            // Writing every visit and keeping only the best spares a branch that is hard to predict.
            for &visit in &batch {
                arrivals.scan(visit, |gain, is_best| {
                    (gains[count], count) = (gain, count + usize::from(is_best));
                });
            }
        }
        gains[..count].iter().for_each(|&gain| queue.push(gain));
        if queue.is_past(arrivals.minutes[goal]) {
            return Some(arrivals.minutes[goal]);
        }
        queue.take(&mut batch, &arrivals)?;
    }
}
} // mod search

mod timetable {
//! The buses within reach of the start, grouped by the checkpoint that they leave.
//!
//! Checkpoints are renumbered breadth first, so that neighbours tend to share cache lines.

use crate::input::Problem;
use std::mem::replace;

const NONE: u32 = u32::MAX;
/// The bit of `Trip::to` which says that the next trip goes to the same checkpoint.
pub const HAS_TWIN: u32 = 1 << 31;

#[derive(Clone, Copy)]
pub struct Trip {
    pub to: u32,
    pub period: u16,
    pub ride: u16,
}

impl Trip {
    pub fn target(self) -> usize {
        (self.to & !HAS_TWIN) as usize
    }

    /// The wait from `clock` on, and the ride.
    #[inline(always)]
    pub fn minutes(self, clock: u64) -> u32 {
        let period = u64::from(self.period);
        (period - 1 - (clock + period - 1) % period) as u32 + u32::from(self.ride)
    }
}

/// Lists in one array: list `i` is `items[bounds[i]..bounds[i + 1]]`.
pub struct Lists<T> {
    pub bounds: Vec<u32>,
    pub items: Vec<T>,
}

impl<T> Lists<T> {
    #[inline(always)]
    pub fn get(&self, list: usize) -> &[T] {
        let bounds = &self.bounds[list..list + 2];
        &self.items[bounds[0] as usize..bounds[1] as usize]
    }
}

/// The trips by checkpoint, and the sheet in the new numbers. `None` if some of it is out of reach.
pub fn build(problem: Problem) -> Option<(Lists<Trip>, Vec<usize>)> {
    let Problem { checkpoints, mut buses, sheet } = problem;
    // From here on a bus's `from` is the next bus that leaves the same checkpoint.
    let mut first = vec![NONE; checkpoints];
    for (at, bus) in (0..).zip(&mut buses) {
        bus.from = replace(&mut first[bus.from as usize], at);
    }

    let mut new_number = vec![NONE; checkpoints];
    new_number[sheet[0] as usize] = 0;
    let mut order = vec![sheet[0]];
    // By destination: a time in which one of the buses so far is sure to get there.
    let mut sure = vec![u16::MAX; checkpoints];
    let (mut bounds, mut trips) = (vec![0], Vec::with_capacity(buses.len()));
    while let Some(&from) = order.get(bounds.len() - 1) {
        let (start, mut at, mut twins) = (trips.len(), first[from as usize], false);
        while let Some(bus) = buses.get(at as usize) {
            let to = &mut new_number[bus.to as usize];
            if *to == NONE {
                *to = order.len() as u32;
                order.push(bus.to);
            }
            let sure = &mut sure[*to as usize];
            if bus.ride < *sure {
                twins |= *sure != u16::MAX;
                *sure = (bus.period + bus.ride).min(*sure);
                trips.push(Trip { to: *to, period: bus.period, ride: bus.ride });
            }
            at = bus.from;
        }
        trips[start..].iter().for_each(|trip| sure[trip.to as usize] = u16::MAX);
        // Along a road, order also puts the way back before the way on: a predictable branch.
        if twins || trips.len() - start < 4 {
            sort_and_join(&mut trips[start..]);
        }
        bounds.push(trips.len() as u32);
    }
    let sheet = sheet.iter().map(|&checkpoint| new_number[checkpoint as usize] as usize);
    let sheet: Vec<_> = sheet.collect();
    sheet.iter().all(|&stop| stop < order.len()).then_some((Lists { bounds, items: trips }, sheet))
}

/// Brings trips to one checkpoint together, the shortest ride first.
fn sort_and_join(trips: &mut [Trip]) {
    trips.sort_unstable_by_key(|trip| trip.to << 14 | u32::from(trip.ride));
    for at in 1..trips.len() {
        if trips[at - 1].to == trips[at].to {
            trips[at - 1].to |= HAS_TWIN;
        }
    }
}
} // mod timetable


use crate::input::{Problem, FORMAT};
use std::process::ExitCode;

fn main() -> ExitCode {
    crate::common_io::run("ezdyashchiy", FORMAT, |input| {
        let finish = search::solve(Problem::read(input)?);
        Ok(finish.map_or("-1".to_string(), |minute| minute.to_string()))
    })
}

#[allow(dead_code, unused_imports)] // no solver needs all of it
mod common_io {
//! What the solvers share. Input goes one way: bytes (`text`), numbers (`batch` for the common
//! case, `token` for all the rest), then named and checked fields (`input`).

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
        let nines = |bits: u64| [1, 2, 4, 1].iter().fold(bits, |run, shift| run & run >> shift);
        if !(digits | blanks) | nines(digits) | nines(digits << 8 | previous >> 56) != 0 {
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
        (count, start, previous) = (count + found, start + 64, digits);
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
} // mod batch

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

#[cfg_attr(target_arch = "x86_64", allow(dead_code))]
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
        let mut before = &self.text.buffer[..self.text.at];
        for _ in self.next..self.count {
            for digits in [true, false] {
                let other = before.iter().rposition(|byte| byte.is_ascii_digit() != digits);
                before = &before[..other.map_or(0, |position| position + 1)];
            }
        }
        Refusal(format!("line {}: {cause}", self.text.line_at(before.len())))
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
} // mod input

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
            (self.at, self.end) = (MARGIN, MARGIN);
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
        // Sums that fit a byte compile to vector instructions.
        let (bytes, before) = (&self.buffer[MARGIN..position], &self.buffer[MARGIN - 1..]);
        let pieces = bytes.chunks(224).zip(before.chunks(224));
        let sums = pieces.map(|(now, before)| now.iter().zip(before).map(ends_line).sum::<u8>());
        1 + self.earlier_lines + sums.map(usize::from).sum::<usize>()
    }
}
} // mod text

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

#[doc(hidden)] // for the solvers of this workspace only
pub mod wheel {
//! A bucket queue for searches in which time only moves forward, and by bounded steps.

/// Items by the tick at which they are due. The slots go round like the marks on a clock face, and
/// two levels of bits find the next one in use, so every operation is O(1).
pub struct Wheel<T> {
    slots: Vec<Vec<T>>,
    used: [u64; 64],
    used_words: u64,
}

impl<T: Clone> Wheel<T> {
    pub const MAX_SPAN: u32 = 64 * 63;

    /// A wheel for items that are due at most `span` ticks ahead.
    pub fn new(span: u32) -> Self {
        assert!(span <= Self::MAX_SPAN);
        // With a word to spare, no word holds both the nearest slots and the farthest.
        let slots = vec![Vec::new(); (span as usize + 64).next_power_of_two()];
        Wheel { slots, used: [0; 64], used_words: 0 }
    }

    pub fn is_empty(&self) -> bool {
        self.used_words == 0
    }

    pub fn clear(&mut self) {
        self.slots.iter_mut().for_each(Vec::clear);
        (self.used, self.used_words) = ([0; 64], 0);
    }

    /// Adds an item, and returns its place among those of its tick.
    #[inline(always)]
    pub fn push(&mut self, tick: u32, item: T) -> u32 {
        let slot = tick as usize & (self.slots.len() - 1);
        self.used[slot / 64 % 64] |= 1 << (slot % 64);
        self.used_words |= 1 << (slot / 64 % 64);
        let items = &mut self.slots[slot];
        items.push(item);
        items.len() as u32 - 1
    }

    pub fn get_mut(&mut self, tick: u32, place: u32) -> &mut T {
        let slot = tick as usize & (self.slots.len() - 1);
        &mut self.slots[slot][place as usize]
    }

    /// Replaces `due` with the items of the first tick from `now` on that has any, and returns it.
    #[inline(always)]
    pub fn take(&mut self, now: u32, due: &mut Vec<T>) -> Option<u32> {
        if self.is_empty() {
            return None;
        }
        let mask = self.slots.len() as u32 - 1;
        let here = (now & mask) / 64;
        let word = (here + self.used_words.rotate_right(here).trailing_zeros()) % 64;
        let bits = &mut self.used[word as usize];
        let slot = word * 64 + bits.trailing_zeros();
        *bits &= *bits - 1;
        self.used_words ^= u64::from(*bits == 0) << word;
        due.clear();
        std::mem::swap(due, &mut self.slots[slot as usize]);
        Some(now + (slot.wrapping_sub(now) & mask))
    }
}
} // mod wheel


pub use self::cli::run;
pub use self::input::{Input, Refusal};
} // mod common_io
