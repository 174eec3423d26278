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
