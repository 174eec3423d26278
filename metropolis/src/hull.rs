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
