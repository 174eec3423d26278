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
