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
//! **Complexity.** A checkpoint waits for its turn in one seat of a tournament tree, however often
//! its arrival improves. With K buses that takes O(M * (N + K log N)) time, and O(N + K) memory.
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
use crate::frontier::{Frontier, Visit, UNREACHED};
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

use crate::frontier::{Frontier, Visit};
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

use crate::tournament::Tournament;
use std::mem::replace;

pub const UNREACHED: u32 = u32::MAX;
const NO_SEAT: u32 = u32::MAX;

/// A checkpoint with a key.
#[derive(Clone, Copy)]
pub struct Visit {
    pub checkpoint: usize,
    pub key: u32,
}

/// In the search's inner loop, an `Option` would cost a register more.
const NO_OFFER: Visit = Visit { checkpoint: 0, key: UNREACHED };

impl Visit {
    /// One number that compares as the key does.
    fn pack(self) -> u64 {
        u64::from(self.key) << u32::BITS | self.checkpoint as u64
    }

    fn unpack(packed: u64) -> Visit {
        Visit { checkpoint: packed as u32 as usize, key: (packed >> u32::BITS) as u32 }
    }
}

/// What is known of one checkpoint.
#[derive(Clone, Copy)]
struct Record {
    /// The least key offered so far.
    key: u32,
    /// Its place in the tournament, which all its offers share. No offer comes after it has won
    /// there, so this need not be reset when the seat goes to another.
    seat: u32,
}

const UNSEEN: Record = Record { key: UNREACHED, seat: NO_SEAT };

pub struct Frontier {
    records: Vec<Record>,
    /// The best offer since the last visit. It is often the next visit, and then needs no seat.
    /// It is not packed, so that the processor can fetch its buses before it knows its key.
    held: Visit,
    tournament: Tournament,
}

impl Frontier {
    pub fn new(checkpoints: usize) -> Frontier {
        Frontier {
            records: vec![UNSEEN; checkpoints],
            held: NO_OFFER,
            tournament: Tournament::new(),
        }
    }

    /// Begins a search in the memory of the last one: fresh pages would cost more.
    #[inline(always)]
    pub fn start(&mut self, first: Visit) {
        self.records.fill(UNSEEN);
        self.tournament.clear();
        self.held = NO_OFFER;
        self.offer(first);
    }

    #[inline(always)]
    pub fn offer(&mut self, offer: Visit) {
        let record = &mut self.records[offer.checkpoint];
        if offer.key >= record.key {
            return;
        }
        record.key = offer.key;
        let rival = replace(&mut self.held, offer);
        if rival.key != UNREACHED {
            self.held = Visit::unpack(offer.pack().min(rival.pack()));
            self.enter(Visit::unpack(offer.pack().max(rival.pack())));
        }
    }

    /// The unvisited checkpoint of least key. That key is final.
    #[inline(always)]
    pub fn visit_next(&mut self) -> Option<Visit> {
        loop {
            let held = replace(&mut self.held, NO_OFFER);
            let winner = Visit::unpack(self.tournament.least());
            if held.key <= winner.key {
                return if held.key == UNREACHED { None } else { Some(held) };
            }
            let Record { key, seat } = self.records[winner.checkpoint];
            self.hand_over(seat, held);
            // A held offer that was visited at once left its checkpoint's older offer behind.
            if winner.key == key {
                return Some(winner);
            }
        }
    }

    #[inline(always)]
    fn enter(&mut self, offer: Visit) {
        let record = &mut self.records[offer.checkpoint];
        if record.seat == NO_SEAT {
            record.seat = self.tournament.take_seat();
        }
        self.tournament.lower(record.seat, offer.pack());
    }

    /// Takes the winner from its seat, and enters the held offer, if there is one.
    #[inline(always)]
    fn hand_over(&mut self, seat: u32, held: Visit) {
        if held.key == UNREACHED {
            self.tournament.free_seat(seat);
            return;
        }
        let record = &mut self.records[held.checkpoint];
        if record.seat == NO_SEAT {
            // One climb serves both the offer that leaves and the one that comes.
            record.seat = seat;
            self.tournament.replace(seat, held.pack());
        } else {
            self.tournament.lower(record.seat, held.pack());
            self.tournament.free_seat(seat);
        }
    }
}
} // mod frontier

mod tournament {
//! A tournament tree: a row of seats that hold numbers, and above them the least of each four.
//!
//! A heap moves its numbers about. Here a number keeps its seat, so it can be lowered in place.
//! The tree starts with four seats and gains a level when all are taken, so few numbers make a
//! short climb. Nodes are numbered level by level, and siblings differ only in the last two bits:
//!
//! ```text
//!                             3
//!        4             5             6             7
//!    8 9 10 11    12 13 14 15   16 17 18 19   20 21 22 23
//! ```

/// What a free seat holds.
const EMPTY: u64 = u64::MAX;
const ROOT: usize = 3;
const FEWEST_SEATS: u32 = 4;

/// A lowered number often wins on the lowest levels, and seldom above. So `lower` takes the minimum
/// on this many levels without asking who won: a branch there would be mispredicted.
const BLIND_LEVELS: usize = 4;

/// Above the root is node 2, which is its own parent. A climb may end there, and nobody reads it.
fn parent(node: usize) -> usize {
    node / 4 + 2
}

pub struct Tournament {
    nodes: Vec<u64>,
    /// The node of seat 0. The seats are the last level.
    first_seat: usize,
    /// A stack, which at first gives the seats in ascending order.
    free_seats: Vec<u32>,
}

impl Tournament {
    pub fn new() -> Tournament {
        let mut tournament =
            Tournament { nodes: Vec::new(), first_seat: 0, free_seats: Vec::new() };
        tournament.clear();
        tournament
    }

    pub fn clear(&mut self) {
        self.lay_out(FEWEST_SEATS);
    }

    /// `u64::MAX` if all seats are free.
    #[inline(always)]
    pub fn least(&self) -> u64 {
        self.nodes[ROOT]
    }

    #[inline(always)]
    pub fn take_seat(&mut self) -> u32 {
        loop {
            match self.free_seats.pop() {
                Some(seat) => return seat,
                None => self.grow(),
            }
        }
    }

    #[inline(always)]
    pub fn free_seat(&mut self, seat: u32) {
        self.free_seats.push(seat);
        self.replace(seat, EMPTY);
    }

    /// Puts a number in a seat that was just taken, or that holds a greater one.
    #[inline(always)]
    pub fn lower(&mut self, seat: u32, number: u64) {
        let nodes = &mut self.nodes[..];
        let mut node = self.first_seat + seat as usize;
        for _ in 0..BLIND_LEVELS {
            nodes[node] = number.min(nodes[node]);
            node = parent(node);
        }
        while number < nodes[node] {
            nodes[node] = number;
            node = parent(node);
        }
    }

    /// Puts any number in a seat, and plays each match on the way to the root again.
    #[inline(always)]
    pub fn replace(&mut self, seat: u32, number: u64) {
        let nodes = &mut self.nodes[..];
        let mut node = self.first_seat + seat as usize;
        let mut winner = number;
        while node > ROOT {
            nodes[node] = winner;
            let best_sibling = nodes[node ^ 1].min(nodes[node ^ 2]).min(nodes[node ^ 3]);
            winner = winner.min(best_sibling);
            node = parent(node);
        }
        nodes[ROOT] = winner;
    }

    /// Makes a full tree four times as large. Each number gets the same seat again.
    #[cold]
    fn grow(&mut self) {
        let numbers = self.nodes[self.first_seat..].to_vec();
        self.lay_out(4 * numbers.len() as u32);
        for number in numbers {
            let seat = self.take_seat();
            self.lower(seat, number);
        }
    }

    /// Makes an empty tree. The number of seats is a power of 4.
    fn lay_out(&mut self, seats: u32) {
        let nodes_above = (seats as usize - 1) / 3;
        self.first_seat = ROOT + nodes_above;
        self.nodes.clear();
        self.nodes.resize(self.first_seat + seats as usize, EMPTY);
        self.free_seats.clear();
        self.free_seats.extend((0..seats).rev());
    }
}
} // mod tournament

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
