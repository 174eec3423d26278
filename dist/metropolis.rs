// Generated from metropolis/src and common-io/src by `cargo build`. Edit those, not this.

//! # Metropolis
//!
//! **Task.** Trains run along routes through n cities, and can be boarded and left at any stop.
//! Find the least time on trains from city 1 to city n, and among such journeys the greatest
//! quality: the sum of the squares of the unbroken rides.
//!
//! **Read first.** This solver is tuned for speed. Its editorial, `docs/problems/metropolis.md`,
//! teaches the plain algorithm, and then the way from there to here.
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
//! **One array.** Most of the time goes to cache misses, so there is no table of cities. Each
//! segment is a record, linked to the next that leaves the same city. A city is named after the
//! first record of its list, and keeps its state there. Take the routes A -3- B -4- C -5- D and
//! A -9- C, where the goal D gets a record of its own:
//!
//! ```text
//! record   segment   leads to   next    it is also
//!   1      A -3- B   record 2   none
//!   2      B -4- C   record 3   none    city B
//!   3      C -5- D   record 5   none    city C
//!   4      A -9- C   record 3   1       city A
//!   5                           none    city D
//! ```
//!
//! All start as *listed*. Leaving A walks records 4 and 1, and *queues* C for minute 9 and B for
//! minute 3. Record 1 is now *done*, and holds its train's hull and its arrival, 3. B is left in
//! just that minute, so record 2 takes over the hull of the record before it, and queues C for 7.
//!
//! **Complexity.** With S segments in all, each boarding enters and leaves a hull once, and the
//! queue is a wheel of buckets: O(n + S) time and memory.
//!
//! **Widths.** Time is at most 2 * 10^6 segments of 1000 minutes, under 2^31. Quality is at most
//! its square, under 2^62. The hull multiplies a quality by a time, which takes a `u128`.

use crate::input::{Problem, FORMAT};
use common_io::Refusal;
use std::process::ExitCode;

fn main() -> ExitCode {
    common_io::run("metropolis", FORMAT, |input| {
        let answer = search::solve(Problem::read(input)?);
        let cause = "Metropolis is unreachable: no trains lead there from city 1";
        let answer = answer.ok_or_else(|| Refusal(cause.into()))?;
        Ok(format!("{} {}", answer.time, answer.quality))
    })
}

mod input {
//! The problem and its parser.

use crate::limits::{MAX_COUNT, MAX_MINUTES, MAX_RECORDS};
use crate::ride::Ride;
use common_io::{Input, Refusal};

pub const FORMAT: &str = "\
Input:  n m                      the numbers of cities and of routes
        s v1 t1 v2 ... ts v(s+1) m times: a route of s segments, as its cities
                                 with the minutes from each to the next
Output: the least time on trains from city 1 to city n, and the greatest sum of
        the squares of the unbroken rides among journeys that take that time";

pub struct Problem {
    pub cities: usize,
    /// Route after route.
    pub segments: Vec<Segment>,
}

pub struct Segment {
    pub from: u32,
    pub ride: Ride,
}

impl Problem {
    pub fn read(input: &mut Input) -> Result<Problem, Refusal> {
        let cities = input.number("number of cities", 1..=MAX_COUNT)?;
        let routes = input.number("number of routes", 0..=MAX_COUNT)?;
        // Room that is never touched costs nothing, unlike moving a vector that grows.
        let mut segments = Vec::with_capacity(MAX_RECORDS as usize);
        for _ in 0..routes {
            let length = input.number("number of segments", 0..=MAX_COUNT)?;
            if segments.len() as u32 + length > MAX_COUNT {
                return Err(input.refuse(&format!("more than {MAX_COUNT} segments in all")));
            }
            let mut from = input.index("city", cities)?;
            for left in (0..length).rev() {
                let minutes = input.number("segment time", 1..=MAX_MINUTES)?;
                let to = input.index("city", cities)?;
                segments.push(Segment { from, ride: Ride::new(to, minutes, left > 0) });
                from = to;
            }
        }
        Ok(Problem { cities: cities as usize, segments })
    }
}

#[allow(unused_imports)]
pub use crate::inlined_crates::*;
} // mod input

mod search {
//! Dijkstra's algorithm on time and then quality, one minute after another.

use crate::hull::{Hulls, EMPTY};
use crate::input::Problem;
use crate::lists::END;
use crate::network::Network;
use crate::prefetch::prefetch;
use crate::record::{minutes_until, Record, State};
use crate::ride::Ride;
use crate::wheel::Wheel;

pub struct Answer {
    pub time: u32,
    pub quality: u64,
}

/// The best journey to a city, and a place in that city's list of departures.
#[derive(Clone, Copy)]
struct Journey {
    quality: u64,
    /// In the queue this is the head of the list, and so the city; or `END` for a beaten journey.
    departure: u32,
    next_departure: u32,
}

struct Search<'a> {
    records: &'a mut [Record],
    hulls: Hulls,
    queue: Wheel<Journey>,
    now: u32,
}

/// `None` if no journey reaches the last city.
pub fn solve(problem: Problem) -> Option<Answer> {
    let Network { mut records, start, goal } = Network::new(problem);
    let next_departure = records[start as usize].next_departure();
    let mut due = vec![Journey { quality: 0, departure: start, next_departure }];
    let mut search =
        Search { records: &mut records, hulls: Hulls::new(), queue: Wheel::new(), now: 0 };
    loop {
        due.retain(|journey| journey.departure != END);
        for &Journey { quality, departure: city, .. } in &due {
            if city == goal {
                return Some(Answer { time: search.now, quality });
            }
            search.records[city as usize].set_state(State::Done { hull: EMPTY });
        }
        while !due.is_empty() {
            search.try_departures(&mut due);
        }
        search.now = search.queue.take(search.now, &mut due)?;
    }
}

impl Search<'_> {
    /// Takes one step along every list that is due, so that their cache misses overlap.
    #[inline(always)]
    fn try_departures(&mut self, due: &mut Vec<Journey>) {
        for journey in due.iter() {
            prefetch(self.records, self.records[journey.departure as usize].ride().to());
            prefetch(self.records, journey.next_departure);
        }
        for at in 0..due.len() {
            let journey = due[at];
            match self.records[journey.departure as usize].ride() {
                fork if fork.is_fork() => {
                    due.push(Journey { next_departure: fork.to(), ..journey })
                }
                ride => self.offer(journey, ride),
            }
        }
        // Writing every journey, and keeping only the unfinished, spares an unpredictable branch.
        let mut unfinished = 0;
        for at in 0..due.len() {
            let Journey { quality, next_departure: departure, .. } = due[at];
            let next_departure = self.records[departure as usize].next_departure();
            due[unfinished] = Journey { quality, departure, next_departure };
            unfinished += usize::from(departure != END);
        }
        due.truncate(unfinished);
    }

    /// Offers the journey, one ride longer, to the city where that ride ends.
    #[inline(always)]
    fn offer(&mut self, journey: Journey, ride: Ride) {
        let next_departure = match self.records[ride.to() as usize].state() {
            State::Listed { next } => next,
            State::Queued { time, place } => {
                let to_beat = minutes_until(time, self.now);
                if ride.minutes() > to_beat {
                    return;
                }
                if ride.minutes() == to_beat {
                    let quality = self.take_train(journey, ride);
                    let rival = self.queue.get_mut(self.now + to_beat, place);
                    rival.quality = rival.quality.max(quality);
                    return;
                }
                let beaten = self.queue.get_mut(self.now + to_beat, place);
                beaten.departure = END;
                beaten.next_departure
            }
            State::Done { .. } => return,
        };
        let time = self.now + ride.minutes();
        let quality = self.take_train(journey, ride);
        let place =
            self.queue.push(time, Journey { quality, departure: ride.to(), next_departure });
        self.records[ride.to() as usize].set_state(State::Queued { time, place });
    }

    /// The best quality at the end of the ride, by boarding now or by staying on the train.
    #[inline(always)]
    fn take_train(&mut self, journey: Journey, ride: Ride) -> u64 {
        let segment = journey.departure as usize;
        let arrival = self.now + ride.minutes();
        // A train that came too late to be among the fastest starts again with an empty hull.
        let mut hull = self.records[segment - 1].hull_at(self.now);
        let staying = self.hulls.best(&mut hull, arrival);
        let boarding = journey.quality + u64::from(ride.minutes().pow(2));
        if ride.goes_on() {
            if boarding > staying {
                self.hulls.board(&mut hull, self.now, journey.quality);
            }
            self.records[segment] = Record::ridden(arrival, hull);
        }
        staying.max(boarding)
    }
}
} // mod search

mod hull {
//! For each train, the boardings that may yet give the best journey: a stack, latest on top.
//!
//! An earlier boarding gains on a later one as the train goes on. Once it draws level, the later
//! one is beaten for good. The stack keeps those that will take the lead, one after another.

/// A stack, named by the place of its top in the pool.
pub type Hull = u32;
pub const EMPTY: Hull = 0;

#[derive(Clone, Copy, PartialEq)]
struct Boarding {
    quality: u64,
    time: u32,
    below: Hull,
}

impl Boarding {
    fn quality_at(self, time: u32) -> u64 {
        self.quality + u64::from(time - self.time).pow(2)
    }

    /// Twice the time at which this boarding draws level with a later one, as a fraction.
    fn overtakes(self, later: Boarding) -> (u128, u128) {
        let height = |of: Boarding| of.quality + u64::from(of.time).pow(2);
        ((height(later) - height(self)).into(), (later.time - self.time).into())
    }

    fn ever_leads(self, earlier: Boarding, later: Boarding) -> bool {
        let (gains_lead, gains_divisor) = self.overtakes(later);
        let (loses_lead, loses_divisor) = earlier.overtakes(self);
        gains_lead * loses_divisor < loses_lead * gains_divisor
    }
}

/// The stacks of all trains, linked in one pool.
pub struct Hulls {
    pool: Vec<Boarding>,
    /// One more stack, of dropped boardings. Their places are used again while still in the cache.
    free: Hull,
    /// The newest stack of one boarding. A bottom is never dropped, so trains can share it.
    newest_bottom: Hull,
}

impl Hulls {
    pub fn new() -> Hulls {
        // It fills the place that `EMPTY` names, and equals no real boarding.
        let filler = Boarding { quality: u64::MAX, time: 0, below: EMPTY };
        Hulls { pool: vec![filler], free: EMPTY, newest_bottom: EMPTY }
    }

    /// The best quality on leaving the train at `time`, or 0. Times must not decrease.
    #[inline(always)]
    pub fn best(&mut self, hull: &mut Hull, time: u32) -> u64 {
        if *hull == EMPTY {
            return 0;
        }
        self.pop_while(hull, |top, below| below.quality_at(time) >= top.quality_at(time));
        self.pool[*hull as usize].quality_at(time)
    }

    /// Adds a boarding that is later than the others, and at the next stop better than them all.
    #[inline(always)]
    pub fn board(&mut self, hull: &mut Hull, time: u32, quality: u64) {
        let new = Boarding { quality, time, below: EMPTY };
        if *hull == EMPTY {
            if self.pool[self.newest_bottom as usize] != new {
                self.newest_bottom = self.store(new);
            }
            *hull = self.newest_bottom;
        } else {
            self.pop_while(hull, |top, below| !top.ever_leads(below, new));
            *hull = self.store(Boarding { below: *hull, ..new });
        }
    }

    #[inline(always)]
    fn store(&mut self, boarding: Boarding) -> Hull {
        if self.free == EMPTY {
            self.pool.push(boarding);
            return self.pool.len() as Hull - 1;
        }
        let place = self.free;
        self.free = std::mem::replace(&mut self.pool[place as usize], boarding).below;
        place
    }

    #[inline(always)]
    fn pop_while(&mut self, hull: &mut Hull, is_useless: impl Fn(Boarding, Boarding) -> bool) {
        let mut top = self.pool[*hull as usize];
        while top.below != EMPTY && is_useless(top, self.pool[top.below as usize]) {
            self.pool[*hull as usize].below = self.free;
            self.free = *hull;
            *hull = top.below;
            top = self.pool[*hull as usize];
        }
    }
}
} // mod hull

mod network {
//! Turns the segments into the records of the search, as the essay shows.

use crate::hull::EMPTY;
use crate::input::{Problem, Segment};
use crate::lists::{List, END};
use crate::record::Record;
use crate::ride::Ride;

pub struct Network {
    /// `END`, the segments in their order, the forks, and the goal.
    pub records: Vec<Record>,
    pub start: u32,
    pub goal: u32,
}

impl Network {
    pub fn new(problem: Problem) -> Network {
        let Problem { cities, segments } = problem;
        // Until it is linked, a record points to the city that it leaves. It is as large as a
        // segment, so `collect` reuses their memory.
        let unlinked = |Segment { from, ride }| Record::listed(ride, from);
        let mut records: Vec<Record> = segments.into_iter().map(unlinked).collect();
        records.insert(END as usize, Record::ridden(0, EMPTY));

        let (count, mut lists) = (records.len(), vec![List::of(END); cities]);
        for departure in 1..count {
            let list = &mut lists[records[departure].next_departure() as usize];
            *list = list.add(departure as u32, &mut records);
        }
        // The goal needs a name even if no train leaves it, and those that do are of no use.
        let goal = records.len() as u32;
        records.push(Record::listed(Ride::fork(END), END));
        lists[cities - 1] = List::of(goal);

        for record in &mut records[1..count] {
            let ride = record.ride();
            record.set_ride(ride.redirected(lists[ride.to() as usize].head()));
        }
        Network { records, start: lists[0].head(), goal }
    }
}
} // mod network

mod record {
//! A segment's ride and its state in the search, in eight bytes.
//!
//! The time goes to cache misses and fresh pages, so there is one array and no field lies idle.

use crate::hull::{Hull, EMPTY};
use crate::limits::{INDEX_BITS, MAX_RECORDS, MINUTES_BITS};
use crate::ride::Ride;

/// A record only ever moves down this list.
#[derive(Clone, Copy)]
pub enum State {
    /// It waits in a list of departures. At the head of the list: no train has reached the city.
    Listed { next: u32 },
    /// The head of a city that is in the queue: at this time, modulo `DIAL`, and in this place.
    Queued { time: u32, place: u32 },
    /// The city's time is final. If a train has taken the segment and goes on, this is its hull.
    Done { hull: Hull },
}

/// A queued city is due in less than this, so its time is kept only modulo this.
const DIAL: u32 = 1 << MINUTES_BITS;

/// The kinds of state, as they stand above the index. A queued city's is `QUEUED` plus its time.
const LISTED: u32 = 0;
const DONE: u32 = 1;
const QUEUED: u32 = DIAL;

#[derive(Clone, Copy)]
pub struct Record {
    /// Once a train has taken the ride, only its arrival matters.
    ride_or_arrival: u32,
    state: u32,
}

impl Record {
    pub fn listed(ride: Ride, next: u32) -> Record {
        Record { ride_or_arrival: ride.0, state: pack(State::Listed { next }) }
    }

    pub fn ridden(arrival: u32, hull: Hull) -> Record {
        Record { ride_or_arrival: arrival, state: pack(State::Done { hull }) }
    }

    pub fn ride(self) -> Ride {
        Ride(self.ride_or_arrival)
    }

    pub fn set_ride(&mut self, ride: Ride) {
        self.ride_or_arrival = ride.0;
    }

    #[inline(always)]
    pub fn state(self) -> State {
        match unpack(self.state) {
            (LISTED, next) => State::Listed { next },
            (DONE, hull) => State::Done { hull },
            (kind, place) => State::Queued { time: kind - QUEUED, place },
        }
    }

    pub fn set_state(&mut self, state: State) {
        self.state = pack(state);
    }

    /// Of a record that is known to be `Listed`.
    pub fn next_departure(self) -> u32 {
        unpack(self.state).1
    }

    /// The hull of the train that rode this segment. It is empty unless it arrived at just `time`.
    pub fn hull_at(self, time: u32) -> Hull {
        let (kind, hull) = unpack(self.state);
        if (kind == DONE) & (self.ride_or_arrival == time) {
            hull
        } else {
            EMPTY
        }
    }
}

/// The minutes from `now` to the time of a queued city.
pub fn minutes_until(time: u32, now: u32) -> u32 {
    time.wrapping_sub(now) % DIAL
}

fn pack(state: State) -> u32 {
    let (kind, index) = match state {
        State::Listed { next } => (LISTED, next),
        State::Queued { time, place } => (QUEUED + time % DIAL, place),
        State::Done { hull } => (DONE, hull),
    };
    kind << INDEX_BITS | index
}

fn unpack(state: u32) -> (u32, u32) {
    (state >> INDEX_BITS, state % MAX_RECORDS)
}
} // mod record

mod ride {
//! Where a segment leads and how long it takes, in four bytes.

use crate::limits::{INDEX_BITS, MAX_RECORDS, MINUTES_BITS};

/// From the top bit down: `goes_on`, `minutes`, `to`.
#[derive(Clone, Copy)]
pub struct Ride(pub u32);

impl Ride {
    pub fn new(to: u32, minutes: u32, goes_on: bool) -> Ride {
        Ride((u32::from(goes_on) << MINUTES_BITS | minutes) << INDEX_BITS | to)
    }

    pub fn to(self) -> u32 {
        self.0 % MAX_RECORDS
    }

    pub fn minutes(self) -> u32 {
        (self.0 >> INDEX_BITS) % (1 << MINUTES_BITS)
    }

    /// Whether the next segment belongs to the same route.
    pub fn goes_on(self) -> bool {
        self.0 >> (INDEX_BITS + MINUTES_BITS) == 1
    }

    pub fn redirected(self, to: u32) -> Ride {
        Ride(self.0 - self.to() + to)
    }

    /// Not a train, but a step of no minutes to more departures from the same city.
    pub fn fork(side_list: u32) -> Ride {
        Ride::new(side_list, 0, false)
    }

    pub fn is_fork(self) -> bool {
        self.minutes() == 0
    }
}
} // mod ride

mod lists {
//! Links the departures of each city into a list, newest first.
//!
//! A long list is a chain of cache misses. So with every eighth departure it gets a *fork*: a
//! record that leads to a side list. The search walks the side lists side by side. After ten
//! departures, a list is this:
//!
//! ```text
//! fork -> 7 -> 6 -> 5 -> 4 -> 3 -> 2 -> 1
//!   '---> 10 -> 9 -> 8
//! ```
//!
//! Forks change no answer, so a first reading can skip this file.

use crate::limits::MAX_RECORDS;
use crate::record::{Record, State};
use crate::ride::Ride;

/// Record 0. It ends every list, and stands for every city that no train leaves.
pub const END: u32 = 0;
const SIDE_LIST: u32 = 8;

/// A city's list while it grows: its head, whether that is a fork, and how many departures have
/// come since the last fork. One `u32`, as the table of a million of them is read at random.
#[derive(Clone, Copy)]
pub struct List(u32);

const _: () = assert!(MAX_RECORDS.checked_mul(2 * SIDE_LIST).is_some());

impl List {
    pub fn of(head: u32) -> List {
        List::new(head, false, 0)
    }

    fn new(head: u32, is_forked: bool, recent: u32) -> List {
        List((2 * head + u32::from(is_forked)) * SIDE_LIST + recent)
    }

    pub fn head(self) -> u32 {
        self.0 / SIDE_LIST / 2
    }

    fn is_forked(self) -> bool {
        self.0 / SIDE_LIST % 2 == 1
    }

    fn recent(self) -> u32 {
        self.0 % SIDE_LIST
    }

    #[inline(always)]
    pub fn add(self, departure: u32, records: &mut Vec<Record>) -> List {
        let (head, recent) = (self.head(), (self.recent() + 1) % SIDE_LIST);
        // The last record is kept for the goal. Within the statement's limits there is always room.
        let (next, list) = if recent == 0 && records.len() as u32 + 1 < MAX_RECORDS {
            let fork = records.len() as u32;
            records.push(Record::listed(Ride::fork(departure), head));
            (END, List::new(fork, true, recent))
        } else if self.is_forked() {
            let fork = &mut records[head as usize];
            let side_list = fork.ride().to();
            fork.set_ride(Ride::fork(departure));
            (side_list, List::new(head, true, recent))
        } else {
            (head, List::new(departure, false, recent))
        };
        records[departure as usize].set_state(State::Listed { next });
        list
    }
}
} // mod lists

mod wheel {
//! A bucket queue: time only moves forward, and by at most one segment at a step.

use crate::limits::MAX_MINUTES;

/// The slots come in groups, with a bit for each slot and a bit for each group.
const GROUP: u32 = u64::BITS;
const GROUPS: u32 = u32::BITS;
const SLOTS: u32 = GROUPS * GROUP;
// With a group to spare, no group holds both the nearest slots and the farthest.
const _: () = assert!(MAX_MINUTES + GROUP <= SLOTS);

/// Items by the minute at which they are due. The slots go round like the marks on a clock face,
/// and the bits find the next one in use, so every operation is O(1).
pub struct Wheel<T> {
    slots: Vec<Vec<T>>,
    used_slots: [u64; GROUPS as usize],
    used_groups: u32,
}

impl<T: Clone> Wheel<T> {
    pub fn new() -> Self {
        let slots = vec![Vec::new(); SLOTS as usize];
        Wheel { slots, used_slots: [0; GROUPS as usize], used_groups: 0 }
    }

    /// Adds an item, and returns its place among those of its minute.
    #[inline(always)]
    pub fn push(&mut self, minute: u32, item: T) -> u32 {
        let slot = minute % SLOTS;
        self.used_slots[(slot / GROUP) as usize] |= 1 << (slot % GROUP);
        self.used_groups |= 1 << (slot / GROUP);
        let items = &mut self.slots[slot as usize];
        items.push(item);
        items.len() as u32 - 1
    }

    pub fn get_mut(&mut self, minute: u32, place: u32) -> &mut T {
        &mut self.slots[(minute % SLOTS) as usize][place as usize]
    }

    /// Replaces `due` with the items of the first minute from `now` on that has any. Returns it.
    #[inline(always)]
    pub fn take(&mut self, now: u32, due: &mut Vec<T>) -> Option<u32> {
        if self.used_groups == 0 {
            return None;
        }
        let here = now % SLOTS / GROUP;
        let group = (here + self.used_groups.rotate_right(here).trailing_zeros()) % GROUPS;
        let used = &mut self.used_slots[group as usize];
        let slot = group * GROUP + used.trailing_zeros();
        *used &= *used - 1;
        self.used_groups ^= u32::from(*used == 0) << group;
        due.clear();
        std::mem::swap(due, &mut self.slots[slot as usize]);
        Some(now + slot.wrapping_sub(now) % SLOTS)
    }
}
} // mod wheel

mod limits {
//! The limits (twice the statement's counts), and the widths that follow from them.

/// For cities, routes and segments alike.
pub const MAX_COUNT: u32 = 2_000_000;
pub const MAX_MINUTES: u32 = 1_000;

/// The width of a city, and of a place among the records, the boardings or a minute's journeys.
pub const INDEX_BITS: u32 = 21;
pub const MAX_RECORDS: u32 = 1 << INDEX_BITS;
pub const MINUTES_BITS: u32 = 10;

// A segment makes at most one boarding and one journey. Two records are not segments or forks.
const _: () = assert!(MAX_COUNT + 2 <= MAX_RECORDS);
const _: () = assert!(MAX_MINUTES < 1 << MINUTES_BITS);
// An index, minutes and one more bit fit a `u32`.
const _: () = assert!(INDEX_BITS + MINUTES_BITS < u32::BITS);
// Times fit a `u32` with a bit to spare, so a quality plus a time squared fits a `u64`.
const _: () = assert!(MAX_COUNT * MAX_MINUTES < 1 << 31);
} // mod limits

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
