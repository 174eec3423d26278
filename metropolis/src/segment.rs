//! All that is known of a segment, and of the city that it leaves, in a record of eight bytes.
//!
//! The time goes to cache misses and fresh pages, so there is one array and no field lies idle.
//! One half of a record is the `Ride`, and the other is a `State` that changes as the search goes.

use crate::hull::Hull;
use crate::input::{MAX_COUNT, MAX_MINUTES};

/// The width of a city, and of a place among the records, the boardings or a minute's journeys.
const INDEX_BITS: u32 = 21;
pub const MAX_RECORDS: u32 = 1 << INDEX_BITS;
const MINUTES_BITS: u32 = 10;
/// A queued city is due in less than this, so its time is kept only modulo this.
const DIAL: u32 = 1 << MINUTES_BITS;

// A segment makes at most one boarding and one journey. Two records are not segments or forks.
const _: () = assert!(MAX_COUNT + 2 <= MAX_RECORDS);
const _: () = assert!(MAX_MINUTES < DIAL);
// Either half holds an index, minutes and one more bit.
const _: () = assert!(INDEX_BITS + MINUTES_BITS < u32::BITS);
// Times fit a `u32` with a bit to spare, so a quality plus a time squared fits a `u64`.
const _: () = assert!(MAX_COUNT * MAX_MINUTES < 1 << 31);

#[derive(Clone, Copy)]
pub struct Ride {
    pub to: u32,
    pub minutes: u32,
    /// Whether the next segment of the array belongs to the same route.
    pub goes_on: bool,
}

impl Ride {
    /// Not a train, but a step of no minutes to more departures from the same city.
    pub fn fork(side_list: u32) -> Ride {
        Ride { to: side_list, minutes: 0, goes_on: false }
    }

    pub fn is_fork(self) -> bool {
        self.minutes == 0
    }
}

#[derive(Clone, Copy)]
pub enum State {
    /// As read, with the city that the segment leaves.
    Unlisted { origin: u32 },
    /// In that city's list of departures. At the head of the list: no train has reached the city.
    Listed { next: u32 },
    /// The city is in the queue: its time, kept modulo `DIAL`, and its place at that minute.
    Queued { time: u32, place: u32 },
    /// The city's time is final.
    Settled,
    /// A train has taken the segment, and carries this hull. The `Ride` gives way to the arrival.
    Ridden { hull: Hull },
}

/// The kinds of state, as they stand above the index. A queued city's is `QUEUED` plus its time.
const LISTED: u32 = 0;
const UNLISTED: u32 = 1;
const SETTLED: u32 = 2;
const RIDDEN: u32 = 3;
const QUEUED: u32 = DIAL;

#[derive(Clone, Copy)]
pub struct Segment {
    ride_or_arrival: u32,
    state: u32,
}

impl Segment {
    pub fn new(ride: Ride, state: State) -> Segment {
        let mut segment = Segment::placeholder(state);
        segment.set_ride(ride);
        segment
    }

    /// The record of a city without departures.
    pub fn placeholder(state: State) -> Segment {
        let mut segment = Segment { ride_or_arrival: 0, state: 0 };
        segment.set_state(state);
        segment
    }

    pub fn ridden(arrival: u32, hull: Hull) -> Segment {
        Segment { ride_or_arrival: arrival, ..Segment::placeholder(State::Ridden { hull }) }
    }

    pub fn ride(self) -> Ride {
        let (details, to) = unpack(self.ride_or_arrival);
        Ride { to, minutes: details % (1 << MINUTES_BITS), goes_on: details >> MINUTES_BITS == 1 }
    }

    pub fn set_ride(&mut self, ride: Ride) {
        let details = u32::from(ride.goes_on) << MINUTES_BITS | ride.minutes;
        self.ride_or_arrival = pack(details, ride.to);
    }

    #[inline(always)]
    pub fn state(self) -> State {
        match unpack(self.state) {
            (LISTED, next) => State::Listed { next },
            (kind, place) if kind >= QUEUED => State::Queued { time: kind - QUEUED, place },
            (UNLISTED, origin) => State::Unlisted { origin },
            (RIDDEN, hull) => State::Ridden { hull },
            _ => State::Settled,
        }
    }

    pub fn set_state(&mut self, state: State) {
        self.state = match state {
            State::Unlisted { origin } => pack(UNLISTED, origin),
            State::Listed { next } => pack(LISTED, next),
            State::Queued { time, place } => pack(QUEUED + time % DIAL, place),
            State::Settled => pack(SETTLED, 0),
            State::Ridden { hull } => pack(RIDDEN, hull),
        };
    }

    /// Of a segment that is known to be `Unlisted`.
    pub fn origin(self) -> usize {
        unpack(self.state).1 as usize
    }

    /// Of a segment that is known to be `Listed`.
    pub fn next_departure(self) -> u32 {
        unpack(self.state).1
    }

    /// The hull of the train that rode this segment, if it arrived at just this time.
    pub fn hull_at(self, time: u32) -> Option<Hull> {
        let (kind, hull) = unpack(self.state);
        ((kind == RIDDEN) & (self.ride_or_arrival == time)).then_some(hull)
    }
}

/// The minutes from `now` to the time of a queued city.
pub fn minutes_until(time: u32, now: u32) -> u32 {
    time.wrapping_sub(now) % DIAL
}

fn pack(details: u32, index: u32) -> u32 {
    details << INDEX_BITS | index
}

fn unpack(half: u32) -> (u32, u32) {
    (half >> INDEX_BITS, half % MAX_RECORDS)
}
