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
