// Generated from metropolis/src and common-io/src by `cargo build`. Edit those, not this.

//! # Metropolis
//!
//! **Task.** Trains run along routes through n cities, and can be boarded and left at any stop.
//! Find the least time on trains from city 1 to city n, and among such journeys the greatest
//! quality: the sum of the squares of the unbroken rides.
//!
//! **Insight.** A fastest journey reaches each of its cities at that city's least time. Boarding
//! at time x with quality q and leaving at time t gives q + (t - x)^2, which apart from t^2 is a
//! line in t. So each train carries the upper hull of its boardings, and one run of Dijkstra's
//! algorithm, on time and then quality, finds both answers.
//!
//! **Why it is right.** Every segment takes a minute at least, so a city's time and quality are
//! final before any train leaves it. A train that reaches a city later than the city's least time
//! carries no fastest journey: its hull is thrown away, and a new one starts from that city.
//!
//! **Complexity.** With S segments in all, each boarding enters and leaves a hull once, and the
//! queue is a wheel of buckets: O(n + S) time and memory.
//!
//! **Widths.** Time is at most 2 * 10^6 segments of 1000 minutes, under 2^31. Quality is at most
//! its square, under 2^62. The hull divides where others cross-multiply, so a `u64` holds it all.

mod hull {
//! For each train, the boardings that may yet give the best journey: a stack, latest on top.
//!
//! An earlier boarding gains on a later one as the train goes on. Once it draws level, the later
//! one has expired for good. Expiry times grow down the stack, so its top is always the best.

use std::mem::replace;

/// A hull is named by the place of its top in the pool.
pub const EMPTY: u32 = u32::MAX >> 11;

#[derive(Clone, Copy)]
struct Boarding {
    /// Quality plus time squared. Leaving at `t` gives `height - 2 * time * t + t * t`.
    height: u64,
    expiry: u64,
    time: u32,
    below: u32,
}

/// The stacks of all trains, linked in one pool. Dropped boardings are chained from `free`.
pub struct Hulls {
    pool: Vec<Boarding>,
    free: u32,
}

impl Hulls {
    pub fn new() -> Hulls {
        Hulls { pool: Vec::new(), free: EMPTY }
    }

    /// The best quality on leaving the train at `time`, or 0. Times must not decrease.
    #[inline(always)]
    pub fn best(&mut self, hull: &mut u32, time: u32) -> u64 {
        let time = u64::from(time);
        while let Some(top) = self.pool.get_mut(*hull as usize) {
            if time < top.expiry {
                return top.height + time * time - 2 * u64::from(top.time) * time;
            }
            *hull = replace(&mut top.below, replace(&mut self.free, *hull));
        }
        0
    }

    /// Adds a boarding that is later than the others, and at the next stop better than them all.
    #[inline(always)]
    pub fn board(&mut self, hull: &mut u32, time: u32, quality: u64) {
        let height = quality + u64::from(time).pow(2);
        let mut expiry = u64::MAX;
        while let Some(top) = self.pool.get_mut(*hull as usize) {
            expiry = (height - top.height - 1) / (2 * u64::from(time - top.time)) + 1;
            if expiry < top.expiry {
                break;
            }
            *hull = replace(&mut top.below, replace(&mut self.free, *hull));
        }
        let new = Boarding { height, expiry, time, below: *hull };
        if let Some(spent) = self.pool.get_mut(self.free as usize) {
            *hull = replace(&mut self.free, replace(spent, new).below);
        } else {
            *hull = self.pool.len() as u32;
            self.pool.push(new);
        }
    }
}
} // mod hull

mod input {
//! The problem, its limits (twice the statement's counts) and its parser.

use crate::segment::Segment;
use crate::common_io::{Input, Refusal};

pub const FORMAT: &str = "\
Input:  n m                      the numbers of cities and of routes
        s v1 t1 v2 ... ts v(s+1) m times: a route of s segments, as its cities
                                 with the minutes from each to the next
Output: the least time on trains from city 1 to city n, and the greatest sum of
        the squares of the unbroken rides among journeys that take that time";

/// For cities, routes and segments alike.
const MAX_COUNT: u32 = 2_000_000;
pub const MAX_MINUTES: u32 = 1_000;

pub struct Problem {
    pub cities: usize,
    /// `Segment::NOWHERE`, and then route after route.
    pub segments: Vec<Segment>,
}

impl Problem {
    pub fn read(input: &mut Input) -> Result<Problem, Refusal> {
        let cities = input.number("number of cities", 1..=MAX_COUNT)?;
        let routes = input.number("number of routes", 0..=MAX_COUNT)?;
        // Room that is never touched costs nothing, unlike moving a vector that grows.
        let mut segments = Vec::with_capacity(MAX_COUNT as usize + 1);
        segments.push(Segment::NOWHERE);
        for _ in 0..routes {
            let length = input.number("number of segments", 0..=MAX_COUNT)?;
            if segments.len() as u32 - 1 + length > MAX_COUNT {
                return Err(input.refuse(&format!("more than {MAX_COUNT} segments in all")));
            }
            let mut from = input.index("city", cities)?;
            for left in (0..length).rev() {
                let minutes = input.number("segment time", 1..=MAX_MINUTES)?;
                let to = input.index("city", cities)?;
                segments.push(Segment::new(from, to, minutes, left > 0));
                from = to;
            }
        }
        Ok(Problem { cities: cities as usize, segments })
    }
}
} // mod input

mod network {
//! The segments, linked where they lie into a list of departures for each city.
//!
//! A city is renamed after the head of its list. Its state then shares a cache line with its first
//! departure, and cities that follow one another on a route tend to do so in memory.

use crate::input::Problem;
use crate::segment::Segment;

/// A long list is a chain of cache misses. So after every this many departures it gets a fork: a
/// segment of no minutes whose `to` is a side list. The side lists are then walked side by side.
const SIDE_LIST: u32 = 32;
/// A city's entry holds the head of its list above a count of departures and a "has a fork" bit.
const HEAD: u32 = 2 * SIDE_LIST;

pub struct Network {
    pub segments: Vec<Segment>,
    pub start: u32,
    pub goal: u32,
}

impl Network {
    pub fn new(problem: Problem) -> Network {
        let Problem { cities, mut segments } = problem;
        let count = segments.len();
        let mut entries = vec![0; cities];
        for at in 1..count {
            let entry = &mut entries[segments[at].link() as usize];
            let (head, tally) = (*entry / HEAD, *entry % HEAD + 1);
            if tally < SIDE_LIST {
                segments[at].set_link(head);
                *entry = at as u32 * HEAD + tally;
            } else if tally % SIDE_LIST == 0 {
                segments[at].set_link(0);
                *entry = segments.len() as u32 * HEAD + SIDE_LIST;
                segments.push(Segment::new(head, at as u32, 0, false));
            } else {
                let side_list = segments[head as usize].to();
                segments[at].set_link(side_list);
                segments[head as usize].set_to(at as u32);
                *entry += 1;
            }
        }
        // The goal needs a name even if no train leaves it, and those that do are of no use.
        let goal = segments.len() as u32;
        entries[cities - 1] = goal * HEAD;
        segments.push(Segment::new(0, 0, 1, false));
        for segment in &mut segments[1..count] {
            segment.set_to(entries[segment.to() as usize] / HEAD);
        }
        Network { segments, start: entries[0] / HEAD, goal }
    }
}
} // mod network

mod prefetch {
/// Starts loading an item into the cache. The index may be out of range.
#[allow(unused_variables)] // on other processors it does nothing
pub fn prefetch<T>(items: &[T], index: u32) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch is only a hint, and never faults, whatever the address.
    unsafe {
        use std::arch::x86_64::{_mm_prefetch, _MM_HINT_T0};
        _mm_prefetch(items.as_ptr().wrapping_add(index as usize).cast(), _MM_HINT_T0);
    }
}
} // mod prefetch

mod search {
//! Dijkstra's algorithm on time and then quality, one minute after another.

use crate::hull::{Hulls, EMPTY};
use crate::input::{Problem, MAX_MINUTES};
use crate::network::Network;
use crate::prefetch::prefetch;
use crate::segment::Segment;
use crate::common_io::wheel::Wheel;
use std::mem::{replace, take};

pub struct Answer {
    pub time: u32,
    pub quality: u64,
}

/// The best journey to a city. The default one is cancelled: it leads to `Segment::NOWHERE`.
#[derive(Clone, Copy, Default)]
struct Journey {
    quality: u64,
    /// The next departure to try. The first is the city's name.
    departure: u32,
    /// In the queue: that segment's link, whose own field holds the journey's place.
    /// Once due: the hull of trains that start afresh here. It is never popped, so they share it.
    link: u32,
}

struct Search<'a> {
    segments: &'a mut [Segment],
    hulls: Hulls,
    wheel: Wheel<Journey>,
    now: u32,
}

/// `None` if no journey reaches the last city.
pub fn solve(problem: Problem) -> Option<Answer> {
    let Network { mut segments, start, goal } = Network::new(problem);
    let link = segments[start as usize].link();
    let mut due = vec![Journey { quality: 0, departure: start, link }];
    let wheel = Wheel::new(MAX_MINUTES);
    let mut search = Search { segments: &mut segments, hulls: Hulls::new(), wheel, now: 0 };
    loop {
        for journey in &mut due {
            search.segments[journey.departure as usize].settle(replace(&mut journey.link, EMPTY));
        }
        if let ([journey], true) = (&mut due[..], search.wheel.is_empty()) {
            search.follow(journey);
        }
        if search.segments[goal as usize].is_settled() {
            let quality = due.iter().find(|journey| journey.departure == goal)?.quality;
            return Some(Answer { time: search.now, quality });
        }
        while !due.is_empty() {
            search.try_next_departures(&mut due);
        }
        search.now = search.wheel.take(search.now, &mut due)?;
    }
}

impl Search<'_> {
    /// While the only journey can go on to only one city, that city is final and needs no queue.
    #[inline(always)]
    fn follow(&mut self, journey: &mut Journey) {
        while let Some((to, minutes)) = self.only_way(journey.departure) {
            let mut quality = 0;
            while journey.departure != 0 {
                let segment = self.segments[journey.departure as usize];
                if (segment.to(), segment.minutes()) == (to, minutes) {
                    quality = quality.max(self.ride(segment, journey));
                }
                journey.departure = segment.link();
            }
            let city = &mut self.segments[to as usize];
            city.settle(city.link());
            *journey = Journey { quality, departure: to, link: EMPTY };
            self.now += minutes;
        }
    }

    /// The one unreached city that the departures lead to, and the least minutes to it.
    #[inline(always)]
    fn only_way(&self, mut departure: u32) -> Option<(u32, u32)> {
        let mut way = None;
        while departure != 0 {
            let segment = self.segments[departure as usize];
            match way {
                _ if segment.minutes() == 0 => return None,
                Some((to, least)) if to == segment.to() => {
                    way = Some((to, segment.minutes().min(least)))
                }
                _ if !self.segments[segment.to() as usize].is_unreached() => {}
                None => way = Some((segment.to(), segment.minutes())),
                Some(_) => return None,
            }
            departure = segment.link();
        }
        way
    }

    /// Takes one step along the list of each city that is due, so that their cache misses overlap.
    #[inline(always)]
    fn try_next_departures(&mut self, due: &mut Vec<Journey>) {
        if due.len() > 2 {
            for journey in due.iter() {
                prefetch(self.segments, self.segments[journey.departure as usize].to());
            }
        }
        let (mut at, mut kept) = (0, 0);
        while let Some(mut journey) = due.get(at).copied() {
            let segment = self.segments[journey.departure as usize];
            prefetch(self.segments, segment.link());
            if segment.minutes() == 0 {
                due.push(Journey { departure: segment.to(), ..journey });
            } else {
                self.relax(segment, &mut journey);
            }
            due[kept] = Journey { departure: segment.link(), ..journey };
            (at, kept) = (at + 1, kept + usize::from(segment.link() != 0));
        }
        due.truncate(kept);
    }

    #[inline(always)]
    fn relax(&mut self, segment: Segment, journey: &mut Journey) {
        let city = self.segments[segment.to() as usize];
        let to_beat = city.minutes_to_beat(self.now);
        if segment.minutes() > to_beat {
            return;
        }
        let quality = self.ride(segment, journey);
        let mut link = city.link();
        if !city.is_unreached() {
            let rival = self.wheel.get_mut(self.now + to_beat, link);
            if segment.minutes() == to_beat {
                rival.quality = rival.quality.max(quality);
                return;
            }
            link = take(rival).link;
        }
        let arrival = self.now + segment.minutes();
        let place = self.wheel.push(arrival, Journey { quality, departure: segment.to(), link });
        self.segments[segment.to() as usize].queue(arrival, place);
    }

    /// The best quality at the end of the segment, by boarding now or by staying on the train.
    #[inline(always)]
    fn ride(&mut self, segment: Segment, journey: &mut Journey) -> u64 {
        let (at, arrival) = (journey.departure, self.now + segment.minutes());
        // A train that came too late to be among the fastest starts again with an empty hull.
        let mut hull = self.segments[at as usize - 1].hull_at(self.now).unwrap_or(EMPTY);
        let staying = self.hulls.best(&mut hull, arrival);
        let boarding = journey.quality + u64::from(segment.minutes().pow(2));
        if segment.goes_on() {
            if hull == EMPTY {
                if journey.link == EMPTY {
                    self.hulls.board(&mut journey.link, self.now, journey.quality);
                }
                hull = journey.link;
            } else if boarding > staying {
                self.hulls.board(&mut hull, self.now, journey.quality);
            }
            self.segments[at as usize] = Segment::ridden(arrival, hull);
        }
        staying.max(boarding)
    }
}
} // mod search

mod segment {
//! All that is known of a segment, and of the city that it leaves, in eight bytes.
//!
//! The time goes to cache misses and fresh pages, so there is one array and no field lies idle:
//!
//! ```text
//!             ride                              state (11 bits)     link (21 bits)
//! as read     to (21), minutes (10), goes on    -                   the city that it leaves
//! unreached   the same                          0                   the city's next departure
//! queued      the same                          1024 + time % 1024  a place in the queue
//! settled     the same                          1                   the city's next departure
//! ridden      the time of arrival               2                   the train's hull
//! ```

const LINK_BITS: u32 = 21;
const SETTLED: u32 = 1;
const RIDDEN: u32 = 2;
const QUEUED: u32 = 1024;

#[derive(Clone, Copy)]
pub struct Segment {
    ride: u32,
    state_and_link: u32,
}

impl Segment {
    /// Segment 0. It ends every list, and stands for every city that no train leaves.
    pub const NOWHERE: Segment = Segment::new(SETTLED << LINK_BITS, 0, 1, false);

    pub const fn new(link: u32, to: u32, minutes: u32, goes_on: bool) -> Segment {
        Segment { ride: to << 11 | minutes << 1 | goes_on as u32, state_and_link: link }
    }

    pub fn to(self) -> u32 {
        self.ride >> 11
    }

    pub fn minutes(self) -> u32 {
        self.ride >> 1 & 1023
    }

    /// Whether the next segment of the array belongs to the same route.
    pub fn goes_on(self) -> bool {
        self.ride & 1 == 1
    }

    pub fn link(self) -> u32 {
        self.state_and_link % (1 << LINK_BITS)
    }

    fn state(self) -> u32 {
        self.state_and_link >> LINK_BITS
    }

    pub fn is_unreached(self) -> bool {
        self.state() == 0
    }

    pub fn is_settled(self) -> bool {
        self.state() == SETTLED
    }

    /// The most minutes that a ride from `now` may take, to be among the fastest to this city.
    pub fn minutes_to_beat(self, now: u32) -> u32 {
        match self.state() {
            0 => u32::MAX,
            SETTLED | RIDDEN => 0,
            queued => queued.wrapping_sub(now) % QUEUED,
        }
    }

    /// The hull of the train that rode this segment, if it arrived at just this time.
    pub fn hull_at(self, time: u32) -> Option<u32> {
        ((self.state() == RIDDEN) & (self.ride == time)).then(|| self.link())
    }

    pub fn set_to(&mut self, to: u32) {
        self.ride = to << 11 | self.ride & 2047;
    }

    pub fn set_link(&mut self, link: u32) {
        self.state_and_link = link;
    }

    pub fn queue(&mut self, time: u32, place: u32) {
        self.state_and_link = (QUEUED + time % QUEUED) << LINK_BITS | place;
    }

    pub fn settle(&mut self, link: u32) {
        self.state_and_link = SETTLED << LINK_BITS | link;
    }

    pub fn ridden(arrival: u32, hull: u32) -> Segment {
        Segment { ride: arrival, state_and_link: RIDDEN << LINK_BITS | hull }
    }
}
} // mod segment


use crate::input::{Problem, FORMAT};
use crate::common_io::Refusal;
use std::process::ExitCode;

fn main() -> ExitCode {
    crate::common_io::run("metropolis", FORMAT, |input| {
        let answer = search::solve(Problem::read(input)?);
        let cause = "Metropolis is unreachable: no trains lead there from city 1";
        let answer = answer.ok_or_else(|| Refusal(cause.into()))?;
        Ok(format!("{} {}", answer.time, answer.quality))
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
